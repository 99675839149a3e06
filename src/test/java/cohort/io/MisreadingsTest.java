package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.BadData;
import cohort.data.Column;
import cohort.data.Table;
import cohort.settings.Arguments;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of text that could be misread in silence. */
class MisreadingsTest {
  @TempDir Path folder;

  private TableFile open(byte[] bytes, String... words) throws IOException {
    return TableFile.open(
        Files.write(folder.resolve("in.csv"), bytes),
        ReadOptions.parse(name -> Arguments.value(name, words)));
  }

  private TableFile open(String lines, String... words) throws IOException {
    return open(
        lines.replace('/', '\n').translateEscapes().getBytes(StandardCharsets.UTF_8), words);
  }

  /** The last column's cells. */
  private static List<String> last(TableFile file) throws IOException {
    Table table = Tables.read(file, List.of(), "");
    Column column = table.columns().get(table.columns().size() - 1);
    return IntStream.range(0, table.rows()).mapToObj(row -> table.text(row, column)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          n,x/a,5/b,-/c,-/d,../e,7 | | 5,,,,7
          n,x/1,+/2,-/3,-/4,+ | | +,-,-,+
          n,x/a,#REF!/b,1.50-/c,２５ | | ,-1.5,25
          n,x/a,5/b,xx/c,Missing/d,7/e,8 | -missing xx,missing | 5,,,7,8
          n,x/a,5/b,-99.0/c,-99 | -missing -99 | 5,,
          n,x/1,u/2,none/3,u | -missing none | u,,u
          n,x/a,EUR 500/b,7.5 CHF/c,-USD 3/d,US$4/e,12 zł | | 500,7.5,-3,4,12
          n,x/1,CAD100/2,CAD100/3,ALL 7 | | CAD100,CAD100,ALL 7
          n\\tx/a\\t950/b\\t1.200 | -decimal comma | 950,1200
          n\\tx/a\\t1.375/b\\t1.200 | | 1.375,1.2
          n,x/a,2/b,1.125 | | 2,1.125
          x,y/a,1,2/b,3,4 | -header row-names | 2,4
          n,k,x/1,a,2/2,a,3/,Total,5 | -nominal 2 | 2,3,5
          """)
  void theValuesAreThoseThatWereMeant(String text, @Nullable String options, String values)
      throws IOException {
    String[] words = options == null ? new String[0] : options.split(" ");
    assertThat(String.join(",", last(open(text, words)))).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y/a,1,2/b,3,4 | give -header row-names
          n\\tx/a\\t950/b\\t1.200 | Line 3 has '1.200' in column 2
          n,x/a,950/b,1.200 | -decimal point or -decimal comma
          n,k,x/1,a,2/2,a,3/,Summe:,5 | Line 4 has 'Summe:'
          n,x,y/,-,-/a,1,2/b,3,4 | Line 2 has nothing but dashes
          x,y/1,2/xx,3/4,missing/5,6 | name it in -missing if
          x,day/1,2023-02-28/2,2023-02-30 | Line 3 has '2023-02-30' in column 'day'
          @relation r/@attribute d date dd.MM.yy/@data/31.04.20 | Line 4 has '31.04.20'
          {"a": 1}/{"a": 2} | is JSON or JSON Lines
          [/  {"a": 1}/] | is JSON or JSON Lines
          <?xml version="1.0"?>/<a> | is XML
          PAR1\\25\\4 | is a Parquet file
          SQLite format 3\\0 | is a binary file
          \\3a\\1\\2\\5\\0\\0\\0a\\0b\\0\\0\\0 | is a dBASE table
          0 3 towns ID/1 2 0.5/2 1 0.5/ | is a GWT file
          n,x/a,1/Subtotal,1/b,2 | Line 3 starts with
          """)
  void theFirstPassNamesTheCauseAndTheWayOut(String text, String message) {
    assertThatThrownBy(() -> open(text).survey(List.of(), line -> {}))
        .isInstanceOf(BadData.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          n,x/1,$5/2,€5 | mixes units ($, €)
          n,x/1,50%/2,0.5 | mixes units (%, none)
          n,x/1,male/2,MALE/3,male | 'male' and 'MALE' in column 'x' differ only in case
          n,x/1,Bern./2,Ｂern/3,Bern. | differ only in how they are typed
          n,x/1,45001/1,45902/1,43003/1,44004/1,45005/1,45006/1,45017/1,41008/1,45009/1,45110 | may be dates
          n,x/1,-/2,5 | or a spreadsheet's error in 1 row
          n,x/1,3/2,4/3,5/4,xx/5,xx/6,xx/7,xx | name them in -missing
          n;x/1.5;2,5/2.5;3,5/3.5;2,5/4.5;1 | another decimal mark
          """)
  void aDoubtDrawsAWarning(String text, String warning) throws IOException {
    TableFile file = open(text, "-header", "yes");
    last(file);
    assertThat(InputFacts.of(file, List.of()).toString()).contains(warning);
  }

  @Test
  void aDoubtfulMarkFarDownIsAskedAbout() {
    assertThatThrownBy(() -> last(open("n;x/" + "a;950/".repeat(400) + "b;1.200")))
        .hasMessageContaining("Line 402 has '1.200'");
  }

  @Test
  void bothFormsOfAnAccentAreOneCategory() throws IOException {
    assertThat(last(open("n,x/1,é/2,e\u0301/3,o"))).containsExactly("é", "é", "o");
  }

  @ParameterizedTest
  @CsvSource({"windows-1250, Łódź, 0", "windows-31j, 東京, 3000", "windows-1252, Zoë, 300000"})
  void anotherEncodingIsRefusedByLineUntilItIsNamed(String encoding, String word, int above)
      throws IOException {
    byte[] bytes = ("n;x\r\n" + "1;a\r\n".repeat(above) + "2;" + word).getBytes(encoding);
    assertThatThrownBy(() -> last(open(bytes)))
        .isInstanceOf(BadData.class)
        .hasMessageContainingAll("Line " + (above + 2) + " is not UTF-8", "-encoding");
    assertThat(last(open(bytes, "-encoding", encoding))).endsWith(word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncoding(String encoding) throws IOException {
    TableFile file = open("\uFEFFn;x\n1;Łódź".getBytes(encoding), "-encoding", "windows-1252");
    assertThat(file.names()).containsExactly("n", "x");
    assertThat(last(file)).containsExactly("Łódź");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n,k,x/a,u,1/b,v,2//Provisional",
        "n,k,x/a,u,1/b,v,2/,,/Provisional,,/All rights reserved,,",
        "n,k,x/a,u,1/b,v,2//Source: survey, office of statistics, 2024",
        "n,k,x/a,u,1/b,v,2//Rounded, so they may not add up",
        "n;k;x/a;u;1,0/b;v;2,0//Source:;census//* estimated/One/Two/Three",
        "n k x/a u 1/b v 2//These figures are not final",
        "x/1/2//Not final"
      })
  void aNoteBelowTheTableIsLeftOutAndReported(String text) throws IOException {
    TableFile file = open(text);
    assertThat(last(file)).containsExactly("1", "2");
    assertThat(InputFacts.ofLayout(file).toString()).contains("from line 5 on, is left out");
  }

  @Test
  void aRowAfterAnEmptyLineIsNoNote() throws IOException {
    assertThat(last(open("n,k,x/a,u,1/b,v,2//c,,/d,v,3"))).containsExactly("1", "2", "", "3");
    assertThat(last(open("n,k,x/a,u,1/b,v,2//Ann Lee,New York,"))).containsExactly("1", "2", "");
    assertThatThrownBy(() -> last(open("n,x,y/a,1,1/b,2,2//Ann B Lee,3")))
        .hasMessageContaining("Line 5 has 2 cells");
  }

  @Test
  void aNameInCapitalsIsCompressedAndACutOneIsRefused() throws IOException {
    Path target = folder.resolve("OUT.CSV.GZ");
    SafeFile.writeText(target, out -> out.write("x,y\n1,2\n"));
    byte[] bytes = Files.readAllBytes(target);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(bytes))).hasContent("x,y\n1,2\n");
    assertThatThrownBy(() -> open(Arrays.copyOf(bytes, 14))).hasMessageContaining("cut short");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysAndItsAbsentTargetIsWritten() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("real.csv"));
    SafeFile.check(link, List.of());
    SafeFile.writeText(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real.csv")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacedFileKeepsItsGroup() throws IOException {
    Path target = Files.writeString(folder.resolve("out.csv"), "old");
    int other = (int) Files.getAttribute(target, "unix:gid") + 1;
    try {
      Files.setAttribute(target, "unix:gid", other);
    } catch (FileSystemException e) {
      Assumptions.abort("This user cannot give a file to another group.");
    }
    SafeFile.writeText(target, out -> out.write("new"));
    assertThat(Files.getAttribute(target, "unix:gid")).isEqualTo(other);
  }

  @Test
  void aColumnThatIsIgnoredTwiceDoesNotHideARowOfTotals() throws IOException {
    TableFile file = open("n,y/a,2/b,3/Total,5");
    assertThatThrownBy(() -> Tables.read(file, file.find("-ignore", "n,n"), ""))
        .isInstanceOf(BadData.class)
        .hasMessageContaining("Line 4 starts with 'Total'");
  }
}
