package cohort.constraint;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Fact;

/**
 * Cells of a role's column in rows that the role does not concern: a load or a group on a row that
 * is only a site, or a capacity or a rent on one that is only a client. They cannot contradict a
 * result, but may show that a row is marked wrongly, so the report names them.
 *
 * @param first where the first one stands, such as "row 3"
 */
public record UncountedCells(Role role, boolean onSites, long count, Message first) {
  /** A zero is how tables of sites and clients say that a column does not apply. */
  public static boolean says(String cell) {
    return !cell.isBlank() && Numbers.decimal(cell).filter(value -> value.signum() == 0).isEmpty();
  }

  public UncountedCells plus(UncountedCells later) {
    return new UncountedCells(role, onSites, count + later.count, first);
  }

  public Fact describe() {
    return new Fact(
        "Not counted",
        Message.of(
            "%s of %s, %s %s. It counts only for %s; to be one, a row must be marked as %s or both",
            Numbers.count(count, "value"),
            role,
            count == 1 ? "in" : "the first in",
            first,
            onSites ? "clients" : "sites",
            onSites ? "client" : "site"));
  }
}
