package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.core.model.GroupLimits;
import cohort.core.work.AggregationBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.data.Column;
import cohort.data.ColumnCells;
import cohort.data.ColumnWeights;
import cohort.data.Table;
import cohort.io.NumberStyle;
import cohort.pipeline.Grouping;
import cohort.settings.Aggregate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Some rows of a table that is too large for one {@link Release}, in anonymous groups of their own.
 * What a column holds and how much it weighs was decided on the whole table, so that all its parts
 * agree.
 *
 * <p>What the minimum of people have in a part they have in the table, so a part can judge by
 * itself which values are not rare.
 */
public final class Part {
  /**
   * The columns' parts, as in {@link ColumnRoles}. One that is neither chosen nor kept is blanked.
   */
  public record Roles(
      List<Integer> chosen, ColumnWeights weights, List<Integer> people, List<Integer> kept) {}

  /** The values of the whole table's m-th person from below and from above, for the minimum m. */
  public record Extremes(double floor, double ceiling) implements Serializable {}

  /** What a part must know of the whole table, with an entry for each column in each list. */
  public record Whole(
      long rows, List<Grouping.Spread> spreads, List<Extremes> extremes, List<Double> weights)
      implements Serializable {}

  private final int[] groupOfRow;

  /** For each column, what each group shows. */
  private final List<List<Shown>> shown;

  private Part(int[] groupOfRow, List<List<Shown>> shown) {
    this.groupOfRow = groupOfRow;
    this.shown = shown;
  }

  /**
   * The part that each of a table's columns plays, given those that the user named.
   *
   * @param person a column's exact name, or the word for none
   * @throws Refusal if people are not stated, or a column is named for two parts
   */
  public static Roles roles(
      List<String> names,
      List<Integer> chosen,
      ColumnWeights weights,
      List<Integer> identifiers,
      Optional<String> person,
      List<Integer> kept) {
    ColumnRoles roles = ColumnRoles.of(names, chosen, identifiers, person, kept);
    return new Roles(roles.chosen(), roles.weights(weights, names), roles.people(), roles.kept());
  }

  /** Whether so many rows, with persons as {@link #of} takes them, can be a part. */
  public static boolean hasEnoughPeople(int rows, List<List<String>> persons, int minimum) {
    return people(persons, minimum).areEnough(Indices.upTo(rows));
  }

  private static People people(List<List<String>> persons, int minimum) {
    return new People(
        persons.stream()
            .map(ofRow -> new People.Identity("", Audit.classesOf(List.of(ofRow))))
            .toList(),
        minimum);
  }

  /**
   * Groups the rows on all their columns, which are numbers and categories, on the calling thread.
   *
   * @param persons for each column that names people, each row's {@link Audit#person}
   */
  public static Part of(
      Table table,
      List<List<String>> persons,
      Whole whole,
      int minimum,
      Aggregate aggregate,
      long seed) {
    People people = people(persons, minimum);
    GroupLimits limits =
        new GroupLimits(
            minimum,
            people.identities().stream().map(People.Identity::ofRow).toList(),
            List.of(),
            Optional.empty(),
            0);
    List<QuasiIdentifier> columns =
        table.columns().stream()
            .map(column -> read(table, column, whole, people, aggregate))
            .toList();
    List<Grouping.Attribute> attributes = new ArrayList<>();
    for (QuasiIdentifier values : columns) {
      int index = attributes.size();
      Grouping.Attribute own = values.attribute(index, table.names().get(index));
      attributes.add(
          new Grouping.Attribute(
              own.column(),
              own.parents(),
              own.leaves(),
              Optional.of(whole.spreads().get(index)),
              whole.weights().get(index)));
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
                  limits,
                  AggregationBudgets.annealingOfPart(whole.rows(), table.rows()),
                  new Run(workers, seed)));
      return new Part(
          grouped.labels(),
          columns.stream()
              .map(values -> Arrays.stream(grouped.members()).map(values::show).toList())
              .toList());
    }
  }

  private static QuasiIdentifier read(
      Table table, Column column, Whole whole, People people, Aggregate aggregate) {
    if (column.isCoded()) {
      Texts texts = Texts.of(table, column, text -> false);
      return new Categories(
          texts.ofRow(),
          Hierarchy.flat(texts.values()),
          row -> table.cells().value(row, column.index()),
          people,
          aggregate);
    }
    Extremes extremes = whole.extremes().get(column.index());
    return new Quantities(
        table.numbers(column, Indices.upTo(table.rows())),
        NumberNotation.of(List.of(), new double[0], NumberStyle.POINT, false),
        number -> number,
        people,
        aggregate,
        Optional.of(new Notation.Range(extremes.floor(), extremes.ceiling())));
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
