package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.constraint.Pairs;
import cohort.core.model.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairsFileTest {
  @TempDir Path folder;

  private List<Pairs.Pair> read(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("links.csv"), lines.replace('/', '\n'));
    return PairsFile.read(file).pairs();
  }

  private static List<String> described(List<Pairs.Pair> pairs) {
    return pairs.stream()
        .map(pair -> pair.first() + (pair.together() ? " with " : " without ") + pair.second())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,link/007,1e3,together/NA,b,apart",
        "007,1e3,together/NA,b,apart/",
        "007,1e3,together,friends/NA,b,apart,",
        "Link;note;B;A/TOGETHER;1,5;1e3;007/Apart;;b;NA",
        "Links, as of March//a\tb\tlink/007\t1e3\ttogether//NA\tb\tapart//",
        "sep=;/a;b;link;/007;1e3;together;/NA;b;apart;",
        "\"a\",\"b\",\"link\"/\"007\", \"1e3\",\" together\"/\"NA\",\"b\",\"apart\"",
        "'a','b','link'/'007','1e3','together'/'NA','b','apart'",
        "a  b link/007 1e3 together/NA   b apart",
        "@relation r/@attribute A string/@attribute B string/@attribute link {together,apart}"
            + "/@data/007,1e3,together/NA,b,apart"
      })
  void everyLayoutGivesThePairsAsWritten(String lines) throws IOException {
    assertThat(described(read(lines))).containsExactly("007 with 1e3", "NA without b");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-8,false"})
  void unicodeIsReadAlsoCompressed(String encoding, boolean marked) throws IOException {
    Path file = folder.resolve("links.csv.gz");
    String text = (marked ? "\uFEFF" : "") + "a;b;link\r\nZoë;Müller;apart\r\n";
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(Charset.forName(encoding)));
    }
    assertThat(described(PairsFile.read(file).pairs())).containsExactly("Zoë without Müller");
  }

  @Test
  void rowsThatWouldMisleadInATableAreJustNames() throws IOException {
    assertThat(described(read("2019;2020;together/1.234;1,5;apart/Total;2019;apart")))
        .containsExactly("2019 with 2020", "1.234 without 1,5", "Total without 2019");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Links//,link,b,a/,apart,2,1", ",1,2,apart"})
  void aSheetGivesThePairsWhereverTheyStand(String rows) throws IOException {
    byte[] workbook = Workbooks.zip(Workbooks.parts(Workbooks.rows(rows)));
    Path file = Files.write(folder.resolve("links.xlsx"), workbook);
    assertThat(described(PairsFile.read(file).pairs())).containsExactly("1 without 2");
  }

  @Test
  void aPairKnowsItsLine() throws IOException {
    assertThat(read("Title/a,b,link//1,2,apart"))
        .containsExactly(new Pairs.Pair("1", "2", false, "line 4 of links.csv"));
  }

  @Test
  void aHeaderAloneIsNoPairs() throws IOException {
    assertThat(read("a,b,link/")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,b,link/1,2,apart/1,3,maybe | Line 3 has 'maybe' as its link
          a,b,link/1,,apart | Line 2 lacks one of its two rows
          a,b,link/1,2,apart/1,3 | Line 3 has 2 cells instead of 3
          a,b,link/1,2,apart/1,2,3,apart | Line 3 has 4 cells instead of 3
          1,2,togther/1,3,apart | neither a header nor a pair
          1;2;together/1,3,apart | Line 2 has 1 cell instead of 3
          1,2,together/1;3;apart | Line 2 has 1 cell instead of 3
          from,to,kind/1,3,apart | neither a header nor a pair
          1,2,apart/a,b,link/1,3,apart | Line 2 has 'link' as its link
          a,b,link,A/1,2,apart,3 | needs each of a, b, link once
          a,b/1,2 | neither a header nor a pair
          / | neither a header nor a pair
          @relation r/@attribute x real/@data/1 | needs the attributes a, b, link
          """)
  void aBadLineIsRefusedWithItsFileAndNumber(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("links.csv", message);
  }
}
