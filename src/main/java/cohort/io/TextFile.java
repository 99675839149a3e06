package cohort.io;

import cohort.core.model.Advice;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BOMInputStream;

/** A file as text: unzipped if need be, and in UTF-8 unless its mark or the user says otherwise. */
record TextFile(Input input, boolean zipped, Charset charset, boolean marked) {
  private static final int HEAD = 1 << 20;

  static TextFile of(Input input, Optional<Charset> given) throws IOException {
    boolean zipped = input.start(2).equals("\037\213");
    try (BOMInputStream in = bytes(input, zipped)) {
      Optional<Charset> mark = Optional.ofNullable(in.getBOMCharsetName()).map(Charset::forName);
      Charset charset = mark.or(() -> given).orElse(StandardCharsets.UTF_8);
      if (!charset.name().matches(".*UTF-(16|32).*")) {
        Signatures.refuseBinary(input, in.readNBytes(4096));
      }
      return new TextFile(input, zipped, charset, mark.isPresent());
    } catch (EOFException | ZipException e) {
      throw damaged(input);
    }
  }

  private static BOMInputStream bytes(Input input, boolean zipped) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(input.path()), 1 << 16);
    try {
      return BOMInputStream.builder()
          .setInputStream(zipped ? new GZIPInputStream(in, 1 << 16) : in)
          .setByteOrderMarks(
              ByteOrderMark.UTF_8,
              ByteOrderMark.UTF_16LE,
              ByteOrderMark.UTF_16BE,
              ByteOrderMark.UTF_32LE,
              ByteOrderMark.UTF_32BE)
          .get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Fault damaged(Input input) {
    return new Fault(
        "The compressed file '%s' is cut short or damaged; fetch or compress it again.",
        input.shown());
  }

  /** Reads lines of limited length, which all end in a line feed. */
  <T> T read(IOFunction<Reader, T> parser) throws IOException {
    return readAsItIs(text -> parser.apply(new CleanLines(text)));
  }

  /** Fails on bytes that do not decode, so that none is replaced in silence. */
  <T> T readAsItIs(IOFunction<Reader, T> parser) throws IOException {
    try (Reader text = new InputStreamReader(bytes(input, zipped), charset.newDecoder())) {
      return parser.apply(text);
    } catch (CharacterCodingException e) {
      throw new Fault(
          "Line %s is not %s text; save the file as UTF-8%s.",
          firstBadLine(),
          charset,
          new Advice(
              ", or name its -encoding, such as windows-1252 for Western Europe or windows-1250 for"
                  + " Central Europe"));
    } catch (EOFException | ZipException e) {
      throw damaged(input);
    }
  }

  /** A reader decodes ahead of what it hands over, so its failure does not tell the line. */
  private int firstBadLine() throws IOException {
    CharsetDecoder marking =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith("\0");
    try (LineNumberReader text =
        new LineNumberReader(new InputStreamReader(bytes(input, zipped), marking))) {
      int next = text.read();
      while (next > 0) {
        next = text.read();
      }
      return text.getLineNumber() + 1;
    } catch (EOFException | ZipException e) {
      throw damaged(input);
    }
  }

  /** The first lines, whole. */
  String head() throws IOException {
    StringWriter start = new StringWriter();
    boolean whole = readAsItIs(text -> IOUtils.copyLarge(text, start, 0, HEAD) < HEAD);
    String text = start.toString().replace("\r\n", "\n").replace('\r', '\n');
    return whole || text.indexOf('\n') < 0 ? text : text.substring(0, text.lastIndexOf('\n') + 1);
  }

  boolean needsByteOrderMark() {
    return marked || !charset.equals(StandardCharsets.UTF_8);
  }

  String describe() {
    return charset.name() + (marked ? " with a byte-order mark" : "") + (zipped ? ", gzip" : "");
  }
}
