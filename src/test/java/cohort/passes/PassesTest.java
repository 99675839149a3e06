package cohort.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cohort.constraint.Tally;
import cohort.core.model.Infeasible;
import cohort.core.work.Indices;
import cohort.pipeline.Problem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassesTest {
  private static final int ROWS = 6_000;

  /** The last number is how many times the cost in memory is allowed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N=7 equal-sizes=true|0.34|1.03",
        "N=4 objective=median max-size=28% outliers=2%|0|1.03",
        "N=3 objective=squared min-size=500,2000,3000 weight-attribute=kg|0.34|1.03",
        "N=4 objective=radius max-size=30% outliers=10|0|1.12",
        "N=4 load=kg:24.99%: min-size=20%|0|1.05",
        "N=4 equal-sizes=true share=sex=f:45%:55% load=kg::26%|0.34|1.05",
        "N=4 group-attribute=band group-min-size=rare=10 outliers=5|0|1.05",
        "N=3 objective=median group-attribute=sex fairness=proportional|0|1.03",
        "N=2 equal-sizes=true share=sex=f:45.0000000000000001%:|0|1.05",
        "N=6 objective=squared max-radius=4.5|0|1.1",
        "N=6 max-radius=4.5 outliers=3|0|1.05"
      })
  void everyLimitHoldsAtNearlyTheCostInMemory(String options, double identical, double factor) {
    PlantedTable table = PlantedTable.of(ROWS, identical, 1);
    Problem problem = table.problem(options);
    PartedTable parts = table.inParts(problem, 3);
    Plan plan = parts.plan(problem, PlantedTable.PLANE);
    int[] labels = parts.labels(plan);

    assertThat(table.recount(problem, labels, plan.centres())).isNotEmpty().allMatch(Tally::holds);
    double cost = table.cost(problem, labels, plan.centres());
    Recount.Result result = parts.fold("", plan.check()).recount().result();
    assertThat(result.cost()).isCloseTo(cost, withinPercentage(1e-7));
    assertThat(result.sizes()).hasSize(problem.count().number()).doesNotContain(0);
    assertThat(cost).isLessThan(factor * table.inMemory(problem).solution().cost());
  }

  @Test
  void theCentresAreTheMeansOfTheirRows() {
    PlantedTable table = PlantedTable.of(ROWS, 0.34, 2);
    Problem problem = table.problem("N=5 load=kg:19.9%:20.1%");
    PartedTable parts = table.inParts(problem, 2);
    Plan plan = parts.plan(problem, PlantedTable.PLANE);
    int[][] members = Indices.groups(parts.labels(plan), 5);
    for (int cluster = 0; cluster < members.length; cluster++) {
      double mean =
          Arrays.stream(members[cluster])
              .mapToDouble(row -> table.points()[row][1])
              .average()
              .orElseThrow();
      assertThat(plan.centres().get(cluster).position()[1]).isCloseTo(mean, withinPercentage(1e-7));
    }
  }

  @Test
  void rowsThatAreAllIdenticalAreSharedOutExactly() {
    PlantedTable table = PlantedTable.of(ROWS + 1, 1, 3);
    Problem problem = table.problem("N=4 equal-sizes=true");
    PartedTable parts = table.inParts(problem, 5);
    assertThat(Indices.counts(parts.labels(parts.plan(problem, PlantedTable.PLANE)), 4))
        .containsExactlyInAnyOrder(1500, 1500, 1500, 1501);
  }

  @Test
  void theMergedStateDoesNotGrowWithTheRows() {
    int[] bytes =
        IntStream.of(ROWS, 10 * ROWS)
            .map(
                rows -> {
                  PlantedTable table = PlantedTable.of(rows, 0, 4);
                  Problem problem = table.problem("N=3 max-size=34% outliers=50%");
                  PartedTable parts = table.inParts(problem, 1);
                  parts.plan(problem, PlantedTable.PLANE);
                  return parts.largestState;
                })
            .toArray();
    assertThat(bytes[1]).isLessThan(3 * bytes[0] / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "N=4 max-size=1400|raise -max-size to 1500|true",
        "N=4 load=kg::24%|can hold a load of at most|true",
        "N=4 share=sex=f:80%:|so some cluster must break that share|true",
        "N=4 group-attribute=band group-min-size=rare=100|-group-min-size 100 is more than|true",
        "N=2 max-radius=1|not proved impossible|false"
      })
  void limitsThatCannotHoldAreRefused(String options, String message, boolean proved) {
    PlantedTable table = PlantedTable.of(ROWS, 0, 5);
    Problem problem = table.problem(options);
    assertThatThrownBy(() -> table.inParts(problem, 2).plan(problem, PlantedTable.PLANE))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            Infeasible.class, failure -> assertThat(failure.isProved()).isEqualTo(proved));
  }

  @Test
  void theRecountRefusesLabelsThatBreakALimit() {
    PlantedTable table = PlantedTable.of(100, 0, 6);
    Problem problem = table.problem("N=2 max-size=60");
    Recount recount = table.inParts(problem, 1).plan(problem, PlantedTable.PLANE).recount();
    for (int row = 0; row < 100; row++) {
      recount.add(Row.at(table.points()[row]), row < 61 ? 0 : 1);
    }
    assertThatThrownBy(recount::result).hasMessageContaining("the limit on the size is broken");
  }

  @Test
  void loadsAreAddedUpWithoutRounding() {
    Random random = new Random(7);
    DecimalSum[] halves = {new DecimalSum(), new DecimalSum()};
    BigDecimal exact = BigDecimal.ZERO;
    for (int place = 0; place < 30_000; place++) {
      double number =
          place % 100 == 0 ? 1e12 * random.nextDouble() : 9e8 + random.nextInt(1000) / 100.0;
      halves[place % 2].add(number);
      exact = exact.add(BigDecimal.valueOf(number));
    }
    halves[0].merge(halves[1]);
    assertThat(halves[0].total()).isEqualByComparingTo(exact);
  }

  @Test
  void aFewHeavyRowsGetCentresAlthoughTheSampleMissesThem() {
    PlantedTable table = PlantedTable.of(ROWS, 0, 8);
    IntStream.of(1, 2, 3).forEach(third -> table.cells().get("kg").set(third * 1_499, "1e7"));
    Problem problem = table.problem("N=3 objective=squared weight-attribute=kg max-size=90%");
    Plan plan = table.inParts(problem, 2).plan(problem, PlantedTable.PLANE);
    assertThat(plan.centres()).allMatch(centre -> centre.numbers()[0] == 1e7);
  }
}
