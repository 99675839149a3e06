package cohort.core.model;

/** The method by which a lower bound was proved. docs/algorithms.md says when each runs. */
public enum Proof {
  /** No bound was computed. */
  NONE,
  /** Every clustering was tried, or every set of sites with an exact assignment. */
  ENUMERATION,
  /** The Lagrangian relaxation for centres at sites. */
  LAGRANGIAN,
  /** Smaller radii were refuted. */
  THRESHOLDS,
  /** The Lagrangian relaxation over cells that cover every possible mean. */
  CELLS,
  /** The semidefinite relaxation of Peng and Wei. */
  SEMIDEFINITE,
  /** The sum of the semidefinite bounds of disjoint parts of the table. */
  PARTS,
  /** The spread outside the first principal axes, which no means can remove. */
  PRINCIPAL_AXES,
  /** The distances to the nearest rows that could make up each row's cluster. */
  NEIGHBOURS,
  /** The whole counts and extreme values that keep alike groups apart in each feature. */
  FEATURES
}
