package cohort.core.solve;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Outliers;
import cohort.core.assign.groups.Fairness;
import cohort.core.assign.groups.Mix;
import cohort.core.certify.RadiusBound;
import cohort.core.construct.Construction;
import cohort.core.construct.Seeding;
import cohort.core.construct.both.BothRadii;
import cohort.core.construct.radius.FarthestFirst;
import cohort.core.construct.radius.PrivateCenters;
import cohort.core.construct.radius.RadiusConstruction;
import cohort.core.improve.radius.Disc;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.improve.radius.Minimax;
import cohort.core.improve.radius.RadiusSearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Origin;
import cohort.core.model.Partition;
import cohort.core.model.Rule;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.SiteSample;
import cohort.core.model.Solution;
import cohort.core.model.Verifier;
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
  private static final long BUDGET = 1_200_000_000;
  private static final int MOST_ROWS_TO_SEARCH = 1_500;
  private static final int SAMPLE_ROWS = 900;

  private final SiteProblem asked;
  private final SiteProblem problem;
  private final Effort effort;
  private final Run run;

  /** The rule may be plain, outliers, or a mix of groups. */
  public RadiusSolver(SiteProblem asked, Effort effort, Run run) {
    this.asked = asked;
    this.effort = effort;
    this.run = run;
    problem = GroupLimits.impose(asked, run).cached(run.workers());
    run.workers().announce("constructing a first solution");
  }

  /** With one minimum size for all sites. */
  public Solution privateFair() {
    if (!PrivateCenters.canAfford(problem)) {
      return unpublished(
          "the published construction for outliers or exact fairness is quadratic, and takes at"
              + " most 3000 rows");
    }
    RadiusConstruction found = PrivateCenters.construct(problem, run);
    if (!(problem.rule() instanceof Mix mix && mix.fairness() == Fairness.PROPORTIONAL)) {
      return finish(found);
    }

    double lowerBound = GroupLimits.losesNothing(mix) ? found.lowerBound() : packingBound();
    return finish(
        assignedTo(
            found.built().partition().sites(),
            found.built().method() + ", then a fair assignment",
            "proportional fairness is not part of the published method",
            lowerBound));
  }

  /** With minimum and maximum sizes, which may differ by site. */
  public Solution bothBounded() {
    return BothRadii.canConstruct(problem)
        ? finish(BothRadii.construct(problem, run))
        : unpublished(
            "the published construction needs every site's maximum size to be at least every"
                + " other's minimum, and at most 3000 rows if the minimums differ");
  }

  private Solution unpublished(String reason) {

    return finish(
        assignedTo(
            Seeding.sites(problem, run), "distance-weighted seeding", reason, packingBound()));
  }

  /** Of one more row than there are clusters and outliers, two share a cluster. */
  private double packingBound() {
    long count = (long) asked.clusters().most() + asked.outliers();
    return problem.space().isMetric() && count * problem.rows() < BUDGET
        ? FarthestFirst.traverse(problem.space(), Indices.upTo(problem.rows()), (int) count, 0, run)
                .radius()
            / 2
        : 0;
  }

  /** The problem with only those implied sizes that a lower bound may rely on. */
  private SiteProblem provable() {
    return GroupLimits.losesNothing(problem.rule()) ? problem : asked;
  }

  /** Where only one cluster is possible, its best centre can be found exactly. */
  private double singleClusterBound() {
    if (provable().mostClusters() > 1 || problem.rule() instanceof Outliers) {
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
    Disc disc = open(sites, new double[sites.length]);
    Partition partition =
        new Partition(disc.sites(), new FixedCentres(problem, run).natural(disc).labels());
    return new RadiusConstruction(
        new Construction(partition, method, new Guarantee.None(noFactor), 1, List.of()),
        lowerBound);
  }

  private Solution finish(RadiusConstruction found) {
    Construction built = found.built();
    double constructed = RadiusConstruction.radius(problem, built.partition());
    double lowerBound =
        RadiusBound.sharpen(provable(), Math.max(found.lowerBound(), singleClusterBound()), run);
    Partition searched =
        effort == Effort.NONE ? built.partition() : search(built.partition(), lowerBound);
    // Where sizes are searched for, assigning again may miss what the construction found.
    Partition best =
        built.overfill() == 1 && RadiusConstruction.radius(problem, searched) > constructed
            ? built.partition()
            : searched;
    double radius = RadiusConstruction.radius(problem, best);
    Guarantee guarantee =
        radius <= constructed
            ? built.guarantee()
            : new Guarantee.None(
                "the construction broke the maximum size, and keeping it costs more");
    Origin origin = new Origin(built.method(), constructed, guarantee, built.remarks());
    Solution solution = Solution.atSites(asked, best.sites(), best.memberships(), radius, origin);
    solution = solution.answers(asked) ? solution.withLowerBound(lowerBound) : solution;
    Verifier.verifyRadius(effort == Effort.NONE ? built.promisedFor(asked) : asked, solution);
    return solution;
  }

  private Partition search(Partition start, double lowerBound) {
    Disc best = open(start.sites(), start.memberships().totals());
    int most = problem.mostClusters();
    Run search = run.branch(effort.times(BUDGET / 24 * Math.min(24, 4 + most)));
    int patience = effort.patience(most);
    run.workers().announce("searching for better centres");
    if (Math.max(problem.rows(), problem.sites().count()) <= MOST_ROWS_TO_SEARCH) {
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
        Assignment.cheapest(Costs.toSites(problem, sites), new double[sites.length], run)
            .rowCosts();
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
    int size = Math.max(SAMPLE_ROWS, 4 * problem.mostClusters());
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
        (problem.outliers() > 0 ? part.withRule(Rule.PLAIN) : part).cached(run.workers());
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
