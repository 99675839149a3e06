package cohort.core.model;

import java.util.Arrays;

/** What a row pays, where that is not simply its distance to the centre of its one cluster. */
public sealed interface Payment {

  /** Whether a row may belong to several clusters. */
  default boolean sharesRows() {
    return false;
  }

  /** What a cost is multiplied by before users see it, since the searches count in distances. */
  default double costScale() {
    return 1;
  }

  /** The distance to the row's own centre. */
  record Plain() implements Payment {}

  /** A row may help several clusters to reach their minimums, and pays in each. */
  record Borrowing(OverlapRule overlapRule, Limits fullMinimum) implements Payment {
    @Override
    public boolean sharesRows() {
      return overlapRule.mode() != OverlapRule.Mode.NONE;
    }
  }

  /** A row pays the first weight for its nearest centre, and so on for as many as it needs. */
  record Ranked(double[] weights, int[] needs) implements Payment {
    /** Each row is served in full by as many centres as it needs. */
    public static Ranked faultTolerant(int[] needs) {
      double[] ones = new double[Arrays.stream(needs).max().orElseThrow()];
      Arrays.fill(ones, 1);
      return new Ranked(ones, needs);
    }

    @Override
    public boolean sharesRows() {
      return true;
    }
  }

  /**
   * A row pays alpha times its distance, and 1 - alpha if it is outside its target's cluster.
   * Targets and clusters are paired one to one in the best way. A target of -1 is unknown, and
   * costs nothing.
   *
   * @param sites for each target the required site whose cluster it is paired with, or -1
   */
  record Targets(int[] ofRow, int[] sites, double alpha) implements Payment {
    public int count() {
      return sites.length;
    }

    @Override
    public double costScale() {
      return alpha;
    }

    /** What leaving its target costs a row. Searches count in distances, so it is over alpha. */
    public double strayCharge() {
      return (1 - alpha) / alpha;
    }
  }

  /** A row is one possible position of an object, and pays its distance times its probability. */
  record Expected(Groups objects, double[] probabilities) implements Payment {}
}
