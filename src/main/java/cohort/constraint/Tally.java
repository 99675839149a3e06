package cohort.constraint;

import java.util.List;

/**
 * One limit of a constraint, recounted. It binds if a cluster is at or past the limit, or if it
 * keeps some row from joining its nearest centre. Without centres, links and contiguity are always
 * at their limit.
 *
 * @param values one for each cluster, or a single one that is {@link Measure#OVERALL}
 * @param warnings what the user should know, such as that a default binds
 */
public record Tally(
    String name,
    Measure measure,
    List<Value> values,
    boolean holds,
    boolean binds,
    List<String> warnings) {
  public Tally {
    binds = binds || !holds;
  }

  /** What the values are. */
  public enum Measure {
    SIZE,
    LOAD,
    ROWS,
    PERCENT,
    DISTANCE,
    OVERALL
  }

  /** A recounted number with its limits. An upper limit that was not set is infinite. */
  public record Value(double value, double least, double most) {
    boolean isWithin() {
      return least <= value && value <= most;
    }
  }

  /** For values that are exact, so that comparing them with their limits decides. */
  static Tally of(String name, Measure measure, List<Value> values, boolean binds) {
    return new Tally(
        name, measure, values, values.stream().allMatch(Value::isWithin), binds, List.of());
  }

  /** A count over the whole result of things that must not occur. */
  static Tally ofFaults(String name, long faults, boolean binds) {
    return of(name, Measure.OVERALL, List.of(new Value((double) faults, 0, 0)), binds);
  }

  Tally withWarnings(List<String> texts) {
    return new Tally(name, measure, values, holds, binds, texts);
  }
}
