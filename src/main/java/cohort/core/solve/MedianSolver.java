package cohort.core.solve;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.construct.Construction;
import cohort.core.construct.both.BothBounds;
import cohort.core.construct.both.Merge;
import cohort.core.construct.lower.LowerBoundedReduction;
import cohort.core.construct.lower.Nesting;
import cohort.core.improve.Seeding;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Solves a sum under size bounds alone, with centres that are sites. */
public final class MedianSolver {

  private MedianSolver() {}

  /** The problem must be feasible. */
  public static Solution solve(SiteProblem asked, Search search, Run run) {
    SiteProblem problem = asked.cached(run.workers());
    return ManySites.fromSeeds(problem, search.effort(), run)
        .orElseGet(() -> fromConstruction(problem, search, run));
  }

  private static Solution fromConstruction(SiteProblem problem, Search search, Run run) {
    run.workers().announce("constructing a first solution");
    Construction built =
        problem.pairs() <= ConstructionBudgets.PAIRS_TO_CONSTRUCT
            ? construct(problem, run)
            : onSample(problem, run);
    Partition partition = built.partition();
    boolean answers = problem.isAnsweredBy(partition);
    Guarantee guarantee =
        answers || built.guarantee() instanceof Guarantee.None
            ? built.guarantee()
            : new Guarantee.None("the construction opened fewer clusters than were asked for");
    Origin origin = new Origin(built.method(), partition.cost(problem), guarantee, built.remarks());
    if (search.effort() == Effort.NONE && (answers || search.returnsBareMerge())) {
      return problem
          .solution(
              partition.sites(), partition.memberships(), partition.servingCost(problem), origin)
          .withOverfill(answers ? 1 : Math.max(built.overfill(), Math.nextUp(1.0)));
    }
    List<int[]> starts = new ArrayList<>(List.of(partition.sites()));
    if (search.effort() == Effort.NONE) {
      return SiteSolution.open(problem, admitted(problem, starts, run).get(0), run)
          .solution(problem, origin);
    }
    if (search.effort().restarts()
        && hasOnlyMinimums(problem)
        && problem.sites().bounds().hasUniformMin()
        && problem.pairs() <= ConstructionBudgets.PAIRS_TO_NEST) {
      starts.add(Nesting.construct(problem, run).partition().sites());
    }
    return SiteEngine.improveFrom(problem, admitted(problem, starts, run), search.effort(), run)
        .solution(problem, origin);
  }

  private static List<int[]> admitted(SiteProblem problem, List<int[]> starts, Run run) {
    return starts.stream()
        .map(sites -> SiteChoice.near(problem, sites, run).orElseThrow())
        .toList();
  }

  private static boolean hasOnlyMinimums(SiteProblem problem) {
    return problem.sites().bounds().smallestMax() >= problem.rows()
        && Arrays.stream(problem.sites().openingCosts()).allMatch(cost -> cost == 0);
  }

  /** Runs the construction of the paper whose problem this is. */
  private static Construction construct(SiteProblem problem, Run run) {
    Bounds bounds = problem.sites().bounds();
    if (bounds.smallestMax() >= problem.rows() && bounds.hasUniformMin()) {
      return LowerBoundedReduction.construct(problem, run);
    }
    if (hasOnlyMinimums(problem)) {
      return Nesting.construct(problem, run);
    }
    if (Merge.appliesTo(bounds)) {
      return BothBounds.construct(problem, run);
    }
    return new Construction(
        SiteSolution.open(problem, Seeding.sites(problem, run), run).partition(),
        Seeding.METHOD,
        new Guarantee.None(
            "the published construction needs every site's maximum size to be at least every"
                + " other's minimum"),
        1,
        List.of());
  }

  private static Construction onSample(SiteProblem problem, Run run) {
    SiteSample sample = Sampling.forConstruction(problem, run);
    Construction built = construct(sample.problem().cached(run.workers()), run);
    SiteSolution lifted =
        SiteSolution.open(problem, sample.lift(built.partition().sites(), problem, run), run);
    return new Construction(
        lifted.partition(),
        Sampling.method(built.method(), sample),
        Sampling.NO_FACTOR,
        1,
        List.of());
  }
}
