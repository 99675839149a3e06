package cohort.passes;

import java.io.Serializable;

/**
 * The state of one pass. The parts of a table may be folded apart, each into a copy of the empty
 * state, and then merged. The order of merging changes nothing but the rounding of sums.
 *
 * @param <F> the state's own type
 */
public interface Fold<F extends Fold<F>> extends Serializable {
  /** Takes the next row of a part. */
  void add(Row row);

  /** Takes in the state of other parts, which must not be used afterwards. */
  void merge(F other);
}
