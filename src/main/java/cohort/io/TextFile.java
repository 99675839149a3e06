package cohort.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A file as text: unzipped if need be, decoded, and without its byte-order mark. */
record TextFile(Input input, boolean zipped, Charset charset, Basis basis) {
  private static final int SAMPLE = 256 * 1024;

  /** How the encoding is known. */
  enum Basis {
    MARKED,
    GIVEN,
    /** The start of the file is valid in it, as other text hardly ever is. */
    UNICODE,
    GUESSED
  }

  static TextFile detect(Input input, Optional<Charset> given) throws IOException {
    boolean zipped = input.start(2).equals("\037\213");
    TextFile utf8 = new TextFile(input, zipped, StandardCharsets.UTF_8, Basis.UNICODE);
    byte[] head = utf8.start(SAMPLE);
    Signatures.refuseBinary(input, head);
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
      byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
      if (head.length >= mark.length && Arrays.equals(mark, Arrays.copyOf(head, mark.length))) {
        return utf8.in(Charset.forName(name), Basis.MARKED);
      }
    }
    return given.map(charset -> utf8.in(charset, Basis.GIVEN)).orElseGet(() -> utf8.guessed(head));
  }

  private TextFile in(Charset other, Basis known) {
    return new TextFile(input, zipped, other, known);
  }

  private TextFile guessed(byte[] head) {
    int[] zeros = new int[2];
    IntStream.range(0, head.length).filter(i -> head[i] == 0).forEach(i -> zeros[i % 2]++);
    if (Math.max(zeros[0], zeros[1]) > head.length / 8) {
      return in(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE,
          Basis.UNICODE);
    }
    boolean whole = head.length < SAMPLE;
    return CodePages.decodes(StandardCharsets.UTF_8, head, whole)
        ? this
        : in(CodePages.guess(head, whole), Basis.GUESSED);
  }

  private InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(input.path()), 1 << 16);
    try {
      return zipped ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private byte[] start(int length) throws IOException {
    try (InputStream in = bytes()) {
      return in.readNBytes(length);
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
  }

  Fault damaged() {
    return new Fault(
        "The compressed file '%s' is cut short or damaged; fetch or compress it again.",
        input.shown());
  }

  /** Fails on bytes that do not decode, so that none is replaced in silence. */
  Reader open() throws IOException {
    return new CleanLines(openAsItIs());
  }

  /** The same for a text whose lines may be of any length. */
  Reader openAsItIs() throws IOException {
    InputStream in = bytes();
    in.skipNBytes(basis == Basis.MARKED ? "\uFEFF".getBytes(charset).length : 0);
    return new InputStreamReader(in, charset.newDecoder());
  }

  /** Makes something of a text, which is opened in the encoding of the given file. */
  @FunctionalInterface
  interface Parser<T> {
    T parse(TextFile file, Reader text) throws IOException;
  }

  /** Starts again in a legacy encoding if the text turns out not to be UTF-8. */
  <T> T read(Parser<T> parser) throws IOException {
    try (Reader text = open()) {
      return parser.parse(this, text);
    } catch (CharacterCodingException e) {
      return asLegacy().read(parser);
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
  }

  /** The first lines, whole. */
  String head() throws IOException {
    byte[] head = start(4 * SAMPLE);
    String text =
        new String(head, charset)
            .replaceFirst("^\uFEFF", "")
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    return head.length < 4 * SAMPLE || text.indexOf('\n') < 0
        ? text
        : text.substring(0, text.lastIndexOf('\n') + 1);
  }

  /** What to try when a file that began as plain ASCII turns out not to be UTF-8. */
  TextFile asLegacy() throws IOException {
    if (basis != Basis.UNICODE || !charset.equals(StandardCharsets.UTF_8)) {
      throw undecodable();
    }
    byte[] sample = fromFirstForeignByte();
    // If its first letters are UTF-8, the file mixes encodings, and no code page reads it right.
    byte[] first = Arrays.copyOf(sample, Math.min(sample.length, 4));
    if (CodePages.decodes(StandardCharsets.UTF_8, first, first.length < 4)) {
      throw undecodable();
    }
    return in(CodePages.guess(sample, sample.length < SAMPLE), Basis.GUESSED);
  }

  private byte[] fromFirstForeignByte() throws IOException {
    try (PushbackInputStream in = new PushbackInputStream(new BufferedInputStream(bytes()))) {
      int next = in.read();
      while (next >= 0 && next < 128) {
        next = in.read();
      }
      in.unread(next);
      return in.readNBytes(SAMPLE);
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
  }

  private Fault undecodable() {
    return new Fault(
        "The file is not all %s text; name its -encoding, or save it as UTF-8.", charset);
  }

  String describe() {
    return charset.name()
        + (basis == Basis.MARKED ? " with a byte-order mark" : "")
        + (zipped ? ", gzip" : "");
  }
}
