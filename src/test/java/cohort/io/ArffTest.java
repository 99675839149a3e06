package cohort.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import cohort.weka.InstanceCells;
import cohort.weka.TableInstances;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weka.core.Instances;
import weka.core.Utils;

/** Weka's own reader and writer are the reference for Cohort's. */
class ArffTest {
  private static final String AWKWARD =
      """
      % A comment with @data in it
      @RELATION 'two words' % and another

      @Attribute "it's" REAL
      @attribute\tcount\tinteger [1, 9]
      @attribute heavy numeric {2.5}
      @attribute kind{ a , 'b c', "d,e", 'f\\'g', '{', Zoë, 東京 } {0.5}
      @attribute 'a\\tb' string
      @attribute day date "dd.MM.yyyy HH:mm" {3.0}
      @attribute moment date
      @DATA
      1.5, 2, -3e2, 'b c', 'x y', '31.12.1999 23:59', 2001-02-03T04:05:06
      ?, 0, 0, 東京, z, ?, ?, {0.25}
      {0 7, 3 '{', 4 'x y', 5 ?, 6 ?}, {4}
      """;

  private static final String EASILY_LOST =
      """
      @relation r
      @attribute kind {'?','',' a',a,NA}
      @attribute note string
      @attribute day date yyyy-MM-dd
      @data
      '?','?',2020-01-02
      '',' x ',?
      ' a','',2020-01-02
      a,NA,2020-01-02
      ?,?,2020-01-02
      {0 NA,1 y}
      """;

  @TempDir Path folder;

  static List<String> files() throws IOException {
    List<String> texts = new ArrayList<>(List.of(AWKWARD, EASILY_LOST));
    try (Stream<Path> bundled = Files.list(Path.of("datasets"))) {
      for (Path file : bundled.filter(each -> each.toString().endsWith(".arff")).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private Table read(String text) throws IOException {
    return Tables.read(
        TableFile.open(
            Files.writeString(folder.resolve("table.arff"), text), ReadOptions.DETECTED));
  }

  private static List<Double> cells(Table table) {
    return IntStream.range(0, table.rows() * table.columns().size())
        .mapToObj(i -> table.cells().value(i % table.rows(), i / table.rows()))
        .toList();
  }

  /** Weka counts dates in the machine's zone, and Cohort does not. */
  private static List<Double> shownCells(Table table) {
    List<Double> cells = new ArrayList<>(cells(table));
    for (int i = 0; i < cells.size(); i++) {
      if (table.columns().get(i / table.rows()).kind() == Column.Kind.DATE) {
        cells.set(i, HostClock.of("").toShown(cells.get(i)));
      }
    }
    return cells;
  }

  private void assertReadAsWekaDoes(String text) throws IOException {
    Table expected = new InstanceCells(new Instances(new StringReader(text))).table(true);
    Table table = read(text);
    assertThat(table.columns()).isEqualTo(expected.columns());
    assertThat(cells(table)).isEqualTo(shownCells(expected));
    assertThat(table.weights().orElse(null)).isEqualTo(expected.weights().orElse(null));
    assertThat(cells(new InstanceCells(TableInstances.of("copy", table)).table(true)))
        .isEqualTo(shownCells(expected));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void aFileIsReadAndItsHeaderWrittenAsWekaDoes(String text) throws IOException {
    assertReadAsWekaDoes(text);
    Instances weka = new Instances(new Instances(new StringReader(text)), 0);
    ArffHeader header = new ArffHeaderReader(new LineNumberReader(new StringReader(text))).read();
    assertThat(header).isEqualTo(TableInstances.header(weka));
    assertThat(header.text()).isEqualTo(weka.toString());
  }

  @Test
  void wekaFindsTheSameValuesInACopy() throws IOException {
    TableFile file =
        TableFile.open(
            Files.writeString(folder.resolve("in.arff"), EASILY_LOST), ReadOptions.DETECTED);
    file.surveyLeniently(line -> {});
    Path copy = folder.resolve("copy.arff");
    TableWriter.write(copy, Shape.of(file), writer -> file.pass(writer::row));
    assertThat(
            new Instances(new StringReader(Files.readString(copy))).stream().map(Object::toString))
        .containsExactlyElementsOf(
            List.of(
                "'?','?',2020-01-02",
                "'',' x ',?",
                "' a','',2020-01-02",
                "a,NA,2020-01-02",
                "?,?,2020-01-02",
                "NA,y,1970-01-01"));
  }

  @Test
  void aWideTableKeepsOnlyTheCellsThatAreNotZero() throws IOException {
    String text =
        IntStream.range(0, 40)
            .mapToObj(column -> "@attribute c" + column + " numeric\n")
            .collect(
                Collectors.joining(
                    "", "@relation r\n", "@data\n{3 1, 39 ?}\n{}\n" + "2,".repeat(39) + "2\n"));
    assertReadAsWekaDoes(text);
    List<Integer> stored = new ArrayList<>();
    read(text).cells().visit(0, (column, value) -> stored.add(column));
    assertThat(stored).containsExactly(3, 39);
  }

  @Property(tries = 500, seed = "1")
  void aTextIsQuotedAsWekaDoesAndReadsBack(@ForAll long seed) throws IOException {
    String letters = "ab?é \t\n\r'\"\\%{},@";
    Random random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(5), 0, letters.length())
            .mapToObj(place -> letters.substring(place, place + 1))
            .collect(Collectors.joining());
    assertThat(ArffSyntax.quote(text)).isEqualTo(Utils.quote(text));
    assertThat(ArffSyntax.words(ArffSyntax.quote(text))).containsExactly(List.of(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @relation two words/@attribute x real/@data | line 1 needs @relation and one name
          @relation r/@data | line 2 needs @attribute
          @relation r/@attribute x real/1 | line 3 needs @attribute or @data
          @relation r/@attribute x real | line 2 is not followed by @data
          @relation r/@attribute x/@data | line 2 needs a name and a type
          @relation r/@attribute my x real/@data | line 2 has the type 'x'
          @relation r/@attribute x {a,b/@data | line 2 does not close
          @relation r/@attribute x {a,a}/@data | line 2 lists the value 'a' twice
          @relation r/@attribute x real {1,9}/@data | Line 2 has '1,9' in braces
          @relation r/@attribute x date qq/@data | line 2 has 'qq' where a date pattern
          @relation r/@attribute x real/@attribute x real/@data | line 3 declares a second attribute
          """)
  void aHeaderThatWekaRefusesIsRefusedByLine(String lines, String message) {
    String text = lines.replace('/', '\n') + "\n";
    assertThatThrownBy(() -> new Instances(new StringReader(text)))
        .isInstanceOfAny(IOException.class, IllegalArgumentException.class);
    assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }
}
