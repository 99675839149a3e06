package cohort.core.model;

/**
 * The primitive behind fairness and diversity: limits on one group's part of every cluster. If they
 * are {@code rounded}, the lower one is rounded down to whole rows and the upper one up.
 */
public record Share(
    Label label, Groups groups, int group, Ratio least, Ratio most, boolean rounded) {
  /** The fewest rows of the group in a cluster of this size. */
  public int low(int size) {
    return (int) (rounded ? least.floorOf(size) : least.ceilingOf(size));
  }

  /** The most rows of the group in a cluster of this size. */
  public int high(int size) {
    return (int) Math.min(size, rounded ? most.ceilingOf(size) : most.floorOf(size));
  }

  /** Whether just one share is allowed, so that sizes must be multiples of its denominator. */
  public boolean isExact() {
    return !rounded && least.equals(most);
  }
}
