package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.construct.radius.FarthestFirst;
import cohort.core.construct.radius.RadiusConstruction;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.radius.RadiusSearch;
import cohort.core.improve.radius.RadiusSolution;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Memberships;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches for a smaller radius than a construction's: on all rows if they are few, or else on a
 * sample.
 */
final class RadiusImprovement {
  private final SiteProblem problem;
  private final FixedCentres fixed;
  private final Effort effort;
  private final Run run;

  RadiusImprovement(SiteProblem problem, FixedCentres fixed, Effort effort, Run run) {
    this.problem = problem;
    this.fixed = fixed;
    this.effort = effort;
    this.run = run;
  }

  Partition from(Partition start, double lowerBound) {
    RadiusSolution best =
        FixedCentres.isLarge(problem) && problem.mostClusters() > 1
            ? fromSample(start)
            : fromStart(start, lowerBound);
    return new Partition(best.sites(), fixed.assignWithinAtBestSizes(best).labels());
  }

  private RadiusSolution fromStart(Partition start, double lowerBound) {
    RadiusSolution best = fixed.open(start.sites(), start.memberships().totals());
    Run search = budget(1);
    if (Math.max(problem.rows(), problem.sites().count()) <= RadiusBudgets.ROWS_TO_SEARCH_RADIUS) {
      return RadiusSearch.improve(problem, spreadOut(best), lowerBound, patience(), search);
    }
    if (best.radius() <= lowerBound) {
      return best;
    }
    best = spreadOut(best);
    if (problem.mostClusters() > 1) {
      int[] served =
          problem.outliers() == 0
              ? Indices.upTo(problem.rows())
              : served(fixed.partitionWithin(best));
      best = onSample(best.sites(), served, best.radius(), search).orElse(best);
    }
    return RadiusSearch.recentre(problem, best, run);
  }

  /**
   * On a large table the sample's sites are assigned first. They nearly always win, and then one
   * pass dismisses those of the construction, whose own radius would take a bisection to find.
   */
  private RadiusSolution fromSample(Partition start) {
    int[] opened = SiteChoice.near(problem, start.sites(), run).orElseThrow();
    int[] spread = withFarSites(opened);
    int[] sites = problem.admits(spread) ? spread : opened;
    double ceiling =
        problem.isAnsweredBy(start)
            ? Math.nextUp(RadiusConstruction.radius(problem, start))
            : Double.POSITIVE_INFINITY;
    Optional<RadiusSolution> sampled =
        onSample(sites, served(start), ceiling, budget(RadiusBudgets.RADIUS_SAMPLE_SHARE));
    RadiusSolution best =
        fixed
            .smallestRadius(sites, sampled.map(RadiusSolution::radius).orElse(ceiling))
            .or(() -> sampled)
            .orElseGet(() -> fixed.open(start.sites(), start.memberships().totals()));
    return RadiusSearch.recentre(problem, best, run);
  }

  private Run budget(double share) {
    run.workers().announce("searching for better centres");
    long normal = SearchBudgets.forClusters(RadiusBudgets.RADIUS_SEARCH, problem.mostClusters());
    return run.branch(effort.times((long) (share * normal)));
  }

  private int patience() {
    return effort.patience(problem.mostClusters());
  }

  private RadiusSolution spreadOut(RadiusSolution layout) {
    int[] sites = withFarSites(layout.sites());
    return fixed.smallestRadius(sites, Math.nextUp(layout.radius())).orElse(layout);
  }

  /** The construction opens no more sites than its threshold needs; the rest go to the far rows. */
  private int[] withFarSites(int[] open) {
    int[] sites = open;
    RowBlocks rows = new RowBlocks(problem);
    double[] paid = Assignment.nearest(problem.costsAt(sites), run).rowCosts();
    int outliers = problem.outliers();
    while (sites.length < problem.mostClusters()) {
      run.spend(paid.length);
      double edge = Selection.valueAt(paid, paid.length - 1 - outliers);
      sites =
          Indices.concat(
              sites,
              problem.closedSiteNear(
                  IntStream.range(0, paid.length)
                      .filter(row -> paid[row] == edge)
                      .findFirst()
                      .orElseThrow(),
                  sites));
      double[] offered = rows.column(sites[sites.length - 1]);
      Arrays.setAll(paid, row -> Math.min(paid[row], offered[row]));
    }
    return sites;
  }

  /**
   * The radius is decided at the edges, which an even sample would miss, so the farthest rows join.
   */
  private Optional<RadiusSolution> onSample(int[] start, int[] served, double ceiling, Run search) {
    int size = Math.max(RadiusBudgets.RADIUS_SAMPLE, 4 * problem.mostClusters());
    // A sample holds too many or too few of the outliers by chance, and would spend centres on
    // them. So it is drawn from the rows that the start serves, and leaves none of those out.
    int[] even = Indices.pick(served, Draws.distinct(served.length, size, run.random()));
    int[] edges = FarthestFirst.traverse(problem.space(), served, size / 4, 0, run).rows();
    SiteSample sample =
        SiteSample.of(
            problem, Arrays.stream(Indices.concat(edges, even)).distinct().toArray(), start, run);
    SiteProblem part = sample.problem();
    SiteProblem small =
        (problem.outliers() > 0 ? part.withAssigner(Assigner.SIZES) : part).cached(run.workers());
    return new FixedCentres(small, search)
        .smallestRadius(Indices.upTo(start.length), Double.POSITIVE_INFINITY)
        .map(layout -> RadiusSearch.improve(small, layout, 0, patience(), search))
        .flatMap(
            found -> {
              int[] sites = sample.lift(found.sites(), problem, run);
              double[] sizes =
                  sites.length == found.sites().length
                      ? Arrays.stream(found.sizes())
                          .mapToDouble(rows -> (double) rows * problem.rows() / small.rows())
                          .toArray()
                      : new double[sites.length];
              return fixed.smallestRadius(sites, sizes, ceiling);
            });
  }

  private static int[] served(Partition partition) {
    int[] labels = partition.labels();
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] != Memberships.NONE)
        .toArray();
  }
}
