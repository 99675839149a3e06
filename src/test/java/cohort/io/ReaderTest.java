package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import cohort.settings.Arguments;
import cohort.testing.RandomMetrics;
import cohort.weka.TableInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instances;

class ReaderTest {
  private static final List<String> WORDS =
      List.of("O'Brien", "Zoë", "say \"hi\"", "a,b;c", "two\nlines", "Müller");

  @TempDir Path folder;

  private static ReadOptions options(String... words) {
    return ReadOptions.parse(name -> Arguments.value(name, words));
  }

  private static Instances load(Path file, String... options) throws IOException {
    return TableInstances.of(
        "table", Tables.read(TableFile.open(file, options(options)), List.of(), ""));
  }

  private Instances load(String text, String... options) throws IOException {
    return load(Files.writeString(folder.resolve("table.csv"), text), options);
  }

  @Property(tries = 500, seed = "1")
  void everySavedFormGivesTheCleanTable(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String delimiter = List.of(",", ";", "\t", "  ", ", ").get(random.nextInt(5));
    boolean blanks = delimiter.isBlank() && !delimiter.equals("\t");
    boolean commas = !delimiter.contains(",") && random.nextBoolean();
    boolean header = random.nextBoolean();
    String missing = List.of("NA", "?", blanks ? "NaN" : "").get(random.nextInt(3));
    double[][] numbers =
        RandomMetrics.points(
            14 + random.nextInt(30),
            2,
            () -> random.nextInt(20) == 0 ? Double.NaN : (random.nextInt(4_000) - 2_000) / 4.0);
    List<String> words =
        Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
            .filter(word -> !blanks || !word.contains("\n"))
            .limit(numbers.length)
            .toList();
    List<String> lines =
        new ArrayList<>(
            header
                ? List.of("Sales report", "", String.join(delimiter, "x", "name", "y"))
                    .subList(random.nextInt(3), 3)
                : List.of());
    for (int row = 0; row < numbers.length; row++) {
      numbers[0] = new double[] {0.25, -1.5};
      Function<Double, String> number =
          value ->
              value.isNaN()
                  ? missing
                  : commas ? value.toString().replace('.', ',') : value.toString();
      String word =
          words.get(row).matches("[\\p{L}']+") && random.nextBoolean()
              ? words.get(row)
              : '"' + words.get(row).replace("\"", "\"\"") + '"';
      lines.add(
          String.join(delimiter, number.apply(numbers[row][0]), word, number.apply(numbers[row][1]))
              + (random.nextInt(15) == 0 ? "\n" : ""));
    }
    Path file = Files.createTempFile("cohort", ".txt");
    try {
      saveSomehow(lines, file, random);
      Instances table = load(file);
      assertThat(table.attribute(1).name()).isEqualTo(header ? "name" : "column2");
      assertThat(table.stream().map(row -> row.stringValue(1)).toList()).isEqualTo(words);
      assertThat(table.stream().map(row -> List.of(row.value(0), row.value(2))).toList())
          .isEqualTo(Arrays.stream(numbers).map(row -> List.of(row[0], row[1])).toList());
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "|", "\t"})
  void textThatEndsInANumberIsNotCutAtTheSpace(String delimiter) throws IOException {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(row -> "flu,Bern,Room " + row % 2 + ",3" + row + ",Flat " + row % 3 + "\n")
            .collect(Collectors.joining());
    Instances table = load(("illness,town,room,age,flat\n" + rows).replace(",", delimiter));
    assertThat(table.numAttributes()).isEqualTo(5);
    assertThat(table.attribute("flat").value(2)).isEqualTo("Flat 2");
    assertThat(table.get(7).value(table.attribute("age"))).isEqualTo(37);
  }

