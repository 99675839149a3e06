package cohort.core.improve.neighbourhoods;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.Run;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NeighbourhoodSearchTest {
  /** Clusters on a line, each of which costs 2 until it has been in a neighbourhood, and then 1. */
  private static final class Line implements Decomposition<int[]> {
    private final double[] costs;

    Line(int clusters) {
      costs = new double[clusters];
      Arrays.fill(costs, 2);
    }

    @Override
    public double[] costs() {
      return costs.clone();
    }

    @Override
    public double[] distancesFrom(int cluster) {
      return IntStream.range(0, costs.length).mapToDouble(i -> Math.abs(i - cluster)).toArray();
    }

    @Override
    public Optional<int[]> solve(int[] clusters, Run run) {
      return Optional.of(clusters);
    }

    @Override
    public void apply(List<int[]> patches) {
      assertThat(patches).allSatisfy(patch -> assertThat(patch.length).isBetween(2, 15));
      int[] all = patches.stream().flatMapToInt(Arrays::stream).toArray();
      assertThat(all).doesNotHaveDuplicates();
      Arrays.stream(all).forEach(cluster -> costs[cluster] = 1);
    }
  }

  @Property(tries = 30, seed = "1")
  void reachesEveryClusterInDisjointNeighbourhoodsAndEnds(
      @ForAll @IntRange(min = 2, max = 300) int clusters, @ForAll long seed) {
    Line line = new Line(clusters);
    new NeighbourhoodSearch(10, 1, 20).improve(line, Runs.seeded(seed));
    assertThat(line.costs()).containsOnly(1);
  }
}
