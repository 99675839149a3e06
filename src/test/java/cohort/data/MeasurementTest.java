package cohort.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.space.SparseVectors;
import cohort.data.Metric.Kind;
import cohort.data.Metric.Scale;
import cohort.testing.PlainDistances;
import cohort.testing.RandomMetrics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeasurementTest {
  private static Table table(double[][] rows, String... names) {
    List<Column> columns =
        IntStream.range(0, rows[0].length)
            .mapToObj(index -> Column.numeric(index, names.length > 0 ? names[index] : "x" + index))
            .toList();
    return new Table(columns, new DenseCells(rows, columns.size()), Optional.empty());
  }

  private static Measurement measure(Table table, Kind kind, String... columns) {
    return Measurement.of(table, new Metric(kind, Scale.NONE, List.of(columns)), Map.of());
  }

  @ParameterizedTest
  @EnumSource(names = {"EUCLIDEAN", "MANHATTAN", "COSINE"})
  void denseAndSparseTablesFollowTheDefinitions(Kind kind) {
    Random random = new Random(1);
    double[][] dense = RandomMetrics.points(20, 4, () -> 3 + 5 * random.nextGaussian());
    double[][] sparse =
        RandomMetrics.points(20, 200, () -> random.nextInt(50) == 0 ? random.nextGaussian() : 0);
    for (double[][] rows : List.of(dense, sparse)) {
      IntStream.range(0, 20).forEach(row -> rows[row][0] = row + 1);
      rows[3][1] = Double.NaN;
      for (Scale scale : Scale.values()) {
        Measurement measured = Measurement.of(table(rows), Metric.of(kind, scale), Map.of());
        PlainDistances plain = new PlainDistances(rows, kind, scale);
        assertThat(measured.space() instanceof SparseVectors).isEqualTo(rows == sparse);
        for (double[] from : rows) {
          int row = List.of(rows).indexOf(from);
          assertThat(measured.space().distance(row, 3))
              .isCloseTo(plain.between(from, rows[3]), within(1e-9));
        }
      }
    }
  }

  @Test
  void chosenColumnsMayHaveARoleAndTheOthersAreListed() {
    Table table =
        table(new double[][] {{0, 0, 9}, {3, 4, 1}}, "a", "kg", "b")
            .with("when", Column.Kind.DATE, List.of(), new double[] {1, 2});
    Map<Integer, String> roles = Map.of(1, "named by -load");
    Measurement usual = Measurement.of(table, Metric.of(Kind.MANHATTAN, Scale.NONE), roles);
    assertThat(usual.space().distance(0, 1)).isEqualTo(11);
    assertThat(usual.facts()).map(Fact::text).contains("kg (named by -load)", "when (date)");

    Metric chosen = new Metric(Kind.EUCLIDEAN, Scale.NONE, List.of("kg", "1"));
    Measurement measured = Measurement.of(table, chosen, roles);
    assertThat(measured.space().distance(0, 1)).isEqualTo(5);
    assertThat(measured.facts()).map(Fact::text).contains("a, kg", "b, when (not chosen)");
  }

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, x0;nope, 'nope', choose among x0",
    "EUCLIDEAN, x0;x0, twice, name it once",
    "COSINE, kind, nominal, leave it out",
    "COSINE, x0;x1, Row 2 is 0, remove the row",
    "GREAT_CIRCLE, x0, 1 column, name those two",
    "GREAT_CIRCLE, x0;x1, Row 3 has the latitude 95, swapped"
  })
  void aBadChoiceIsRefusedWithItsCauseAndFix(Kind kind, String columns, String cause, String fix) {
    Table table =
        table(new double[][] {{1, 2}, {0, 0}, {95, 1}})
            .with("kind", Column.Kind.CATEGORY, List.of("a"), new double[3]);
    assertThatThrownBy(() -> measure(table, kind, columns.split(";")))
        .hasMessageContainingAll(cause, fix);
  }

  @Test
  void placesAreFoundByNameInEitherOrder() {
    Table table = table(new double[][] {{7, 10, 0}, {8, 100, 60}}, "id", "Lng", "home_lat");
    double quarter = Math.PI / 2 * 6371.0088;
    for (String[] columns : new String[][] {{}, {"home_lat", "Lng"}, {"Lng", "home_lat"}}) {
      Measurement measured = measure(table, Kind.GREAT_CIRCLE, columns);
      assertThat(measured.space().distance(0, 1)).isCloseTo(quarter, within(1e-6));
      assertThat(measured.columns()).extracting(Column::name).containsExactly("home_lat", "Lng");
    }
    assertThatThrownBy(() -> measure(table(new double[][] {{1, 2}}), Kind.GREAT_CIRCLE))
        .hasMessageContainingAll("latitude column", "-columns");
  }

  @Test
  void theCosineSurvivesValuesWhoseSquaresVanish() {
    Table table = table(new double[][] {{1e-200, 0}, {1e-200, 1e-200}});
    assertThat(measure(table, Kind.COSINE).space().distance(0, 1))
        .isCloseTo(1 - Math.sqrt(0.5), within(1e-12));
  }
}
