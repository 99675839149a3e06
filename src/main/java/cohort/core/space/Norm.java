package cohort.core.space;

/** How the differences in the columns add up to a distance. */
public enum Norm {
  EUCLIDEAN,
  SQUARED_EUCLIDEAN,
  MANHATTAN;

  /** One numeric column's share of the sum. */
  double term(double first, double second) {
    double difference = first - second;
    return this == MANHATTAN ? Math.abs(difference) : difference * difference;
  }

  double finish(double sum) {
    return this == EUCLIDEAN ? Math.sqrt(sum) : sum;
  }
}
