package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.BadData;
import cohort.data.Table;
import cohort.settings.Arguments;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
  @TempDir Path folder;

  private TableFile open(byte[] bytes, String... words) throws IOException {
    return TableFile.open(
        Files.write(folder.resolve("in.xlsx"), bytes),
        ReadOptions.parse(name -> Arguments.value(name, words)));
  }

  private TableFile open(String rows, String... words) throws IOException {
    return open(Workbooks.zip(Workbooks.parts(rows)), words);
  }

  /** The names and then the rows. */
  private static List<List<String>> cells(TableFile file) throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(file.names()));
    file.surveyLeniently(line -> {});
    file.pass(line -> rows.add(line.read()));
    return rows;
  }

  private static String text(TableFile file) throws IOException {
    return cells(file).stream().map(row -> String.join(",", row)).collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>1.1000000000000001</v></c> | 1.1
          <c><v>1.5E-3</v></c> | 0.0015
          <c><v>12345678901234567891</v></c> | 12345678901234567891
          <c s='1'><v>45000</v></c> | 2023-03-15
          <c s='1'><v>45000.75</v></c> | 2023-03-15 18:00:00
          <c s='1'><v>59</v></c> | 1900-02-28
          <c s='2'><v>1067</v></c> | 01067
          <c s='3'><v>1.5</v></c> | 36:00:00
          <c s='4'><v>2.25</v></c> | 2.25
          <c s='5'><v>45000</v></c> | 2023-03-15
          <c t='d'><v>2023-03-15T00:00:00Z</v></c> | 2023-03-15
          <c t='b'><v>1</v></c> | TRUE
          <c t='s'><v>0</v></c> | 東京
          <c><f>1+2</f><v>3</v></c> | 3
          <c t='str'><f>A1</f><v>a_x000D_b_x005F_x000D_</v></c> | a\rb_x000D_
          <c t='str'><f>""</f><v/></c> | ``
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | ``
          """)
  void aCellIsReadAsItsSheetShowsIt(String cell, String expected) throws IOException {
    TableFile file = open("<row><c><v>7</v></c>" + cell + "<c><v>7</v></c></row>", "-header", "no");
    assertThat(cells(file).get(1)).containsExactly("7", expected.translateEscapes(), "7");
  }

  @Test
  void aPartIsFoundInAnyCase() throws IOException {
    Map<String, String> parts = Workbooks.parts("<row><c t='s'><v>0</v></c></row>");
    parts.put("xl/Strings.XML", parts.remove(Workbooks.STRINGS));
    assertThat(text(open(Workbooks.zip(parts), "-header", "no"))).isEqualTo("column1/東京");
  }

  @Test
  void daysMayCountFrom1904() throws IOException {
    Map<String, String> parts = Workbooks.parts("<row><c s='1'><v>1</v></c></row>");
    parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("Pr/", "Pr date1904='1'/"));
    assertThat(text(open(Workbooks.zip(parts), "-header", "no"))).isEqualTo("column1/1904-01-02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sales//name,x/a,1/b,2 | name,x/a,1/b,2
          Sales//,,name,x/,,a,1//,,b,2 | name,x/a,1/b,2
          ,Sales/,,,,,,printed today/name,x,y/a,1,/b,2,3 | name,x,y/a,1,/b,2,3
          Sales,,,,2024/By:,us//name,x,y/a,1,2/b,2,3 | name,x,y/a,1,2/b,2,3
          Sales//x/1/2 | x/1/2
          ,x/0,5/1,7 | column1,x/0,5/1,7
          1,2/3,4 | column1,column2/1,2/3,4
          """)
  void theTableIsFoundOnItsSheet(String sheet, String table) throws IOException {
    assertThat(text(open(Workbooks.rows(sheet)))).isEqualTo(table);
  }

  @Test
  void aCoverIsPassedOver() throws IOException {
    Map<String, String> parts = Workbooks.parts(Workbooks.rows("x,y/1,2"));
    parts.put(
        "xl/cover.xml",
        "<worksheet><sheetData>" + Workbooks.rows("Read me/By us") + "</sheetData></worksheet>");
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<sheets><sheet name='Cover' r:id='c'/>"));
    parts.compute(
        "xl/_rels/workbook.xml.rels",
        (name, xml) ->
            xml.replace(
                "</Rel", "<Relationship Id='c' Type='x/worksheet' Target='cover.xml'/></Rel"));
    assertThat(text(open(Workbooks.zip(parts)))).isEqualTo("x,y/1,2");
    assertThat(text(open(Workbooks.zip(parts), "-sheet", "1"))).isEqualTo("Read me/By us");
  }

  @Test
  void numbersStoredAsTextMayHaveDecimalCommas() throws IOException {
    Table table = Tables.read(open(Workbooks.rows("x/1;5/1.125/2")), List.of(), "");
    assertThat(table.numbers(table.columns().get(0), new int[] {0, 1, 2}))
        .containsExactly(1.5, 1.125, 2);
  }

  @Test
  void theReportWarnsOfWhatTheCellsDoNotShow() throws IOException {
    String rows = Workbooks.rows("x,y/1,2") + "<row hidden='1'><c t='e'><v>#REF!</v></c></row>";
    Map<String, String> parts = Workbooks.parts(rows);
    parts.compute(
        Workbooks.SHEET,
        (name, xml) ->
            xml.replace(
                "</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
    TableFile file = open(Workbooks.zip(parts));
    file.surveyLeniently(line -> {});
    assertThat(InputFacts.ofLayout(file).toString())
        .contains("first in A3", "1 range of merged", "hidden rows");
  }

  static List<Object[]> refused() throws IOException {
    String table = Workbooks.rows("x,y/1,2/3,4");
    byte[] sound = Workbooks.zip(Workbooks.parts(table));
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
    ByteArrayOutputStream encrypted = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(sound), "EncryptedPackage");
      container.writeFilesystem(encrypted);
    }
    byte[] bomb = Workbooks.zip(Workbooks.parts(table + " ".repeat(1_000_000)));
    Map<String, String> entity = Workbooks.parts(table);
    entity.put(Workbooks.STRINGS, "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst>&a;</sst>");
    Map<String, String> linked = Workbooks.parts(table);
    linked.put("xl/worksheets/_rels/one.xml.rels", Workbooks.links(""));
    List<Object[]> cases = new ArrayList<>();
    cases.add(new Object[] {"MB of links", Workbooks.stating(900_000_000, Workbooks.zip(linked))});
    Map.of(
            "fetch it again", old,
            "encrypted workbook", encrypted.toByteArray(),
            "cut short", Arrays.copyOf(sound, sound.length / 2),
            "limit of 1000 MB", Workbooks.stating(2_000_000_000, sound.clone()),
            "limit of 100 times", Workbooks.stating(60_000_000, bomb),
            "or damaged", Workbooks.stating(20, bomb.clone()),
            "save it anew", Workbooks.zip(entity),
            "OpenDocument", Workbooks.zip(Map.of("content.xml", "")),
            "zip archive", Workbooks.zip(Map.of("table.csv", "x")))
        .forEach((message, bytes) -> cases.add(new Object[] {message, bytes}));
    for (Map.Entry<String, String> ending :
        Map.of(
                "Cell B4 has a formula",
                "<row><c r='B4'><f>A1</f><v/></c></row>",
                "limit of 1048576 rows",
                "<row r='1048577'/>",
                "limit of 16384 columns",
                "<row><c r='ZZZZZZZZ4'/></row>",
                "limit of 1000000 characters",
                "<!--" + "<".repeat(4_100_000) + "-->",
                "limit of 50000000 cells",
                "<row><c r='XFD4'><v>1</v></c></row>" + Workbooks.rows("1/".repeat(3_100)),
                "Cell C404 lies beside",
                Workbooks.rows("1,2/".repeat(400) + "1,2,3"))
            .entrySet()) {
      cases.add(
          new Object[] {
            ending.getKey(), Workbooks.zip(Workbooks.parts(table + ending.getValue()))
          });
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refused")
  void aRefusalNamesItsCause(String message, byte[] file) {
    assertThatThrownBy(() -> cells(open(file)))
        .isInstanceOf(BadData.class)
        .hasMessageContaining(message);
  }

  @Test
  void aNoteBelowOrBesideTheTableIsLeftOutAndReported() throws IOException {
    String rows = Workbooks.rows(",x,y/,1,2/,3,4//Provisional/,Source:,us/,,,,See the annex");
    TableFile file = open(Workbooks.zip(Workbooks.parts(rows)));
    assertThat(Tables.read(file).rows()).isEqualTo(2);
    assertThat(file.names()).containsExactly("x", "y");
    assertThat(InputFacts.ofLayout(file).toString()).contains("from line 5 on, is left out");
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    List<String> awkward =
        List.of(
            "=1+1",
            "007",
            "1e3",
            "1.50",
            "+49",
            "12345678901234567",
            "a\rb\1",
            "_x0041_",
            "<&>",
            "😀",
            "2023-02-30",
            "1899-12-31",
            "2023-03-15",
            "-0.25",
            "5%",
            "TRUE",
            "12:00:00");
    Path target = folder.resolve("OUT.XLSX");
    TableWriter.write(
        target,
        Shape.of(new ArffHeader("r", List.of(Declaration.text("note"), Declaration.number("x")))),
        writer -> {
          for (int row = 0; row < 2_500; row++) {
            writer.row(
                new Line(row, new String[] {awkward.get(row % awkward.size()), row + ".50"}, 1));
          }
        });
    List<List<String>> rows = cells(open(Files.readAllBytes(target), "-header", "yes"));
    assertThat(rows).hasSize(2_501);
    for (int row = 0; row < 2_500; row++) {
      assertThat(rows.get(row + 1)).containsExactly(awkward.get(row % awkward.size()), row + ".5");
    }
  }

  @Test
  void aCellThatNoSheetHoldsLeavesNoFile() {
    Shape shape = Shape.of(new ArffHeader("r", List.of(Declaration.text("note"))));
    Line line = new Line(1, new String[] {"x".repeat(40_000)}, 1);
    assertThatThrownBy(
            () -> TableWriter.write(folder.resolve("out.xlsx"), shape, writer -> writer.row(line)))
        .hasMessageContaining("Cell A2 would have more than the 32767 characters");
    assertThat(folder).isEmptyDirectory();
  }
}
