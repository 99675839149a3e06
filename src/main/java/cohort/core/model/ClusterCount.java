package cohort.core.model;

/**
 * How many clusters a solution may have. The cheapest such number is wanted, unless it is to be
 * {@code derived} from the constraints.
 */
public record ClusterCount(int least, int most, boolean derived) {
  public ClusterCount(int least, int most) {
    this(least, most, false);
  }

  public static ClusterCount atMost(int most) {
    return new ClusterCount(1, most);
  }

  public static ClusterCount exactly(int count) {
    return new ClusterCount(count, count);
  }

  public boolean allows(int count) {
    return least <= count && count <= most;
  }

  /** Such as "exactly 3" or "at most 5". */
  public String describe() {
    return (least == most ? "exactly " : "at most ") + most;
  }
}
