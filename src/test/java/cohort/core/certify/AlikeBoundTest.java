package cohort.core.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.Amounts;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bound for alike groups against every division of tiny tables. */
class AlikeBoundTest {
  /** One limit holds for all groups, and several are a list. */
  private record Request(double[][] rows, int groups, int[] least, int[] most, int outliers) {
    Model model() {
      int count = rows.length;
      Points points =
          new Points(
              DenseVectors.euclidean(rows),
              count,
              Indices.upTo(count),
              new double[count],
              Optional.empty(),
              Indices.upTo(count));
      Resource sizes =
          new Resource(
              new Label("the sizes", "-sizes"),
              new Amounts.Ones(count),
              limits(least),
              limits(most));
      return new Model(
          points,
          Objective.ALIKE_MEANS,
          ClusterCount.exactly(groups),
          new Primitives.Builder().limit(sizes).leaveOut(outliers).build());
    }

    private static Limits limits(int[] values) {
      return new Limits(
          values.length == 1 ? Limits.Scope.ALL : Limits.Scope.BY_CLUSTER,
          Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList());
    }

    double bound() {
      return AlikeBound.of(model(), groups);
    }

    double optimum() {
      return cheapest(0, new int[rows.length], new int[groups], outliers);
    }

    private double cheapest(int row, int[] labels, int[] sizes, int mayStayOut) {
      if (row == rows.length) {
        return cost(labels, sizes);
      }
      labels[row] = -1;
      double best =
          mayStayOut > 0
              ? cheapest(row + 1, labels, sizes, mayStayOut - 1)
              : Double.POSITIVE_INFINITY;
      for (int group = 0; group < groups; group++) {
        labels[row] = group;
        if (++sizes[group] <= most[group % most.length]) {
          best = Math.min(best, cheapest(row + 1, labels, sizes, mayStayOut));
        }
        sizes[group]--;
      }
      return best;
    }

    private double cost(int[] labels, int[] sizes) {
      double cost = 0;
      for (int group = 0; group < groups; group++) {
        if (sizes[group] < least[group % least.length]) {
          return Double.POSITIVE_INFINITY;
        }
        for (int feature = 0; feature < rows[0].length; feature++) {
          double total = 0;
          for (int row = 0; row < rows.length; row++) {
            total += labels[row] == group ? rows[row][feature] : 0;
          }
          cost += total * total / sizes[group];
        }
      }
      return cost;
    }
  }

  private static double[][] centred(double[]... features) {
    double[][] rows = new double[features[0].length][features.length];
    for (int feature = 0; feature < features.length; feature++) {
      double mean = Arrays.stream(features[feature]).average().orElseThrow();
      for (int row = 0; row < rows.length; row++) {
        rows[row][feature] = features[feature][row] - mean;
      }
    }
    return rows;
  }

  private static double[] feature(Random random, int rows, int kind) {
    return IntStream.range(0, rows)
        .mapToDouble(
            row ->
                switch (kind) {
                  case 0 -> 1.7 * random.nextInt(2);
                  case 1 -> 0.1 * random.nextInt(6);
                  case 2 -> random.nextInt(3) + 1e-7 * random.nextGaussian();
                  case 3 -> StrictMath.pow(random.nextGaussian(), 3);
                  default -> -StrictMath.exp(2 * random.nextGaussian());
                })
        .toArray();
  }

  private static Request equalSizes(double[][] rows, int groups) {
    int[] most = {(rows.length + groups - 1) / groups};
    return new Request(rows, groups, new int[] {rows.length / groups}, most, 0);
  }

  private static Request draw(Random random) {
    int count = 4 + random.nextInt(5);
    int groups = 2 + random.nextInt(count < 8 ? 3 : 2);
    double[][] features = new double[1 + random.nextInt(2)][];
    Arrays.setAll(features, each -> feature(random, count, random.nextInt(5)));
    double[][] rows = centred(features);
    if (random.nextInt(4) == 0) {
      return equalSizes(rows, groups);
    }
    int[] least = random.ints(random.nextBoolean() ? 1 : groups, 1, count / groups + 2).toArray();
    int slack = 1 + random.nextInt(4);
    int[] most = Arrays.stream(least).map(size -> size + random.nextInt(slack)).toArray();
    return new Request(rows, groups, least, most, random.nextInt(4) == 0 ? 1 : 0);
  }

  @Test
  void noDivisionCostsLessAndManyCostNoMore() {
    int positive = 0;
    int met = 0;
    for (int seed = 0; seed < 3_000; seed++) {
      Request request = draw(new Random(seed));
      double optimum = request.optimum();
      double bound = request.bound();
      assertThat(bound).as("seed %d", seed).isBetween(0.0, optimum);
      positive += bound > 0 ? 1 : 0;
      met += bound > 0 && AlikeBound.isMet(request.model(), optimum, bound) ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(1_000);
    assertThat(met).isGreaterThan(200);
  }

  @Test
  void itHoldsForEveryAllowedNumberOfGroupsAndEveryChoiceFromAList() {
    int positive = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      double[][] rows = centred(feature(random, 7, random.nextInt(5)));
      int[] least = random.ints(3, 1, 3).toArray();
      int[] most = random.ints(3, 2, 5).toArray();
      Request all = new Request(rows, 3, least, most, 0);
      double optimum = all.optimum();
      for (int unused = 0; unused < 3; unused++) {
        int[] used = Indices.allBut(3, unused);
        Request two = new Request(rows, 2, Indices.pick(least, used), Indices.pick(most, used), 0);
        optimum = Math.min(optimum, two.optimum());
      }
      Solution dear =
          new Solution(
              Memberships.of(1, new int[7]),
              new Centres.AtMeans(new double[1][1]),
              Double.MAX_VALUE,
              new Origin("any", 0, new Guarantee.None("it is made up"), List.of()));
      double bound =
          AlikeBound.certify(all.model().with(ClusterCount.atMost(3)), dear).lowerBound();
      assertThat(bound).as("seed %d", seed).isBetween(0.0, optimum);
      positive += bound > 0 ? 1 : 0;
    }
    assertThat(positive).isGreaterThan(100);
  }

  @Test
  void itIsTheOptimumOfOneTwoValuedFeatureInEqualGroups() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Request request =
          equalSizes(centred(feature(random, 4 + random.nextInt(5), 0)), 2 + random.nextInt(2));
      assertThat(request.bound()).as("seed %d", seed).isCloseTo(request.optimum(), within(1e-9));
    }
  }

  @Test
  void itIsTheOptimumWhereOneValueOutweighsItsGroup() {
    Request request = equalSizes(centred(new double[] {Math.PI * 20, 1, Math.E, 2, 0, 0.5}), 2);
    assertThat(request.bound()).isCloseTo(request.optimum(), within(1e-6)).isGreaterThan(500);
  }
}
