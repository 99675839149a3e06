package cohort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two soft rules on seven rows in two clusters, against all labellings. */
class SoftOptimumTest {
  private static final int ROWS = 7;
  private static final List<Rule> RULES =
      Arrays.stream(Rule.values()).filter(rule -> rule != Rule.MAX_RADIUS).toList();

  private final Random random = new Random();
  private double[] x = {};
  private double[] kg = {};
  private int[] group = {};
  private int[] named = {};

  private Dataset draw(long seed) {
    random.setSeed(seed);
    x = random.doubles(ROWS).toArray();
    kg = random.ints(ROWS, 1, 9).asDoubleStream().toArray();
    group = IntStream.range(0, ROWS).map(row -> row < 3 ? row : random.nextInt(3)).toArray();
    named =
        IntStream.range(0, ROWS).map(row -> (row + 1 + random.nextInt(ROWS - 1)) % ROWS).toArray();
    return Dataset.ofRows(ROWS)
        .withNumbers("x", x)
        .withNumbers("kg", kg)
        .withCategories("group", texts(row -> group[row]))
        .withCategories("id", texts(row -> row))
        .withCategories("named", texts(row -> named[row]));
  }

  private static String[] texts(IntUnaryOperator value) {
    return IntStream.range(0, ROWS)
        .mapToObj(row -> "v" + value.applyAsInt(row))
        .toArray(String[]::new);
  }

  private Stream<Constraint> constraints(Rule rule) {
    return switch (rule) {
      case LINKS ->
          IntStream.range(0, ROWS)
              .mapToObj(
                  row ->
                      (group[row] == 0
                              ? Constraint.together(row, named[row])
                              : Constraint.apart(row, named[row]))
                          .weight(kg[row]));
      case TOGETHER -> Stream.of(Constraint.together("group"));
      case APART -> Stream.of(Constraint.apart("group"));
      case PIN -> Stream.of(Constraint.pins("group"));
      case SIZE -> Stream.of(Constraint.size().atMost(Limit.percent(45)));
      case LOAD -> Stream.of(Constraint.load("kg").between(15, 16));
      case SHARE -> Stream.of(Constraint.share("group", "v0", 0.4, 0.45));
      case FRIENDS -> Stream.of(Constraint.friends("id", "named"));
      case AVOIDS -> Stream.of(Constraint.avoids("id", "named"));
      case MAX_RADIUS -> throw new AssertionError();
    };
  }

  private double amount(Rule rule, int[] labels) {
    int[][] counts = new int[2][3];
    double[] loads = new double[2];
    for (int row = 0; row < ROWS; row++) {
      counts[labels[row]][group[row]]++;
      loads[labels[row]] += kg[row];
    }
    int[] sizes = Arrays.stream(counts).mapToInt(each -> Arrays.stream(each).sum()).toArray();
    long places = Arrays.stream(counts).flatMapToInt(Arrays::stream).filter(n -> n > 0).count();
    int[] met =
        IntStream.range(0, ROWS).map(row -> labels[row] == labels[named[row]] ? 1 : 0).toArray();
    return switch (rule) {
      case LINKS ->
          IntStream.range(0, ROWS)
              .filter(row -> (met[row] == 1) != (group[row] == 0))
              .mapToDouble(row -> kg[row])
              .sum();
      case TOGETHER -> places - 3;
      case APART -> ROWS - places;
      case PIN ->
          ROWS
              - IntStream.range(0, 9)
                  .filter(pair -> pair / 3 != pair % 3)
                  .map(pair -> counts[0][pair / 3] + counts[1][pair % 3])
                  .max()
                  .orElseThrow();
      case SIZE -> Arrays.stream(sizes).mapToDouble(size -> outside(size, 0, 0.45 * ROWS)).sum();
      case LOAD -> Arrays.stream(loads).map(load -> outside(load, 15, 16)).sum();
      case SHARE ->
          IntStream.range(0, 2)
              .mapToDouble(c -> outside(counts[c][0], 0.4 * sizes[c], 0.45 * sizes[c]))
              .sum();
      case FRIENDS -> ROWS - Arrays.stream(met).sum();
      case AVOIDS -> Arrays.stream(met).sum();
      case MAX_RADIUS -> throw new AssertionError();
    };
  }

  private static double outside(double value, double least, double most) {
    return Math.max(0, Math.max(least - value, value - most));
  }

  private double cost(int[] labels) {
    double cost = 0;
    for (int cluster : new int[] {0, 1}) {
      double[] own =
          IntStream.range(0, ROWS)
              .filter(row -> labels[row] == cluster)
              .mapToDouble(row -> x[row])
              .toArray();
      double mean = Arrays.stream(own).average().orElseThrow();
      cost += Arrays.stream(own).map(value -> (value - mean) * (value - mean)).sum();
    }
    return cost;
  }

  private double[] merit(Rule first, double allowance, Rule second, int[] labels) {
    return DoubleStream.of(
            Math.max(allowance, amount(first, labels)), amount(second, labels), cost(labels))
        .map(value -> Math.rint(value * 1e8) / 1e8)
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(names = "MAX_RADIUS", mode = EnumSource.Mode.EXCLUDE)
  void theFirstBreaksLeastThenTheSecondAndThenTheCostIsLeast(Rule first) {
    for (int step = 1; step <= 2; step++) {
      Rule second = RULES.get((RULES.indexOf(first) + 2 * step - 1) % RULES.size());
      double allowance = 2.0 * (step - 1);
      Dataset data = draw(10L * RULES.indexOf(first) + step);
      Clustering found =
          Cohort.kMeans(2)
              .columns("x")
              .threads(1)
              .require(
                  Stream.of(first, second).flatMap(this::constraints).toArray(Constraint[]::new))
              .soft(first, allowance)
              .soft(second)
              .fit(data);
      double[] best =
          IntStream.range(1, 1 << (ROWS - 1))
              .mapToObj(bits -> IntStream.range(0, ROWS).map(row -> (bits >> row) & 1).toArray())
              .map(labels -> merit(first, allowance, second, labels))
              .min(Arrays::compare)
              .orElseThrow();
      assertThat(merit(first, allowance, second, found.labels()))
          .as("then %s", second)
          .containsExactly(best);
      assertThat(found.broken()).extracting(Broken::rule).containsExactly(first, second);
      for (Broken broken : found.broken()) {
        assertThat(broken.amount()).isCloseTo(amount(broken.rule(), found.labels()), within(1e-9));
      }
      Broken main = found.broken().get(0);
      assertThat(main.lowerBound()).isEqualTo(main.amount() > allowance ? main.amount() : 0);
      assertThat(found.lowerBound() > found.cost()).isFalse();
    }
  }
}
