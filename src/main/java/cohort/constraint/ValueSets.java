package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The sets of rows that have the same value in a column, as the links by column need them. */
record ValueSets(Role role, List<String> values, List<int[]> rows) {
  /** Rows without a value are in no set, unless {@code keepsEmpty} makes them one. */
  static ValueSets of(Role role, Rows table, boolean keepsEmpty) {
    Groups groups = table.values(role);
    List<String> values = new ArrayList<>(groups.names());
    List<int[]> rows = new ArrayList<>(List.of(Indices.groups(groups.ofRow(), groups.count())));
    int empty = values.indexOf(Groups.MISSING);
    if (empty >= 0 && !keepsEmpty) {
      values.remove(empty);
      rows.remove(empty);
    }
    return new ValueSets(role, values, rows);
  }

  List<Link> links(Label label) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            set ->
                new Link(
                    label,
                    "column '" + role.column() + "' value '" + values.get(set) + "'",
                    rows.get(set)))
        .toList();
  }

  /** How many sets lie in more than one cluster, or partly outside them. */
  static long torn(List<int[]> sets, Clusters clusters) {
    return sets.stream()
        .filter(set -> Arrays.stream(set).map(row -> clusters.labels()[row]).distinct().count() > 1)
        .count();
  }

  /** How many sets have two rows in one cluster. */
  static long joined(List<int[]> sets, Clusters clusters) {
    return sets.stream()
        .map(
            set ->
                Arrays.stream(set)
                    .map(row -> clusters.labels()[row])
                    .filter(label -> label >= 0)
                    .toArray())
        .filter(labels -> Arrays.stream(labels).distinct().count() < labels.length)
        .count();
  }

  /** Whether some set's rows would scatter if each joined its nearest centre. */
  static boolean holdsTogether(List<int[]> sets, Clusters clusters) {
    return sets.stream()
        .anyMatch(
            set -> Arrays.stream(set).map(row -> clusters.nearest()[row]).distinct().count() > 1);
  }

  /** Whether some row's nearest centre already serves another row of its set. */
  static boolean holdsApart(List<int[]> sets, Clusters clusters) {
    for (int[] set : sets) {
      BitSet taken = new BitSet();
      Arrays.stream(set)
          .map(row -> clusters.labels()[row])
          .filter(label -> label >= 0)
          .forEach(taken::set);
      if (Arrays.stream(set)
          .anyMatch(row -> clusters.isDisplaced(row) && taken.get(clusters.nearest()[row]))) {
        return true;
      }
    }
    return false;
  }
}
