package cohort.core.improve.radius;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.MappedCosts;
import cohort.core.assign.groups.GroupFlow;
import cohort.core.assign.groups.SizeSearch;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.work.Indices;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;

/**
 * The smallest radius within which given sites can serve the rows under the problem's constraints,
 * by bisection over a flow on merged rows. Exact wherever its assigner is, but on a large table
 * only to within {@link RadiusBudgets#RADIUS_TOLERANCE}.
 */
public final class FixedCentres {
  /** A flow costs 1 for each row outside the radius, so only one without any lies below this. */
  private static final double BELOW_ONE_MISS = 0.5;

  /** Up to so many rows, the sizes are chosen anew even where the assigner is exact. */
  private static final int FEW_ROWS = 100;

  private final RowBlocks rows;
  private final SiteProblem problem;
  private final Mix mix;
  private final int outliers;
  private final Run run;

  public FixedCentres(SiteProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    rows = new RowBlocks(problem);
    mix = problem.assigner().mix().orElseGet(() -> Mix.free(problem.rows()));
    outliers = problem.outliers();
  }

  /** Whether passes over the rows take so long that the radius is sought only to a tolerance. */
  public static boolean isLarge(SiteProblem problem) {
    return problem.rows() > RadiusBudgets.ROWS_FOR_EXACT_RADIUS;
  }

  /** Empty if no radius below the ceiling is found. */
  public Optional<RadiusSolution> smallestRadius(int[] sites, double ceiling) {
    return smallestRadius(sites, new double[sites.length], ceiling);
  }

  /** The same with a first guess at the sizes, which is all zero if there is none. */
  public Optional<RadiusSolution> smallestRadius(int[] sites, double[] sizes, double ceiling) {
    Assignment nearest = Assignment.nearest(problem.costsAt(sites), run);
    double low = Selection.valueAt(nearest.rowCosts(), problem.rows() - 1 - outliers);
    double slack = isLarge(problem) ? 1 + RadiusBudgets.RADIUS_TOLERANCE : 1;
    if (low * slack >= ceiling || !problem.admits(sites)) {
      return Optional.empty();
    }
    double[] guess = Arrays.stream(sizes).sum() > 0 ? sizes : nearest.memberships().totals();
    Optional<RadiusSolution> best = Optional.empty();
    // The first try is often the answer, and the second shows whether there is one. Each try moves
    // an end of the interval to another of the finitely many distances, so the loop ends.
    for (double radius = low; ; ) {
      MergedRows merged = new MergedRows(rows, sites, radius, mix.groups().ofRow(), run);
      Optional<GroupFlow.Result> found = cover(sites, merged, radius, guess);
      if (found.filter(result -> result.cost() == 0).isPresent()) {
        best = Optional.of(new RadiusSolution(sites, merged.largestWithin(), found.get().sizes()));
      } else {
        low = merged.smallestBeyond();
      }
      guess =
          found
              .map(result -> Arrays.stream(result.sizes()).asDoubleStream().toArray())
              .orElse(guess);
      double high = best.map(RadiusSolution::radius).orElse(ceiling);
      if (low * slack >= high) {
        return best;
      }
      radius = Math.min(Math.nextDown(high), best.isPresent() ? (low + high) / 2 : high / slack);
    }
  }

  /** The flow that leaves the fewest rows outside the radius. */
  private Optional<GroupFlow.Result> cover(
      int[] sites, MergedRows merged, double radius, double[] sizes) {
    Costs distances = problem.costsAt(sites);
    double[][] misses = new double[merged.examples().length][sites.length];
    for (int type = 0; type < misses.length; type++) {
      double[] row = misses[type];
      distances.ofRow(merged.examples()[type], row);
      Arrays.setAll(row, cluster -> row[cluster] <= radius ? 0 : 1);
    }
    GroupFlow flow =
        new GroupFlow(
            mix,
            Costs.ofTable(misses, Indices.upTo(misses.length)),
            Indices.pick(mix.groups().ofRow(), merged.examples()),
            merged.counts(),
            outliers,
            run);
    return SizeSearch.cheapest(flow, problem.sites().bounds().pick(sites), sizes, BELOW_ONE_MISS);
  }

