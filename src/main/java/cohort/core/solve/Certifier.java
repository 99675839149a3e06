package cohort.core.solve;

import cohort.core.centres.SiteProblem;
import cohort.core.certify.AlikeBound;
import cohort.core.certify.LagrangianBound;
import cohort.core.certify.Refutation;
import cohort.core.certify.Relaxation;
import cohort.core.certify.Relaxations;
import cohort.core.certify.Start;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds lower bounds to a solution: on what its wishes break, and on its cost. It changes no label.
 */
final class Certifier {
  private final Search search;
  private final boolean affordable;
  private final long budget;
  private final Run run;

  /**
   * The entries are the pairs of row and site that have a distance. The run has done the search.
   */
  Certifier(Search search, long entries, Run run) {
    boolean demanded = search.certify() == Certify.ON;
    affordable = demanded || entries <= BoundBudgets.PAIRS_TO_CERTIFY;
    budget =
        Math.max(
                Math.max(1, search.effort().scale()) * BoundBudgets.BOUND,
                BoundBudgets.afterSearch(run.spent()))
            + (demanded ? BoundBudgets.BOUND + 2 * entries : 0);
    this.search = search;
    this.run = run;
  }

  /** The solution with its bounds, or as it is if the time ends first. */
  Solution certify(Model model, Solution solution) {
    if (search.certify() == Certify.OFF) {
      return solution.with(Solution.LowerBound.NONE);
    }
    if (solution.overfill() > 1 || !attempts(model)) {
      return solution;
    }
    run.workers().announce("proving a lower bound");
    Run strand = run.branch(budget);
    return run.inTime(timed -> WishBounds.of(model, solution, strand.branch(budget / 2)))
        .map(
            wishes -> {
              Solution bounded =
                  run.inTime(timed -> ofCost(wishes, solution, strand)).orElse(solution);
              return bounded.with(bounded.bound().withBroken(wishes.least()));
            })
        .orElse(solution);
  }

  /** Whether a bound is wanted, and for a sum at sites affordable. */
  boolean attempts(Model model) {
    return search.certify() != Certify.OFF
        && (affordable || model.objective() == Objective.RADIUS || !model.objective().hasSites());
  }

  private Solution ofCost(WishBounds wishes, Solution solution, Run strand) {
    Model model = wishes.rest();
    boolean searched =
        solution.bound().proof() == Proof.LAGRANGIAN && search.certify() == Certify.AUTO;
    if (solution.gap() == 0 || searched) {
      return solution;
    }
    Solution found =
        switch (model.objective()) {
          case RADIUS -> ofRadius(model, solution, strand);
          case MEANS -> new MeansCertifier(search, run).certify(model, solution);
          case MEDIAN, SQUARED -> ofSum(model, wishes.weightOut(), solution, strand);
          case ALIKE, ALIKE_MEANS -> AlikeBound.certify(model, solution);
        };
    return found.lowerBound() < solution.lowerBound() ? solution : found;
  }

  private Solution ofRadius(Model model, Solution solution, Run strand) {
    Primitives all = model.primitives();
    Solution known = solution;
    if (Double.isNaN(solution.lowerBound())) {
      Primitives.Builder sizes = new Primitives.Builder().leaveOut(all.outliers());
      all.resources().stream()
          .filter(Resource::isSize)
          .limit(1)
          .map(Resource::loosest)
          .forEach(sizes::limit);
      FastPath plain = new FastPath(model.with(sizes.build()));
      known =
          solution.withLowerBound(
              RadiusSolver.plainBound(plain.atSites().orElseThrow().cached(run.workers()), run),
              Proof.THRESHOLDS,
              LeftOut.of(all, sizes.build()));
    }
    // Where a construction has refuted radii under all rules, the relaxation seldom adds to that.
    boolean wanted = Double.isNaN(solution.lowerBound()) || search.certify() == Certify.ON;
    if (!wanted || known.gap() == 0 || !Refutation.suits(model)) {
      return known;
    }
    double refuted =
        Refutation.ofRadii(
            new Relaxations(model, run), known.lowerBound(), solution.cost(), strand);
    return solution.withLowerBound(refuted, Proof.THRESHOLDS, LeftOut.of(all, all));
  }

  private Solution ofSum(Model model, double weightOut, Solution solution, Run strand) {
    Payment payment = model.primitives().payment();
    if (payment instanceof Payment.Ranked ranked) {
      return solution.withLowerBound(
          ofRanks(model, ranked, solution, strand), Proof.LAGRANGIAN, List.of());
    }
    // Where distances count for nothing, so does any bound.
    double scale = payment.costScale();
    double cost = scale > 0 ? solution.cost() / scale : 0;
    Model kept = model.with(affordableRules(model)).withExpectedCosts();
    return solution.withLowerBound(
        scale * bound(new Relaxations(kept, run).ofCost(weightOut), solution, cost, strand),
        Proof.LAGRANGIAN,
        LeftOut.of(model.primitives(), kept.primitives()));
  }

  /** On a large table, the one pass over all pairs could price no more than one total. */
  private Primitives affordableRules(Model model) {
    Primitives all = model.primitives();
    if (model.entries() <= budget / BoundBudgets.WORK_OF_A_RULED_PAIR) {
      return all;
    }
    Set<Label> dear =
        Stream.of(
                all.resources().stream()
                    .sorted(Comparator.comparing(total -> !total.isSize()))
                    .skip(1)
                    .map(Resource::label),
                all.shares().stream().map(Share::label),
                Stream.concat(all.apart().stream(), all.friends().stream()).map(Link::label))
            .flatMap(labels -> labels)
            .collect(Collectors.toSet());
    return all.keeping(label -> !dear.contains(label));
  }

  private static double bound(Relaxation relaxation, Solution solution, double cost, Run strand) {
    Start start = Start.of(relaxation, solution.sites(), solution.labels(), cost);
    return Math.max(0, LagrangianBound.of(relaxation, start, strand));
  }

  /** Ordered weights are a sum of fault-tolerant costs, each of which has its own bound. */
  private double ofRanks(Model model, Payment.Ranked ranked, Solution solution, Run strand) {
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
      Model step = new Model(points, model.objective(), model.clusters(), tolerant);
      SiteProblem problem = new FastPath(step).atSites().orElseThrow();
      double cost =
          SiteSolution.tryOpen(problem, solution.sites(), strand)
              .map(SiteSolution::cost)
              .orElse(solution.cost() / weights[rank - 1]);
      Relaxation relaxation = new Relaxations(step, run).ofCost(Double.POSITIVE_INFINITY);
      total +=
          (weights[rank - 1] - weights[rank])
              * bound(relaxation, solution, cost, strand.branch(each));
    }
    return total;
  }
}
