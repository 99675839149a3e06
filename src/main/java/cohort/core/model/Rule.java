package cohort.core.model;

import cohort.core.work.Indices;
import java.util.Optional;

/**
 * What a clustering must satisfy besides its size bounds and its number of clusters. The defaults
 * describe the plain rule, under which every row belongs in full to exactly one cluster.
 */
public interface Rule {
  Rule PLAIN = new Rule() {};

  /** The least total that the clusters hold between them. */
  default long leastPlaced(int rows) {
    return rows;
  }

  /** The largest total that the clusters can hold between them. */
  default long mostPlaced(int rows) {
    return rows;
  }

  /** How many rows may stay out. */
  default int outliers() {
    return 0;
  }

  /** What a row counts for in a size. */
  default double load(int row) {
    return 1;
  }

  /** The fewest clusters with which the rule can be kept. */
  default int fewestClusters() {
    return 1;
  }

  /** Whether a sample of the rows poses much the same problem. */
  default boolean survivesSampling() {
    return true;
  }

  /** What a result costs besides its distances, for the verifier. */
  default double surcharge(Memberships result) {
    return 0;
  }

  /** The same rule for a sample of that many rows. */
  default Rule onSample(int[] sample, int rows) {
    return this;
  }

  /** What is wrong with a result, for the verifier. Must not use the code that assigns. */
  default Optional<String> fault(Memberships result) {
    boolean whole =
        result.shares().isEmpty() && Indices.find(result.labels(), Memberships.NONE) < 0;
    return whole ? Optional.empty() : Optional.of("a row has no cluster of its own");
  }

  /** Whether clusters with these bounds leave room for the rule, as far as totals can tell. */
  default boolean fits(Bounds bounds, int rows) {
    return Indices.sum(bounds.min()) <= mostPlaced(rows)
        && leastPlaced(rows) <= Indices.sum(bounds.max());
  }
}
