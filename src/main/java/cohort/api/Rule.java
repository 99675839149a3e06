package cohort.api;

/** A kind of constraint that {@link Cohort#soft} can let break, with the amount that it counts. */
public enum Rule {
  /**
   * The total weight of the broken pairs of {@link Constraint#together(int...)} and {@link
   * Constraint#apart(int...)}. Rows that belong together are each paired with the first.
   */
  LINKS,
  /** For each value of {@link Constraint#together(String)}, its clusters less one. */
  TOGETHER,
  /** For each value of {@link Constraint#apart(String)}, its rows less their clusters. */
  APART,
  /** The rows that leave the cluster of their pin. A pinned site stays its cluster's centre. */
  PIN,
  /** The weight of the rows that no centre serves within the radius. They stay unclustered. */
  MAX_RADIUS,
  /** The rows below a minimum size or above a maximum, added over the clusters. */
  SIZE,
  /** The same for loads. */
  LOAD,
  /** The same for {@link Constraint#share}, in rows. */
  SHARE,
  /** The rows without a friend. */
  FRIENDS,
  /** The avoided rows that are met. */
  AVOIDS
}
