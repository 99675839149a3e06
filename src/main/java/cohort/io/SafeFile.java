package cohort.io;

import cohort.core.model.Refusal;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file whole or not at all: to a temporary one beside it, which is then renamed. */
public final class SafeFile {
  private SafeFile() {}

  /** Whether a name is -, which stands for standard input or output. */
  public static boolean isStandard(Path name) {
    return name.toString().equals("-");
  }

  /**
   * Refuses, before any long work, a target that cannot be written or is one of the other files.
   */
  public static void check(Path target, List<Path> others) throws IOException {
    if (isStandard(target)) {
      return;
    }
    Path real = location(target);
    for (Path other : others) {
      // The shell may have taken standard input from the very file.
      Path named = isStandard(other) ? Path.of("/dev/stdin") : other;
      if ((Files.exists(real) && Files.exists(named))
          ? Files.isSameFile(real, named)
          : real.equals(location(named))) {
        throw new Refusal("Writing '%s' would overwrite '%s'; choose another name.", target, named);
      }
    }
    Path folder = real.getParent();
    if (folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)
        || (Files.exists(target) && !Files.isRegularFile(target))) {
      throw new Refusal(
          "Cannot write the file '%s'; give a file name in a folder that exists and may be written"
              + " to.",
          target);
    }
  }

  /** Where a file lies once all links are followed, even if it does not exist yet. */
  private static Path location(Path name) throws IOException {
    Path file = Draft.followLinks(name).toAbsolutePath();
    Path folder = file.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(file.getFileName())
        : file;
  }

  /** In UTF-8, and compressed if the name ends in .gz. */
  public static void writeText(Path target, IOConsumer<Writer> text) throws IOException {
    boolean compressed = target.toString().matches("(?is).*\\.gz");
    write(
        target,
        out -> {
          try (Writer writer =
              new BufferedWriter(
                  new OutputStreamWriter(
                      compressed ? new GZIPOutputStream(out) : out, StandardCharsets.UTF_8),
                  1 << 16)) {
            text.accept(writer);
          }
        });
  }

  /** An error in writing names the target. Standard output is written directly, and stays open. */
  public static void write(Path target, IOConsumer<OutputStream> bytes) throws IOException {
    if (isStandard(target)) {
      bytes.accept(new BufferedOutputStream(CloseShieldOutputStream.wrap(System.out)));
      return;
    }
    try (Draft draft = Draft.of(target)) {
      bytes.accept(draft.stream());
      draft.commit();
    }
  }
}
