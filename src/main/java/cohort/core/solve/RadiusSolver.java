package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Outliers;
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
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.radius.Minimax;
import cohort.core.improve.radius.RadiusLayout;
import cohort.core.improve.radius.RadiusSearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.model.Origin;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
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
  private final FixedCentres fixed;

  /** The problem must be feasible, be {@link #supports supported}, and have its implied bounds. */
  public RadiusSolver(SiteProblem problem, Search settings, Run run) {
    this.problem = problem.cached(run.workers());
    this.settings = settings;
    this.run = run;
    fixed = new FixedCentres(this.problem, run);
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
    return assignedTo(seeds(), Seeding.METHOD, reason, FarthestFirst.packingBound(problem, run));
  }

  /** Seeding with outliers takes ten passes for each site, so a large table does it on a sample. */
  private int[] seeds() {
    if (problem.outliers() == 0
        || !FixedCentres.isLarge(problem)
        || problem.mostClusters() > RadiusBudgets.ROWS_FOR_EXACT_RADIUS / 2) {
      return Seeding.sites(problem, run);
    }
    int[] enough = SiteChoice.any(problem, run).orElseThrow();
    SiteSample sample = SiteSample.draw(problem, RadiusBudgets.ROWS_FOR_EXACT_RADIUS, enough, run);
    SiteProblem part = sample.problem();
    // A sample may hold more than its share of the outliers, and no site should go to those. Its
    // count varies by about the square root of that share.
    int spare = part.outliers() + 4 * (int) Math.ceil(Math.sqrt(part.outliers()));
    SiteProblem lenient = part.withAssigner(new Outliers(Math.min(part.rows() - 1, spare)));
    return sample.lift(Seeding.sites(lenient, run), problem, run);
  }

  /** A bound that needs no construction. */
  static double plainBound(SiteProblem problem, Run run) {
    return RadiusBound.sharpen(problem, FarthestFirst.packingBound(problem, run), run);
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

  private RadiusLayout open(int[] wanted, double[] sizes) {
    int[] sites = SiteChoice.near(problem, wanted, run).orElseThrow();
    return fixed
        .smallestRadius(
            sites, sites == wanted ? sizes : new double[sites.length], Double.POSITIVE_INFINITY)
        .orElseThrow();
  }

  private RadiusConstruction assignedTo(
      int[] sites, String method, String noFactor, double lowerBound) {
    Partition partition = partitionWithin(open(sites, new double[sites.length]));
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
      best = partitionWithin(open(best.sites(), best.memberships().totals()));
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
        ? solution.withLowerBound(lowerBound, Proof.THRESHOLDS, List.of())
        : solution.withOverfill(Math.max(built.overfill(), Math.nextUp(1.0)));
  }

  private Partition partitionWithin(RadiusLayout layout) {
    return new Partition(layout.sites(), fixed.assignWithin(layout).labels());
  }

  private Partition search(Partition start, double lowerBound) {
    RadiusLayout best =
        FixedCentres.isLarge(problem) && problem.mostClusters() > 1
            ? fromSample(start)
            : fromStart(start, lowerBound);
    return new Partition(best.sites(), fixed.assignWithinAtBestSizes(best).labels());
  }

  private RadiusLayout fromStart(Partition start, double lowerBound) {
    RadiusLayout best = open(start.sites(), start.memberships().totals());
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
          problem.outliers() == 0 ? Indices.upTo(problem.rows()) : served(partitionWithin(best));
      best = onSample(best.sites(), served, best.radius(), search).orElse(best);
    }
    return RadiusSearch.recentre(problem, best, run);
  }

  /**
   * On a large table the sample's sites are assigned first. They nearly always win, and then one
   * pass dismisses those of the construction, whose own radius would take a bisection to find.
   */
  private RadiusLayout fromSample(Partition start) {
    int[] opened = SiteChoice.near(problem, start.sites(), run).orElseThrow();
    int[] spread = withFarSites(opened);
    int[] sites = problem.admits(spread) ? spread : opened;
    double ceiling =
        problem.isAnsweredBy(start)
            ? Math.nextUp(RadiusConstruction.radius(problem, start))
            : Double.POSITIVE_INFINITY;
    Optional<RadiusLayout> sampled =
        onSample(sites, served(start), ceiling, budget(RadiusBudgets.RADIUS_SAMPLE_SHARE));
    RadiusLayout best =
        fixed
            .smallestRadius(sites, sampled.map(RadiusLayout::radius).orElse(ceiling))
            .or(() -> sampled)
            .orElseGet(() -> open(start.sites(), start.memberships().totals()));
    return RadiusSearch.recentre(problem, best, run);
  }

  private Run budget(double share) {
    run.workers().announce("searching for better centres");
    long normal = SearchBudgets.forClusters(RadiusBudgets.RADIUS_SEARCH, problem.mostClusters());
    return run.branch(settings.effort().times((long) (share * normal)));
  }

  private int patience() {
    return settings.effort().patience(problem.mostClusters());
  }

  private RadiusLayout spreadOut(RadiusLayout layout) {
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
  private Optional<RadiusLayout> onSample(int[] start, int[] served, double ceiling, Run search) {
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
