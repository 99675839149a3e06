package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cohort.io.ArffHeader;
import cohort.io.Declaration;
import cohort.io.HierarchyFile;
import cohort.io.Line;
import cohort.io.PairsFile;
import cohort.io.Shape;
import cohort.io.TableWriter;
import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, pipes, zones and languages through the commands. */
class FileFormatsTest {
  /** Written by openpyxl: a title, an empty row, the table from B3 on, and a second sheet. */
  private static final String WORKBOOK = "src/test/resources/workbooks/people.xlsx";

  private static final String CLEAN = "src/test/resources/workbooks/people.csv";
  private static final String CLUSTER = " -N 3 -search quick -certify off ";
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path folder;

  private Processes.Result run(String command) throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cluster %s" + CLUSTER,
        "anonymize %s -person-attribute none -columns age,joined,zip "
      })
  void aWorkbookGivesTheResultOfTheCleanFile(String command) throws Exception {
    String clean = run(command.formatted(CLEAN) + "-o -").out();
    assertThat(clean).hasLineCount(25);
    assertThat(run(command.formatted(WORKBOOK) + "-o -").out().replace("#DIV/0!", ""))
        .isEqualTo(clean);
  }

  @Test
  void openpyxlFindsTextsNumbersDatesAndTheClusters() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(
                        PYTHON,
                        "-c",
                        "import importlib.util as u; exit(not u.find_spec('openpyxl'))")
                    .start()
                    .waitFor()
                == 0,
        "This needs Debian's python3-openpyxl.");
    run("cluster " + WORKBOOK + CLUSTER + "-o @out.xlsx");
    String script =
        """
        import openpyxl, sys
        book = openpyxl.load_workbook(sys.argv[1])
        print(*(f"{cell.data_type}:{cell.value}" for cell in book["Rows"][3][:7]))
        labels = [cell.value for cell in book["Rows"]["H"][1:]]
        print([labels.count(row[0]) == row[1] for row in list(book["Clusters"].values)[1:]])
        """;
    Process python =
        new ProcessBuilder(PYTHON, "-c", script, folder.resolve("out.xlsx").toString()).start();
    assertThat(python.getInputStream())
        .hasContent(
            "s:P001 s:=1+1 s:01067 d:2020-04-06 00:00:00 n:49 n:2551.27 b:False\n"
                + "[True, True, True]");
  }

  @Test
  void aReleaseHasNothingButItsTable() throws Exception {
    assertThat(unpacked(Path.of(WORKBOOK)))
        .contains("Secret title", "Secret sheet", "Secret note", "Secret author");
    Processes.Result result =
        run(
            "anonymize "
                + WORKBOOK
                + " -person-attribute none -columns age,joined,zip -o @out.xlsx");
    assertThat(unpacked(folder.resolve("out.xlsx")) + result.out())
        .doesNotContain("Secret", "Notes", "Clusters");
    run("audit @out.xlsx -columns age,joined,zip -min-size 3");
  }

  private static String unpacked(Path workbook) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return text.toString();
  }

  @Test
  void aSheetGoesByItsNameOrNumber() throws Exception {
    run("cluster " + WORKBOOK + CLUSTER + "-save @model.json");
    run("assign @model.json " + WORKBOOK + " -sheet 1 -o @out.xlsx");
    assertThat(run("inspect @out.xlsx -sheet clusters").out()).contains("3 rows of 2 columns");
    assertThat(Typed.cohort(folder, "inspect @out.xlsx -sheet x").err())
        .contains("one of Rows", "Clusters");
  }

  @Test
  void pairsAndHierarchiesMayBeWorkbooksToo() throws Exception {
    Path pairs = folder.resolve("pairs.xlsx");
    TableWriter.write(
        pairs,
        Shape.of(new ArffHeader("r", Stream.of("a", "b", "link").map(Declaration::text).toList())),
        writer -> writer.row(new Line(1, new String[] {"007", "8", "apart"}, 1)));
    assertThat(PairsFile.read(pairs).toString()).contains("007", "line 2 of pairs.xlsx");
    assertThat(HierarchyFile.read(pairs).get(1).cells()).containsExactly("007", "8", "apart");
  }

  @ParameterizedTest
  @ValueSource(strings = {CLEAN, WORKBOOK})
  void aPipeCarriesOnlyTheOutput(String input) throws Exception {
    InputStream before = System.in;
    try {
      System.setIn(new ByteArrayInputStream(Files.readAllBytes(Path.of(input))));
      Processes.Result result = run("cluster -" + CLUSTER + "-json -");
      assertThat(JsonParser.parseString(result.out()).getAsJsonObject().get("rows").getAsInt())
          .isEqualTo(24);
      assertThat(result.err()).contains("standard input");
    } finally {
      System.setIn(before);
    }
    assertThat(Typed.cohort(folder, "cluster " + input + " -N 2 -o - -json -").err())
        .contains("Only one output");
  }

  @Test
  void aReleaseTakesDashesAndNamedWordsForMissingAndKeepsACurrency() throws Exception {
    Files.writeString(
        folder.resolve("in.csv"),
        "age,pay\n"
            + "30,EUR 100\n"
            + "-,EUR 200\n"
            + "xx,EUR 300\n"
            + "-,EUR 400\n"
            + "40,EUR 500\n"
            + "-,EUR 600\n"
            + "50,EUR 700\n");
    assertThat(run("anonymize @in.csv -person-attribute none -min-size 7 -missing xx -o -").out())
        .contains("EUR 400")
        .doesNotContain("xx", "-", "EUR 100");
  }

  @ParameterizedTest
  @CsvSource({"Europe/Berlin, de-DE", "America/Sao_Paulo, th-TH-u-nu-thai", "Pacific/Apia, ar-SA"})
  void noResultDependsOnTheZoneOrTheLanguage(String zone, String language) throws Exception {
    Files.writeString(
        folder.resolve("in.arff"),
        "@relation r\n"
            + "@attribute x real\n"
            + "@attribute t date 'dd MMM yyyy HH:mm'\n"
            + "@data\n"
            + "1.5,'26 Mar 2023 02:30'\n"
            + "2,'30 Dec 2011 12:00'\n"
            + "8,'04 Nov 2018 00:00'\n"
            + "9,'29 Feb 2020 00:00'\n");
    List<String> expected = results();
    TimeZone zoneBefore = TimeZone.getDefault();
    Locale before = Locale.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      Locale.setDefault(Locale.forLanguageTag(language));
      assertThat(results()).isEqualTo(expected);
    } finally {
      TimeZone.setDefault(zoneBefore);
      Locale.setDefault(before);
    }
  }

  private List<String> results() throws Exception {
    return List.of(
        run("cluster @in.arff -N 2 -objective median -search quick -certify off -json -").out(),
        run("anonymize @in.arff -person-attribute none -min-size 2 -o -").out(),
        run("inspect " + WORKBOOK).out());
  }
}
