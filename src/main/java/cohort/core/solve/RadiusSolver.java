package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.SiteSample;
import cohort.core.certify.RadiusBound;
import cohort.core.construct.Construction;
import cohort.core.construct.both.BothRadii;
import cohort.core.construct.radius.FarthestFirst;
import cohort.core.construct.radius.PrivateCenters;
import cohort.core.construct.radius.RadiusConstruction;
import cohort.core.improve.Seeding;
import cohort.core.improve.radius.Disc;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.radius.Minimax;
import cohort.core.improve.radius.RadiusSearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.Budgets;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves the problems whose cost is the largest distance from a row to its centre. */
public final class RadiusSolver {

  private final SiteProblem problem;
  private final Search settings;
  private final Run run;

  /** The problem must be feasible, be {@link #supports supported}, and have its implied bounds. */
  public RadiusSolver(SiteProblem problem, Search settings, Run run) {
    this.problem = problem.cached(run.workers());
    this.settings = settings;
    this.run = run;
  }

  /** Whether the problem is one of Rösner and Schmidt, or of Gupta, Grover and Dabas. */
  static boolean supports(SiteProblem problem) {
    Assigner assigner = problem.assigner();
    Bounds bounds = problem.sites().bounds();
    if (assigner.isPlain()) {
      return true;
    }
    if (!bounds.hasUniformMin() || bounds.smallestMin() == 0 || !assigner.countsRows()) {
      return false;
    }
    boolean fair =
        assigner.mix().filter(mix -> mix.isProportional() || mix.isExactlyFair()).isPresent();
    return fair || (bounds.smallestMax() >= problem.rows() && !assigner.searchesSizes());
  }

  public Solution solve() {
    run.workers().announce("constructing a first solution");
    boolean merges =
        settings.start() == Search.Start.MERGE || !problem.sites().bounds().hasUniformMin();
    return finish(merges ? byMerging() : byThresholds());
  }

  private RadiusConstruction byThresholds() {
    if (!PrivateCenters.canAfford(problem)) {
      return bySeeding(
          "the published construction for outliers or exact fairness is quadratic, and takes at"
              + " most 3000 rows");
    }
    RadiusConstruction found = PrivateCenters.construct(problem, run);
    if (problem.assigner().mix().filter(Mix::isProportional).isEmpty()) {
      return found;
    }
    return assignedTo(
        found.built().partition().sites(),
        found.built().method() + ", then a fair assignment",
        "proportional fairness is not part of the published method",
        found.lowerBound());
  }

  private RadiusConstruction byMerging() {
    return BothRadii.canConstruct(problem)
        ? BothRadii.construct(problem, run)
        : bySeeding(
            "the published construction needs every site's maximum size to be at least every"
                + " other's minimum, and at most 3000 rows if the minimums differ");
  }

  private RadiusConstruction bySeeding(String reason) {
    return assignedTo(
        Seeding.sites(problem, run), Seeding.METHOD, reason, packingBound(problem, run));
  }

  /** A bound that needs no construction. */
  static double plainBound(SiteProblem problem, Run run) {
    return RadiusBound.sharpen(problem, packingBound(problem, run), run);
  }

  /** Of one more row than there are clusters and outliers, two share a cluster. */
  private static double packingBound(SiteProblem problem, Run run) {
    long count = (long) problem.clusters().most() + problem.outliers();
    return problem.space().isMetric() && count * problem.rows() < Budgets.RADIUS_SEARCH
        ? FarthestFirst.traverse(problem.space(), Indices.upTo(problem.rows()), (int) count, 0, run)
                .radius()
            / 2
        : 0;
  }

  /** Where only one cluster is possible, its best centre can be found exactly. */
  private double singleClusterBound() {
    if (problem.mostClusters() > 1 || problem.outliers() > 0) {
      return 0;
    }
    int site =
        Minimax.among(
            problem, Indices.upTo(problem.rows()), Indices.upTo(problem.sites().count()), run);
    return RadiusConstruction.radius(
        problem, new Partition(new int[] {site}, new int[problem.rows()]));
  }

  private Disc open(int[] wanted, double[] sizes) {
    int[] sites = SiteChoice.near(problem, wanted, run).orElseThrow();
    return new FixedCentres(problem, run)
        .tighten(
            sites, sites == wanted ? sizes : new double[sites.length], Double.POSITIVE_INFINITY)
        .orElseThrow();
  }

  private RadiusConstruction assignedTo(
      int[] sites, String method, String noFactor, double lowerBound) {
    Partition partition = naturally(open(sites, new double[sites.length]));
    return new RadiusConstruction(
        new Construction(partition, method, new Guarantee.None(noFactor), 1, List.of()),
        lowerBound);
  }

