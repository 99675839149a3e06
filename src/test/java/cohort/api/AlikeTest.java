package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Alike groups, friends and column weights in Java. */
class AlikeTest {
  private static final Dataset PUPILS =
      Dataset.ofRows(4)
          .withNumbers("score", 1, 2, 3, 4)
          .withNumbers("id", 10, 20, 30, 40)
          .withCategories("friend", "30", null, null, null);

  @Test
  void theCostIsThatOfTheDefinitionAndThereAreNoCentres() {
    Clustering result =
        Cohort.alikeMeans(2)
            .columnWeight("score", 3)
            .require(Constraint.friends("id", "friend"))
            .fit(PUPILS);
    // The groups {1, 3} and {2, 4} are each off by a total of 1, and the variance is 1.25.
    assertThat(result.cost()).isCloseTo(3 * 2 * (1 / 1.25) / 2, within(1e-9));
    assertThat(result.recounts()).hasSize(2).allMatch(Recount::binds);
    assertThat(result.centres()).isEmpty();
    assertThatThrownBy(() -> result.predict(new double[] {1})).hasMessageContaining("no centres");
  }

  @Test
  void avoidingTheBestPartnerLeavesTheNextBest() {
    Dataset rivals = PUPILS.withNumbers("rival", 40, Double.NaN, Double.NaN, Double.NaN);
    Cohort request = Cohort.alikeMeans(2).columns("score");
    int[] free = request.fit(rivals).labels();
    int[] kept = request.require(Constraint.avoids("id", "rival")).fit(rivals).labels();
    assertThat(free[0]).isEqualTo(free[3]);
    assertThat(kept[0]).isEqualTo(kept[2]);
  }

  @Test
  void refusalsNameTheMethods() {
    assertThatThrownBy(() -> Cohort.alike(2).distance(Distance.manhattan()).fit(PUPILS))
        .hasMessageStartingWith("Cohort.distance cannot be used for alike groups");
    assertThatThrownBy(() -> Cohort.alike(2).weights("id").fit(PUPILS))
        .hasMessageStartingWith("Cohort.weights cannot");
    assertThatThrownBy(() -> Cohort.kMeans(2).columnWeight("score", -1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("the column 'score' the weight '-1'");
    assertThatThrownBy(
            () ->
                Cohort.kMedian(2)
                    .distance(Distance.of((a, b) -> 1))
                    .columnWeight("score", 2)
                    .fit(PUPILS))
        .hasMessageContaining("no term for each column");
  }

  /** A light category must not count in full in the bound, nor a heavy one be lost in the cost. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 7})
  void meansWithAWeightedCategoryMatchBruteForce(double weight) {
    Random random = new Random(5);
    double[] x = random.doubles(11).toArray();
    int[] kinds = random.ints(x.length, 0, 3).toArray();
    double best =
        IntStream.range(1, (1 << x.length) - 1)
            .mapToDouble(set -> cost(set, x, kinds, weight) + cost(~set, x, kinds, weight))
            .min()
            .orElseThrow();
    Dataset data =
        Dataset.ofRows(x.length)
            .withNumbers("x", x)
            .withCategories(
                "kind", Arrays.stream(kinds).mapToObj(kind -> "k" + kind).toArray(String[]::new));
    Clustering result = Cohort.kMeans(2).columnWeight("kind", weight).fit(data);
    assertThat(result.cost()).isCloseTo(best, within(1e-9));
    assertThat(result.lowerBound()).isPositive().isLessThanOrEqualTo(best + 1e-9);
  }

  private static double cost(int set, double[] x, int[] kinds, double weight) {
    int[] rows = IntStream.range(0, x.length).filter(row -> ((set >> row) & 1) == 1).toArray();
    double mean = Arrays.stream(rows).mapToDouble(row -> x[row]).average().orElseThrow();
    long commonest =
        IntStream.range(0, 3)
            .mapToLong(kind -> Arrays.stream(rows).filter(row -> kinds[row] == kind).count())
            .max()
            .orElseThrow();
    return Arrays.stream(rows).mapToDouble(row -> Math.pow(x[row] - mean, 2)).sum()
        + weight * (double) (rows.length - commonest);
  }

  @ParameterizedTest
  @CsvSource({"age,false", "age,true", "job,false", "job,true"})
  void aColumnWithMoreWeightLosesLess(String column, boolean ranges) throws Exception {
    Dataset people = Dataset.read(Path.of("src/test/resources/alike/importance.csv"));
    Anonymity means = Anonymity.ofSize(3).onePersonPerRow().effort(Effort.QUICK);
    Anonymity plain = ranges ? means.ranges() : means;
    assertThat(plain.columnWeight(column, 10).apply(people).lossByColumn().get(column))
        .isLessThan(plain.apply(people).lossByColumn().get(column));
  }
}
