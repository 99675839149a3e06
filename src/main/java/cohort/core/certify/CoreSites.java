package cohort.core.certify;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the sites that the bound's steps look at. The most promising ones tend to crowd in one
 * place, so each cluster of the start sends its own best as well.
 */
final class CoreSites {
  /** So many pairs of row and site make a step that is quick beside a visit to all. */
  private static final long PAIRS_OF_A_STEP = 150_000;

  /** So many take about 250 MB. */
  private static final long MOST_PAIRS = 8_000_000;

  private final int[] zone;
  private final int zones;
  private final int size;

  private final int[] required;

  /** A cluster has about {@code items} items. The required sites are in every core. */
  CoreSites(Zones around, int items, int[] required) {
    this.required = required;
    zone = around.ofSite();
    zones = around.smallest();
    long usual = Catchment.length(items);
    long wanted =
        Math.max(
            Math.min(zone.length / 8, 500), Math.max(PAIRS_OF_A_STEP / usual, 100 + 4 * zones));
    size = (int) Math.min(wanted, Math.max(2L * zones, MOST_PAIRS / 2 / usual));
  }

  /** The leaders of a ranking of all sites, and as many of the last core as there is room for. */
  int[] next(int[] ranking, int[] last) {
    int[] sent = new int[zones];
    IntStream.Builder core = IntStream.builder();
    Arrays.stream(required).forEach(core::add);
    for (int rank = 0; rank < ranking.length; rank++) {
      if (sent[zone[ranking[rank]]]++ < 3 * size / (4 * zones) || rank < size / 2) {
        core.add(ranking[rank]);
      }
    }
    return IntStream.concat(core.build(), Arrays.stream(last))
        .distinct()
        .limit(2L * size + required.length)
        .toArray();
  }
}
