package cohort.core.improve.sites;

import cohort.core.centres.Sites;
import cohort.core.work.Blocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on what a move adds to the cost, from the prices of the current assignment. Any
 * prices bound the new optimum from below, so a move whose estimate is not negative cannot help.
 * Without prices and bounds the estimates are exact. One pass over the rows rates a site against
 * all open ones, as in Schubert and Rousseeuw, "Fast and eager k-medoids clustering", 2021.
 */
final class MoveEstimates {
  private final RowBlocks rows;
  private final Sites all;
  private final int[] open;
  private final NearestTwo near;

  /**
   * What closing each cluster saves apart from its rows: its opening cost and its price's worth.
   */
  private final double[] savings;

  /** What each cluster's rows would pay extra at their second choices. */
  private final double[] detours;

  /** Whether the rows have no second choice. */
  private final boolean alone;

  private int @Nullable [][] members;

  MoveEstimates(RowBlocks rows, int[] open, double[] prices, NearestTwo near) {
    this.rows = rows;
    this.open = open;
    this.near = near;
    all = rows.problem().sites();
    alone = Double.isInfinite(near.second[0]);
    savings = new double[open.length];
    detours = new double[open.length];
    for (int cluster = 0; cluster < open.length; cluster++) {
      int site = open[cluster];
      savings[cluster] =
          all.openingCost(site)
              - prices[cluster] * (prices[cluster] > 0 ? all.max(site) : all.min(site));
    }
    for (int row = 0; row < near.nearest.length; row++) {
      detours[near.nearest[row]] += near.second[row] - near.first[row];
    }
  }

  /** The lower bound from which the changes count. Under size bounds alone it is the cost. */
  double base() {
    return Arrays.stream(near.first).sum() + Arrays.stream(savings).sum();
  }

  /** The closings expected to add less than the limit, best first. */
  List<Move> drops(double limit) {
    return IntStream.range(0, open.length)
        .mapToObj(cluster -> new Move(cluster, Move.NONE, detours[cluster] - savings[cluster], 0))
        .filter(move -> move.change() < limit)
        .sorted(Move.BEST_FIRST)
        .toList();
  }

  /**
   * The moves that open one of the candidates and are expected to add less than the limit, best
   * first: for each candidate its addition and at most {@code swapsEach} swaps.
   */
  List<Move> entries(int[] candidates, int swapsEach, double limit, Run run) {
    int share = 8;
    long pairs = (long) candidates.length * near.first.length;
    run.spend(pairs);
    return run
        .workers()
        .map(
            (candidates.length + share - 1) / share,
            pairs,
            task -> {
              int[] own =
                  Arrays.copyOfRange(
                      candidates, task * share, Math.min(candidates.length, (task + 1) * share));
              return promising(own, swapsEach, limit, run);
            })
        .stream()
        .flatMap(List::stream)
        .sorted(Move.BEST_FIRST)
        .toList();
  }

  private List<Move> promising(int[] candidates, int swapsEach, double limit, Run run) {
    double[][] changes = screen(candidates, run);
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < candidates.length; i++) {
      if (changes[i][Selection.least(changes[i])] >= limit
          || Indices.find(open, candidates[i]) >= 0) {
        continue;
      }
      double[] column = rows.column(candidates[i]);
      int choices = changes[i][open.length] < limit ? swapsEach + 1 : swapsEach;
      for (int position : Selection.smallest(changes[i], choices)) {
        int leaving = position == open.length ? Move.NONE : position;
        if (changes[i][position] < limit) {
          run.spend(4L * column.length);
          moves.add(withinBounds(leaving, candidates[i], column));
        }
      }
    }
    moves.removeIf(move -> move.change() >= limit);
    return moves;
  }

  /**
   * For each candidate at price zero, the change when it replaces each site, and last when added.
   */
  private double[][] screen(int[] candidates, Run run) {
    double[][] changes = new double[candidates.length][open.length + 1];
    double[] part = new double[Math.min(Blocks.SIZE, near.first.length)];
    for (int block = 0; block < rows.count(); block++) {
      run.workers().checkStop();
      for (int i = 0; i < candidates.length; i++) {
        accumulate(
            part, rows.distances(block, candidates[i], part), block * Blocks.SIZE, changes[i]);
      }
    }
    boolean mayAdd = open.length < rows.problem().clusters().most();
    for (int i = 0; i < candidates.length; i++) {
      double added = changes[i][open.length] + all.openingCost(candidates[i]);
      for (int cluster = 0; cluster < open.length; cluster++) {
        changes[i][cluster] += added - savings[cluster] + (alone ? 0 : detours[cluster]);
      }
      changes[i][open.length] = mayAdd ? added : Double.POSITIVE_INFINITY;
    }
    return changes;
  }

  private void accumulate(double[] distances, int length, int firstRow, double[] changes) {
    double[] first = near.first;
    double[] second = near.second;

    double gain = 0;
    for (int i = 0; i < length; i++) {
      int row = firstRow + i;
      if (distances[i] < second[row]) {
        double kept = distances[i] < first[row] ? first[row] : distances[i];
        gain += kept - distances[i];
        changes[near.nearest[row]] += kept - (alone ? first[row] : second[row]);
      }
    }
    changes[open.length] -= gain;
  }

  /** A tighter estimate, in which the entering site takes its best rows within its own bounds. */
  private Move withinBounds(int leaving, int entering, double[] column) {
    double change = all.openingCost(entering) - (leaving == Move.NONE ? 0 : savings[leaving]);
    if (alone && leaving != Move.NONE) {
      for (int row = 0; row < column.length; row++) {
        change += column[row] - near.first[row];
      }
      return new Move(leaving, entering, change, 0);
    }
    double[] losses = new double[column.length];
    int attracted = 0;
    for (int row = 0; row < column.length; row++) {
      losses[row] = column[row] - near.first[row];
    }
    if (leaving != Move.NONE) {
      change += detours[leaving];
      for (int row : members()[leaving]) {
        losses[row] = column[row] - near.second[row];
      }
    }
    for (double loss : losses) {
      attracted += loss < 0 ? 1 : 0;
    }
    // Bounds on loads say nothing about numbers of rows.
    int size =
        !rows.problem().assigner().countsRows()
            ? attracted
            : Math.min(
                column.length, Math.max(all.min(entering), Math.min(all.max(entering), attracted)));
    double price = size == attracted ? 0 : -Selection.valueAt(losses, size - 1);
    for (double loss : losses) {
      // Twice the priced loss where it is negative, and else 0, without a branch.
      double priced = loss + price;
      change += 0.5 * (priced - Math.abs(priced));
    }

    return new Move(leaving, entering, change - price * size, price);
  }

  private synchronized int[][] members() {
    if (members == null) {
      members = Indices.groups(near.nearest, open.length);
    }
    return members;
  }
}
