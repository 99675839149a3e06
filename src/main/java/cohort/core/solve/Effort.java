package cohort.core.solve;

import cohort.core.work.AggregationBudgets;

/**
 * How hard to search after the construction. A constant's place is the id of its tag in Weka, so
 * new ones go last.
 */
public enum Effort {
  NONE(0),
  NORMAL(1),
  THOROUGH(10),
  /** One start, improved until it converges, with no restarts or kicks. */
  QUICK(0);

  private final int scale;

  Effort(int scale) {
    this.scale = scale;
  }

  /** How many times the restarts and kicks of a normal search. */
  public int scale() {
    return scale;
  }

  /** Whether the search goes on after its first local optimum. */
  boolean restarts() {
    return scale > 0;
  }

  /** How many times the work of a normal annealing, which has no local optimum to stop at. */
  public double annealing() {
    return this == QUICK ? AggregationBudgets.QUICK_ANNEALING : scale;
  }

  /** A budget, given as it is for a normal search. A quick one may need as much to converge. */
  long times(long normal) {
    return this == QUICK ? normal : scale * normal;
  }

  /** How many attempts in a row may fail before the search ends. */
  int patience(int clusters) {
    return scale * (60 + 6 * clusters);
  }
}
