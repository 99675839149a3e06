package cohort.core.improve.neighbourhoods;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws disjoint sets of neighbouring clusters, of varying size and shape, that cover most of a
 * clustering. Some have two parts, one around a cheap cluster and one around a dear one, so that a
 * centre can shift from where it is least needed to where it is needed most. A draw takes time in
 * proportion to the square of the number of clusters, and linear memory.
 */
final class Neighbourhoods {
  /** One neighbourhood in this many has two parts. */
  private static final int ONE_IN_TO_SHIFT = 3;

  /** The cheap and the dear cluster are the extremes among this many, drawn at random. */
  private static final int TOURNAMENT = 6;

  private final Decomposition<?> clustering;
  private final double[] costs;
  private final boolean[] taken;
  private final Run run;
  private final SplittableRandom random;

  private Neighbourhoods(Decomposition<?> clustering, Run run) {
    this.clustering = clustering;
    this.run = run;
    random = run.random();
    costs = clustering.costs();
    taken = new boolean[costs.length];
  }

  /** Neighbourhoods of about the usual number of clusters, and of at most 1.5 times as many. */
  static List<int[]> draw(Decomposition<?> clustering, int usual, Run run) {
    return new Neighbourhoods(clustering, run).cover(usual);
  }

  private List<int[]> cover(int usual) {
    List<int[]> drawn = new ArrayList<>();
    int largest = usual * 3 / 2;
    for (int seed : Draws.shuffled(costs.length, random)) {
      if (taken[seed]) {
        continue;
      }
      int[] clusters;
      if (random.nextInt(ONE_IN_TO_SHIFT) == 0) {
        // The side that gives up a centre has to take in its rows, so it is the larger.
        int[] giving = around(extreme(seed, -1), largest - largest / 3);
        clusters = Indices.concat(giving, around(extreme(seed, 1), largest / 3));
      } else {
        clusters = around(seed, random.nextInt(usual * 2 / 3, largest + 1));
      }
      if (clusters.length > 1) {
        drawn.add(clusters);
      }
    }
    return drawn;
  }

  /** A free cluster that is dear, or for a negative sign cheap; the seed if none is drawn. */
  private int extreme(int seed, int sign) {
    int best = seed;
    for (int draw = 0; draw < TOURNAMENT; draw++) {
      int other = random.nextInt(costs.length);
      if (!taken[other] && (taken[best] || sign * costs[other] > sign * costs[best])) {
        best = other;
      }
    }
    return best;
  }

  /**
   * Takes up to that many free clusters in an ellipse, whose foci are the seed and a cluster near
   * it. It takes none if most clusters there are taken, as scattered ones have little to exchange.
   */
  private int[] around(int seed, int wanted) {
    run.spend(8L * costs.length);
    double[] distances = clustering.distancesFrom(seed);
    int[] near = Selection.smallest(distances, wanted);
    double[] fromFocus = clustering.distancesFrom(near[random.nextInt(near.length)]);
    Arrays.setAll(distances, cluster -> distances[cluster] + fromFocus[cluster]);
    int[] within = Selection.smallest(distances, wanted * 3 / 2);
    int[] free = Arrays.stream(within).filter(cluster -> !taken[cluster]).toArray();
    if (3 * free.length < 2 * Math.min(wanted, costs.length)) {
      return new int[0];
    }
    int[] chosen = Indices.pick(free, Selection.smallest(Indices.pick(distances, free), wanted));
    for (int cluster : chosen) {
      taken[cluster] = true;
    }
    return chosen;
  }
}
