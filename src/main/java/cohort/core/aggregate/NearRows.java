package cohort.core.aggregate;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The rows near each row, nearest first. Equal rows are one point: they are measured once, and only
 * a few of them enter a list, so that they cannot crowd out all others. The time is quadratic in
 * the points, which are sampled if they are many.
 */
final class NearRows {
  /** A list has so many rows, and {@link #PER_MEMBER} more for each row of a typical group. */
  private static final int SHORTEST = 16;

  private static final int PER_MEMBER = 4;

  /** For larger groups the points are thinned out, so that lists of this scale reach far enough. */
  private static final int LARGEST_GROUP = 16;

  private static final int MOST_CANDIDATES = 2_500;
  private static final int MOST_COPIES = 2;

  final int[] pointOf;
  final int[][] near;

  /** How far each row is from the rows that it could share a group with. */
  final double[] spacing;

  private final int[][] copies;
  private final SplittableRandom random;

  NearRows(GroupLoss loss, GroupRules rules, int typicalSize, Run run) {
    random = run.random();
    Map<Long, Integer> points = new HashMap<>();
    pointOf = new int[loss.rows()];
    Arrays.setAll(
        pointOf, row -> points.computeIfAbsent(loss.fingerprint(row), print -> points.size()));
    copies = Indices.groups(pointOf, points.size());
    near = new int[pointOf.length][];
    spacing = new double[pointOf.length];
    int thinning = 1 + Math.max(copies.length / MOST_CANDIDATES, typicalSize / LARGEST_GROUP);
    int[] candidates =
        Draws.distinct(copies.length, Math.max(2 * SHORTEST, copies.length / thinning), random);
    int[] examples = Arrays.stream(candidates).map(point -> copies[point][0]).toArray();
    int size = Math.min(LARGEST_GROUP, 1 + (typicalSize - 1) / thinning);
    int length = SHORTEST + PER_MEMBER * size;
    double[] distances = new double[candidates.length];
    Lenders lenders = new Lenders(rules, candidates);
    for (int[] rows : copies) {
      run.spend(candidates.length);
      for (int i = 0; i < distances.length; i++) {
        distances[i] = loss.distance(rows[0], examples[i]);
      }
      int[] nearest = nearest(distances, length);
      int[] lent = lenders.nearest(distances, 2 * size);
      double reach = distances[nearest[Math.min(nearest.length - 1, size + 1)]];
      for (int row : rows) {
        near[row] = Indices.concat(someCopies(Indices.pick(candidates, nearest), length), lent);
        spacing[row] = reach;
      }
    }
  }

  private static int[] nearest(double[] distances, int wanted) {
    // Insertion beats selection here, as nearly all distances fail the first test.
    int[] nearest = new int[Math.min(wanted, distances.length)];
    double[] sorted = new double[nearest.length];
    int count = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < distances.length; i++) {
      if (count < nearest.length || distances[i] < limit) {
        int place = count < nearest.length ? count++ : count - 1;
        for (; place > 0 && sorted[place - 1] > distances[i]; place--) {
          nearest[place] = nearest[place - 1];
          sorted[place] = sorted[place - 1];
        }
        nearest[place] = i;
        sorted[place] = distances[i];
        limit = sorted[count - 1];
      }
    }
    return nearest;
  }

  private int[] someCopies(int[] points, int wanted) {
    int[] rows = new int[wanted];
    int count = 0;
    for (int point : points) {
      int[] all = copies[point];
      int first = all.length == 1 ? 0 : random.nextInt(all.length);
      for (int i = 0; i < Math.min(MOST_COPIES, all.length) && count < wanted; i++) {
        rows[count++] = all[(first + i) % all.length];
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /**
   * Finds the nearest row of each value that a rule looks at. All the nearest rows may have one
   * value, as when they are one person's, and then cannot make a group.
   */
  private final class Lenders {
    /** For each rule and value, the candidates' rows with that value. */
    private final int[][][] byValue;

    private final int[] placeOfPoint;

    Lenders(GroupRules rules, int[] candidates) {
      placeOfPoint = new int[copies.length];
      for (int place = 0; place < candidates.length; place++) {
        placeOfPoint[candidates[place]] = place;
      }
      int[] all =
          Arrays.stream(candidates).flatMap(point -> Arrays.stream(copies[point])).toArray();
      int[] rows = Indices.pick(all, Draws.distinct(all.length, MOST_CANDIDATES, random));
      byValue =
          rules.onValues().stream()
              .map(rule -> Order.runs(rows, rule.values().ofRow()).toArray(int[][]::new))
              .toArray(int[][][]::new);
    }

    int[] nearest(double[] distances, int wanted) {
      int[] found = new int[0];
      for (int[][] values : byValue) {
        int[] best = new int[values.length];
        double[] least = new double[values.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int value = 0; value < values.length; value++) {
          for (int row : values[value]) {
            if (distances[placeOfPoint[pointOf[row]]] < least[value]) {
              least[value] = distances[placeOfPoint[pointOf[row]]];
              best[value] = row;
            }
          }
        }
        found = Indices.concat(found, Indices.pick(best, NearRows.nearest(least, wanted)));
      }
      return found;
    }
  }
}
