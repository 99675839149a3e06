package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Solution;
import cohort.core.model.Wish;
import cohort.core.solve.AllClusterings.Clustering;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.testing.Models;
import cohort.testing.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;

class WishBoundsTest {
  private static final AllowedPairs REACH = new AllowedPairs(Models.LABEL, 2);

  /** Two pairs of rows that lie far apart. */
  private static final Points PAIRS =
      Models.points(DenseVectors.euclidean(new double[][] {{0}, {1}, {100}, {101}}));

  private static WishBounds bounds(Model model, Solution solution) {
    return WishBounds.of(model, solution, Runs.seeded(1).branch(2_000_000));
  }

  private static Solution solution(int[] sites, int... labels) {
    return new Solution(
        Memberships.of(sites.length, labels),
        new Centres.AtSites(sites),
        sites.length,
        new Origin("by hand", sites.length, new Guarantee.Factor(1), List.of()));
  }

  private static Model covering(Points points) {
    Wish coverage = new Wish("coverage", 0, new Primitives.Builder().limit(REACH).build());
    return new Model(
        points,
        Objective.MEDIAN,
        ClusterCount.exactly(1),
        new Primitives.Builder().limit(REACH).leaveOut(3).wish(coverage).build());
  }

  /** The steps start from a poor clustering, so they aim above the least amounts. */
  @Test
  void noAmountExceedsThatOfBruteForce() {
    int raised = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomRequest request =
          new RandomRequest(
              seed,
              new RandomRequest.Recipe(List.of(Objective.MEDIAN, Objective.MEANS), 1, 3, 6, 9));
      AllClusterings oracle = new AllClusterings(request);
      if (oracle.best.isEmpty()) {
        continue;
      }
      Clustering best = oracle.best.get();
      int[] sites = Indices.upTo(request.model.points().sites().length);
      double[] least =
          bounds(request.model, oracle.solution(oracle.first.orElseThrow(), sites)).least();
      for (int wish = 0; wish < least.length; wish++) {
        assertThat(least[wish])
            .as("%s", request)
            .isLessThanOrEqualTo(best.amounts()[wish] * (1 + 1e-12));
        raised += least[wish] > 0 ? 1 : 0;
      }
    }
    assertThat(raised).isGreaterThan(20);
  }

  @Test
  void aWishIsHardOnlyIfEvenItsLightestLinkIsKept() {
    Primitives links =
        new Primitives.Builder()
            .merge(new Link(Models.LABEL, "heavy", new int[] {0, 1}, 1e9))
            .merge(new Link(Models.LABEL, "light", new int[] {1, 2}, 1e-3))
            .build();
    Model model =
        new Model(
            PAIRS,
            Objective.MEDIAN,
            ClusterCount.exactly(2),
            new Primitives.Builder().wish(new Wish("links", 0, links)).build());

    assertThat(bounds(model, solution(new int[] {0, 3}, 0, 0, 0, 1)).rest().primitives().together())
        .hasSize(2);
    assertThat(bounds(model, solution(new int[] {0, 3}, 0, 0, 1, 1)).rest().primitives().together())
        .isEmpty();
  }

  @Test
  void theWeightThatMayStayOutIncludesTheLightestRows() {
    Model model = covering(PAIRS.weightedBy(new double[] {1e9, 1e9, 1e-3, 1e-3}));

    assertThat(bounds(model, solution(new int[] {0}, 0, 0, -1, -1)).weightOut()).isEqualTo(2e-3);
  }
}
