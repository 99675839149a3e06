package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Overlap;
import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.centres.Sites;
import cohort.core.construct.weak.Cover;
import cohort.core.construct.weak.WeakBounds;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.means.Means;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Heap;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.OverlapRule;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Solution;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Solves weak lower bounds. A partition that meets the minimums is also a weak solution, so the
 * ordinary search, which is faster, supplies one of the starts. It wins a tie, so that no row is
 * borrowed for nothing.
 */
final class WeakSolver {
  private final Model model;
  private final SiteProblem asked;
  private final OverlapRule overlap;
  private final Effort effort;
  private final Run run;

  /** The model's one constraint is a minimum size. */
  WeakSolver(Model model, Payment.Borrowing payment, Effort effort, Run run) {
    this.model = model;
    this.effort = effort;
    this.run = run;
    overlap = payment.overlapRule();
    Points points = model.points();
    int count = points.sites().length;
    int[] least =
        Arrays.stream(payment.fullMinimum().inUnits(count, BigDecimal::longValue))
            .mapToInt(rows -> (int) Math.max(1, rows))
            .toArray();
    Sites sites =
        new Sites(
            points.sites(),
            new Bounds(least, Indices.filled(count, model.rows())),
            points.openingCosts());
    asked = new SiteProblem(model.costs(), model.rows(), sites, model.clusters());
    Heap.checkPairs(relaxed(asked).mostClusters());
  }

  Solution solve() {
    checkRowsSuffice();
    return model.objective() == Objective.MEANS ? atMeans() : atSites();
  }

  /** Each cluster takes a row even without a minimum, which the checks of the limits leave out. */
  private void checkRowsSuffice() {
    int clusters = asked.clusters().least();
    int[] minimums = overlap.relax(asked.sites().bounds()).min();
    long needed = Arrays.stream(minimums).sorted().limit(clusters).asLongStream().sum();
    long available = assigner().mostPlaced(asked.rows());
    if (needed > available) {
      throw Infeasible.because(
          List.of(),
          "exactly %s clusters need %s rows between them, but with this -overlap the training rows"
              + " count for only %s; lower -N, or give -at-most.",
          clusters,
          needed,
          available);
    }
  }

  private Assigner assigner() {
    return overlap.mode() == OverlapRule.Mode.NONE
        ? Assigner.SIZES
        : new Overlap(overlap.mostUses());
  }

  private record Start(Cover cover, Origin origin) {}

  private SiteProblem relaxed(SiteProblem problem) {
    return problem.withBounds(overlap.relax(problem.sites().bounds())).withAssigner(assigner());
  }

  private Solution atSites() {
    SiteProblem full = asked.cached(run.workers());
    SiteProblem problem = relaxed(full);
    Start start = construct(full);
    Cover cover = start.cover;
    Solution built =
        problem.solution(cover.sites(), cover.memberships(), cover.cost(problem), start.origin);
    if (effort == Effort.NONE) {
      return built;
    }
    List<SiteSolution> found = new ArrayList<>();
    if (overlap.mode() != OverlapRule.Mode.NONE) {
      SiteChoice.near(full, cover.sites(), run)
          .ifPresent(sites -> found.add(SiteEngine.improveFrom(full, List.of(sites), effort, run)));
    }
    List<int[]> starts =
        Stream.concat(Stream.of(cover.sites()), found.stream().map(SiteSolution::sites))
            .filter(problem::admits)
            .toList();
    found.add(SiteEngine.improveFrom(problem, starts, effort, run));
    SiteSolution best = IteratedSearch.cheapest(found);
    return best.cost() <= built.cost() ? best.solution(problem, start.origin) : built;
  }

  private Solution atMeans() {
    Bounds bounds =
        overlap.relax(Bounds.uniform(asked.clusters().most(), asked.sites().min(0), asked.rows()));
    Optional<double[]> weights = model.points().weights();
    MeansProblem ordinary =
        new MeansProblem(model.vectors(), bounds, asked.clusters(), Assigner.SIZES, weights);
    MeansProblem problem =
        new MeansProblem(model.vectors(), bounds, asked.clusters(), assigner(), weights);
    // An exact number of clusters may be more than the rows can fill without being borrowed.
    Optional<Means> partition =
        ordinary.admits(ordinary.mostClusters())
            ? Optional.of(
                MeansEngine.improve(
                    ordinary, List.of(MeansStarts.seed(ordinary, run)), effort, run))
            : Optional.empty();
    Start start = construct(asked.cached(run.workers()));
    double[][] built = Means.centres(problem, start.cover.memberships(), run);
    List<Means> starts =
        Stream.concat(partition.map(Means::centres).stream(), Stream.<double[][]>of(built))
            .filter(centres -> problem.admits(centres.length))
            .map(centres -> Means.at(problem, centres, new double[centres.length], run))
            .toList();
    Solution weak =
        MeansSolver.finish(
            problem, MeansEngine.improve(problem, starts, effort, run), start.origin, run);
    return partition
        .map(whole -> MeansSolver.finish(problem, whole, start.origin, run))
        .filter(whole -> whole.cost() <= weak.cost())
        .orElse(weak);
  }

  private Start construct(SiteProblem problem) {
    run.workers().announce("constructing a first solution");
    SiteProblem whole = relaxed(problem);
    if (problem.sites().bounds().largestMin() > problem.rows()) {
      Guarantee none = new Guarantee.None("the full minimum size exceeds the number of rows");
      return at(whole, Seeding.sites(whole, run), Seeding.METHOD, none);
    }
    // The paper opens any number of centres up to the limit.
    SiteProblem anyCount = problem.withClusters(ClusterCount.atMost(problem.clusters().most()));
    if (problem.pairs() > ConstructionBudgets.PAIRS_TO_CONSTRUCT) {
      SiteSample sample = Sampling.forConstruction(anyCount, run);
      int[] sites =
          WeakBounds.construct(sample.problem().cached(run.workers()), overlap, run).sites();
      return at(
          whole,
          sample.lift(sites, whole, run),
          Sampling.method(WeakBounds.METHOD, sample),
          Sampling.NO_FACTOR);
    }
    Cover cover = WeakBounds.construct(anyCount, overlap, run);
    if (!problem.clusters().allows(cover.sites().length)) {
      Guarantee none =
          new Guarantee.None("the construction opened fewer clusters than were asked for");
      return at(
          whole, SiteChoice.near(whole, cover.sites(), run).orElseThrow(), WeakBounds.METHOD, none);
    }
    return new Start(
        cover,
        new Origin(
            WeakBounds.METHOD,
            cover.cost(problem),
            WeakBounds.guarantee(problem.space(), overlap),
            remarks()));
  }

  private Start at(SiteProblem problem, int[] sites, String method, Guarantee guarantee) {
    SiteSolution layout = SiteSolution.open(problem, sites, run);
    return new Start(
        new Cover(sites, layout.assignment().memberships()),
        new Origin(method, layout.cost(), guarantee, List.of()));
  }

  private List<String> remarks() {
    return overlap.mode() == OverlapRule.Mode.NONE && asked.space().isMetric()
        ? List.of("The factor compares with the best clustering that meets the full minimum.")
        : List.of();
  }
}
