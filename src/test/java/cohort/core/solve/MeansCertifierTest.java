package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.assign.Assigner;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.means.Means;
import cohort.core.model.Bounds;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Guarantee;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Ratio;
import cohort.core.model.Share;
import cohort.core.model.Solution;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.core.verify.Verifier;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.testing.Models;
import cohort.testing.RandomMetrics;
import cohort.testing.Runs;
import cohort.testing.Tables;
import cohort.weka.CohortClusterer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

/** Which bound a shape of data gets, how near it comes, and what it gives back to the search. */
class MeansCertifierTest {
  private static Model blobs(int rows, int columns, int clusters, int least, int outliers) {
    double[][] points = RandomMetrics.blobs(rows, columns, clusters, new Random(rows));
    Primitives primitives =
        new Primitives.Builder()
            .limit(
                Models.size(rows, Bounds.uniform(clusters, least, rows), Limits.Scope.BY_CLUSTER))
            .leaveOut(outliers)
            .build();
    return new Model(
        Models.points(DenseVectors.euclidean(points)),
        Objective.MEANS,
        ClusterCount.exactly(clusters),
        primitives);
  }

  private static Solution solve(Model model, Effort effort) {
    return Solver.solve(model, Search.of(effort), Runs.seeded(1));
  }

  @Test
  void theFirstCommandOfTheReadmeProvesATenthOfAPercent() throws Exception {
    CohortClusterer built =
        Tables.build("BoundedKMeans -N 6 -min-size 30", Tables.bundled("stragglers"));
    assertThat(built.getCost() / built.getLowerBound()).isBetween(1.0, 1.001);
    assertThat(Tables.report(built))
        .contains("above the best possible, as proved by pricing the rows against cells")
        .doesNotContain("close proof");
  }

  @Test
  void aThoroughSearchGoesOnClosingTheGap() {
    Model model = blobs(100, 2, 3, 25, 0);
    assertThat(solve(model, Effort.THOROUGH).gap())
        .isLessThan(solve(model, Effort.NORMAL).gap() / 10);
  }

  @Test
  void manyColumnsGetTheSemidefiniteBoundWithTheirMinimum() {
    Solution found = solve(blobs(120, 20, 3, 20, 0), Effort.NORMAL);
    assertThat(found.bound().proof()).isEqualTo(Proof.SEMIDEFINITE);
    assertThat(found.bound().leftOut()).isEmpty();
    assertThat(found.gap()).isLessThan(0.01);
  }

  /** The rows of the first cluster that the plain model finds are a group. */
  private static Groups oneBlob(Model plain) {
    int[] labels = solve(plain, Effort.QUICK).labels();
    return new Groups(
        Arrays.stream(labels).map(label -> Math.min(1, label)).toArray(), List.of("blob", "rest"));
  }

  @Test
  void aShareThatSpreadsABlobCountsInTheBound() {
    Model plain = blobs(90, 12, 3, 1, 0);
    Share share = new Share(Models.LABEL, oneBlob(plain), 0, Ratio.of(1, 5), Ratio.ONE, false);
    Solution found =
        solve(plain.with(new Primitives.Builder().limit(share).build()), Effort.NORMAL);
    assertThat(found.bound().leftOut()).isEmpty();
    assertThat(found.lowerBound()).isGreaterThan(1.5 * solve(plain, Effort.QUICK).cost());
    assertThat(found.gap()).isLessThan(0.1);
  }

  @Test
  void eachMethodNamesTheLinksThatItLeavesOut() {
    Primitives.Builder links = new Primitives.Builder();
    for (int row = 0; row < 40; row += 4) {
      links.merge(new Link(new Label("the families", "-together"), "", new int[] {row, row + 1}));
      links.separate(new Link(new Label("the rivals", "-apart"), "", new int[] {row + 2, row + 3}));
    }
    Solution small = solve(blobs(90, 12, 3, 1, 0).with(links.build()), Effort.QUICK);
    assertThat(small.bound().proof()).isEqualTo(Proof.SEMIDEFINITE);
    assertThat(small.bound().leftOut()).isEmpty();
    Primitives.Builder families = new Primitives.Builder();
    links.build().together().forEach(families::merge);
    double withoutRivals =
        solve(blobs(90, 12, 3, 1, 0).with(families.build()), Effort.QUICK).cost();
    assertThat(small.lowerBound()).isGreaterThan(withoutRivals);
    Solution large = solve(blobs(2_000, 12, 3, 1, 0).with(links.build()), Effort.QUICK);
    assertThat(large.bound().proof()).isIn(Proof.PARTS, Proof.NEIGHBOURS);
    assertThat(large.bound().leftOut()).containsExactly("the rivals");
  }

