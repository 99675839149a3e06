package cohort.core.solve;

import cohort.core.construct.Seeding;
import cohort.core.construct.weak.Cover;
import cohort.core.construct.weak.WeakBounds;
import cohort.core.construct.weak.Weakness;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.means.Means;
import cohort.core.improve.sites.Layout;
import cohort.core.model.Bounds;
import cohort.core.model.Feasibility;
import cohort.core.model.Guarantee;
import cohort.core.model.MeansProblem;
import cohort.core.model.Origin;
import cohort.core.model.Rule;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.SiteSample;
import cohort.core.model.Solution;
import cohort.core.model.Verifier;
import cohort.core.space.Vectors;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Solves weak lower bounds. A partition that meets the minimums is also a weak solution, so the
 * ordinary search, which is faster, supplies one of the starts. It wins a tie, so that no row is
 * borrowed for nothing.
 */
public final class WeakSolver {
  private final SiteProblem asked;
  private final Weakness weakness;
  private final Effort effort;
  private final Run run;

  /** The problem has the full minimum sizes and the plain rule. */
  public WeakSolver(SiteProblem asked, Weakness weakness, Effort effort, Run run) {
    this.asked = asked;
    this.weakness = weakness;
    this.effort = effort;
    this.run = run;
    Feasibility.check(asked.withBounds(weakness.relax(asked.sites().bounds())), run);
  }

  private record Start(Cover cover, Origin origin) {}

  private SiteProblem relaxed(SiteProblem problem) {
    return problem.withBounds(weakness.relax(problem.sites().bounds())).withRule(weakness.rule());
  }

  /** Centres stay at sites. */
  public Solution atSites(Certifier certifier) {
    SiteProblem full = asked.cached(run.workers());
    SiteProblem problem = relaxed(full);
    Start start = construct(full);
    Solution solution =
        Solution.atSites(
            problem,
            start.cover.sites(),
            start.cover.memberships(),
            start.origin.cost(),
            start.origin);
    if (effort != Effort.NONE) {
      List<int[]> starts = new ArrayList<>(List.of(start.cover.sites()));
      List<Layout> found = new ArrayList<>();
      if (weakness.mode() != Weakness.Mode.NONE) {
        found.add(
            SiteSearch.improveFrom(
                full,
                List.of(SiteChoice.near(full, start.cover.sites(), run).orElseThrow()),
                effort,
                run));
        starts.add(found.get(0).sites());
      }
      found.add(
          SiteSearch.improveFrom(
              problem, starts.stream().filter(problem::admits).toList(), effort, run));
      Layout best = IteratedSearch.cheapest(found);
      solution =
          best.cost() <= solution.cost()
              ? Solution.atSites(
                  problem, best.sites(), best.assignment().memberships(), best.cost(), start.origin)
              : solution;
    }
    Verifier.verify(relaxed(asked), solution);
    return certifier.certify(relaxed(asked), solution);
  }

  /** Centres move to their members' weighted means. Needs vectors, one minimum, and a search. */
  public Solution atMeans(Certifier certifier) {
    Vectors space = (Vectors) asked.space();
    Bounds bounds = Bounds.uniform(asked.clusters().most(), asked.sites().min(0), asked.rows());
    MeansProblem ordinary =
        new MeansProblem(space, weakness.relax(bounds), asked.clusters(), Rule.PLAIN);
    Means partition =
        MeansSearch.improve(ordinary, List.of(MeansSearch.seed(ordinary, run)), effort, run);
    Start start = construct(asked.cached(run.workers()));
    MeansProblem problem =
        new MeansProblem(space, ordinary.bounds(), asked.clusters(), weakness.rule());
    double[][] built = Means.centres(problem, start.cover.memberships(), run);
    List<Means> starts =
        Stream.of(partition.centres(), built)
            .filter(centres -> problem.admits(centres.length))
            .map(centres -> Means.at(problem, centres, new double[centres.length], run))
            .toList();
    Solution weak =
        MeansSolver.finish(
            problem, MeansSearch.improve(problem, starts, effort, run), start.origin, run);
    Solution whole = MeansSolver.finish(problem, partition, start.origin, run);
    Solution solution = weak.cost() < whole.cost() ? weak : whole;
    Verifier.verify(problem, solution);
    return certifier.certify(problem, solution);
  }

  private Start construct(SiteProblem problem) {
    run.workers().announce("constructing a first solution");
    if (problem.sites().bounds().largestMin() > problem.rows()) {
      SiteProblem whole = relaxed(problem);
      Layout seeded = Layout.open(whole, Seeding.sites(whole, run), run);
      Guarantee none = new Guarantee.None("the full minimum size exceeds the number of rows");
      return new Start(
          new Cover(seeded.sites(), seeded.assignment().memberships()),
          new Origin("distance-weighted seeding", seeded.cost(), none, List.of()));
    }
    if (problem.pairs() <= Sampling.MOST_PAIRS) {
      Cover cover = WeakBounds.construct(problem, weakness, run);
      return new Start(
          cover,
          new Origin(
              WeakBounds.METHOD,
              cover.cost(problem),
              WeakBounds.guarantee(problem.space(), weakness),
              remarks()));
    }
    SiteSample sample = Sampling.forConstruction(problem, run);
    SiteProblem whole = relaxed(problem);
    int[] sites =
        WeakBounds.construct(sample.problem().cached(run.workers()), weakness, run).sites();
    Layout lifted = Layout.open(whole, sample.lift(sites, whole, run), run);
    return new Start(
        new Cover(lifted.sites(), lifted.assignment().memberships()),
        new Origin(
            Sampling.method(WeakBounds.METHOD, sample),
            lifted.cost(),
            Sampling.NO_FACTOR,
            List.of()));
  }

  private List<String> remarks() {
    return weakness.mode() == Weakness.Mode.NONE && asked.space().isMetric()
        ? List.of("The factor compares with the best clustering that meets the full minimum.")
        : List.of();
  }
}
