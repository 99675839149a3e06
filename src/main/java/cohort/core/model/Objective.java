package cohort.core.model;

/** What a clustering costs. */
public enum Objective {
  /** The sum of squared distances to the clusters' means. */
  MEANS,
  /** The sum of distances to centres that are rows or sites. */
  MEDIAN,
  /** The sum of squared distances to centres that are rows or sites. */
  SQUARED,
  /** The largest distance to a centre that is a row or a site. */
  RADIUS,
  /**
   * How far the groups' means, spreads and shares of categories are from the whole table's. The
   * points are the rows' features, which add up to zero, and a group costs the squared length of
   * its total over its rows.
   */
  ALIKE,
  /** The same without the features for the spreads. */
  ALIKE_MEANS;

  /** Whether a cluster has a centre, from which distances count and which can label a new row. */
  public boolean hasCentres() {
    return this != ALIKE && this != ALIKE_MEANS;
  }

  /** Whether the centres are chosen among the rows or sites. */
  public boolean hasSites() {
    return this == MEDIAN || this == SQUARED || this == RADIUS;
  }

  public boolean squaresDistances() {
    return this == MEANS || this == SQUARED;
  }
}
