package cohort.core.construct.radius;

import cohort.core.assign.Assigner;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.Construction;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Mix;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts the paper's pieces together for each of its problems. All sites have one minimum size. */
public final class PrivateCenters {

  private static final String METHOD = "the threshold method of Rösner and Schmidt (2018)";

  private PrivateCenters() {}

  /** Whether the steps that the problem needs are affordable. Two of them are quadratic. */
  public static boolean canAfford(SiteProblem problem) {
    Optional<Mix> fair = problem.assigner().mix().filter(Mix::isExactlyFair);
    if (fair.isPresent()) {
      return 2L * problem.rows() * fair.get().groups().fairParts()
          <= ConstructionBudgets.PAIRS_FOR_THRESHOLDS;
    }
    return problem.outliers() == 0 || problem.pairs() <= ConstructionBudgets.PAIRS_FOR_THRESHOLDS;
  }

  /** Keeps outliers, exact fairness or minimums by group, but not proportional fairness. */
  public static RadiusConstruction construct(SiteProblem problem, Run run) {
    int[] ownSites = problem.everyRowIsASite() ? Indices.upTo(problem.rows()) : new int[0];
    int minimum = problem.sites().min(0);
    Seating.Needs needs = Seating.Needs.anyone(problem.rows(), minimum);
    if (problem.outliers() > 0) {
      return run(
          problem,
          new GreedyDisks(new RowBlocks(problem), false, run),
          needs,
          problem.outliers(),
          0,
          run);
    }
    Mix mix = problem.assigner().mix().orElseGet(() -> Mix.free(problem.rows()));
    if (mix.isExactlyFair()) {
      return onFairSubsets(problem, FairSubsets.of(problem, mix.groups(), run), run);
    }
    if (Indices.sum(mix.least()) > 0 && !mix.dependsOnSize()) {
      needs =
          new Seating.Needs(
              mix.groups().ofRow(),
              Indices.concat(mix.least(), (int) (minimum - Indices.sum(mix.least()))));
    }
    return run(problem, box(problem, ownSites, run), needs, 0, 0, run);
  }

  private static BlackBox box(SiteProblem problem, int[] ownSites, Run run) {
    Bounds bounds = problem.sites().bounds();
    if (bounds.smallestMax() >= problem.rows()) {
      return new FarthestFirst(problem, ownSites, run);
    }
    return bounds.hasUniformMax() && ownSites.length > 0
        ? new Monarchs(problem, ownSites, bounds.max()[0], run)
        : new GreedyCapacities(problem.withAssigner(Assigner.SIZES), run);
  }

  private static RadiusConstruction run(
      SiteProblem problem,
      BlackBox box,
      Seating.Needs needs,
      int outliers,
      double spread,
      Run run) {
    AddPrivacy method = new AddPrivacy(problem, box, needs, outliers, spread, run);
    // Without seats to fill no row moves, and the merge counts on the smaller factor.
    double factor = box.stretch() + (Indices.sum(needs.seats()) > 0 ? 2 : 0);
    Threshold<int[]> found =
        !FixedCentres.isLarge(problem)
            ? Threshold.search(problem, method::attempt)
            : Threshold.search(
                problem,
                FarthestFirst.packingBound(problem, run),
                method::attempt,
                (sites, failed) ->
                    RadiusConstruction.radius(problem, Partition.ofRowSites(sites))
                        <= factor * failed);
    Guarantee guarantee =
        box.isProved()
            ? Construction.ifMetric(problem.space(), box.stretch() + 2)
            : new Guarantee.None(
                "capacities of suppliers, or that differ by site, are met by a heuristic");
    return new RadiusConstruction(
        new Construction(Partition.ofRowSites(found.result()), METHOD, guarantee, 1, List.of()),
        guarantee instanceof Guarantee.Factor ? found.failed() : 0);
  }

  /** Lemma 24 without capacities, and section 4.3 with them. The bounds are whole subsets. */
  private static RadiusConstruction onFairSubsets(
      SiteProblem problem, FairSubsets subsets, Run run) {
    int count = subsets.representatives().length;
    SiteProblem units =
        problem
            .restrictedTo(subsets.representatives(), Indices.upTo(problem.sites().count()))
            .withBounds(problem.sites().bounds().scaled(count, problem.rows()));
    boolean capacities = problem.sites().bounds().smallestMax() < problem.rows();
    BlackBox box =
        box(units, problem.everyRowIsASite() ? subsets.representatives() : new int[0], run);
    RadiusConstruction found =
        run(
            units,
            box,
            Seating.Needs.anyone(count, units.sites().min(0)),
            0,
            capacities ? 0 : subsets.spread(),
            run);
    Guarantee guarantee =
        found.built().guarantee() instanceof Guarantee.Factor factor
            ? new Guarantee.Factor(
                capacities
                    ? factor.times() * (subsets.factor() + 1) + subsets.factor()
                    : factor.times() + 3 * subsets.factor())
            : found.built().guarantee();
    Partition partition =
        new Partition(
            found.built().partition().sites(),
            Indices.pick(found.built().partition().labels(), subsets.subsetOfRow()));
    double lowerBound =
        Math.max(
            found.lowerBound() - (capacities ? subsets.spread() : 0),
            problem.space().isMetric() ? subsets.spread() / subsets.factor() * (1 - 1e-9) : 0);
    return new RadiusConstruction(
        new Construction(partition, METHOD + " on fair subsets", guarantee, 1, List.of()),
        lowerBound);
  }

  /** For minimums that differ by site, and no maximums. Quadratic. */
  public static RadiusConstruction withOwnMinimums(SiteProblem problem, Run run) {
    GreedyDisks disks = new GreedyDisks(new RowBlocks(problem), true, run);
    BlackBox.Task whole =
        new BlackBox.Task(Indices.upTo(problem.rows()), problem.clusters().most(), 0, new int[0]);
    Threshold<int[]> found =
        Threshold.search(
            problem,
            threshold ->
                disks
                    .solve(whole, threshold)
                    .filter(sites -> meetsMinimums(problem, Partition.ofRowSites(sites))));
    return new RadiusConstruction(
        new Construction(
            Partition.ofRowSites(found.result()),
            "greedy disks",
            Construction.ifMetric(problem.space(), disks.stretch()),
            1,
            List.of()),
        problem.space().isMetric() ? found.failed() : 0);
  }

  /** Disks are disjoint only under a metric. */
  private static boolean meetsMinimums(SiteProblem problem, Partition partition) {
    int[] sizes = partition.sizes();
    return IntStream.range(0, sizes.length)
        .allMatch(cluster -> sizes[cluster] >= problem.sites().min(partition.sites()[cluster]));
  }
}
