package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.RadiusBudgets;
import cohort.testing.Tables;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instances;

/** Tables on which the radius is sought to a tolerance, against an optimum that is known. */
class LargeRadiusTest {
  private static final int ROWS = RadiusBudgets.ROWS_FOR_EXACT_RADIUS + 1_000;
  private static final int STRAYS = 12;

  /** Three stretches of length 2 lie far apart, each with rows at its ends and its middle. */
  private static Instances stretches(int strays) {
    Random random = new Random(1);
    double[] places = new double[ROWS + strays];
    for (int row = 0; row < places.length; row++) {
      double offset = row < 9 ? row / 3 : 2 * random.nextDouble();
      places[row] = row < ROWS ? 10 * (row % 3) + offset : 100.0 * (row - ROWS + 1);
    }
    Instances table = Tables.line(places);
    table.insertAttributeAt(new Attribute("g", List.of("a", "b")), 1);
    for (int row = 0; row < table.size(); row++) {
      table.get(row).setValue(1, row % 2);
    }
    return table;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LUKCenter -min-size 30% -max-size 35%",
        "PrivateFairKCenter -min-size 30%",
        "PrivateFairKCenter -min-size 30% -outliers " + STRAYS,
        "PrivateFairKCenter -min-size 30% -group-attribute g",
        "PrivateFairKCenter -min-size 30% -group-attribute g -fairness none -group-min-size 3000"
      })
  void nearlyReachesTheOptimumOfOne(String command) throws Exception {
    CohortClusterer built = build(command + " -search quick");
    assertThat(built.getCost()).isBetween(1.0, 1.01);
    assertThat(built.getLowerBound()).isPositive().isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LUKCenter -min-size 10% -max-size 40%",
        "PrivateFairKCenter -min-size 40%",
        "PrivateFairKCenter -min-size 10% -max-size 40%"
      })
  void theConstructionLiesWithinItsFactorOfItsBound(String command) throws Exception {
    CohortClusterer built = build(command + " -search none");
    Matcher factor = Pattern.compile("Worst case: at most (\\d+) ").matcher(Tables.report(built));
    assertThat(factor.find()).isTrue();
    assertThat(built.getCost())
        .isLessThanOrEqualTo(Integer.parseInt(factor.group(1)) * built.getLowerBound());
  }

  private static CohortClusterer build(String command) throws Exception {
    return Tables.build(
        command + " -N 3 -A \"weka.core.EuclideanDistance -D -R 1\"",
        stretches(command.contains("-outliers") ? STRAYS : 0));
  }
}
