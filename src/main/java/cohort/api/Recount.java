package cohort.api;

import cohort.constraint.Tally;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * One limit of a constraint, counted again from the data and the labels. A constraint on groups has
 * one for each group. The three arrays run in step, and every value lies within its limits unless
 * they are soft.
 */
public final class Recount {
  private final Tally tally;

  Recount(Tally tally) {
    this.tally = tally;
  }

  /** What was counted, such as "the size" or "the load 'kg'". */
  public String name() {
    return tally.name();
  }

  /** Whether there is a value for each cluster, or else one for the whole clustering. */
  public boolean isPerCluster() {
    return tally.measure() != Tally.Measure.OVERALL;
  }

  /** What was found. For {@link Constraint#share} these are fractions of the clusters. */
  public double[] values() {
    return each(Tally.Value::value);
  }

  /** The least that each value may be. */
  public double[] minimums() {
    return each(Tally.Value::least);
  }

  /** The most that each value may be; infinite where nothing limits it. */
  public double[] maximums() {
    return each(Tally.Value::most);
  }

  /** Whether a cluster is at the limit, or the limit keeps a row from its nearest centre. */
  public boolean binds() {
    return tally.binds();
  }

  private double[] each(ToDoubleFunction<Tally.Value> part) {
    double unit = tally.measure() == Tally.Measure.PERCENT ? 100 : 1;
    return tally.values().stream().mapToDouble(part).map(value -> value / unit).toArray();
  }

  /** The name and the values, for people to read. */
  @Override
  public String toString() {
    return name() + ": " + Arrays.toString(values()) + (binds() ? ", binds" : "");
  }
}
