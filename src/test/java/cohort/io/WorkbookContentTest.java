package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sheet holds besides plain values, in both formats: codes, formulas and hidden things. */
class WorkbookContentTest {
  private static final List<String> NAMES = List.of("in.xlsx", "in.xls");

  @TempDir Path folder;

  /** A table of the columns x and y with four rows, after a change. */
  private Path saved(String name, Consumer<Sheet> change) throws IOException {
    PoiCalls.silenceLog();
    Path path = folder.resolve(name);
    try (Workbook book = name.endsWith("x") ? new XSSFWorkbook() : new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(path)) {
      Sheet sheet = book.createSheet("Secret");
      sheet.createRow(0).createCell(0).setCellValue("x");
      sheet.getRow(0).createCell(1).setCellValue("y");
      for (int number = 1; number <= 4; number++) {
        Row row = sheet.createRow(number);
        row.createCell(0).setCellValue(1);
        row.createCell(1).setCellValue(2);
      }
      change.accept(sheet);
      book.write(out);
    }
    return path;
  }

  private static List<String> column(Path path) throws IOException {
    TableFile file = TableFile.open(path, ReadOptions.DETECTED);
    List<String> cells = new ArrayList<>();
    file.survey(List.of(0, 1), line -> cells.add(line.cell(1)));
    return cells;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          000\\-00\\-0000 | 12345678 | 012-34-5678
          00000\\-0000 | 10671234 | 01067-1234
          00000-0000 | 10671234 | 01067-1234
          \\D\\-00000 | 1067 | D-01067
          00000;@ | 1067 | 01067
          [<=9999999]###\\-####;\\(###\\)\\ ###\\-#### | 2125550100 | (212) 555-0100
          0#" "##" "##" "##" "## | 612345678 | 06 12 34 56 78
          "CH-"0000 | 3011 | CH-3011
          [$-40C]00000 | 1067 | 01067
          00000 | 2.5 | 2.5
          0% | 0.25 | 0.25
          #,##0.00\\ [$CHF-807] | 1200 | 1200
          #\\ ##0 | 1200 | 1200
          0E+00 | 1200 | 1200
          0 "km" | 4 | 4
          h:mm | 45000.5 | 12:00:00
          [h]:mm | 1.5 | 36:00:00
          mmm-yy | 45000 | 2023-03-15
          """)
  void codesAndTimesAreReadAsShownAndAmountsInFull(String format, double value, String shown)
      throws IOException {
    for (String name : NAMES) {
      Path path =
          saved(
              name,
              sheet -> {
                CellStyle style = sheet.getWorkbook().createCellStyle();
                style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
                sheet.getRow(1).getCell(1).setCellValue(value);
                sheet.getRow(1).getCell(1).setCellStyle(style);
              });
      assertThat(column(path)).containsExactly(shown, "2", "2", "2");
    }
  }

  /** Puts formulas in y, with these results, as a library does that cannot compute them. */
  private static Consumer<Sheet> formulas(double... results) {
    return sheet -> {
      sheet.getWorkbook().setForceFormulaRecalculation(true);
      for (int row = 0; row < results.length; row++) {
        Cell cell = sheet.getRow(row + 1).getCell(1);
        cell.setCellFormula("A2*2");
        cell.setCellValue(results[row]);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.xlsx", "in.xls"})
  void zerosThatStandInForResultsAreRefused(String name) throws IOException {
    assertThat(column(saved(name, formulas(0, 7)))).containsExactly("0", "7", "2", "2");
    Path path = saved(name, formulas(0, 0));
    assertThatThrownBy(() -> column(path)).hasMessageContaining("Cell B2 has a formula");
  }

  @Test
  void theDeclaredTotalsAreLeftOut() throws Exception {
    Map<String, String> parts = Workbooks.parts(Workbooks.rows("x,y/a,1/b,2/Ergebnis,3"));
    parts.put(
        "xl/worksheets/_rels/one.xml.rels", Workbooks.links(Workbooks.link("table", "../t.xml")));
    parts.put("xl/t.xml", "<table ref='A1:B4' totalsRowCount='1'/>");
    Path path = Files.write(folder.resolve("in.xlsx"), Workbooks.zip(parts));
    assertThat(column(path)).containsExactly("1", "2");
    assertThat(Typed.cohort(folder, "inspect @in.xlsx").out())
        .containsIgnoringCase("row 4 is left out");
  }

  private static void hide(Sheet sheet, String how) {
    Workbook book = sheet.getWorkbook();
    switch (how) {
      case "row" -> sheet.getRow(2).setZeroHeight(true);
      case "height" -> sheet.getRow(2).setHeight((short) 0);
      case "group" -> {
        sheet.groupRow(1, 2);
        sheet.setRowGroupCollapsed(1, true);
      }
      case "column" -> sheet.setColumnHidden(1, true);
      case "width" -> sheet.setColumnWidth(1, 0);
      case "sheet" -> {
        book.createSheet("Secret too");
        book.setSheetVisibility(1, SheetVisibility.VERY_HIDDEN);
      }
      case "elsewhere" -> {
        book.createSheet("Secret too").createRow(6).createCell(0).setCellValue("Secret");
        book.getSheetAt(1).getRow(6).setZeroHeight(true);
      }
      case "comment" ->
          sheet
              .getRow(1)
              .getCell(0)
              .setCellComment(
                  sheet
                      .createDrawingPatriarch()
                      .createCellComment(book.getCreationHelper().createClientAnchor()));
      default -> sheet.setColumnHidden(5, true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "row, hides row 3, true",
    "height, hides row 3, true",
    "group, hides 2 rows from row 2 on, true",
    "column, hides column B, true",
    "width, hides column B, true",
    "sheet, sheet 2 is hidden, false",
    "elsewhere, sheet 2 hides row 7, false",
    "comment, sheet 1 has comments, false",
    "an empty column, '', false"
  })
  void whatIsHiddenFailsAnAuditAndIsNeverReleased(String how, String finding, boolean inTable)
      throws Exception {
    for (String name : NAMES) {
      saved(name, sheet -> hide(sheet, how));
      Processes.Result audit = Typed.cohort(folder, "audit @" + name + " -min-size 2");
      assertThat(audit.out()).contains(finding).doesNotContain("Secret");
      assertThat(audit.status() == 0).isEqualTo(finding.isEmpty());
      String release = " -min-size 2 -person-attribute none -o @" + name + ".arff";
      for (String command : List.of("anonymize @", "weka Microaggregate -i @")) {
        String err = Typed.cohort(folder, command + name + release).err();
        assertThat(err.contains("The sheet " + finding)).as(err).isEqualTo(inTable);
        assertThat(Files.exists(folder.resolve(name + ".arff"))).as(err).isEqualTo(!inTable);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.xlsx", "out.CSV", "out.arff.gz"})
  void theFilterWritesNoArffUnderAnotherFormatsName(String output) throws Exception {
    saved("in.xlsx", sheet -> {});
    String command = "weka Microaggregate -min-size 2 -person-attribute none -i @in.xlsx -o @";
    assertThat(Typed.cohort(folder, command + output).err()).contains("end it in .arff");
    assertThat(folder.resolve(output)).doesNotExist();
  }

  @Test
  void aWrittenWorkbookStatesItsSizeAndNoTime() throws IOException {
    Path target = folder.resolve("out.xlsx");
    TableWriter.write(
        target,
        Shape.of(new ArffHeader("r", List.of(Declaration.text("a"), Declaration.number("x")))),
        writer -> {
          for (int row = 0; row < 300; row++) {
            writer.row(new Line(row, new String[] {"a", "1"}, 1));
          }
        });
    try (ZipFile zip = new ZipFile(target.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("<dimension ref=\"A1:B301\"");
      assertThat(zip.getInputStream(zip.getEntry("xl/styles.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("name=\"Normal\"");
      assertThat(zip.getInputStream(zip.getEntry("docProps/core.xml")))
          .asString(StandardCharsets.UTF_8)
          .doesNotContain(":created");
      assertThat(zip.stream()).allMatch(part -> part.getTimeLocal().getYear() == 2000);
    }
  }

  @Test
  void aRunOnDelimitedTextDoesNotLoadPoi() throws Exception {
    Path table = Files.writeString(folder.resolve("in.csv"), "x,y\n1,2\n3,4\n5,7\n");
    Processes.Result run =
        Processes.java(
            Map.of(),
            System.getProperty("java.class.path"),
            "-verbose:class",
            "weka.commands.Main",
            "cluster",
            table.toString(),
            "-N",
            "2",
            "-o",
            folder.resolve("out.csv").toString());
    assertThat(folder.resolve("out.csv")).exists();
    assertThat(run.out())
        .contains("cohort.io.TableWriter")
        .doesNotContain("org.apache.poi", "org.apache.xmlbeans", "org.apache.logging");
  }
}
