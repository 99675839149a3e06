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
  RADIUS;

  /** Whether the centres are chosen among the rows or sites. */
  public boolean hasSites() {
    return this == MEDIAN || this == SQUARED || this == RADIUS;
  }

  public boolean squaresDistances() {
    return this == MEANS || this == SQUARED;
  }
}
