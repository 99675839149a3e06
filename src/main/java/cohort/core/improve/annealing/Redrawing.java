package cohort.core.improve.annealing;

import cohort.core.assign.general.LinearLimits;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Draws regions anew, on trial, by cutting one edge of a random spanning tree of their rows. Both
 * sides of such a cut are connected, and one pass over the tree rates every cut. In redistricting
 * this is known as recombination.
 *
 * <p>A uniformly random tree would give ragged regions. Here each row leans towards one of two
 * poles, and the tree prefers edges between rows that lean alike, so its cuts run between the
 * poles.
 */
final class Redrawing {
  private final State state;
  private final AnnealingModel model;
  private final SplittableRandom random;

  /** Each row's place among those being divided, plus one; zero for all others. */
  private final int[] places;

  Redrawing(State state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    model = state.model;
    places = new int[model.rows];
  }

  /** Draws the border between two neighbouring regions anew. */
  void redraw(int first, int second) {
    int[] rows = Indices.concat(state.members.of(first), state.members.of(second));
    if (random.nextBoolean()) {
      divide(rows, first, second, betweenRandomRows(rows));
    } else {
      divide(
          rows,
          first,
          second,
          row -> state.charges.distance(row, second) - state.charges.distance(row, first));
    }
  }

  /**
   * Gives all of a region's rows to its heir, a neighbour or the outliers, and founds it again on
   * part of another region, or on one outlier. Says whether that could be done.
   */
  boolean relocate(int region, int heir, int row) {
    for (int own : state.members.of(region)) {
      state.move(own, heir);
    }
    int donor = state.labels[row];
    if (donor == state.clusters) {
      state.move(row, region);
      state.recentre(region);
    } else if (state.members.size(donor) > 1) {
      int[] rows = state.members.of(donor);
      divide(rows, donor, region, betweenRandomRows(rows));
    } else {
      return false;
    }
    if (heir < state.clusters) {
      state.recentre(heir);
    }
    return true;
  }

  private IntToDoubleFunction betweenRandomRows(int[] rows) {
    int first = rows[random.nextInt(rows.length)];
    int second = rows[random.nextInt(rows.length)];
    Space space = model.general.space;
    return row -> space.distance(row, second) - space.distance(row, first);
  }

  /** The leaning is what a unit of weight would pay more in the second region than in the first. */
  private void divide(int[] rows, int first, int second, IntToDoubleFunction leaning) {
    double[] leanings = new double[rows.length];
    for (int place = 0; place < rows.length; place++) {
      leanings[place] = leaning.applyAsDouble(rows[place]);
      places[rows[place]] = place + 1;
    }
    SpanningTree tree = tree(rows, leanings);
    Arrays.setAll(leanings, place -> leanings[place] * model.general.weight(rows[place]));
    boolean[] inSecond = bestCut(tree, rows, leanings, first, second);
    for (int place = 0; place < rows.length; place++) {
      places[rows[place]] = 0;
      int region = inSecond[place] ? second : first;
      if (state.labels[rows[place]] != region) {
        state.move(rows[place], region);
      }
    }
    state.recentre(first);
    state.recentre(second);
    state.spend(300L * rows.length);
  }

  private SpanningTree tree(int[] rows, double[] leanings) {
    SpanningTree.Builder edges = new SpanningTree.Builder(rows.length);
    for (int place = 0; place < rows.length; place++) {
      for (int other : model.neighbours[rows[place]]) {
        int otherPlace = places[other] - 1;
        if (otherPlace > place) {
          double gap = Math.abs(leanings[place] - leanings[otherPlace]) + Float.MIN_NORMAL;
          boolean mates = model.sets.of(other) == model.sets.of(rows[place]);
          edges.add(place, otherPlace, mates ? 0 : gap * random.nextDouble());
        }
      }
    }
    return edges.lightest();
  }

  /**
   * For each row, whether the cut with the least cost and penalties gives it to the second region.
   */
  private boolean[] bestCut(SpanningTree tree, int[] rows, double[] extra, int first, int second) {
    // What it costs to give the rows below each edge to the second region, or else to the first.
    double[] toSecond = tree.sumsBelow(place -> extra[place]);
    double[] toFirst = new double[rows.length];
    Arrays.setAll(toFirst, place -> toSecond[0] - toSecond[place]);
    LinearLimits limits = model.general.limits;
    for (int limit = 0; limit < limits.count(); limit++) {
      int current = limit;
      double[] below = tree.sumsBelow(place -> limits.amount(rows[place], current));
      for (int place = 1; place < rows.length; place++) {
        double above = below[0] - below[place];
        toSecond[place] += penalty(second, limit, below[place]) + penalty(first, limit, above);
        toFirst[place] += penalty(first, limit, below[place]) + penalty(second, limit, above);
      }
    }
    int cut = 1;
    for (int place = 2; place < rows.length; place++) {
      if (Math.min(toSecond[place], toFirst[place]) < Math.min(toSecond[cut], toFirst[cut])) {
        cut = place;
      }
    }
    return tree.sides(cut, toSecond[cut] <= toFirst[cut]);
  }

  private double penalty(int region, int limit, double total) {
    return state.weights.ofCluster[region]
        * PenaltyWeights.felt(state.placement.miss(region, limit, total));
  }
}
