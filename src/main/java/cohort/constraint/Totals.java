package cohort.constraint;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The exact totals of a table or a cluster, which is all that is known of rows read in passes.
 *
 * @param loads the total of each column of numbers, by its name
 * @param groups the rows that have each value, by the name of the column and then by the value
 */
public record Totals(
    long rows, Map<String, BigDecimal> loads, Map<String, Map<String, Long>> groups) {
  public BigDecimal of(Quantity quantity) {
    return switch (quantity.kind()) {
      case ROWS -> BigDecimal.valueOf(rows);
      case LOAD -> loads.getOrDefault(quantity.column(), BigDecimal.ZERO);
      case GROUP -> BigDecimal.valueOf(in(quantity.column()).getOrDefault(quantity.value(), 0L));
    };
  }

  /** The values that occur in a column. */
  List<String> values(Role role) {
    return List.copyOf(in(role.column()).keySet());
  }

  private Map<String, Long> in(String column) {
    return groups.getOrDefault(column, Map.of());
  }
}
