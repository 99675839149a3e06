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
import cohort.core.improve.radius.Minimax;
import cohort.core.improve.radius.RadiusSolution;
import cohort.core.improve.radius.RadiusState;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Memberships;
import cohort.core.space.Space;
import cohort.core.space.Strata;
import cohort.core.work.Indices;
import cohort.core.work.OutOfTime;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The engine for the radius, which starts from a construction. Its moves need stored distances, so
 * on a larger table they are made on a sample.
 *
 * @param budget the work of the starts and kicks
 */
record RadiusEngine(
    SiteProblem problem,
    Partition built,
    double lowerBound,
    Effort effort,
    long budget,
    boolean isSample)
    implements Engine<RadiusState> {
  /** Under a time limit, the rest is for assigning the rows. */
  private static final double TIME_FOR_SITES = 0.7;

  /** Sizes are tight if all clusters together may hold less than so many times the rows. */
  private static final double TIGHT = 1.15;

  /** A radius that exceeds the sample's by this share is worth a descent on all rows. */
  private static final double LOST_IN_LIFTING = 0.02;

  static Partition improve(
      SiteProblem problem, Partition built, double lowerBound, Effort effort, Run run) {
    long budget =
        effort.times(
            SearchBudgets.forClusters(RadiusBudgets.RADIUS_SEARCH, problem.mostClusters()));
    RadiusEngine engine = new RadiusEngine(problem, built, lowerBound, effort, budget, false);
    RadiusSolution best =
        Driver.search(engine, run.withTimeShare(TIME_FOR_SITES))
            .orElseThrow(OutOfTime::new)
            .best()
            .solution();
    return new Partition(
        best.sites(), new FixedCentres(problem, run).assignWithinAtBestSizes(best).labels());
  }

  private boolean isSearched() {
    return isSample
        || Math.max(problem.rows(), problem.sites().count()) <= RadiusBudgets.ROWS_TO_SEARCH_RADIUS;
  }

  /** Whether the maximum sizes leave so little room that they decide the layout. */
  private boolean isTight() {
    return (double) problem.sites().bounds().smallestMax() * problem.mostClusters()
        < TIGHT * problem.rows();
  }

  @Override
  public Schedule schedule() {
    return new Schedule(
        1, budget, problem.pairs(), isSearched() ? effort.patience(problem.mostClusters()) : 0);
  }

  @Override
  public RadiusState start(int index, Run run) {
    FixedCentres fixed = new FixedCentres(problem, run);
    RadiusSolution given = fixed.open(built.sites(), built.memberships().totals());
    RadiusSolution spread =
        fixed
            .smallestRadius(withFarSites(given.sites(), run), Math.nextUp(given.radius()))
            .orElse(given);
    RadiusSolution centred = Minimax.recentre(problem, spread, run);
    // Deep cuts only find the rough layout, so most of the patience is left to the kicks.
    int patience = effort.patience(problem.mostClusters()) / 8;
    return isSearched()
        ? RadiusState.descend(problem, centred, lowerBound, patience, run)
        : new RadiusState(centred);
  }

  @Override
  public RadiusState kick(RadiusState from, Run run) {
    return from.kick(problem, run);
  }

  @Override
  public boolean isOptimal(RadiusState state) {
    return state.solution().radius() <= lowerBound;
  }

  @Override
  public Optional<Level<RadiusState>> coarsen(Run run) {
    if (isSearched() || problem.mostClusters() == 1) {
      return Optional.empty();
    }
    int[] sites = withFarSites(SiteChoice.near(problem, built.sites(), run).orElseThrow(), run);
    SiteSample sample = SiteSample.of(problem, sampleRows(run), sites, run);
    SiteProblem part = sample.problem();
    SiteProblem small =
        (problem.outliers() > 0 ? part.withAssigner(Assigner.SIZES) : part).cached(run.workers());
    double share =
        FixedCentres.isLarge(problem) && !isTight() ? RadiusBudgets.RADIUS_SAMPLE_SHARE : 1;
    long work = (long) (share * budget);
    FixedCentres fixed = new FixedCentres(small, run);
    return fixed
        .smallestRadius(Indices.upTo(sites.length), Double.POSITIVE_INFINITY)
        .map(seed -> new RadiusEngine(small, fixed.partitionWithin(seed), 0, effort, work, true))
        .map(
            engine ->
                new Level<>(
                    engine,
                    small.rows(),
                    (rough, strand) ->
                        new RadiusState(refine(sample, rough.solution(), sites, strand))));
  }

  /**
   * The radius is decided at the edges, which an even sample would miss. So each of the farthest
   * rows takes the place of the drawn row nearest to it, which keeps every region's share of the
   * rows.
   */
  private int[] sampleRows(Run run) {
    // A sample holds too many or too few of the outliers by chance, and would spend centres on
    // them. So it is drawn from the rows that the construction serves, and leaves none of those
    // out.
    int[] labels = built.labels();
    int[] served =
        IntStream.range(0, labels.length).filter(row -> labels[row] != Memberships.NONE).toArray();
    int size = Math.max(RadiusBudgets.RADIUS_SAMPLE, 5 * problem.mostClusters());
    Space space = problem.space();
    int[] even = Indices.pick(served, Strata.draw(space.subset(served), served.length, size, run));
    int[] edges = FarthestFirst.traverse(space, served, size / 5, 0, run).rows();
    for (int edge : edges) {
      run.spend(even.length);
      double[] distances = new double[even.length];
      space.distances(even, edge, distances);
      even = Indices.pick(even, Indices.allBut(even.length, Selection.least(distances)));
    }
    return Arrays.stream(Indices.concat(edges, even)).distinct().toArray();
  }

  /**
   * The sample's sites are assigned first. They nearly always win, and then one pass dismisses the
   * {@code given} ones, whose own radius would take a bisection to find.
   */
  private RadiusSolution refine(SiteSample sample, RadiusSolution rough, int[] given, Run run) {
    FixedCentres fixed = new FixedCentres(problem, run);
    int[] sites = sample.lift(rough.sites(), problem, run);
    double scale = (double) problem.rows() / sample.problem().rows();
    double[] sizes =
        sites.length == rough.sites().length
            ? Arrays.stream(rough.sizes()).mapToDouble(rows -> scale * rows).toArray()
            : new double[sites.length];
    double ceiling =
        problem.isAnsweredBy(built)
            ? Math.nextUp(RadiusConstruction.radius(problem, built))
            : Double.POSITIVE_INFINITY;
    Optional<RadiusSolution> lifted = fixed.smallestRadius(sites, sizes, ceiling);
    RadiusSolution best =
        fixed
            .smallestRadius(given, lifted.map(RadiusSolution::radius).orElse(ceiling))
            .or(() -> lifted)
            .orElseGet(() -> fixed.open(built.sites(), built.memberships().totals()));
    RadiusSolution centred = Minimax.recentre(problem, best, run);
    // A few rows more in a full cluster can force a far move, which recentring does not undo.
    return isTight() && centred.radius() > (1 + LOST_IN_LIFTING) * rough.radius()
        ? RadiusState.approach(
            (centred.radius() + rough.radius()) / 2, problem, centred, 0, run.branch(budget / 4))
        : centred;
  }

  /** The construction opens no more sites than its threshold needs; the rest go to the far rows. */
  private int[] withFarSites(int[] open, Run run) {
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
    return problem.admits(sites) ? sites : open;
  }
}
