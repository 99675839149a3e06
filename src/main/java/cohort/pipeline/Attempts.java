package cohort.pipeline;

import cohort.constraint.Broken;
import cohort.constraint.Clusters;
import cohort.constraint.Constraint;
import cohort.constraint.Rows;
import cohort.constraint.Tally;
import cohort.constraint.Violation;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.solve.PlanCentres;
import cohort.core.solve.Solver;
import cohort.core.space.Space;
import cohort.core.verify.Verifier;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems on one table. Each starts from its own seed, so that none changes the result of
 * another, and all share the time limit of the first.
 */
final class Attempts {
  /** Under a time limit, a try leaves the rest of the time to the search that it is for. */
  private static final double TIME_FOR_A_TRY = 0.25;

  private final Rows read;
  private final Space space;
  private final Workers workers;
  private @Nullable Run clock;

  Attempts(Rows read, Space space, Workers workers) {
    this.read = read;
    this.space = space;
    this.workers = workers;
  }

  Rows rows(Problem problem) {
    int outliers = (int) Constraint.mostOutliers(problem.constraints(), read.count());
    Rows rows = read.asked(problem.count().number(), outliers);
    problem.groups().forEach(rows::groups);
    return rows;
  }

  /** How many clusters the problem's pins name. */
  int pins(Problem problem) {
    Rows rows = rows(problem);
    return problem.constraints().stream()
        .mapToInt(each -> each.namedClusters(rows))
        .max()
        .orElse(0);
  }

  Model compile(Problem problem) {
    return Compiler.compile(problem, rows(problem), space);
  }

  void announce(String stage) {
    workers.announce(stage);
  }

  /** The outcome, unless the constraints cannot be kept or no way was found. */
  Optional<Outcome> ifPossible(Problem problem) {
    try {
      return Optional.of(solve(problem));
    } catch (Infeasible failure) {
      return Optional.empty();
    }
  }

  Run run(Problem problem) {
    if (clock == null) {
      clock = new Run(workers, 0).withTimeLimit(problem.search().timeLimit());
    }
    return clock.reseeded(problem.seed());
  }

  Outcome solve(Problem problem) {
    return solve(problem, problem);
  }

  /** Solves one problem, and recounts the result as one of {@code asked}. */
  Outcome solve(Problem problem, Problem asked) {
    Model model = compile(problem);
    Run run = run(problem);
    Run shown =
        problem.search().isTry()
            ? run.withoutProgress().withTimeShare(TIME_FOR_A_TRY)
            : run.withCostScale(model.primitives().payment().costScale());
    Solution solution = Solver.solve(model, problem.search(), shown);
    Outcome outcome =
        recount(asked, model, solution, Pipeline.clusters(model, solution, run.untimed()));
    outcome
        .violations()
        .forEach(hard -> Verifier.require(false, "the limit on " + hard.rule() + " is broken"));
    return outcome;
  }

  /** Has each constraint count itself in a solution, which may break any of them. */
  Outcome recount(Problem problem, Model model, Solution solution, Clusters found) {
    Rows rows = rows(problem);
    Clusters clusters = found.named(ClusterNames.of(problem, rows, found));
    List<Tally> tallies = new ArrayList<>();
    List<Violation> violations = new ArrayList<>();

    for (Constraint constraint : problem.constraints()) {
      workers.checkStop();
      List<Tally> own = constraint.recount(rows, clusters);
      if (problem.isSoft(constraint)) {
        // What a wish breaks is counted once, in its own way.
        own.stream()
            .filter(tally -> tally.measure() != Tally.Measure.OVERALL)
            .forEach(tallies::add);
      } else {
        tallies.addAll(own);
        violations.addAll(Violation.of(constraint, own, rows, clusters));
      }
    }

    // Only a bare construction may open too few clusters.
    if (solution.overfill() == 1) {
      Violation.ofCount(solution.clusters(), model.clusters()).ifPresent(violations::add);
    }
    return new Outcome(
        problem,
        rows,
        model,
        solution,
        tallies,
        problem.soft().stream()
            .map(soft -> Broken.count(soft, problem.constraints(), rows, clusters))
            .toList(),
        violations,
        clusters.names(),
        clusters.distances(),
        violations.isEmpty() ? Solver.usableSites(model).length : rows.sites().length,
        Verifier.openingCosts(model, solution),
        Verifier.blend(model, PlanCentres.paying(model, solution)),
        Optional.empty());
  }
}
