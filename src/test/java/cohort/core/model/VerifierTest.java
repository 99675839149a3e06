package cohort.core.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Vectors LINE = DenseVectors.euclidean(new double[][] {{0}, {1}, {5}, {7}});
  private static final SiteProblem PAIRS =
      new SiteProblem(LINE, 4, Sites.uniform(4, 2, 3, 10), ClusterCount.atMost(2));

  private static Solution solution(int[] labels, Centres centres, double cost) {
    return new Solution(
        Memberships.of(centres.count(), labels),
        centres,
        Bounds.uniform(centres.count(), 0, 9),
        cost,
        new Origin("", 0, new Guarantee.None(""), List.of()));
  }

  private static void verify(int[] labels, int[] sites, double cost) {
    Verifier.verify(PAIRS, solution(labels, new Centres.AtSites(sites), cost));
  }

  @Test
  void everyKindOfFaultIsCaught() {
    verify(new int[] {0, 0, 1, 1}, new int[] {0, 2}, 23);
    assertThatThrownBy(() -> verify(new int[] {0, 0, 1, 1}, new int[] {0, 2}, 3))
        .hasMessageContaining("the cost is 23");
    assertThatThrownBy(() -> verify(new int[] {0, 1, 1, 1}, new int[] {0, 2}, 26))
        .hasMessageContaining("holds 1 rows");
    assertThatThrownBy(() -> verify(new int[4], new int[] {0}, 23))
        .hasMessageContaining("holds 4 rows");
    assertThatThrownBy(() -> verify(new int[] {0, 0, 1, 1}, new int[] {0, 0}, 33))
        .hasMessageContaining("open twice");
    assertThatThrownBy(() -> verify(new int[] {0, 0, 1, -1}, new int[] {0, 2}, 21))
        .hasMessageContaining("no cluster");
    assertThatThrownBy(() -> verify(new int[] {0, 0, 1, 2}, new int[] {0, 2, 3}, 31))
        .hasMessageContaining("3 clusters");
  }

  @Test
  void meansAreRecountedAsSquares() {
    MeansProblem problem = new MeansProblem(LINE, Bounds.uniform(2, 2, 2), ClusterCount.exactly(2));
    Centres means = new Centres.AtMeans(new double[][] {{0.5}, {6}});
    Verifier.verify(problem, solution(new int[] {0, 0, 1, 1}, means, 2.5));
    assertThatThrownBy(() -> Verifier.verify(problem, solution(new int[] {0, 0, 1, 1}, means, 3)))
        .hasMessageContaining("the cost is 2.5");
    assertThatThrownBy(
            () -> Verifier.verify(problem, solution(new int[] {0, 1, 1, 1}, means, 27.25)))
        .hasMessageContaining("holds 1 rows");
  }
}
