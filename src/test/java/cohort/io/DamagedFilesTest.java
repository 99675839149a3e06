package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

/**
 * Damages files at random. Each must be refused in words, or else be read, copied in every format
 * and read again. The property cohort.damaged sets how many files are tried.
 */
class DamagedFilesTest {
  private static final int FILES = Integer.getInteger("cohort.damaged", 150);
  private static final List<String> TEXTS =
      List.of(
          "Title\n\nid,kind,day,x\n007,\"a,b\",2020-01-02,1.5\n8,é,2020-02-29,-\n9,é,,$3\n",
          "id;x;y\r\na;1,5;2\r\nb;1.200,5;3\r\nc;NA;4\r\n",
          "x y\n1 'a b'\n2 c\n3 c\n",
          "@relation r\n@attribute a {'?',x}\n@attribute b real\n@attribute d date yyyy-MM-dd\n"
              + "@attribute s string\n@data\n'?',1,2020-01-02,u\n{0 x,1 2},{3}\n?,?,?,?\n");
  private static final String ROWS =
      Workbooks.rows("Title//id,day,x,y/a,,1,2")
          + "<row r='7'><c r='A7' t='s'><v>0</v></c><c s='1'><v>45000.5</v></c><c s='3'><f>1</f>"
          + "<v>1.5</v></c><c r='D7' t='e'><v>#N/A</v></c></row>";
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "{",
          "}",
          "\\",
          "%",
          "?",
          "-",
          ".",
          "0",
          "9",
          "Z",
          "\0",
          "é",
          "\uFEFF",
          "1e999",
          "99999999999",
          "EUR ",
          "_x0000_",
          "&#1;",
          "<c/>",
          "<row/>");

  @TempDir Path folder;

  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !result.isEmpty(); edits--) {
      int from = random.nextInt(result.length());
      int to = Math.min(result.length(), from + random.nextInt(random.nextInt(8) == 0 ? 60 : 3));
      result.replace(
          from, to, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return result.toString();
  }

  /** Mostly the values are damaged, since broken XML ends the reading before it has begun. */
  private static byte[] workbook(Random random) throws IOException {
    Map<String, String> parts = Workbooks.parts(ROWS);
    String any = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
    parts.compute(
        random.nextBoolean() ? any : Workbooks.SHEET,
        (name, xml) ->
            random.nextInt(4) == 0
                ? damaged(xml, random)
                : Pattern.compile("(?<==['\"])[^'\"]+|(?<=>)[^<]+")
                    .matcher(xml)
                    .replaceAll(
                        value ->
                            Matcher.quoteReplacement(
                                random.nextInt(12) == 0
                                    ? damaged(value.group(), random)
                                    : value.group())));
    return Workbooks.zip(parts);
  }

  private static byte[] file(Random random) throws IOException {
    byte[] bytes =
        random.nextBoolean()
            ? workbook(random)
            : damaged(TEXTS.get(random.nextInt(TEXTS.size())), random)
                .getBytes(StandardCharsets.UTF_8);
    if (random.nextInt(10) == 0) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(bytes);
      }
      bytes = packed.toByteArray();
    }
    if (bytes.length > 0 && random.nextInt(5) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }

  @Test
  @Timeout(600)
  void aDamagedFileIsReadOrRefusedInWords() throws IOException {
    int read = 0;
    for (int seed = 0; seed < FILES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Path path = Files.write(folder.resolve("in"), file(random));
      try {
        read += readAndCopy(path, random) ? 1 : 0;
      } catch (RuntimeException | IOException | AssertionError e) {
        throw new AssertionError("Seed " + seed + ": " + e, e);
      }
    }
    assertThat(read).isBetween(FILES / 10, FILES * 9 / 10);
  }

  private boolean readAndCopy(Path path, Random random) throws IOException {
    TableFile file;
    try {
      if (random.nextInt(4) == 0) {
        Tables.readAsWritten(TableFile.openPersonal(path, ReadOptions.DETECTED, List.of()));
      }
      file = TableFile.open(path, ReadOptions.DETECTED);
      Tables.read(file, List.of(), "");
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).endsWith(".").doesNotContain("Exception");
      return false;
    }
    InputFacts.of(file, List.of());
    String format = List.of("csv", "arff", "xlsx").get(random.nextInt(3));
    Path copy = folder.resolve("copy." + format);
    TableWriter.write(copy, Shape.of(file), writer -> file.pass(writer::row));
    if (format.equals("arff")) {
      assertThat(new Instances(new StringReader(Files.readString(copy))))
          .hasSize((int) file.rows());
    } else if (format.equals("xlsx")) {
      Workbook workbook = Workbook.open(Input.of(copy));
      workbook.read(workbook.tabs.get(0), 0, row -> true);
    }
    return true;
  }
}
