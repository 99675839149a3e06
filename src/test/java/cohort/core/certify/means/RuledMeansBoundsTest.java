package cohort.core.certify.means;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.Model;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each method on merged rows and under further rules, against brute force. Each must also pass some
 * of the optima without the rules, which no bound that ignores them can.
 */
class RuledMeansBoundsTest {
  private static final List<TinyRuledMeans> REQUESTS = requests(400);

  /** What a method is given. The goal is out of reach, so that only the budget ends a search. */
  private record Trial(RelaxedMeans problem, PairRules rules, Fit fit, Goal goal, Run run) {}

  @FunctionalInterface
  private interface Method {
    double bound(Trial trial, Random random);
  }

  private static List<TinyRuledMeans> requests(int count) {
    Random random = new Random(35);
    return Stream.generate(() -> TinyRuledMeans.draw(random)).limit(count).toList();
  }

  private static Fit anyFit(RelaxedMeans problem, Random random) {
    double[][] centres = new double[problem.clusters().most()][];
    Arrays.setAll(centres, any -> problem.space().position(random.nextInt(problem.rows())));
    int[] labels =
        Arrays.stream(Indices.upTo(problem.rows())).map(i -> i % centres.length).toArray();
    return Fit.of(problem, labels, centres);
  }

  /** Asserts that no bound exceeds its optimum, and returns the share that the rules raised. */
  private static double raisedShare(Method method) {
    Random random = new Random(1);
    int raised = 0;
    for (int index = 0; index < REQUESTS.size(); index++) {
      TinyRuledMeans tiny = REQUESTS.get(index);
      Model model = tiny.model();
      MergedRows items = MergedRows.of(RelaxedMeans.of(model), model.primitives().together());
      RelaxedMeans problem = items.problem();
      Fit fit = anyFit(problem, random);
      long budget = random.nextInt(3) > 0 ? 800_000 : (long) Math.pow(10, random.nextDouble(6));
      Trial trial =
          new Trial(
              problem,
              new PairRules(model, items),
              fit,
              items.goal(new Goal(1.5 * tiny.optimum(), 0, 1e-4)),
              Runs.seeded(index).branch(budget));
      double bound = items.inTable(trial.fit.typical() > 0 ? method.bound(trial, random) : 0);
      assertThat(bound).as("request %d", index).isLessThanOrEqualTo(tiny.optimum());
      raised += bound > 1.01 * tiny.unruled() ? 1 : 0;
    }
    return (double) raised / REQUESTS.size();
  }

  @Test
  void semidefinite() {
    assertThat(
            raisedShare(
                (t, random) -> SemidefiniteBound.of(t.problem, t.rules, t.fit, t.goal, t.run)))
        .isGreaterThan(0.4);
  }

  @Test
  void anyMultipliersOfTheRules() {
    Method method =
        (t, random) -> {
          int[] rows = Indices.upTo(t.problem.rows());
          PairProgram program =
              t.rules.addTo(PairProgram.of(t.problem, rows, BoundedTotal.free(rows.length)));
          double size = t.goal.cost() * Math.pow(10, random.nextInt(-3, 2));
          PairProgram priced =
              program.priced(
                  program.rules().stream()
                      .map(rule -> random.doubles(rule.rows().length, -size, size).toArray())
                      .toArray(double[][]::new));
          double[][] g =
              Arrays.stream(priced.costs()).map(double[]::clone).toArray(double[][]::new);
          return Spectrum.total(List.of(SemidefiniteFormula.evaluate(priced, g)), t.problem);
        };
    assertThat(raisedShare(method)).isGreaterThan(0.1);
  }

  @Test
  void cells() {
    Method method =
        (t, random) ->
            new CellBound(t.problem, t.fit, t.goal, t.run)
                .of(new Projection(t.problem, 0, t.run), 1 + random.nextInt(2 * t.problem.rows()));
    assertThat(raisedShare(method)).isGreaterThan(0.2);
  }

  /** These cells merge the rows themselves. */
  @Test
  void ruledCells() {
    Random random = new Random(1);
    int raised = 0;
    for (int index = 0; index < REQUESTS.size() / 4; index++) {
      TinyRuledMeans tiny = REQUESTS.get(index);
      RelaxedMeans rows = RelaxedMeans.of(tiny.model());
      Fit fit = anyFit(rows, random);
      Run run =
          Runs.seeded(index).branch(random.nextInt(4) > 0 ? 3_000_000 : random.nextInt(99_999));
      Goal goal = new Goal(1.1 * tiny.optimum(), 0, 1e-2);

      double bound =
          RuledCells.of(tiny.model(), rows, new Projection(rows, 0, run), fit, goal, run);

      assertThat(bound).as("request %d", index).isLessThanOrEqualTo(tiny.optimum());
      raised += bound > 1.01 * tiny.unruled() ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(15);
  }

  @Test
  void partsNeighboursAndPrincipalAxes() {
    assertThat(raisedShare((t, random) -> new PartsBound(t.problem, t.fit).bound(1, t.run)))
        .isGreaterThan(0.2);
    assertThat(raisedShare((t, random) -> NeighbourBound.ofTable(t.problem, t.fit, t.run)))
        .isGreaterThan(0.2);
    assertThat(raisedShare((t, random) -> PrincipalAxes.bound(t.problem, t.run)))
        .isGreaterThan(0.2);
  }
}
