package cohort.constraint;

/** A constraint in the form that passes can keep, where the rows are never all at hand. */
@FunctionalInterface
public interface ByTotals {
  /** Adds its limits for the table whose totals the builder has. */
  void compile(TotalLimits.Builder limits);
}
