package cohort.passes;

import cohort.constraint.Quantity;
import cohort.constraint.Totals;
import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds up the rows, loads and groups of a table or a cluster, without rounding. */
final class Counter implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each value is counted in each cluster, so their number must not grow with the rows. */
  private static final int MOST_VALUES = 1_000;

  /** Larger numbers could overflow when they are added up. */
  private static final double LARGEST = 1e20;

  private final RoleColumns roles;
  private final List<DecimalSum> loads;
  private final Map<Integer, Map<String, long[]>> groups = new TreeMap<>();
  private long rows;

  Counter(RoleColumns roles) {
    this.roles = roles;
    loads = Stream.generate(DecimalSum::new).limit(roles.numbers().size()).toList();
    for (int place = 0; place < roles.labels().size(); place++) {
      if (RoleColumns.holdsGroups(roles.labels().get(place))) {
        groups.put(place, new HashMap<>());
      }
    }
  }

  void add(Row row) {
    rows++;
    for (int place = 0; place < loads.size(); place++) {
      double number = row.numbers()[place];
      if (!(number >= 0 && number <= LARGEST)) {
        throw new BadData(
            "A row has %s in %s; it needs a number from 0 to 1e20.",
            Double.isNaN(number) ? "no value" : Numbers.format(number), roles.numbers().get(place));
      }
      loads.get(place).add(number);
    }
    groups.forEach((place, counts) -> count(place, counts, row.labels()[place], 1));
  }

  private void count(int place, Map<String, long[]> counts, String label, long more) {
    counts.computeIfAbsent(label, key -> new long[1])[0] += more;
    if (counts.size() > MOST_VALUES) {
      throw new Refusal(
          "The %s has more than %s values, too many groups to count in passes; merge the rare ones,"
              + " or name another column.",
          roles.labels().get(place), MOST_VALUES);
    }
  }

  void merge(Counter other) {
    rows += other.rows;
    for (int place = 0; place < loads.size(); place++) {
      loads.get(place).merge(other.loads.get(place));
    }
    groups.forEach(
        (place, counts) ->
            other
                .groups
                .getOrDefault(place, Map.of())
                .forEach((label, more) -> count(place, counts, label, more[0])));
  }

  Totals totals() {
    Map<String, BigDecimal> sums = new HashMap<>();
    for (int place = 0; place < loads.size(); place++) {
      sums.put(roles.numbers().get(place).column(), loads.get(place).total());
    }
    Map<String, Map<String, Long>> sizes = new HashMap<>();
    groups.forEach(
        (place, counts) -> {
          Map<String, Long> sorted = new TreeMap<>();
          counts.forEach(
              (label, count) -> sorted.merge(RoleColumns.group(label), count[0], Long::sum));
          sizes.put(roles.labels().get(place).column(), sorted);
        });
    return new Totals(rows, sums, sizes);
  }

  /** See {@link DecimalSum#scale}. */
  OptionalDouble scaleOf(Quantity load) {
    return loads.get(roles.placeOf(load)).scale();
  }
}
