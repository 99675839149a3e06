package cohort.core.verify;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.testing.Models;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hands the verifier each kind of broken solution. */
class VerifierTest {
  private static final Vectors LINE = DenseVectors.euclidean(new double[][] {{0}, {1}, {5}, {7}});
  private static final int[] PAIRS = {0, 0, 1, 1};
  private static final Centres SITES = new Centres.AtSites(new int[] {0, 2});

  private static Model model(Objective objective, Consumer<Primitives.Builder> primitives) {
    return Models.of(
        new SiteProblem(LINE, 4, Sites.uniform(4, 1, 4, 0), ClusterCount.exactly(2)),
        objective,
        primitives);
  }

  private static Solution solution(int[] labels, Centres centres, double cost) {
    return new Solution(
        Memberships.of(centres.count(), labels),
        centres,
        cost,
        new Origin("", 0, new Guarantee.None(""), List.of()));
  }

  private static void assertCaught(Objective objective, Solution solution, String fault) {
    assertThatThrownBy(() -> Verifier.verify(model(objective, none -> {}), solution))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void aWrongShapeIsCaught() {
    Objective sum = Objective.MEDIAN;
    assertCaught(sum, solution(PAIRS, new Centres.AtSites(new int[] {0, 0}), 13), "open twice");
    assertCaught(sum, solution(new int[] {0, 0, 1, -1}, SITES, 1), "no cluster");
    assertCaught(sum, solution(new int[] {0, 0, 1, 2}, SITES, 1), "does not exist");
    assertCaught(sum, solution(new int[] {0, 0, 1}, SITES, 1), "not every row");
    assertCaught(sum, solution(new int[4], SITES, 13), "is empty");
    assertCaught(sum, solution(new int[4], new Centres.AtSites(new int[] {0}), 13), "1 clusters");
    assertCaught(
        sum,
        solution(new int[] {0, 0, 1, 2}, new Centres.AtSites(new int[] {0, 2, 3}), 1),
        "3 clusters");
    assertCaught(sum, solution(PAIRS, SITES, 3).withEntries(new int[2]), "the same entry");
    Memberships divided =
        new Memberships(
            2, PAIRS, List.of(new Memberships.Share(1, 0, 0.5), new Memberships.Share(1, 1, 0.5)));
    assertCaught(sum, solution(PAIRS, SITES, 4.5).atSites(divided, new int[] {0, 2}), "divided");
  }

  @ParameterizedTest
  @CsvSource({"MEDIAN, 3", "SQUARED, 5", "RADIUS, 2", "MEANS, 2.5"})
  void aWrongCostOrBoundIsCaught(Objective objective, double cost) {
    Centres centres =
        objective == Objective.MEANS ? new Centres.AtMeans(new double[][] {{0.5}, {6}}) : SITES;
    Solution right = solution(PAIRS, centres, cost);
    Verifier.verify(model(objective, none -> {}), right);
    assertCaught(objective, solution(PAIRS, centres, cost - 0.1), "the cost is " + cost);
    assertCaught(
        objective, right.withLowerBound(cost + 0.1, Proof.LAGRANGIAN, List.of()), "bound is above");
  }

  @Test
  void rowsThatLeaveTheirTargetsAreCharged() {
    Model model =
        model(
            Objective.MEDIAN,
            primitives ->
                primitives.pay(
                    new Payment.Targets(new int[] {0, 0, 0, 1}, new int[] {-1, -1}, 0.5)));
    Verifier.verify(model, solution(PAIRS, SITES, 2));
    assertThatThrownBy(() -> Verifier.verify(model, solution(PAIRS, SITES, 1.5)))
        .hasMessageContaining("the cost is 2");
  }
}
