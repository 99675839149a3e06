package cohort.core.assign.groups;

import cohort.core.model.Bounds;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rounds wanted cluster sizes to ones that keep the bounds and add up to the rows. */
final class SizeFit {
  private SizeFit() {}

  /**
   * Sizes are multiples of the unit where the bounds allow; the largest take the rows left over.
   */
  static int[] of(double[] wanted, Bounds bounds, int rows, int unit) {
    Bounds inUnits =
        new Bounds(
            Arrays.stream(bounds.min()).map(min -> (min + unit - 1) / unit).toArray(),
            Arrays.stream(bounds.max()).map(max -> max / unit).toArray());
    if (unit > 1
        && (!inUnits.admit(rows / unit)
            || IntStream.range(0, wanted.length)
                .anyMatch(cluster -> inUnits.min()[cluster] > inUnits.max()[cluster]))) {
      return of(wanted, bounds, rows, 1);
    }
    int[] units =
        round(Arrays.stream(wanted).map(size -> size / unit).toArray(), inUnits, rows / unit);
    int[] sizes = Arrays.stream(units).map(count -> count * unit).toArray();
    int left = rows % unit;
    for (int cluster : Indices.sortedBy(sizes.length, cluster -> -units[cluster])) {
      int taken = Math.min(left, bounds.max()[cluster] - sizes[cluster]);
      sizes[cluster] += taken;
      left -= taken;
    }
    return left == 0 ? sizes : of(wanted, bounds, rows, 1);
  }

  /**
   * Moves sizes that do not suit to the next ones that do. If the rows then fail to add up, changes
   * nothing.
   */
  static int[] closeGaps(int[] fitted, Bounds bounds, IntPredicate suits) {
    int[] sizes = fitted.clone();
    int spare = 0;
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      int size = sizes[cluster];
      if (!suits.test(size)) {
        OptionalInt up =
            IntStream.rangeClosed(size, bounds.max()[cluster]).filter(suits).findFirst();
        OptionalInt down =
            IntStream.rangeClosed(-size, -bounds.min()[cluster])
                .map(negated -> -negated)
                .filter(suits)
                .findFirst();
        sizes[cluster] = spare > 0 ? up.orElse(down.orElse(size)) : down.orElse(up.orElse(size));
        spare += size - sizes[cluster];
      }
    }
    for (int cluster = 0; cluster < sizes.length && spare != 0; cluster++) {
      int size =
          Math.max(bounds.min()[cluster], Math.min(bounds.max()[cluster], sizes[cluster] + spare));
      if (suits.test(size)) {
        spare -= size - sizes[cluster];
        sizes[cluster] = size;
      }
    }
    return spare == 0 ? sizes : fitted;
  }

  private static int[] round(double[] wanted, Bounds bounds, int total) {
    int[] sizes =
        IntStream.range(0, wanted.length)
            .map(
                cluster ->
                    (int)
                        Math.max(
                            bounds.min()[cluster],
                            Math.min(bounds.max()[cluster], Math.round(wanted[cluster]))))
            .toArray();
    for (long lacking = total - Indices.sum(sizes);
        lacking != 0;
        lacking = total - Indices.sum(sizes)) {
      int sign = Long.signum(lacking);
      int[] limits = sign > 0 ? bounds.max() : bounds.min();
      int cluster =
          Selection.least(
              IntStream.range(0, sizes.length)
                  .mapToDouble(
                      candidate ->
                          sizes[candidate] == limits[candidate]
                              ? Double.POSITIVE_INFINITY
                              : sign * (sizes[candidate] - wanted[candidate]))
                  .toArray());
      sizes[cluster] +=
          sign
              * (int)
                  Math.min(
                      Math.abs(limits[cluster] - sizes[cluster]),
                      Math.max(1, Math.abs(lacking) / (2L * sizes.length)));
    }
    return sizes;
  }
}
