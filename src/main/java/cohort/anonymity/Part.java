package cohort.anonymity;

import cohort.core.model.GroupLimits;
import cohort.core.work.AggregationBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.Table;
import cohort.io.NumberStyle;
import cohort.pipeline.Grouping;
import cohort.settings.Aggregate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Some rows of a table that is too large for one {@link Release}, in anonymous groups of their own.
 * What a column holds and how much it weighs was decided on the whole table, so that all its parts
 * agree.
 */
public final class Part {
  private final int[] groupOfRow;

  /** For each column, what each group shows. */
  private final List<List<Shown>> shown;

  private Part(int[] groupOfRow, List<List<Shown>> shown) {
    this.groupOfRow = groupOfRow;
    this.shown = shown;
  }

  /**
   * Groups the rows on all their columns, which are numbers and categories, on the calling thread.
   *
   * @param tableRows the rows of the whole table
   * @param spreads for each column, how much it varies in the whole table
   */
  public static Part of(
      Table table,
      long tableRows,
      List<Grouping.Spread> spreads,
      int minimum,
      Aggregate aggregate,
      long seed) {
    People people = new People(List.of(), minimum);
    List<QuasiIdentifier> columns =
        table.columns().stream().map(column -> read(table, column, people, aggregate)).toList();
    List<Grouping.Attribute> attributes = new ArrayList<>();
    for (QuasiIdentifier values : columns) {
      int index = attributes.size();
      Grouping.Attribute own = values.attribute(index, table.names().get(index));
      attributes.add(
          new Grouping.Attribute(
              own.column(), own.parents(), own.leaves(), Optional.of(spreads.get(index))));
    }
    Table read =
        new Table(
            attributes.stream().map(Grouping.Attribute::column).toList(),
            new ColumnCells(table.rows(), columns.stream().map(QuasiIdentifier::cells).toList()),
            Optional.empty());
    try (Workers workers = new Workers(1, stage -> {})) {
      Grouped grouped =
          Grouped.of(
              Grouping.run(
                  read,
                  attributes,
                  aggregate == Aggregate.RANGE ? Grouping.Loss.RANGE : Grouping.Loss.SQUARED,
                  GroupLimits.ofSize(minimum),
                  AggregationBudgets.annealingOfPart(tableRows, table.rows()),
                  new Run(workers, seed)));
      return new Part(
          grouped.labels(),
          columns.stream()
              .map(values -> Arrays.stream(grouped.members()).map(values::show).toList())
              .toList());
    }
  }

  private static QuasiIdentifier read(
      Table table, Column column, People people, Aggregate aggregate) {
    if (column.isCoded()) {
      Texts texts = Texts.of(table, column, text -> false);
      return new Categories(
          texts.ofRow(),
          Hierarchy.flat(texts.values()),
          row -> table.cells().value(row, column.index()),
          people,
          aggregate);
    }
    return new Quantities(
        table.numbers(column, Indices.upTo(table.rows())),
        NumberNotation.of(List.of(), new double[0], NumberStyle.POINT, false),
        number -> number,
        people,
        aggregate);
  }

  /** A released cell as text; empty if it is blank. */
  public String text(int row, int column) {
    return shown.get(column).get(groupOfRow[row]).text();
  }

  /** A released mean or median; NaN if it is blank. */
  public double number(int row, int column) {
    return shown.get(column).get(groupOfRow[row]).value();
  }
}
