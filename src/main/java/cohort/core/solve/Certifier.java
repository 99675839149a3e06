package cohort.core.solve;

import cohort.core.assign.Assigner;
import cohort.core.assign.ListedSizes;
import cohort.core.assign.Outliers;
import cohort.core.assign.Overlap;
import cohort.core.assign.groups.Mix;
import cohort.core.assign.loads.Loads;
import cohort.core.assign.service.Chromatic;
import cohort.core.assign.service.RankedCentres;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.assign.service.Uncertain;
import cohort.core.certify.Demand;
import cohort.core.certify.LagrangianBound;
import cohort.core.improve.sites.Layout;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.Centres;
import cohort.core.model.MeansProblem;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.Sites;
import cohort.core.model.Solution;
import cohort.core.model.Verifier;
import cohort.core.space.Space;
import cohort.core.space.WeightedSpace;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds a lower bound to a solution of a sum, and tries the bound's own sites as further starts. */
public final class Certifier {
  private static final long BUDGET = 1_600_000_000;

  /** 5,000 rows that are all sites, and 50,000. */
  private static final long AUTO_PAIRS = 25_000_000;

  private static final long MOST_PAIRS = 100 * AUTO_PAIRS;

  /** Up to so many pairs times groups, each site can afford to sort its rows by group. */
  private static final long MIXED_PAIRS = 500_000;

  private final boolean wanted;
  private final Effort effort;
  private final long budget;
  private final Run run;

  /** Refuses at once what would take too long. */
  public Certifier(Certify certify, long pairs, Effort effort, Run run) {
    if (certify == Certify.ON && pairs > MOST_PAIRS) {
      throw new Refusal(
          "-certify on visits every pair of rows many times, and takes at most 50000 rows; use"
              + " -certify auto.");
    }
    wanted = certify == Certify.ON || (certify == Certify.AUTO && pairs <= AUTO_PAIRS);
    budget = Math.max(1, effort.scale()) * BUDGET + (certify == Certify.ON ? 100 * pairs : 0);
    this.effort = effort;
    this.run = run;
  }

  /** The solution, or a cheaper one, with its bound. */
  public Solution certify(SiteProblem asked, Solution solution) {
    if (!wanted || !Double.isNaN(solution.lowerBound()) || !solution.answers(asked)) {
      return solution;
    }
    run.workers().announce("proving a lower bound");
    SiteProblem problem = asked.cached(run.workers());
    int[] sites = ((Centres.AtSites) solution.centres()).sites();
    Rule rule = problem.rule();
    boolean modelled =
        rule.equals(Rule.PLAIN)
            || rule instanceof Outliers
            || rule instanceof Overlap
            || rule instanceof Loads;
    if (!modelled || effort == Effort.NONE) {
      double bound =
          Assigner.of(rule).costScale() * relaxedBound(problem, sites, run.branch(budget));
      return checked(solution.withLowerBound(bound));
    }
    return withStarts(asked, problem, solution, sites);
  }

  private Solution withStarts(
      SiteProblem asked, SiteProblem problem, Solution solution, int[] sites) {
    RowBlocks rows = new RowBlocks(problem);
    Run strand = run.branch(budget);
    Run descents = run.branch(budget / 4);
    Layout[] best = {
      Layout.tryOpen(problem, sites, strand)
          .map(layout -> new Layout(sites, layout.assignment(), solution.cost()))
          .orElseGet(() -> unbounded(problem, sites, solution.cost()))
    };
    Set<List<Integer>> tried = new HashSet<>();
    double bound =
        LagrangianBound.of(
            loosened(problem),
            demand(problem),
            best[0],
            opened -> {
              if (!descents.exhausted()
                  && tried.add(Arrays.stream(opened).sorted().boxed().toList())) {
                SiteChoice.near(problem, opened, descents)
                    .flatMap(open -> Layout.tryOpen(problem, open, descents))
                    .map(start -> SwapSearch.descend(rows, start, descents.branch(budget / 40)))
                    .filter(found -> found.cost() < best[0].toBeat())
                    .ifPresent(found -> best[0] = found);
              }
              return best[0].cost();
            },
            strand);
    Solution result =
        (best[0].cost() < solution.cost()
                ? Solution.atSites(
                    asked,
                    best[0].sites(),
                    best[0].assignment().memberships(),
                    best[0].cost(),
                    solution.origin())
                : solution)
            .withLowerBound(bound);
    Verifier.verify(asked, result);
    return result;
  }

