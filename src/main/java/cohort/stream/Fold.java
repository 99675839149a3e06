package cohort.stream;

import cohort.io.Line;

/**
 * The state of one pass. Parts of a table may be folded apart and then merged, in any order.
 *
 * @param <F> the state's own type
 */
interface Fold<F extends Fold<F>> {
  void add(Line row);

  /** Takes in the state of other rows. */
  void merge(F other);
}