  /**
   * The least total distance within the radius, so that clusters do not sprawl just because they
   * may.
   */
  public Assignment assignWithin(RadiusSolution layout) {
    Costs costs = layout.within(problem.costsAt(layout.sites()), problem.rows());
    Bounds bounds = problem.sites().bounds().pick(layout.sites());
    if (problem.assigner().mix().isEmpty()) {
      return problem
          .assigner()
          .assignBelow(costs, bounds, Hint.none(bounds.count()), Double.POSITIVE_INFINITY, run)
          .orElseThrow();
    }
    GroupFlow flow = onAllRows(layout);
    if (isLarge(problem)) {
      flow.startFrom(new SampledFlow(problem, mix, layout, run).atSizes());
    }
    return flow.assignment(SizeSearch.at(flow, bounds, layout.sizes()).orElseThrow());
  }

  private GroupFlow onAllRows(RadiusSolution layout) {
    Costs costs = layout.within(problem.costsAt(layout.sites()), problem.rows());
    return new GroupFlow(
        mix, costs, mix.groups().ofRow(), Indices.filled(problem.rows(), 1), 0, run);
  }

  /** Clusters to move the centres to. On a large table they keep the limits only roughly. */
  Memberships clustersToRecentre(RadiusSolution layout) {
    return isLarge(problem)
        ? new SampledFlow(problem, mix, layout, run).roughClusters()
        : assignWithin(layout).memberships();
  }

  /** Empty if the sizes that suit a sample put some row outside the radius. */
  private Optional<Assignment> atSizesOfSample(RadiusSolution layout) {
    GroupFlow.Result sampled = new SampledFlow(problem, mix, layout, run).atBestSizes();
    GroupFlow flow = onAllRows(layout);
    flow.startFrom(sampled);
    return SizeSearch.at(flow, problem.sites().bounds().pick(layout.sites()), sampled.sizes())
        .map(flow::assignment)
        .filter(found -> Arrays.stream(found.rowCosts()).allMatch(cost -> cost <= layout.radius()));
  }

  /**
   * The same as {@link #assignWithin}, also choosing the sizes anew where limits on groups fixed
   * them.
   */
  public Assignment assignWithinAtBestSizes(RadiusSolution layout) {
    if (isLarge(problem) && mix.dependsOnSize()) {
      return atSizesOfSample(layout).orElseGet(() -> assignWithin(layout));
    }
    Assignment fixed = assignWithin(layout);
    if (problem.assigner().isExact(layout.sites().length) && problem.rows() > FEW_ROWS) {
      return fixed;
    }
    double outside = 1 + 2 * fixed.cost();
    Costs costs =
        new MappedCosts(
            problem.costsAt(layout.sites()),
            distance -> distance <= layout.radius() ? distance : outside);
    Hint hint = new Hint(new double[layout.sites().length], fixed.memberships().totals());
    return problem
        .assigner()
        .assignBelow(costs, problem.sites().bounds().pick(layout.sites()), hint, fixed.cost(), run)
        .orElse(fixed);
  }

  /**
   * The smallest radius at the wanted sites or, if they cannot hold the rows, at sites near them.
   */
  public RadiusSolution open(int[] wanted, double[] sizes) {
    int[] sites = SiteChoice.near(problem, wanted, run).orElseThrow();
    return smallestRadius(
            sites, sites == wanted ? sizes : new double[sites.length], Double.POSITIVE_INFINITY)
        .orElseThrow();
  }

  /** The clusters of {@link #assignWithin}. */
  public Partition partitionWithin(RadiusSolution layout) {
    return new Partition(layout.sites(), assignWithin(layout).labels());
  }
}
