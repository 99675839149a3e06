package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.certify.AlikeBound;
import cohort.core.certify.Demand;
import cohort.core.certify.LagrangianBound;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Adds a lower bound to a solution. It never changes a label. */
final class Certifier {
  private final Search search;
  private final boolean affordable;
  private final long budget;
  private final Run run;

  Certifier(Search search, long pairs, Run run) {
    boolean demanded = search.certify() == Certify.ON;
    affordable = demanded || pairs <= BoundBudgets.PAIRS_TO_CERTIFY;
    budget =
        Math.max(1, search.effort().scale()) * BoundBudgets.BOUND
            + (demanded ? BoundBudgets.BOUND + 2 * pairs : 0);
    this.search = search;
    this.run = run;
  }

  /** The solution with its bound, or as it is if the time ends first. */
  Solution certify(Model model, Solution solution) {
    if (search.certify() == Certify.OFF) {
      return solution.withLowerBound(Double.NaN, Proof.NONE, List.of());
    }
    boolean enough =
        solution.gap() == 0
            || search.certify() == Certify.AUTO
            || model.objective() == Objective.RADIUS;
    if (solution.overfill() > 1 || (enough && !Double.isNaN(solution.lowerBound()))) {
      return solution;
    }
    return run.inTime(strand -> bounded(model, solution))
        .filter(found -> !(found.lowerBound() < solution.lowerBound()))
        .orElse(solution);
  }

  /** Whether a bound is wanted, and for a sum at sites affordable. */
  boolean attempts(Model model) {
    boolean mostlyMissing =
        model.sparseTable().isPresent() && model.points().pairs() > GeneralBudgets.PAIRS_TO_FILL_IN;
    return (search.certify() == Certify.ON || (search.certify() == Certify.AUTO && !mostlyMissing))
        && (affordable || model.objective() == Objective.RADIUS || !model.objective().hasSites());
  }

  private Solution bounded(Model model, Solution solution) {
    if (!attempts(model)) {
      return solution;
    }
    run.workers().announce("proving a lower bound");
    Relaxation plain = Relaxation.withoutGroups(model);
    return switch (model.objective()) {
      case RADIUS ->
          solution.withLowerBound(
              RadiusSolver.plainBound(atSites(plain.model()), run),
              Proof.THRESHOLDS,
              plain.leftOut());
      case MEANS -> new MeansCertifier(search, run).certify(model, solution);
      case MEDIAN, SQUARED -> ofSum(model, plain, solution);
      case ALIKE, ALIKE_MEANS -> AlikeBound.certify(model, solution);
    };
  }

  private SiteProblem atSites(Model relaxed) {
    return new FastPath(relaxed).atSites().orElseThrow().cached(run.workers());
  }

  private Solution ofSum(Model model, Relaxation plain, Solution solution) {
    Payment payment = model.primitives().payment();
    Run strand = run.branch(budget);
    if (payment instanceof Payment.Ranked ranked) {
      return solution.withLowerBound(
          ofRanks(plain.model(), ranked, solution.sites(), strand), Proof.LAGRANGIAN, List.of());
    }
    long groups = new FastPath(model).mix().map(mix -> mix.least().length).orElse(1);
    Relaxation mixed =
        model.points().pairs() * groups <= BoundBudgets.GROUP_PAIRS_TO_CERTIFY
            ? Relaxation.withGroups(model)
            : plain;
    if (mixed.leftOut().equals(plain.leftOut())) {
      return solution.withLowerBound(
          plain.scale() * bound(plain.model(), solution.sites(), strand),
          Proof.LAGRANGIAN,
          plain.leftOut());
    }
    // Steps that sort each site's rows by group are dear, and may end below the plain bound.
    double value =
        Math.max(
            bound(plain.model(), solution.sites(), strand.branch(budget / 4)),
            bound(mixed.model(), solution.sites(), strand));
    return solution.withLowerBound(plain.scale() * value, Proof.LAGRANGIAN, mixed.leftOut());
  }

  /** Ordered weights are a sum of fault-tolerant costs, each of which has its own bound. */
  private double ofRanks(Model model, Payment.Ranked ranked, int[] sites, Run strand) {
    double[] weights = Arrays.copyOf(ranked.weights(), ranked.weights().length + 1);
    int[] steps =
        IntStream.range(1, weights.length)
            .filter(rank -> weights[rank - 1] > weights[rank])
            .toArray();
    long each = strand.remaining() / steps.length;
    // The steps add up to the first weight, and each site's opening must count only once.
    Points points = model.points().withOpeningCostsTimes(1 / weights[0]);
    double total = 0;
    for (int rank : steps) {
      int[] needs = Arrays.stream(ranked.needs()).map(need -> Math.min(need, rank)).toArray();
      Primitives tolerant =
          new Primitives.Builder().pay(Payment.Ranked.faultTolerant(needs)).build();
      total +=
          (weights[rank - 1] - weights[rank])
              * bound(
                  new Model(points, model.objective(), model.clusters(), tolerant),
                  sites,
                  strand.branch(each));
    }
    return total;
  }

  private double bound(Model relaxed, int[] sites, Run strand) {
    SiteProblem problem = atSites(relaxed);
    SiteSolution start =
        start(problem, SiteChoice.near(problem, sites, strand).orElse(sites), strand);
    return LagrangianBound.of(
        withoutMargin(problem), demand(relaxed), start, opened -> start.cost(), strand);
  }

  /**
   * Where a heuristic assigner finds nothing, the nearest sites stand in. They only guide the
   * steps.
   */
  static SiteSolution start(SiteProblem problem, int[] sites, Run strand) {
    return SiteSolution.tryOpen(problem, sites, strand)
        .orElseGet(
            () ->
                SiteSolution.open(
                    problem.withAssigner(Assigner.SIZES).withoutBounds(), sites, strand));
  }

  static SiteProblem withoutMargin(SiteProblem problem) {
    return problem.withBounds(problem.assigner().withoutMargin(problem.sites().bounds()));
  }

  static Demand demand(Model model) {
    Payment payment = model.primitives().payment();
    int[] least =
        payment instanceof Payment.Ranked ranked ? ranked.needs() : Indices.filled(model.rows(), 1);
    double uses =
        payment instanceof Payment.Borrowing weak
            ? Math.min(weak.overlapRule().mostUses(), Math.max(3, model.clusters().most()))
            : 1;
    return new Demand(least, uses - 1, model.primitives().outliers());
  }
}
