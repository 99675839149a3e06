package cohort.core.model;

import cohort.core.work.Indices;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Each row's value in a categorical column, numbered in the order of first appearance. */
public record Groups(int[] ofRow, List<String> names) {
  /** The name of the group of rows without a value. */
  public static final String MISSING = "(missing)";

  /** An empty cell is a group of its own. */
  public static Groups of(List<String> cells) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] ofRow =
        cells.stream()
            .mapToInt(cell -> numbers.computeIfAbsent(cell, key -> numbers.size()))
            .toArray();
    return new Groups(
        ofRow, numbers.keySet().stream().map(name -> name.isEmpty() ? MISSING : name).toList());
  }

  /** All rows in one group. */
  public static Groups single(int rows) {
    return new Groups(new int[rows], List.of("all"));
  }

  public int count() {
    return names.size();
  }

  public int[] sizes() {
    return Indices.counts(ofRow, count());
  }

  public Groups pick(int[] rows) {
    return new Groups(Indices.pick(ofRow, rows), names);
  }

  /** How many rows of each group carry each label, as {@code [cluster][group]}. */
  public int[][] byCluster(Memberships clusters) {
    int[][] counts = new int[clusters.clusters()][count()];
    clusters.forEach((row, cluster, amount) -> counts[cluster][ofRow[row]]++);
    return counts;
  }

  /** Into how many parts with exactly the overall shares the rows can be cut at most. */
  public int fairParts() {
    return Arrays.stream(sizes())
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger::gcd)
        .orElseThrow()
        .intValue();
  }
}
