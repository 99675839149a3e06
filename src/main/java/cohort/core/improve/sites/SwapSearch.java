package cohort.core.improve.sites;

import cohort.core.centres.SiteProblem;
import cohort.core.work.Draws;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Descends by swapping, adding and dropping sites. Prices rate every move cheaply; only the most
 * promising get an exact assignment, and only a lower exact cost is accepted.
 */
public final class SwapSearch {
  private static final int SITES_PER_BATCH = 32;
  private static final int SWAPS_PER_SITE = 2;
  private static final int TRIALS_PER_BATCH = 4;

  private final RowBlocks rows;
  private final SiteProblem problem;
  private final Run run;
  private final boolean plain;
  private SiteSolution current;
  private MoveEstimates estimates;

  private SwapSearch(RowBlocks rows, SiteSolution start, Run run) {
    this.rows = rows;
    this.run = run;
    problem = rows.problem();
    plain = problem.assigner().pricesTellAll();
    current = start;
    estimates = estimate(rows, start, run);
  }

  /**
   * Searches until a whole pass over the sites finds nothing, or the budget ends. A move is taken
   * only if its recounted cost is lower by more than rounding, so no layout comes twice.
   */
  public static SiteSolution descend(RowBlocks rows, SiteSolution start, Run run) {
    SiteSolution centred = Recentring.settle(rows.problem(), start, run);
    if (run.exhausted()) {
      return centred;
    }
    SiteSolution swapped = new SwapSearch(rows, centred, run).sweep();
    return run.exhausted() && swapped.cost() < centred.cost()
        ? Recentring.settle(rows.problem(), swapped, run)
        : swapped;
  }

  private static MoveEstimates estimate(RowBlocks rows, SiteSolution layout, Run run) {
    NearestTwo near =
        new NearestTwo(
            rows,
            layout.sites(),
            layout.prices(),
            rows.problem().assigner().cap(layout.assignment()),
            run);
    return new MoveEstimates(rows, layout.sites(), layout.prices(), near);
  }

  private SiteSolution sweep() {
    int[] order = Draws.shuffled(problem.sites().count(), run.random());
    dropWhileCheaper();
    int next = 0;
    for (int idle = 0; idle < order.length && current.cost() > 0 && !run.exhausted(); ) {
      int[] batch = Arrays.copyOfRange(order, next, Math.min(order.length, next + SITES_PER_BATCH));
      if (acceptOneOf(estimates.entries(batch, SWAPS_PER_SITE, limit(), run))) {
        dropWhileCheaper();
        idle = 0;
      } else {
        idle += batch.length;
        next = (next + batch.length) % order.length;
      }
    }
    return current;
  }

  private void dropWhileCheaper() {
    boolean dropped = true;
    while (dropped && !run.exhausted()) {
      dropped = acceptOneOf(estimates.drops(limit()));
    }
  }

  /**
   * Under a further constraint the estimates miss part of the cost, and a move may win that part
   * back.
   */
  private double limit() {
    return current.toBeat()
        - current.cost()
        + (plain ? 0 : Math.abs(current.cost() - estimates.base()));
  }

  private boolean acceptOneOf(List<Move> moves) {
    int trials = 0;
    for (Move move : moves) {
      int[] sites = move.apply(current.sites());
      if (!problem.admits(sites)) {
        continue;
      }
      Optional<SiteSolution> better =
          SiteSolution.openBelow(problem, sites, move.apply(current.hint()), current.toBeat(), run);
      if (better.isPresent()) {
        current = better.get();
        estimates = estimate(rows, current, run);
        return true;
      }
      if (++trials == TRIALS_PER_BATCH) {
        break;
      }
    }
    return false;
  }
}