  @Property(tries = 500, seed = "2")
  void numbersAreReadAsJavaReadsThem(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
            .toPlainString();
    assertThat(NumberStyle.POINT.parse(text)).isEqualTo(Double.parseDouble(text));
    assertThat(NumberStyle.COMMA.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x,y/1,2/3/5,6/7,8 | Line 3 has 1 cell instead of 2, and ends before column 'y'
          1/3,4/5,6/7,8 | Line 1 has 1 cell instead of 2
          x,y/1,2/3,4,5/5,6 | Line 3 has 3 cells instead of 2, with '5' in column 3
          x,y//1,2/3,four/5,6 | Line 4 has 'four' in column 'y'
          x,y/1,a/2,b/3,c/4,"d/5,e | Line 5 opens a quote
          x,y/1,2/3,inf | Line 3 has the infinite value 'inf' in column 'y'
          x;y/1.234;2/3;4 | -decimal point or -decimal comma
          x/1,5/2,25/3,5 | -decimal comma or -delimiter comma
          id,2019,2020/1,5,6/2,7,8 | -header yes or -header no
          n,x,y/Ann,xx,xx/Bo,3,5/Cy,4,6 | Lines 1 and 2 both look like the header
          n,y/a,2/b,3/Total,5 | Line 4 starts with 'Total'
          x,y | no rows
          // | no rows
          @relation r/@attribute x {a,b}/@data/a/c | Line 5 has 'c' in column 'x'
          @relation r/@attribute x real/@attribute y real/@data/1,2/3 | Line 6 has 1 values
          """)
  void aFaultOrADoubtIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> load(text.replace('/', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void theNamedOptionSettlesADoubt() throws IOException {
    assertThat(load("x;y\n1.234;2\n", "-decimal", "comma").get(0).value(0)).isEqualTo(1234);
    assertThat(load("x\n1,5\n2,25\n", "-decimal", "comma").attributeToDoubleArray(0))
        .containsExactly(1.5, 2.25);
    assertThat(load("id,2019,2020\n1,5,6\n", "-header", "yes").attribute(2).name())
        .isEqualTo("2020");
    assertThat(load("x,y\n1,2\n3,four\n5,6\n", "-nominal", "y").attribute(1).numValues())
        .isEqualTo(3);
  }

  @Test
  void identifiersAndDatesStayOutOfDistances() throws IOException {
    Instances table =
        load(
            "id,day,seen,kind,x\n"
                + "a1,2020-01-02,1/2/2020,u,1\n"
                + "a2,2020-01-03,1/2/2020,u,2\n"
                + "a3,2020-01-03,3/2/2020,v,3\n");
    assertThat(
            IntStream.range(0, 5)
                .mapToObj(column -> Attribute.typeToString(table.attribute(column))))
        .containsExactly("string", "date", "string", "nominal", "numeric");
  }

  @Test
  void labelsStayAsTheyWereWritten() throws IOException {
    String text = "id,day,none,x\n007,2020-02-31,,1\n7,2020-01-02,,2\n1e3,NA,,3\n?,,,4\n";
    TableFile file = TableFile.open(Files.writeString(folder.resolve("in.csv"), text), options());
    file.keepAsWritten(List.of(0, 1, 2));
    Table table = Tables.read(file, List.of(), "");
    assertThat(table.columns().stream().map(Column::values))
        .containsExactly(
            List.of("007", "7", "1e3"),
            List.of("2020-02-31", "2020-01-02", "NA"),
            List.of(),
            List.of());
    assertThat(table.cells().value(3, 0)).isNaN();
  }

  @Test
  void anIdentifierMayLookLikeAnInfiniteNumber() throws IOException {
    assertThat(load("id,x\nab12,1\n12e999,2\n7f3c,3\n").attribute(0).isString()).isTrue();
  }

  @Test
  void singleQuotesHoldSpacesTogether() throws IOException {
    assertThat(load("city x\n'New York' 3\nOslo 4\n", "-quote", "single").get(0).stringValue(0))
        .isEqualTo("New York");
  }

  @Test
  void inputBeyondTheLimitsIsRefused() {
    assertThatThrownBy(() -> load("x".repeat(3_000_000)))
        .hasMessageContaining("longer than the limit of 1000000");
    assertThatThrownBy(() -> load("1,".repeat(30_000)))
        .hasMessageContaining("limit of 20000 columns");
  }

  @Test
  void aFileThatChangesBetweenPassesIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), "x,y\n1,2\n3,4\n");
    TableFile table = TableFile.open(file, options());
    table.survey(List.of(), line -> {});
    Files.writeString(file, "x,y\n1,2\n3,5\n");
    assertThatThrownBy(() -> table.pass(line -> {}))
        .hasMessageContaining("changed while it was being read");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.resolve("out.csv"), "old");
    assertThatThrownBy(
            () ->
                SafeFile.writeText(
                    target,
                    out -> {
                      out.write("half");
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  private static void saveSomehow(List<String> lines, Path file, Random random) throws IOException {
    String encoding = List.of("UTF-8", "UTF-16LE", "UTF-16BE").get(random.nextInt(3));
    String text =
        (!encoding.equals("UTF-8") || random.nextBoolean() ? "\uFEFF" : "")
            + String.join("\n", lines)
            + "\n".repeat(random.nextInt(3));
    try (var out =
        random.nextBoolean()
            ? new GZIPOutputStream(Files.newOutputStream(file))
            : Files.newOutputStream(file)) {
      out.write(
          text.replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)))
              .getBytes(Charset.forName(encoding)));
    }
  }
}
