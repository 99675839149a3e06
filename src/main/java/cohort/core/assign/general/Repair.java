package cohort.core.assign.general;

import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Makes a nearly fitting placement keep every limit, as cheaply as it can.
 *
 * <p>Only the items on the borders take part. A round moves and swaps them until nothing lowers
 * cost plus penalties. Then the penalties on whatever is still broken grow, so that the next round
 * passes a surplus on to a neighbour, and from there along a chain to a cluster that has room. When
 * all limits hold the penalties shrink, so that the search crosses the limits again and may come
 * back cheaper. This is a heuristic: it may miss the cheapest placement, or one that exists.
 */
public final class Repair {
  private static final int FIRST_NEIGHBOURS = 5;
  private static final int FIRST_DEPTH = 10;

  /** Swaps take the square of the depth, so the lists stop growing here. */
  private static final int MOST_DEPTH = 270;

  /** The first rounds in which nothing fits, after which the borders are drawn wider. */
  private static final int FIRST_WIDENING = 25;

  /**
   * By about this share a penalty grows in a round. More would overshoot, and throw far rows about.
   */
  private static final double GROWTH = 0.35;

  private static final double SHRINKING = 0.6;

  /** Among many clusters, what so many rounds have left is passed along chains. */
  private static final int ROUNDS_BETWEEN_CHAINS = 6;

  private final Placement placement;
  private final ItemCosts costs;
  private final Penalties penalties;
  private final LimitPenalties ofLimits;
  private final Crossing crossing;
  private final Run run;

  /** When each cluster last changed, and when each border was last found to offer nothing. */
  private final long[] changedAt;

  private long[] settledAt = new long[0];
  private long clock = 1;
  private List<Borders.Border> borders = List.of();

  /** Every item on some border. No other one moves, or is penalised. */
  private int[] listed = new int[0];

  private int widenings;

  public Repair(Placement placement, ItemCosts costs, Penalties penalties, Run run) {
    this.placement = placement;
    this.costs = costs;
    this.penalties = penalties;
    this.run = run;
    ofLimits = new LimitPenalties(placement, penalties);
    crossing = new Crossing(placement, penalties, ofLimits, run);
    changedAt = new long[placement.width];
  }

  /**
   * Leaves the cheapest placement found that keeps everything, or else the one that came nearest,
   * and says which. It ends after {@code mostRounds} without any, or {@code patience} without a
   * cheaper one.
   */
  public boolean run(int mostRounds, int patience) {
    drawBorders();
    int[] best = placement.labels.clone();
    double leastViolation = violation();
    double leastCost = costs.total(best);
    double growth = growth(mostRounds);
    int idle = 0;
    int stalls = 0;
    for (int round = 1, widenAt = FIRST_WIDENING;
        leastViolation == 0 ? idle < patience : round <= mostRounds;
        round++) {
      boolean moved = descend();
      if (!costs.listsAll() && round % ROUNDS_BETWEEN_CHAINS == 0) {
        new AugmentingChains(placement, penalties, borders, run).run();
        Arrays.fill(changedAt, ++clock);
      }
      double violation = violation();
      double cost = violation == 0 ? costs.total(placement.labels) : Double.POSITIVE_INFINITY;
      run.spend(8L * listed.length + (violation == 0 ? 2L * best.length : 0));
      idle++;
      // The pull on means can make a cost negative. Each reset needs a real gain, and placements
      // are finite.
      if (violation < leastViolation
          || (violation == 0 && cost < leastCost - Solution.ROUNDING * Math.abs(leastCost))) {
        System.arraycopy(placement.labels, 0, best, 0, best.length);
        leastViolation = violation;
        leastCost = cost;
        idle = 0;
      }
      stalls = moved ? 0 : stalls + 1;
      if (violation == 0) {
        lowerPenalties();
      } else {
        // Penalties that are too low to move anything catch up ever faster.
        raisePenalties(
            1
                + growth
                    * (0.5 + run.random().nextDouble())
                    * Math.scalb(1.0, Math.min(stalls / 2, 16)));
      }
      if (leastViolation > 0 && round == widenAt) {
        widenings++;
        widenAt *= 2;
        drawBorders();
      }
    }
    placement.restore(best);
    return leastViolation == 0;
  }

  /**
   * Beside a far row the penalties must grow faster, to outweigh any cost within half of the
   * rounds.
   */
  private double growth(int rounds) {
    double dearest = 0;
    for (int item : listed) {
      for (int slot = 0; slot < costs.slots; slot++) {
        dearest = Math.max(dearest, costs.costAt(item, slot));
      }
    }
    return Math.max(GROWTH, StrictMath.pow(dearest / penalties.margin, 2.0 / rounds) - 1);
  }

  private double violation() {
    double violation = placement.violation();
    for (int item : listed) {
      violation += costs.beyond(item, placement.labels[item]);
    }
    return violation;
  }

  private void drawBorders() {
    int depth =
        (int)
            Math.min(
                MOST_DEPTH,
                (FIRST_DEPTH + placement.violation() / placement.width)
                    * StrictMath.pow(3, widenings));
    borders =
        new Borders(placement, penalties, costs, ofLimits.asPrices(), run)
            .find(FIRST_NEIGHBOURS << Math.min(widenings, 3), depth);
    settledAt = new long[borders.size()];
    Arrays.fill(changedAt, ++clock);
    BitSet onBorders = new BitSet();
    for (Borders.Border border : borders) {
      Arrays.stream(border.items()).forEach(onBorders::set);
    }
    // With a single cluster there is no border, but what lies beyond its reach still counts.
    listed =
        borders.isEmpty() ? Indices.upTo(placement.labels.length) : onBorders.stream().toArray();
  }

  /** Crosses borders until none offers a gain, and says whether anything moved. */
  private boolean descend() {
    long start = clock;
    int offset = run.random().nextInt(Math.max(1, borders.size()));
    long before = -1;
    for (int pass = 0; pass < GeneralBudgets.REPAIR_PASSES && before < clock; pass++) {
      before = clock;
      run.spend(2L * borders.size());
      for (int turn = 0; turn < borders.size(); turn++) {
        int place = (offset + turn) % borders.size();
        Borders.Border border = borders.get(place);
        if (settledAt[place] < Math.max(changedAt[border.first()], changedAt[border.second()])) {
          settledAt[place] = clock;
          if (crossing.improve(border)) {
            changedAt[border.first()] = ++clock;
            changedAt[border.second()] = clock;
          }
        }
      }
    }
    return clock > start;
  }

  private void raisePenalties(double times) {
    clock++;
    for (int cluster = 0; cluster < placement.width; cluster++) {
      if (ofLimits.raise(cluster, times)) {
        changedAt[cluster] = clock;
      }
    }
    for (int item : listed) {
      if (penalties.raise(item, times)) {
        changedAt[placement.labels[item]] = clock;
      }
    }
  }

  private void lowerPenalties() {
    ofLimits.lower(SHRINKING);
    penalties.lower(SHRINKING);
    Arrays.fill(changedAt, ++clock);
  }
}
