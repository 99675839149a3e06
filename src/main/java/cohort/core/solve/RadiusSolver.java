package cohort.core.solve;

import cohort.core.assign.Assigner;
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
import cohort.core.model.Bounds;
import cohort.core.model.Guarantee;
import cohort.core.model.Mix;
import cohort.core.model.Origin;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.Indices;
import cohort.core.work.OutOfTime;
import cohort.core.work.RadiusBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;

/** Solves the problems whose cost is the largest distance from a row to its centre. */
public final class RadiusSolver {

  private final SiteProblem problem;
  private final Search search;
  private final Run run;
  private final FixedCentres fixed;

  /** The problem must be feasible, be {@link #supports supported}, and have its implied bounds. */
  public RadiusSolver(SiteProblem problem, Search search, Run run) {
    this.problem = problem.cached(run.workers());
    this.search = search;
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
        search.start() == Search.Start.MERGE || !problem.sites().bounds().hasUniformMin();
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

  private RadiusConstruction assignedTo(
      int[] sites, String method, String noFactor, double lowerBound) {
    Partition partition = fixed.partitionWithin(fixed.open(sites, new double[sites.length]));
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
    if (search.effort() != Effort.NONE) {
      Partition start = best;
      Partition searched =
          run.inTime(
                  strand ->
                      RadiusEngine.improve(problem, start, lowerBound, search.effort(), strand))
              .or(() -> Optional.of(start).filter(problem::isAnsweredBy))
              .orElseThrow(OutOfTime::new);
      // Where sizes are searched for, assigning again may miss what the construction found.
      best =
          answers && RadiusConstruction.radius(problem, searched) > constructed ? best : searched;
    } else if (!answers && !search.returnsBareMerge()) {
      best = fixed.partitionWithin(fixed.open(best.sites(), best.memberships().totals()));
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
}
