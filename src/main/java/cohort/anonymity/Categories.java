package cohort.anonymity;

import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.pipeline.Grouping;
import cohort.settings.Aggregate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A column of categories, with the hierarchy over them. No group shows a rare category. */
final class Categories implements QuasiIdentifier {
  private final int[] ofRow;
  private final Hierarchy hierarchy;
  private final IntToDoubleFunction sourceCellOfRow;
  private final People people;
  private final Aggregate aggregate;
  private final int[][] holders;
  private final boolean[] common;

  /** Takes each row's category, or {@link Texts#NONE}. */
  Categories(
      int[] ofRow,
      Hierarchy hierarchy,
      IntToDoubleFunction sourceCellOfRow,
      People people,
      Aggregate aggregate) {
    this.ofRow = ofRow;
    this.hierarchy = hierarchy;
    this.sourceCellOfRow = sourceCellOfRow;
    this.people = people;
    this.aggregate = aggregate;
    holders = People.holders(ofRow, hierarchy.values());
    common = people.common(holders);
  }

  /**
   * Without ancestors, a rare category is lost in any group, so the search need not tell them
   * apart.
   */
  @Override
  public double[] cells() {
    return Arrays.stream(ofRow)
        .mapToDouble(
            value -> value == Texts.NONE || (isFlat() && !common[value]) ? Double.NaN : value)
        .toArray();
  }

  private boolean isFlat() {
    return hierarchy.labels().size() == hierarchy.values() + 1;
  }

  @Override
  public Grouping.Attribute attribute(int index, String name) {
    return new Grouping.Attribute(
        new Column(index, name, Column.Kind.CATEGORY, hierarchy.categories()),
        hierarchy.parents(),
        hierarchy.leaves());
  }

  @Override
  public int[] present(int[] rows) {
    return Arrays.stream(rows).filter(row -> ofRow[row] != Texts.NONE).toArray();
  }

  @Override
  public Shown show(int[] rows) {
    int[] present = present(rows);
    if (present.length == 0) {
      return Shown.BLANK;
    }
    int[] showable = Arrays.stream(present).filter(row -> common[ofRow[row]]).toArray();
    double mode = showable.length > 0 && people.areSeveral(present) ? mode(showable) : Double.NaN;
    if (aggregate == Aggregate.RANGE) {
      // All of the group's people stand behind its ancestor, so that is never rare.
      int node =
          Arrays.stream(Indices.pick(ofRow, present))
              .reduce(hierarchy::lowestCommonAncestor)
              .orElseThrow();
      node = present.length < rows.length ? hierarchy.root(node) : node;
      return new Shown(
          hierarchy.labels().get(node),
          node < hierarchy.values() ? node : mode,
          hierarchy.spread(node));
    }
    return Double.isNaN(mode)
        ? Shown.BLANK
        : new Shown(hierarchy.labels().get((int) mode), mode, 0);
  }

  /** Among categories that tie, the one that is commoner in the table gives less away. */
  private int mode(int[] rows) {
    int[] sorted = Indices.pick(ofRow, rows);
    Arrays.sort(sorted);
    int mode = sorted[0];
    int longest = 0;
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      if (end - start > longest
          || (end - start == longest && holders[sorted[start]].length > holders[mode].length)) {
        longest = end - start;
        mode = sorted[start];
      }
    }
    return mode;
  }

  @Override
  public double inSource(double value) {
    return Double.isNaN(value) ? value : sourceCellOfRow.applyAsDouble(holders[(int) value][0]);
  }

  @Override
  public double error(int row, double value) {
    return ofRow[row] == value ? 0 : 1;
  }

  @Override
  public double centre(int[] rows) {
    return mode(rows);
  }

  @Override
  public String treatment() {
    if (aggregate != Aggregate.RANGE) {
      return "categories: the group's most frequent";
    }
    return isFlat()
        ? "categories: the one that the group shares, or else the root"
        : "categories: the group's lowest common ancestor";
  }
}
