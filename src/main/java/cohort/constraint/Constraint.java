package cohort.constraint;

import cohort.core.model.Primitives;
import cohort.data.Fact;
import cohort.data.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Something that a clustering must keep. A constraint names its columns and holds no data, so one
 * can be applied to any table.
 */
public interface Constraint {
  /** The columns that it reads, which then take no part in distances unless they are chosen. */
  default List<Role> roles() {
    return List.of();
  }

  /** Says to the solvers what to keep. */
  void compile(Rows rows, Primitives.Builder primitives);

  /**
   * Counts, from the table and the result alone, whether it holds. This must not use primitives.
   */
  List<Tally> recount(Rows rows, Clusters clusters);

  /** The rule by whose name it can be made soft, if it can. */
  default Optional<Rule> rule() {
    return Optional.empty();
  }

  /**
   * Where the result breaks it, if it can say, as each {@link #rule} can. This must not use
   * primitives.
   */
  default List<Breach> breaches(Rows rows, Clusters clusters) {
    return List.of();
  }

  /** Whether it may break when that rule is soft. */
  default boolean yieldsWith(Rule soft) {
    return rule().equals(Optional.of(soft));
  }

  /** Says to the solvers what to wish for, and what must hold for that to have a meaning. */
  default void compileSoft(Rows rows, Primitives.Builder wished, Primitives.Builder hard) {
    compile(rows, wished);
  }

  /** Its form for a table that is read in passes; empty if it needs the rows themselves. */
  default Optional<ByTotals> byTotals() {
    return Optional.empty();
  }

  /** The report's lines on what was asked. */
  List<Fact> describe(Rows rows);

  /** Whether it only rules clusterings out. Others say what rows pay, or let some stay out. */
  default boolean restricts() {
    return true;
  }

  /** The option that asks for it, if it has no meaning without centres. */
  default Optional<String> optionOnCentres() {
    return Optional.empty();
  }

  /** Whether it sets a minimum or a maximum for the number of rows in a cluster. */
  default boolean limitsSize() {
    return false;
  }

  /** Whether it limits every cluster's size or load, in whatever way. */
  default boolean limitsTotal() {
    return false;
  }

  /** The same without the limits that a class added by itself. */
  default Constraint withoutDefaults() {
    return this;
  }

  /** The same for a part of its table, such as a fold: without pairs that name another row. */
  default Constraint among(Table part) {
    return this;
  }

  /** The number of clusters, if it has a list with one entry for each; otherwise 0. */
  default int listedClusters() {
    return 0;
  }

  /** Whether its limits depend on the number of clusters, which it therefore cannot decide. */
  default boolean needsCount() {
    return false;
  }

  /** How many clusters it has names for. */
  default int namedClusters(Rows rows) {
    return 0;
  }

  /** How many of that many rows it lets stay out. */
  default long outliers(long rows) {
    return 0;
  }

  /** Itself, if it fixes every label. */
  default Optional<GivenPlan> plan() {
    return Optional.empty();
  }

  /** The names that it gives to clusters, by their numbers. */
  default Map<Integer, String> clusterNames(Rows rows, Clusters clusters) {
    return Map.of();
  }

  /** How many of that many rows these constraints let stay out. */
  static long mostOutliers(List<Constraint> constraints, long rows) {
    return constraints.stream().mapToLong(each -> each.outliers(rows)).max().orElse(0);
  }

  /** The table's rows that lack a geometry which it needs. They stay unclustered. */
  default IntStream unplaced(Rows rows) {
    return IntStream.empty();
  }
}
