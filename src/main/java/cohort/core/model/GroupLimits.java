package cohort.core.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What anonymous groups must keep. So must every union of groups of one stratum, since groups that
 * show the same cells are one class.
 *
 * @param minimum the fewest people in a group
 * @param people ways to tell each row's person, for each of which every limit holds; if there is
 *     none, every row is a person
 * @param outliers how many rows may be suppressed
 */
public record GroupLimits(
    int minimum,
    List<int[]> people,
    List<ValueLimit> onValues,
    Optional<Strata> strata,
    int outliers) {
  /**
   * A column whose values no group mixes. A missing cell is a value of its own.
   *
   * @param place what messages call a row, such as "Line 7"
   */
  public record Strata(String column, Values values, IntFunction<Message> place) {}
}
