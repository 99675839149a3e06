package cohort.core.solve;

import cohort.core.assign.Hint;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.Seeding;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.improve.sites.BalancedSeeding;
import cohort.core.improve.sites.Recentring;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteDecomposition;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.ConstructionBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.List;
import java.util.Optional;

/**
 * The search for many sites. Neighbourhoods are solved in a few stages. After each, all rows are
 * assigned afresh, which passes rows and outliers over longer ways than a neighbourhood spans. On a
 * large table one such assignment takes as long as a stage, so there is only one stage.
 */
final class ManySites {
  private static final int STAGES = 3;

  /** The steps on all rows get one part in this many, on top of the budget. */
  private static final int WHOLE_PART = 8;

  private static final Guarantee NO_FACTOR =
      new Guarantee.None("so many clusters on a table this large start from seeding");

  private ManySites() {}

  /** Whether there are many clusters, not too large, under limits that hold for each by itself. */
  static boolean appliesTo(SiteProblem problem, int clusters, Effort effort) {
    return effort.restarts()
        && clusters > SearchBudgets.MANY_CLUSTERS
        && problem.rows() <= (long) SearchBudgets.LARGE_CLUSTER * clusters
        && problem.assigner().onPart(Indices.upTo(problem.rows()), problem.outliers()).isPresent();
  }

  /**
   * Searches from seeds, in place of a construction on a sample. That has no factor either, and its
   * few rows for each cluster misplace the centres. Empty if the problem is not of that kind.
   */
  static Optional<Solution> fromSeeds(SiteProblem problem, Effort effort, Run run) {
    if (!problem.limitsClusters()
        || !isLarge(problem, problem.mostClusters())
        || !appliesTo(problem, problem.mostClusters(), effort)) {
      return Optional.empty();
    }
    run.workers().announce("constructing a first solution");
    int[] seeds = BalancedSeeding.spread(problem, Seeding.sites(problem, run), run);
    return SiteSolution.tryOpen(problem, seeds, run)
        .map(
            start ->
                SiteEngine.improve(problem, List.of(start), effort, run)
                    .solution(
                        problem, new Origin(Seeding.METHOD, start.cost(), NO_FACTOR, List.of())));
  }

  private static boolean isLarge(SiteProblem problem, int clusters) {
    return problem.pairs() > ConstructionBudgets.PAIRS_TO_CONSTRUCT
        && (long) problem.rows() * clusters > SearchBudgets.PAIRS_TO_REASSIGN;
  }

  /** Gets the rough layout right, which neighbourhoods would take many rounds to do. */
  static SiteSolution prepare(SiteProblem problem, SiteSolution start, Run run) {
    if (isLarge(problem, start.sites().length)) {
      return start;
    }
    SiteSolution centred = Recentring.withinBudget(problem, start, run.branch(run.remaining() / 2));
    // Under loads the start has been spread already.
    if (!problem.assigner().countsRows()) {
      return centred;
    }
    return SiteSolution.tryOpen(problem, BalancedSeeding.spread(problem, start.sites(), run), run)
        .map(spread -> Recentring.withinBudget(problem, spread, run))
        .filter(spread -> spread.cost() < centred.cost())
        .orElse(centred);
  }

  static Engine.Restriction<SiteSolution> restriction(
      SiteProblem problem, int clusters, Effort effort) {
    int stages = isLarge(problem, clusters) ? 1 : STAGES;
    long budget = effort.times(SearchBudgets.forNeighbourhoods(problem.rows(), clusters)) / stages;
    return new Engine.Restriction<>(
        new NeighbourhoodSearch(
            SearchBudgets.NEIGHBOURHOOD,
            SearchBudgets.neighbourhoodPerCluster(problem.rows() / clusters),
            effort.scale() * SearchBudgets.neighbourhoodPatience(clusters)),
        stages,
        budget,
        (before, run) -> {
          SiteDecomposition parts = new SiteDecomposition(problem, before, run);
          return new Engine.Split<>(
              parts,
              strand ->
                  joined(problem, before, parts.layout(), strand.branch(budget / WHOLE_PART)));
        });
  }

  private static SiteSolution joined(
      SiteProblem problem, SiteSolution before, SiteSolution patched, Run run) {
    return patched.cost() >= before.toBeat()
        ? before
        : run.inTime(strand -> asWhole(problem, patched, hint(before, patched), strand))
            .orElse(patched);
  }

  /** Each cluster starts at the mean of the prices that its rows were charged before. */
  private static Hint hint(SiteSolution before, SiteSolution patched) {
    double[] sizes = patched.assignment().memberships().totals();
    double[] prices = new double[sizes.length];
    int[] earlier = before.assignment().labels();
    int[] labels = patched.assignment().labels();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] != Memberships.NONE && earlier[row] != Memberships.NONE) {
        prices[labels[row]] += before.prices()[earlier[row]] / sizes[labels[row]];
      }
    }
    return new Hint(prices, sizes);
  }

  /** An exact assigner always has the last word, so that no row is better off elsewhere. */
  private static SiteSolution asWhole(
      SiteProblem problem, SiteSolution patched, Hint hint, Run run) {
    boolean large = isLarge(problem, patched.sites().length);
    if (large && !problem.assigner().isExact(patched.sites().length)) {
      return patched;
    }
    double ceiling = Math.nextUp(patched.cost() * (1 + IteratedSearch.TOLERANCE));
    Optional<SiteSolution> assigned =
        SiteSolution.openBelow(problem, patched.sites(), hint, ceiling, run);
    if (assigned.isEmpty() || large || !problem.assigner().pricesTellAll()) {
      return assigned.orElse(patched);
    }
    // A descent begins by recentring to the end, whatever its budget.
    SiteSolution centred = Recentring.withinBudget(problem, assigned.get(), run);
    return run.exhausted() ? centred : SwapSearch.descend(new RowBlocks(problem), centred, run);
  }
}
