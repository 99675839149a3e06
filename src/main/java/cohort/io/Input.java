package cohort.io;

import cohort.core.model.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file to read, standard input, or one of the {@link Frames}.
 *
 * @param name what messages call it
 * @param path where its bytes lie, to be read as often as needed
 */
record Input(String name, Path path) {
  static Input of(Path given) throws IOException {
    if (Frames.named(given).isPresent()) {
      return new Input(given.toString(), given);
    }
    if (SafeFile.isStandard(given)) {
      return Signatures.unlessOtherMap(new Input("standard input", copyOfStandardInput()));
    }
    if (!Files.isRegularFile(given) || !Files.isReadable(given)) {
      throw new Fault(
          "Cannot read the file '%s'; check its name and permissions. To read from a pipe, give -"
              + " as the file.",
          given);
    }
    return Signatures.unlessOtherMap(new Input(given.toString(), given));
  }

  /** A table is read in several passes. Only its owner can read the copy, and it ends with Java. */
  private static Path copyOfStandardInput() throws IOException {
    try {
      Path copy = Files.createTempFile("cohort-", ".input");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        System.in.transferTo(out);
      }
      return copy;
    } catch (IOException e) {
      throw new IOException(
          "Cannot keep a copy of standard input in '%s'; make room there, or give a file."
              .formatted(System.getProperty("java.io.tmpdir")),
          e);
    }
  }

  /** The frame for which its name stands, in which case it has no bytes. */
  Optional<Frame> frame() {
    return Frames.named(path);
  }

  /** The name for a fault's message, in which it is never withheld. */
  Fault.Wording shown() {
    return Fault.plain(name);
  }

  /** The fault of a file in a format that is not read. */
  Fault notRead(String format, String fix) {
    return new Fault(
        "'%s' is %s, which is not read; %s.",
        shown(), Fault.plain(format), Fault.plain(Message.of(fix)));
  }

  /** Up to so many of the first bytes, each as one character. */
  String start(int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
    }
  }
}
