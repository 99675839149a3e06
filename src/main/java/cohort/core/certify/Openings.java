package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which sets of sites may open: those with an allowed number of centres in every zone, all required
 * sites, and no more copies of a site than it has.
 */
record Openings(Zones zones, int[] least, int[] most, BitSet required, int[] copies) {
  /** Only the whole is limited. */
  static Openings of(Relaxation relaxation, Zones zones) {
    int[] least = new int[zones.count()];
    least[least.length - 1] = relaxation.count().least();
    BitSet required = new BitSet();
    Arrays.stream(relaxation.sites().required()).forEach(required::set);
    int[] most = Indices.filled(least.length, relaxation.count().most());
    return new Openings(zones, least, most, required, relaxation.sites().copies());
  }

  /** The two cases, of which one must hold: at most so many centres in the zone, or more. */
  List<Openings> split(int zone, int centres) {
    int[] fewer = most.clone();
    fewer[zone] = centres;
    int[] more = least.clone();
    more[zone] = centres + 1;
    return List.of(
        new Openings(zones, least, fewer, required, copies),
        new Openings(zones, more, most, required, copies));
  }

  /**
   * The positions among the candidates of an allowed set with the least sum of values; empty if
   * every allowed set has an infinite sum, or there is none.
   */
  Optional<int[]> cheapest(int[] candidates, double[] values) {
    int[][] ranked = Indices.groups(Indices.pick(zones.ofSite(), candidates), zones.smallest());
    // For each zone, the least sum with each number of centres.
    double[][] sums = new double[zones.count()][];
    for (int zone = 0; zone < sums.length; zone++) {
      int fewest = least[zone];
      if (zone < ranked.length) {
        fewest =
            Math.max(
                fewest,
                required.isEmpty()
                    ? 0
                    : (int)
                        Arrays.stream(ranked[zone])
                            .filter(i -> required.get(candidates[i]))
                            .count());
        ranked[zone] = leaders(ranked[zone], candidates, values, most[zone]);
        sums[zone] = runningSums(Indices.pick(values, ranked[zone]));
      } else {
        Zones.Join join = zones.joins().get(zone - ranked.length);
        sums[zone] = combined(sums[join.first()], sums[join.second()], most[zone]);
      }
      Arrays.fill(sums[zone], 0, Math.min(fewest, sums[zone].length), Double.POSITIVE_INFINITY);
    }
    int whole = sums.length - 1;
    int[] counts = new int[sums.length];
    counts[whole] = Selection.least(sums[whole]);
    if (sums[whole][counts[whole]] == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    for (int zone = whole; zone >= ranked.length; zone--) {
      Zones.Join join = zones.joins().get(zone - ranked.length);
      counts[join.first()] = firstPart(sums[join.first()], sums[join.second()], counts[zone]);
      counts[join.second()] = counts[zone] - counts[join.first()];
    }
    return Optional.of(
        IntStream.range(0, ranked.length)
            .flatMap(zone -> Arrays.stream(ranked[zone], 0, counts[zone]))
            .toArray());
  }

  /** The positions that open first. A required site has a single copy. */
  private int[] leaders(int[] members, int[] candidates, double[] values, int wanted) {
    double[] keys = Indices.pick(values, members);
    for (int i = 0; i < keys.length && !required.isEmpty(); i++) {
      keys[i] = required.get(candidates[members[i]]) ? Double.NEGATIVE_INFINITY : keys[i];
    }
    int[] best = Selection.smallest(keys, wanted);
    int[] leaders = new int[wanted];
    int count = 0;
    for (int rank : Indices.sortedBy(best.length, i -> keys[best[i]])) {
      int member = members[best[rank]];
      for (int copy = 0; copy < copies[candidates[member]] && count < wanted; copy++) {
        leaders[count++] = member;
      }
    }
    return Arrays.copyOf(leaders, count);
  }

  private static double[] runningSums(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return sums;
  }

  private static double[] combined(double[] first, double[] second, int most) {
    double[] sums = new double[Math.min(most + 1, first.length + second.length - 1)];
    for (int count = 0; count < sums.length; count++) {
      int part = firstPart(first, second, count);
      sums[count] = first[part] + second[count - part];
    }
    return sums;
  }

  /** How many of the centres are best given to the first of two zones. */
  private static int firstPart(double[] first, double[] second, int count) {
    int best = Math.max(0, count - second.length + 1);
    for (int part = best + 1; part <= Math.min(count, first.length - 1); part++) {
      if (first[part] + second[count - part] < first[best] + second[count - best]) {
        best = part;
      }
    }
    return best;
  }
}
