package cohort.passes;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Where every row of the table goes, in a size that grows only with its parts. A row follows its
 * kind. Where a kind is divided, its rows are numbered through the parts of the table in order, and
 * the number decides, so that identical rows can be told apart and a part can be labelled by
 * itself.
 *
 * @param level how coarse the kinds are
 * @param deals for the kinds that do not go to their first cluster as a whole
 * @param singles the cluster of each row that is in no kind, by its id
 * @param starts for each part after the first, the number of its first row in each divided kind
 * @param moved rows that are numbered with their kind, but go to this cluster
 */
record Quotas(
    Appraiser appraiser,
    int level,
    Map<Kind, Deal> deals,
    Map<Long, Integer> singles,
    Map<Integer, Map<Kind, Long>> starts,
    Map<Long, Integer> moved)
    implements Serializable {
  /**
   * So many rows of a kind go to each of some clusters. The rows take turns in strides, because in
   * a sorted table neighbours are alike.
   *
   * @param ends each cluster has the turns from the end before its own up to this
   * @param stride has no factor in common with the rows, so that every turn is taken once
   */
  record Deal(int[] clusters, long[] ends, long stride) implements Serializable {
    /** Strides of this share of a circle spread most evenly around it. */
    private static final double GOLDEN = 0.618_033_988_749_895;

    static Deal of(List<Allocation.Part> parts) {
      long[] ends = parts.stream().mapToLong(Allocation.Part::rows).toArray();
      Arrays.parallelPrefix(ends, Long::sum);
      BigInteger rows = BigInteger.valueOf(ends[ends.length - 1]);
      long stride = (long) (GOLDEN * rows.doubleValue());
      while (!rows.gcd(BigInteger.valueOf(stride)).equals(BigInteger.ONE)) {
        stride++;
      }
      return new Deal(parts.stream().mapToInt(Allocation.Part::cluster).toArray(), ends, stride);
    }

    boolean isDivided() {
      return clusters.length > 1;
    }

    private long rows() {
      return ends[ends.length - 1];
    }

    long turnOf(long number) {
      return BigInteger.valueOf(number)
          .multiply(BigInteger.valueOf(stride))
          .mod(BigInteger.valueOf(rows()))
          .longValue();
    }

    long after(long turn) {
      return (turn + stride) % rows();
    }

    int clusterOf(long turn) {
      int found = Arrays.binarySearch(ends, turn);
      return clusters[found >= 0 ? found + 1 : -found - 1];
    }
  }

  /** For a table that was solved in memory. Outliers have the cluster after the real ones. */
  static Quotas ofRows(Appraiser appraiser, Map<Long, Integer> clusters) {
    return new Quotas(appraiser, 0, Map.of(), clusters, Map.of(), Map.of());
  }

  /** A table in several parts takes one pass, to count the divided kinds in each. */
  static Quotas of(Census census, Allocation allocation, Source source) {
    List<Kind> kinds = census.kinds();
    List<Row> rows = census.singles();
    Map<Kind, Deal> deals = new HashMap<>();
    Map<Long, Integer> singles = new HashMap<>();
    allocation.parts().stream()
        .collect(Collectors.groupingBy(Allocation.Part::bundle))
        .forEach(
            (bundle, parts) -> {
              int cluster = parts.get(0).cluster();
              if (bundle >= kinds.size()) {
                singles.put(rows.get(bundle - kinds.size()).id(), cluster);
              } else if (parts.size() > 1 || cluster != kinds.get(bundle).first()) {
                deals.put(kinds.get(bundle), Deal.of(parts));
              }
            });
    Quotas quotas =
        new Quotas(census.appraiser(), census.level(), deals, singles, Map.of(), Map.of());
    if (source.parts() == 1 || deals.values().stream().noneMatch(Deal::isDivided)) {
      return quotas;
    }
    PartCounts counts = source.fold("numbering the rows in doubt", new PartCounts(quotas));
    return new Quotas(
        census.appraiser(), census.level(), deals, singles, counts.starts(), Map.of());
  }

  /** The same with more rows moved. */
  Quotas moving(Map<Long, Integer> more) {
    Map<Long, Integer> all = new HashMap<>(moved);
    all.putAll(more);
    return new Quotas(appraiser, level, deals, singles, starts, all);
  }

  /** The kind at this level, from a row's finest. */
  Kind coarsened(Kind finest) {
    return finest.at(level, appraiser.priced.clusters());
  }
}
