package cohort.core.improve.sites;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.work.Draws;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;

/**
 * K-facility location without size bounds, by adding, dropping and swapping one site at a time
 * until no such move helps. For a metric this local optimum costs at most five times the optimum
 * (Devanur et al., 2005; Gupta and Tangwongsan, "Simpler analyses of local search algorithms for
 * facility location", 2008), so the search has no budget. A pass over all sites takes rows times
 * sites.
 */
public final class FacilitySearch {
  /** The locality gap. */
  public static final double FACTOR = 5;

  private static final int SITES_PER_BATCH = 64;

  private final RowBlocks rows;
  private final Run run;
  private NearestTwo near;
  private int[] open;
  private MoveEstimates estimates;

  /** Starts from the given sites. The problem's size bounds are ignored. */
  public FacilitySearch(SiteProblem problem, int[] start, Run run) {
    this.run = run;
    rows = new RowBlocks(problem.withoutBounds());
    open = start;
    near = new NearestTwo(rows, open, new double[open.length], Double.POSITIVE_INFINITY, run);
    estimates = new MoveEstimates(rows, open, new double[open.length], near);
  }

  /**
   * Moves to a local optimum. This ends, because every move lowers the recounted cost or closes a
   * site at no cost, so no set of sites comes twice.
   */
  public FacilitySearch descend() {
    int[] order = Draws.shuffled(rows.problem().sites().count(), run.random());
    dropBelow(noise());
    for (int idle = 0, next = 0; idle < order.length; ) {
      int[] batch = Arrays.copyOfRange(order, next, Math.min(order.length, next + SITES_PER_BATCH));
      idle = tryEach(batch) ? 0 : idle + batch.length;
      next = (next + batch.length) % order.length;
    }
    return this;
  }

  /** Closes sites for as long as that does not raise the cost. */
  public FacilitySearch prune() {
    dropBelow(Double.MIN_VALUE);
    return this;
  }

  /** Each row at its nearest open site. Sites that serve no row are left out. */
  public Partition partition() {
    return new Partition(open, near.nearest).inRowOrder();
  }

  private boolean tryEach(int[] batch) {
    boolean moved = false;
    for (Move promising : estimates.entries(batch, 1, noise(), run)) {
      List<Move> current =
          moved
              ? estimates.entries(new int[] {promising.entering()}, 1, noise(), run)
              : List.of(promising);
      if (!current.isEmpty() && applyIfBetter(current.get(0))) {
        dropBelow(noise());
        moved = true;
      }
    }
    return moved;
  }

  private void dropBelow(double limit) {
    boolean dropped = true;
    while (dropped) {
      List<Move> drops = estimates.drops(limit);
      dropped = !drops.isEmpty() && applyIfBetter(drops.get(0));
    }
  }

  /**
   * An estimate is a difference of sums, and beside one far row its rounding can exceed the whole
   * cost. So the cost is recounted, and a move that did not help is taken back.
   */
  private boolean applyIfBetter(Move move) {
    run.spend(8L * near.first.length);
    double before = cost();
    int[] last = open;
    open = move.apply(open);
    near.follow(move, rows, open);
    boolean better = move.entering() == Move.NONE ? cost() <= before : cost() < before;
    if (!better) {
      open = last;
      near = new NearestTwo(rows, open, new double[open.length], Double.POSITIVE_INFINITY, run);
    }
    estimates = new MoveEstimates(rows, open, new double[open.length], near);
    return better;
  }

  private double noise() {
    return -IteratedSearch.TOLERANCE * cost();
  }

  private double cost() {
    double cost = rows.problem().sites().openingCost(open);
    for (double distance : near.first) {
      cost += distance;
    }
    return cost;
  }
}
