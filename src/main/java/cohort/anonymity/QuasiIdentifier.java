package cohort.anonymity;

import cohort.pipeline.Grouping;

/** A chosen column, read so that groups can be formed on it and shown in it. */
sealed interface QuasiIdentifier permits Quantities, Categories {
  /** Each row's number or category as the search sees it, and NaN where it sees none. */
  double[] cells();

  /** The column for the search, which puts it at that index of its table. */
  Grouping.Attribute attribute(int index, String name);

  Shown show(int[] rows);

  /** The value of a {@link Shown} as a cell of the source's column; NaN if it cannot be one. */
  double inSource(double value);

  /** How far a value is from a row's own, squared. Only ratios of its sums have a meaning. */
  double error(int row, double value);

  /** The one value for all these rows with the least error. */
  double centre(int[] rows);

  /** What the report says was done with the column. */
  String treatment();

  /** Those of the rows that have a value. */
  int[] present(int[] rows);
}