  /**
   * Some member of a cluster serves it for at most twice what its mean does, so the bound is
   * halved.
   */
  public Solution certify(MeansProblem problem, Solution solution) {
    if (!wanted) {
      return solution;
    }
    run.workers().announce("proving a lower bound");
    int rows = problem.rows();
    Space space =
        problem
            .weights()
            .<Space>map(weights -> new WeightedSpace(problem.space(), weights))
            .orElse(problem.space());
    SiteProblem atRows =
        new SiteProblem(
            space,
            rows,
            new Sites(Indices.upTo(rows), problem.bounds().loosest(rows), new double[rows]),
            problem.clusters(),
            problem.rule());
    // Overlapping clusters might have the same best member, so only their union is bounded.
    atRows =
        (problem.rule() instanceof Overlap ? atRows.withRule(Rule.PLAIN).withoutBounds() : atRows)
            .cached(run.workers());
    int[] sites = new int[0];
    double[] distances = new double[rows];
    for (double[] mean : ((Centres.AtMeans) solution.centres()).positions()) {
      problem.space().distances(Indices.upTo(rows), mean, distances);
      Arrays.stream(sites).forEach(site -> distances[site] = Double.POSITIVE_INFINITY);
      sites = Indices.concat(sites, Selection.least(distances));
    }
    return checked(
        solution.withLowerBound(relaxedBound(atRows, sites, run.branch(budget / 4)) / 2));
  }

  /** A bound for the rule itself where that is modelled, and else for the problem without it. */
  private double relaxedBound(SiteProblem problem, int[] sites, Run strand) {
    Rule rule = problem.rule();
    if (rule instanceof ListedSizes listed) {
      return relaxedBound(problem.withRule(listed.inner()), sites, strand);
    }
    if (rule instanceof Uncertain uncertain) {
      return relaxedBound(
          problem
              .withSpace(
                  new WeightedSpace(
                      problem.space(),
                      Arrays.copyOf(uncertain.probabilities(), problem.space().size())))
              .withRule(Rule.PLAIN),
          sites,
          strand);
    }

    if (rule instanceof Mix mix
        && (long) problem.rows() * problem.sites().count() * mix.least().length <= MIXED_PAIRS) {
      return Math.max(
          relaxedBound(problem.withRule(Rule.PLAIN), sites, strand.branch(strand.remaining() / 4)),
          modelledBound(problem, sites, strand));
    }
    if (rule instanceof Mix || rule instanceof Chromatic || rule instanceof SemiSupervised) {
      return relaxedBound(problem.withRule(Rule.PLAIN), sites, strand);
    }
    if (rule instanceof RankedCentres ranked
        && !Arrays.stream(ranked.weights()).allMatch(weight -> weight == 1)) {
      // Ordered weights are a sum of fault-tolerant costs, each of which has its own bound.
      double[] weights = Arrays.copyOf(ranked.weights(), ranked.weights().length + 1);
      int[] steps =
          IntStream.range(1, weights.length)
              .filter(rank -> weights[rank - 1] > weights[rank])
              .toArray();
      long each = strand.remaining() / steps.length;
      return Arrays.stream(steps)
          .mapToDouble(
              rank ->
                  (weights[rank - 1] - weights[rank])
                      * relaxedBound(
                          problem.withRule(
                              RankedCentres.faultTolerant(Indices.filled(problem.rows(), rank))),
                          sites,
                          strand.branch(each)))
          .sum();
    }
    return modelledBound(problem, sites, strand);
  }

  private double modelledBound(SiteProblem problem, int[] sites, Run strand) {
    int[] open = SiteChoice.near(problem, sites, strand).orElseThrow();
    Layout start =
        Layout.tryOpen(problem, open, strand).orElseGet(() -> unbounded(problem, open, Double.NaN));
    return LagrangianBound.of(
        loosened(problem), demand(problem), start, opened -> start.cost(), strand);
  }

  /** Stands in where loads could not be packed again. Its cost only guides the steps. */
  private Layout unbounded(SiteProblem problem, int[] sites, double cost) {
    Layout nearest = Layout.open(problem.withRule(Rule.PLAIN).withoutBounds(), sites, run);
    return Double.isNaN(cost) ? nearest : new Layout(sites, nearest.assignment(), cost);
  }

  private static SiteProblem loosened(SiteProblem problem) {
    return problem.rule() instanceof Loads loads
        ? problem.withBounds(loads.withoutMargin(problem.sites().bounds()))
        : problem;
  }

  private static Demand demand(SiteProblem problem) {
    int[] once = Demand.once(problem.rows()).least();
    if (problem.rule() instanceof Overlap overlap) {
      return new Demand(
          once, Math.min(overlap.most(), Math.max(3, problem.clusters().most())) - 1, 0);
    }
    return problem.rule() instanceof RankedCentres ranked
        ? new Demand(ranked.needs(), 0, 0)
        : new Demand(once, 0, problem.rule() instanceof Outliers outliers ? outliers.most() : 0);
  }

  private static Solution checked(Solution solution) {
    Verifier.verifyBound(solution);
    return solution;
  }
}