  @Test
  void aLargeTableGetsPartsWhichLeaveOutTheSizes() {
    Solution found = solve(blobs(2_000, 12, 3, 2, 0), Effort.QUICK);
    assertThat(found.bound().proof()).isEqualTo(Proof.PARTS);
    assertThat(found.bound().leftOut()).containsExactly(Models.LABEL.name());
    assertThat(found.gap()).isLessThan(0.02);
  }

  @Test
  void aLargeTableInFewColumnsIsSearchedOnPatches() {
    Solution found = solve(blobs(10_000, 2, 5, 500, 0), Effort.QUICK);
    assertThat(found.bound().proof()).isEqualTo(Proof.CELLS);
    assertThat(found.gap()).isLessThan(0.05);
  }

  @Test
  void oneClusterIsProvedOptimal() {
    assertThat(solve(blobs(500, 30, 1, 1, 0), Effort.NORMAL).gap()).isZero();
  }

  @Test
  void aWeakMinimumCountsInTheBound() throws Exception {
    Instances table = Tables.bundled("stragglers");
    double free = Tables.build("BoundedKMeans -N 6 -min-size 1 -certify off", table).getCost();
    CohortClusterer weak = Tables.build("WeakLowerBoundKMeans -N 6 -min-size 30", table);
    assertThat(weak.getLowerBound()).isGreaterThan(Math.max(1.05 * free, 0.99 * weak.getCost()));
  }

  @Test
  void aPoorSolutionKeepsItsLabelsAndGetsATrueBound() {
    for (Model model :
        List.of(blobs(150, 2, 6, 5, 0), blobs(150, 20, 6, 5, 0), blobs(150, 2, 6, 5, 3))) {
      Search normal = Search.of(Effort.NORMAL);
      Solution poor = byRowNumber(model);
      Solution bounded =
          new Certifier(normal, model.points().pairs(), Runs.seeded(1)).certify(model, poor);
      Verifier.verify(model, bounded);
      assertThat(bounded.labels()).isEqualTo(poor.labels());
      assertThat(bounded.lowerBound()).isBetween(0.0, solve(model, Effort.QUICK).cost());
    }
  }

  /** Deals the rows to the clusters in turn, whatever their positions. */
  private static Solution byRowNumber(Model model) {
    int clusters = model.clusters().most();
    int[] labels = IntStream.range(0, model.rows()).map(row -> row % clusters).toArray();
    MeansProblem problem =
        new MeansProblem(
            model.vectors(),
            Bounds.uniform(clusters, 1, model.rows()),
            model.clusters(),
            Assigner.SIZES,
            Optional.empty());
    Memberships dealt = Memberships.of(clusters, labels);
    double[][] means = Means.centres(problem, dealt, Runs.seeded(1));
    Vectors space = model.vectors();
    double cost =
        IntStream.range(0, labels.length)
            .mapToDouble(row -> space.between(space.position(row), means[labels[row]]))
            .sum();
    Origin origin = new Origin("dealing", cost, new Guarantee.None("none"), List.of());
    return new Solution(dealt, new Centres.AtMeans(means), cost, origin);
  }

  @Test
  void threadsChangeNoBound() {
    for (Model model : List.of(blobs(400, 2, 4, 80, 0), blobs(200, 12, 4, 40, 0))) {
      try (Workers one = new Workers(1, stage -> {})) {
        assertThat(Solver.solve(model, Search.of(Effort.QUICK), new Run(one, 1)).lowerBound())
            .isEqualTo(solve(model, Effort.QUICK).lowerBound());
      }
    }
  }
}
