package cohort.core.solve;

import java.util.Optional;

/**
 * How to look for a solution, as opposed to what it must keep.
 *
 * @param listSize the most sets of centres that the list algorithm tries
 * @param timeLimit in seconds, for search and proof together; infinite if there is none
 * @param isTry whether the caller has another way, so that it should give up soon
 */
public record Search(
    Effort effort,
    Certify certify,
    Start start,
    Optional<Integer> listSize,
    double timeLimit,
    boolean isTry) {
  public Search(
      Effort effort, Certify certify, Start start, Optional<Integer> listSize, double timeLimit) {
    this(effort, certify, start, listSize, timeLimit, false);
  }

  public Search(Effort effort, Certify certify, Start start, Optional<Integer> listSize) {
    this(effort, certify, start, listSize, Double.POSITIVE_INFINITY);
  }

  /**
   * Several papers solve the same problem, and a class named after one of them asks for its own.
   */
  public enum Start {
    /** Whichever construction fits the primitives. Its result always keeps them all. */
    BEST_FIT,
    /** The merge of Gupta, Grover and Dabas. Without a search it may overfill the clusters. */
    MERGE,
    /** The list of Goyal, Jaiswal and Kumar. */
    LIST
  }

  /** The construction that fits, with its bound where that is affordable. */
  public static Search of(Effort effort) {
    return new Search(effort, Certify.AUTO, Start.BEST_FIT, Optional.empty());
  }

  /** Whether the construction is returned as its paper has it, although that breaks a maximum. */
  boolean returnsBareMerge() {
    return effort == Effort.NONE && start == Start.MERGE;
  }

  public Search with(Effort other) {
    return new Search(other, certify, start, listSize, timeLimit, isTry);
  }

  public Search withoutProof() {
    return new Search(effort, Certify.OFF, start, listSize, timeLimit, isTry);
  }

  /** Only looks for any solution, and gives up soon. */
  public Search toTry() {
    return new Search(Effort.NONE, Certify.OFF, start, listSize, timeLimit, true);
  }
}
