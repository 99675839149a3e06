package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.model.Wish;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.testing.Models;
import cohort.testing.Runs;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Proofs on tables that are too large to enumerate, against a count by hand. */
class LargerProofsTest {
  private static final int ROWS = 40;
  private static final int FIRST_HEAP = 36;

  /** The first heap needs four clusters of at most ten rows, and the second needs one. */
  @ParameterizedTest
  @EnumSource(names = {"MEDIAN", "SQUARED", "RADIUS"})
  void aConflictNamesOnlyItsOwnRules(Objective objective) {
    Primitives.Builder rules =
        atMostTen()
            .limit(new AllowedPairs(new Label("radius", "-max-radius"), 5))
            .separate(link("rivals", 0, 1))
            .merge(link("couple", 30, 31));

    Infeasible failure = catchThrowableOfType(Infeasible.class, () -> solve(objective, rules));

    assertThat(failure.isProved()).isTrue();
    assertThat(failure.constraints()).containsExactlyInAnyOrder("size", "radius");
  }

  /**
   * The minimum closes the one site that could serve the far rows, so it is part of the conflict.
   */
  @Test
  void aConflictNamesTheLimitThatClosedASite() {
    double[][] places = {{0}, {1}, {2}, {10}, {11}, {12}, {1}, {11}, {30}};
    Points points =
        new Points(
            DenseVectors.euclidean(places),
            6,
            new int[] {6, 7, 8},
            new double[3],
            Optional.empty(),
            Indices.upTo(9));
    Primitives rules =
        new Primitives.Builder()
            .limit(
                new Resource(
                    new Label("minimum", "-min-size"),
                    new Amounts.Ones(6),
                    Models.limits(new int[] {1, 9, 1}, Limits.Scope.BY_SITE),
                    Limits.of(BigDecimal.TEN)))
            .limit(new AllowedPairs(new Label("radius", "-max-radius"), 19.5))
            .separate(link("first", 0, 3))
            .build();
    Model model = new Model(points, Objective.MEDIAN, ClusterCount.exactly(2), rules);

    Infeasible failure =
        catchThrowableOfType(
            Infeasible.class, () -> Solver.solve(model, Search.of(Effort.QUICK), Runs.seeded(1)));

    assertThat(failure.constraints()).containsExactlyInAnyOrder("minimum", "radius", "first");
  }

  /** Four clusters can part only four of seven rivals. */
  @ParameterizedTest
  @EnumSource(names = {"MEDIAN", "MEANS", "ALIKE_MEANS"})
  void theLeastThatAWishBreaksIsProved(Objective objective) {
    Primitives rivals = new Primitives.Builder().separate(link("rivals", Indices.upTo(7))).build();

    Solution found = solve(objective, atMostTen().wish(new Wish("apart", 0, rivals)));

    assertThat(found.bound().broken()).containsExactly(3);
  }

  private static Primitives.Builder atMostTen() {
    return new Primitives.Builder()
        .limit(
            new Resource(
                new Label("size", "-max-size"),
                new Amounts.Ones(ROWS),
                Limits.of(BigDecimal.ZERO),
                Limits.of(BigDecimal.TEN)));
  }

  private static Link link(String name, int... rows) {
    return new Link(new Label(name, "-links"), name, rows);
  }

  private static Solution solve(Objective objective, Primitives.Builder rules) {
    Random random = new Random(1);
    double[][] rows =
        IntStream.range(0, ROWS)
            .mapToObj(row -> random.doubles(2).map(x -> x + (row < FIRST_HEAP ? 0 : 10)).toArray())
            .toArray(double[][]::new);
    Model model =
        new Model(
            Models.points(DenseVectors.euclidean(rows)),
            objective,
            ClusterCount.exactly(4),
            rules.build());
    return Solver.solve(model, Search.of(Effort.QUICK), Runs.seeded(1));
  }
}
