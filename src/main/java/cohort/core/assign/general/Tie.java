package cohort.core.assign.general;

import cohort.core.model.Link;

/**
 * A rule on which of some items share a cluster.
 *
 * @param link where it comes from, with its rows and its weight
 * @param items the items of those rows
 */
public record Tie(Kind kind, Link link, int[] items) {
  /** What the items must do, and what counts as the amount by which they fail. */
  public enum Kind {
    /** No two share a cluster. Each pair that does counts. */
    CONFLICT,
    /** No two share a cluster. Each row beyond the first in a cluster counts. */
    APART,
    /** They share a cluster, or all stay out. Each further place of theirs counts. */
    TOGETHER,
    /** The first shares a cluster with one of the others, or that counts once. */
    FRIENDS
  }
}
