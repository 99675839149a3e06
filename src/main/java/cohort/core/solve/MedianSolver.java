package cohort.core.solve;

import cohort.core.construct.Construction;
import cohort.core.construct.Seeding;
import cohort.core.construct.both.BothBounds;
import cohort.core.construct.both.Merge;
import cohort.core.construct.lower.LowerBoundedReduction;
import cohort.core.construct.lower.Nesting;
import cohort.core.improve.sites.Layout;
import cohort.core.model.Bounds;
import cohort.core.model.Feasibility;
import cohort.core.model.Guarantee;
import cohort.core.model.Origin;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.SiteSample;
import cohort.core.model.Solution;
import cohort.core.model.Verifier;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Solves the problems whose centres are sites and whose cost is a sum. */
public final class MedianSolver {

  /** Up to this many pairs, nesting is cheap enough to be one more start. */
  private static final long FEW_PAIRS = 1_000_000;

  private MedianSolver() {}

  /** For a problem with neither maximum sizes nor opening costs. */
  public static Solution lowerBounded(SiteProblem problem, Effort effort, Run run) {
    boolean uniform = problem.sites().bounds().hasUniformMin();
    return solve(
        problem,
        uniform ? LowerBoundedReduction::construct : Nesting::construct,
        uniform && problem.pairs() <= FEW_PAIRS,
        effort,
        run);
  }

  /** Without a search the result may exceed a maximum size, as far as its construction allows. */
  public static Solution bothBounded(SiteProblem problem, Effort effort, Run run) {
    Bounds bounds = problem.sites().bounds();
    boolean onlyMinimumBinds =
        bounds.smallestMax() >= problem.rows()
            && bounds.hasUniformMin()
            && problem.clusters().least() == 1;
    if (onlyMinimumBinds) {
      return solve(problem, LowerBoundedReduction::construct, false, effort, run);
    }
    if (Merge.appliesTo(bounds)) {
      return solve(problem, BothBounds::construct, false, effort, run);
    }
    Feasibility.check(problem, run);
    String reason =
        "the published construction needs every site's maximum size to be at least every other's"
            + " minimum";

    return solve(
        problem,
        (part, strand) ->
            new Construction(
                Layout.open(part, Seeding.sites(part, strand), strand).partition(),
                "distance-weighted seeding",
                new Guarantee.None(reason),
                1,
                List.of()),
        false,
        effort,
        run);
  }

  private static Solution solve(
      SiteProblem asked,
      BiFunction<SiteProblem, Run, Construction> algorithm,
      boolean alsoNest,
      Effort effort,
      Run run) {
    Feasibility.check(asked, run);
    SiteProblem problem = asked.cached(run.workers());
    run.workers().announce("constructing a first solution");
    Construction built =
        problem.pairs() <= Sampling.MOST_PAIRS
            ? algorithm.apply(problem, run)
            : onSample(problem, algorithm, run);
    Origin origin =
        new Origin(
            built.method(), built.partition().cost(problem), built.guarantee(), built.remarks());
    if (effort == Effort.NONE) {
      Solution solution =
          Solution.atSites(
              asked,
              built.partition().sites(),
              built.partition().memberships(),
              origin.cost(),
              origin);
      Verifier.verify(built.promisedFor(asked), solution);
      return solution;
    }
    List<int[]> starts = new ArrayList<>();
    starts.add(SiteChoice.near(problem, built.partition().sites(), run).orElseThrow());
    if (alsoNest) {
      starts.add(Nesting.construct(problem, run).partition().sites());
    }
    Layout best = SiteSearch.improveFrom(problem, starts, effort, run);
    Solution solution =
        Solution.atSites(asked, best.sites(), best.assignment().memberships(), best.cost(), origin);
    Verifier.verify(asked, solution);
    return solution;
  }

  private static Construction onSample(
      SiteProblem problem, BiFunction<SiteProblem, Run, Construction> algorithm, Run run) {
    SiteSample sample = Sampling.forConstruction(problem, run);
    Construction built = algorithm.apply(sample.problem().cached(run.workers()), run);
    Layout lifted = Layout.open(problem, sample.lift(built.partition().sites(), problem, run), run);
    return new Construction(
        lifted.partition(),
        Sampling.method(built.method(), sample),
        Sampling.NO_FACTOR,
        1,
        List.of());
  }
}