  private Solution finish(RadiusConstruction found) {
    Construction built = found.built();
    Partition best = built.partition();
    boolean answers = problem.isAnsweredBy(best);
    double constructed = RadiusConstruction.radius(problem, best);
    double lowerBound =
        RadiusBound.sharpen(problem, Math.max(found.lowerBound(), singleClusterBound()), run);
    if (settings.effort() != Effort.NONE) {
      Partition searched = search(best, lowerBound);
      // Where sizes are searched for, assigning again may miss what the construction found.
      best =
          answers && RadiusConstruction.radius(problem, searched) > constructed ? best : searched;
    } else if (!answers && !settings.returnsBareMerge()) {
      best = naturally(open(best.sites(), best.memberships().totals()));
    }
    double radius = RadiusConstruction.radius(problem, best);
    Guarantee guarantee =
        radius <= constructed
            ? built.guarantee()
            : new Guarantee.None(
                "the construction broke the maximum size or opened too few clusters, and mending"
                    + " that costs more");
    Solution solution =
        problem.solution(
            best.sites(),
            best.memberships(),
            radius,
            new Origin(built.method(), constructed, guarantee, built.remarks()));
    return problem.isAnsweredBy(best)
        ? solution.withLowerBound(lowerBound, List.of())
        : solution.withOverfill(Math.max(built.overfill(), Math.nextUp(1.0)));
  }

  private Partition naturally(Disc disc) {
    return new Partition(disc.sites(), new FixedCentres(problem, run).natural(disc).labels());
  }

  private Partition search(Partition start, double lowerBound) {
    Disc best = open(start.sites(), start.memberships().totals());
    int most = problem.mostClusters();
    Run search =
        run.branch(settings.effort().times(Budgets.forClusters(Budgets.RADIUS_SEARCH, most)));
    int patience = settings.effort().patience(most);
    run.workers().announce("searching for better centres");
    if (Math.max(problem.rows(), problem.sites().count()) <= Budgets.ROWS_TO_SEARCH_RADIUS) {
      best = RadiusSearch.improve(problem, spreadOut(best), lowerBound, patience, search);
    } else if (best.radius() > lowerBound) {
      best = spreadOut(best);
      best =
          RadiusSearch.recentre(
              problem, most > 1 ? onSample(best, patience, search).orElse(best) : best, run);
    }
    FixedCentres fixed = new FixedCentres(problem, run);
    return new Partition(best.sites(), fixed.mostNatural(best).labels());
  }

  /** The construction opens no more sites than its threshold needs; the rest go to the far rows. */
  private Disc spreadOut(Disc disc) {
    int[] sites = disc.sites();
    RowBlocks rows = new RowBlocks(problem);
    double[] paid =
        Assignment.cheapest(problem.costsAt(sites), new double[sites.length], run).rowCosts();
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
    return new FixedCentres(problem, run)
        .tighten(sites, new double[sites.length], Math.nextUp(disc.radius()))
        .orElse(disc);
  }

  /**
   * The radius is decided at the edges, which an even sample would miss, so the farthest rows join.
   */
  private Optional<Disc> onSample(Disc start, int patience, Run search) {
    int size = Math.max(Budgets.RADIUS_SAMPLE, 4 * problem.mostClusters());
    // A sample holds too many or too few of the outliers by chance, and would spend centres on
    // them. So it is drawn from the rows that the start serves, and leaves none of those out.
    int[] served = problem.outliers() == 0 ? Indices.upTo(problem.rows()) : servedBy(start);
    int[] even = Indices.pick(served, Draws.distinct(served.length, size, run.random()));
    int[] edges = FarthestFirst.traverse(problem.space(), served, size / 4, 0, run).rows();
    SiteSample sample =
        SiteSample.of(
            problem,
            Arrays.stream(Indices.concat(edges, even)).distinct().toArray(),
            start.sites(),
            run);
    SiteProblem part = sample.problem();
    SiteProblem small =
        (problem.outliers() > 0 ? part.withAssigner(Assigner.SIZES) : part).cached(run.workers());
    return new FixedCentres(small, search)
        .tighten(
            Indices.upTo(start.sites().length),
            new double[start.sites().length],
            Double.POSITIVE_INFINITY)
        .map(disc -> RadiusSearch.improve(small, disc, 0, patience, search))
        .flatMap(
            found -> {
              int[] sites = sample.lift(found.sites(), problem, run);
              double[] sizes =
                  sites.length == found.sites().length
                      ? Arrays.stream(found.sizes())
                          .mapToDouble(rows -> (double) rows * problem.rows() / small.rows())
                          .toArray()
                      : new double[sites.length];
              return new FixedCentres(problem, run).tighten(sites, sizes, start.radius());
            });
  }

  private int[] servedBy(Disc disc) {
    int[] labels = new FixedCentres(problem, run).natural(disc).labels();
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] != Memberships.NONE)
        .toArray();
  }
}
