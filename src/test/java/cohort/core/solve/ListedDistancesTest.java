package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.space.PointSet;
import cohort.core.space.TableSpace;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random tables, which are no metrics and lack some pairs, against brute force. */
class ListedDistancesTest {
  private static final int ROWS = 6;
  private static final int SITES = 4;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Label LABEL = new Label("a rule", "-rule");

  private static double[][] table(double lacking, SplittableRandom random) {
    double[][] table = new double[ROWS][SITES];
    for (double[] row : table) {
      Arrays.setAll(row, site -> random.nextDouble() < lacking ? NONE : random.nextInt(100));
    }
    return table;
  }

  private static TableSpace space(double[][] table) {
    TableSpace.Entries[] entries = new TableSpace.Entries[ROWS + SITES];
    for (int point = 0; point < entries.length; point++) {
      double[] row = point < ROWS ? table[point] : new double[0];
      int[] sites = IntStream.range(0, row.length).filter(site -> row[site] < NONE).toArray();
      entries[point] =
          new TableSpace.Entries(
              Arrays.stream(sites).map(site -> ROWS + site).toArray(), Indices.pick(row, sites));
    }
    BitSet clients = new BitSet();
    BitSet centres = new BitSet();
    clients.set(0, ROWS);
    centres.set(ROWS, ROWS + SITES);
    return new TableSpace(entries, clients, centres);
  }

  private static double optimum(double[][] table, Objective objective, int clusters, int most) {
    double best = NONE;
    for (int code = 0; code < 1 << 2 * ROWS; code++) {
      int[] sizes = new int[SITES];
      double cost = 0;
      for (int row = 0; row < ROWS; row++) {
        int site = code >> 2 * row & 3;
        double distance = table[row][site];
        sizes[site]++;
        cost =
            objective == Objective.RADIUS
                ? Math.max(cost, distance)
                : cost + (objective == Objective.SQUARED ? distance * distance : distance);
      }
      boolean fits =
          Arrays.stream(sizes).filter(size -> size > 0).count() == clusters
              && Arrays.stream(sizes).allMatch(size -> size <= most);
      best = fits ? Math.min(best, cost) : best;
    }
    return best;
  }

  @Test
  void theOptimumIsFoundWithoutAMissingPairAndNoBoundLiesAboveIt() {
    int solved = 0;
    for (int seed = 0; seed < Integer.getInteger("cohort.requests", 90); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] table = table(seed % 2 * 0.35, random);
      TableSpace space = space(table);
      Objective objective =
          List.of(Objective.MEDIAN, Objective.SQUARED, Objective.RADIUS).get(seed % 3);
      int clusters = random.nextInt(2, 4);
      int most = random.nextInt(ROWS / clusters, ROWS + 1);
      Primitives.Builder rules =
          new Primitives.Builder()
              .limit(
                  new Resource(
                      LABEL,
                      new Amounts.Ones(ROWS),
                      Limits.of(BigDecimal.ONE),
                      Limits.of(BigDecimal.valueOf(most))));
      if (seed % 2 == 1) {
        rules.limit(new AllowedPairs(LABEL, space.longest()));
      }
      Points points =
          new Points(
              space,
              ROWS,
              Indices.range(ROWS, ROWS + SITES),
              new double[SITES],
              Optional.empty(),
              Indices.upTo(ROWS + SITES));
      Model model = new Model(points, objective, ClusterCount.exactly(clusters), rules.build());
      double optimum = optimum(table, objective, clusters, most);
      try (Workers workers = new Workers(1, text -> {})) {
        Solution found = Searches.solve(model, Search.of(Effort.NORMAL), new Run(workers, seed));
        assertThat(found.cost()).as("request %s", seed).isCloseTo(optimum, within(1e-9));
        assertThat(found.lowerBound() > optimum + 1e-9).as("bound %s", seed).isFalse();
        assertThat(found.origin().guarantee()).isInstanceOf(Guarantee.None.class);
        solved++;
      } catch (Infeasible none) {
        assertThat(optimum).as("request %s", seed).isInfinite();
      }
    }
    assertThat(solved).isGreaterThan(60);
  }

  @Test
  void gatheredPointsAndSubsetsHaveTheDistancesOfSinglePairs() {
    TableSpace space = space(table(0.4, new SplittableRandom(1)));
    for (int[] points : List.of(Indices.range(1, 5), new int[] {9, 6, 8, 7}, new int[] {7, 7, 2})) {
      PointSet gathered = space.gather(points);
      double[] found = new double[points.length];
      for (int other : Indices.upTo(space.size())) {
        gathered.distancesTo(other, found);
        assertThat(found)
            .containsExactly(
                Arrays.stream(points).mapToDouble(each -> space.distance(each, other)).toArray());
        gathered.distancesFrom(other, found);
        assertThat(found)
            .containsExactly(
                Arrays.stream(points).mapToDouble(each -> space.distance(other, each)).toArray());
      }
    }
    int[] part = {4, 1, 9, 6};
    for (int pair = 0; pair < 4; pair++) {
      assertThat(space.subset(part).distance(pair / 2, 2 + pair % 2))
          .isEqualTo(space.distance(part[pair / 2], part[2 + pair % 2]));
    }
  }
}
