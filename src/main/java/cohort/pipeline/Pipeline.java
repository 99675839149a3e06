package cohort.pipeline;

import cohort.constraint.Clusters;
import cohort.constraint.Constraint;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.model.BadData;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Points;
import cohort.core.model.Solution;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.TableSpace;
import cohort.core.space.Vectors;
import cohort.core.verify.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.data.Table;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** Compiles a problem, solves it, and has each constraint recount the result. */
public final class Pipeline {
  private Pipeline() {}

  /** Refuses an empty table. Doors call this before they measure anything. */
  public static void checkRows(int rows) {
    if (rows == 0) {
      throw new BadData("There are no training rows; supply a table with at least one row.");
    }
  }

  /**
   * Clusters the table, or scores the problem's plan. The rows are the points of the space. It
   * tells {@code progress} of each stage as it begins, and ends when the calling thread is
   * interrupted.
   *
   * @throws Infeasible if the constraints cannot be kept, or no way to keep them was found
   */
  public static Outcome run(Problem problem, Table table, Space space, Consumer<String> progress) {
    return run(problem, table, space, progress, () -> false);
  }

  /** The same, which also ends once {@code cancelled} says so. */
  public static Outcome run(
      Problem problem,
      Table table,
      Space space,
      Consumer<String> progress,
      BooleanSupplier cancelled) {
    checkRows(table.rows());
    return RowIdentifiers.inRefusals(
        problem, table, () -> work(problem, table, space, progress, cancelled));
  }

  private static Outcome work(
      Problem problem,
      Table table,
      Space space,
      Consumer<String> progress,
      BooleanSupplier cancelled) {
    try (Workers workers = new Workers(problem.threads(), progress, cancelled)) {
      workers.checkStop();
      Rows rows =
          Rows.read(table, problem.siteMarks())
              .polling(workers::checkStop)
              .placed(problem.constraints())
              .described(problem.identifiers(), problem.cost().weights());
      Attempts attempts = new Attempts(rows, space, workers);
      if (problem.plan().isPresent()) {
        return Scoring.compared(Scoring.of(problem, problem.plan().get(), attempts), attempts);
      }
      try {
        return Scoring.compared(solve(problem, attempts), attempts);
      } catch (Infeasible failure) {
        Infeasible advised = AlikeGroups.advised(failure, problem);
        throw problem.offersSoft() ? SoftAdvice.addTo(advised, problem, attempts) : advised;
      }
    }
  }

  private static Outcome solve(Problem problem, Attempts attempts) {
    if (problem.derivesCount()
        && problem.isSoft(Rule.PIN)
        && problem.constraints().stream().anyMatch(Constraint::needsCount)) {
      int pins = attempts.pins(problem);
      if (pins > 0) {
        return solve(problem.with(new Problem.Count(pins, false)), attempts)
            .withRemark("The number of clusters, " + pins + ", is that of the pins; -N sets it.");
      }
    }
    if (!problem.soft().isEmpty()) {
      return new SoftRequest(problem, attempts).solve();
    }
    try {
      return attempts.solve(problem);
    } catch (Infeasible failure) {
      // A default must not make a request impossible, so a second attempt does without.
      Problem asGiven =
          problem.with(problem.constraints().stream().map(Constraint::withoutDefaults).toList());
      if (asGiven.equals(problem)) {
        throw failure;
      }
      return attempts.solve(asGiven);
    }
  }

  static Clusters clusters(Model model, Solution solution, Run run) {
    Points points = model.points();
    int[] labels = solution.labels();
    double longest =
        points.space() instanceof TableSpace table ? table.longest() : Double.POSITIVE_INFINITY;
    IntToDoubleFunction distances =
        row -> {
          double distance = Verifier.distance(points.space(), points, solution, row, labels[row]);
          return distance > longest ? Double.POSITIVE_INFINITY : distance;
        };
    int[] nearest = nearestCentres(model, solution, run);
    for (int row = 0; row < nearest.length; row++) {
      // A row that is as near to its own centre is not kept from any other.
      if (labels[row] >= 0
          && labels[row] != nearest[row]
          && distances.applyAsDouble(row)
              <= Verifier.distance(points.space(), points, solution, row, nearest[row])) {
        nearest[row] = labels[row];
      }
    }
    return new Clusters(
        solution.memberships(),
        solution.entries(),
        solution.sites(),
        distances,
        nearest,
        solution.overfill());
  }

  private static int[] nearestCentres(Model model, Solution solution, Run run) {
    if (!model.objective().hasCentres()) {
      return new int[0];
    }
    Points points = model.points();
    double[] noPrices = new double[solution.clusters()];
    if (model.objective().hasSites()) {
      int[] centres = Indices.pick(points.sites(), solution.sites());
      return Assignment.cheapest(
              Costs.toPoints(points.space(), model.rows(), centres), noPrices, run)
          .labels();
    }
    if (points.space() instanceof DenseVectors dense
        && dense.isNumeric()
        && dense.norm() != Norm.MANHATTAN) {
      return dense.screen(run.workers()).shortlists(solution.means(), noPrices, 2, run).firsts();
    }
    return Assignment.cheapest(
            Costs.toPositions((Vectors) points.space(), solution.means()), noPrices, run)
        .labels();
  }
}
