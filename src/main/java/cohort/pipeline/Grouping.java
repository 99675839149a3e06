package cohort.pipeline;

import cohort.core.aggregate.Aggregator;
import cohort.core.aggregate.Feature;
import cohort.core.aggregate.GroupLoss;
import cohort.core.model.BadData;
import cohort.core.model.GroupLimits;
import cohort.core.model.Infeasible;
import cohort.core.model.Memberships;
import cohort.core.verify.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.data.Column;
import cohort.data.Table;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Puts a table's rows in many small groups that keep limits and lose little. */
public final class Grouping {
  /** What the groups minimise. */
  public enum Loss {
    /** The squared error, where every column has variance 1. */
    SQUARED,
    /** The part of each column that a row's range, or its common ancestor, covers. */
    RANGE
  }

  /**
   * A column that the groups should agree on. Numbers and dates are intervals, and coded columns
   * are categories.
   *
   * @param parents a tree over a coded column: the first nodes are the column's values in their
   *     order, later nodes are ancestors, and the root's parent is -1. If it is empty, all values
   *     hang under one root
   * @param leaves how many values of the hierarchy lie under each node; empty if the parents are
   * @param whole the column in a larger table, if the rows are only a part of one
   * @param weight what multiplies its loss
   */
  public record Attribute(
      Column column, int[] parents, int[] leaves, Optional<Spread> whole, double weight) {
    public Attribute(Column column, int[] parents, int[] leaves) {
      this(column, parents, leaves, Optional.empty(), 1);
    }

    public Attribute weighted(double other) {
      return new Attribute(column, parents, leaves, whole, other);
    }
  }

  /**
   * How much a column varies, which decides its weight among the others.
   *
   * @param width the greatest number less the least; 1 for categories and for a constant
   * @param variance that of the numbers divided by the width, where a missing one lies at the mean.
   *     For categories, the chance that two rows differ
   */
  public record Spread(double width, double variance) implements Serializable {}

  private Grouping() {}

  /**
   * Each row's group from 0, or {@link Memberships#NONE} for a suppressed row. {@code effort}
   * multiplies the search.
   *
   * @throws Infeasible if the limits cannot be kept
   */
  public static int[] run(
      Table table,
      List<Attribute> attributes,
      Loss loss,
      GroupLimits limits,
      double effort,
      Run run) {
    int[] labels = Aggregator.group(measure(table, attributes, loss), limits, effort, run).labels();
    int[] kept = Arrays.stream(labels).filter(label -> label != Memberships.NONE).toArray();
    Verifier.require(
        labels.length - kept.length <= limits.outliers(), "too many rows are suppressed");
    int[] sizes = Indices.counts(kept, Arrays.stream(kept).max().orElseThrow() + 1);
    Verifier.require(
        Arrays.stream(sizes).allMatch(size -> size >= limits.minimum()), "a group is too small");
    return labels;
  }

  private static GroupLoss measure(Table table, List<Attribute> attributes, Loss loss) {
    List<Feature> features =
        attributes.stream().map(attribute -> feature(table, attribute)).toList();
    return loss == Loss.SQUARED
        ? GroupLoss.squared(table.rows(), features)
        : GroupLoss.range(table.rows(), features);
  }

  private static Feature feature(Table table, Attribute attribute) {
    Column column = attribute.column();
    double[] cells = new double[table.rows()];
    Arrays.setAll(cells, row -> table.cells().value(row, column.index()));
    OptionalDouble variance = attribute.whole().stream().mapToDouble(Spread::variance).findAny();
    if (column.isCoded()) {
      return Feature.Category.of(
          cells,
          column.values().size(),
          attribute.parents(),
          attribute.leaves(),
          variance,
          attribute.weight());
    }
    DoubleSummaryStatistics present =
        Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).summaryStatistics();
    double width = present.getMax() - present.getMin();
    if (present.getCount() > 0 && !Double.isFinite(width)) {
      throw new BadData(
          "Column '%s' has values too large to subtract from each other; divide the column by a"
              + " power of ten.",
          column.name());
    }
    double unit = attribute.whole().map(Spread::width).orElse(width > 0 ? width : 1);
    Arrays.setAll(cells, row -> (cells[row] - present.getMin()) / unit);
    return new Feature.Interval(cells, variance, attribute.weight());
  }
}
