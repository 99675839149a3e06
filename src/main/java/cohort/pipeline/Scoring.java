package cohort.pipeline;

import cohort.constraint.GivenPlan;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.solve.PlanCentres;
import cohort.core.solve.Solver;
import cohort.core.verify.Verifier;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Judges labels that are given: those of a plan to score, and those that a soft pin would keep. */
final class Scoring {
  private final Problem problem;
  private final Attempts attempts;
  private final Rows rows;
  private final Model model;
  private final Run run;

  private Scoring(Problem problem, Attempts attempts) {
    this.problem = problem;
    this.attempts = attempts;
    rows = attempts.rows(problem);
    model = attempts.compile(problem);
    run = attempts.run(problem);
  }

  /** The plan with its best centres, what it breaks, and a lower bound for the request. */
  static Outcome of(Problem problem, GivenPlan plan, Attempts attempts) {
    GivenPlan.Labels labels = plan.read(attempts.rows(problem));
    int clusters = labels.memberships().clusters();
    if (clusters == 0) {
      throw new BadData(
          "No row to cluster has a label in %s; name the column that holds each row's cluster.",
          plan.role());
    }
    boolean counted = problem.count().number() > 0 || problem.cost().chargesOpening();
    Problem.Count count =
        counted ? problem.count() : new Problem.Count(clusters, problem.count().atMost());
    return new Scoring(problem.with(count), attempts).score(plan, labels);
  }

  private Outcome score(GivenPlan plan, GivenPlan.Labels labels) {
    int[] left = GivenPlan.unlabelled(labels.memberships(), rows);
    if (left.length > model.primitives().outliers()) {
      throw new BadData(
          "%s no label in %s (%s), but %s may stay out; give each a label, or allow that with"
              + " -outliers %s.",
          Numbers.count(left.length, "row") + (left.length == 1 ? " has" : " have"),
          plan.role(),
          Message.of(left.length == 1 ? "row %s" : "rows %s", Message.rows(left)),
          rows.outliers() == 0 ? "none" : "only " + rows.outliers(),
          left.length);
    }
    Outcome judged = judge(labels, labels.names());
    return judged.with(bounded(judged));
  }

  private Outcome judge(GivenPlan.Labels plan, Map<Integer, String> names) {
    Solution solution =
        PlanCentres.of(model, plan.memberships(), plan.sites(), problem.search(), run.untimed());
    return attempts.recount(
        problem, model, solution, Pipeline.clusters(model, solution, run.untimed()).named(names));
  }

  private Solution bounded(Outcome judged) {
    Solution plan = judged.solution();
    // Rows beyond a soft radius may stay out and pay nothing, so no bound says anything there.
    if (problem.isSoft(Rule.MAX_RADIUS)) {
      return plan;
    }
    Solution.LowerBound bound = Solver.bound(model, problem.search(), run);
    // The cost of perfect alike groups is rounding, which may be less than that of the search's.
    double value =
        model.objective().hasCentres() || !judged.violations().isEmpty()
            ? bound.value()
            : Math.min(bound.value(), plan.cost());
    Solution bounded = plan.withLowerBound(value, bound.proof(), bound.leftOut());
    if (judged.violations().isEmpty()) {
      Verifier.verify(model, bounded);
      return bounded;
    }
    // A plan that breaks a rule can cost less than any that keeps it, and then has no gap.
    // Nor has one whose cost leaves rows out.
    boolean partial = !Arrays.equals(PlanCentres.paying(model, plan).labels(), plan.labels());
    return partial || bounded.lowerBound() >= plan.cost()
        ? plan.withRemark(
            "No clustering that keeps the hard rules can cost less than "
                + Numbers.format(bound.value())
                + ".")
        : bounded;
  }

  /**
   * Adds the plan in force under the same request, if a soft pin names it. Pins on at most half of
   * the rows are wishes for those rows, and no plan.
   */
  static Outcome compared(Outcome outcome, Attempts attempts) {
    Problem problem = outcome.problem();
    Rows rows = outcome.rows();
    Optional<String> scored = problem.plan().map(plan -> plan.role().column());
    return outcome.after(
        problem.constraints().stream()
            .filter(each -> each.rule().equals(Optional.of(Rule.PIN)) && problem.isSoft(each))
            .map(pins -> pins.roles().get(0))
            .filter(role -> !scored.equals(Optional.of(role.column())))
            .findFirst()
            .map(role -> new GivenPlan(role, List.of()).read(rows))
            .filter(old -> 2L * GivenPlan.unlabelled(old.memberships(), rows).length < rows.count())
            .flatMap(old -> new Scoring(problem, attempts).judgeIfPossible(old)));
  }

  /** The old plan may have more clusters than there are sites or listed limits for the new one. */
  private Optional<Outcome> judgeIfPossible(GivenPlan.Labels labels) {
    try {
      return Optional.of(judge(labels, labels.texts()));
    } catch (Refusal noCentres) {
      return Optional.empty();
    }
  }
}
