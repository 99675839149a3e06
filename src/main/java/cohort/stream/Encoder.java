package cohort.stream;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.data.ColumnChoice;
import cohort.data.ColumnSummary;
import cohort.data.Coordinates;
import cohort.data.DenseCells;
import cohort.data.Fact;
import cohort.data.Metric;
import cohort.data.PlacedCentres;
import cohort.data.Ruler;
import cohort.data.Table;
import cohort.io.ColumnProfile;
import cohort.io.Line;
import cohort.io.TableFile;
import cohort.passes.Geometry;
import cohort.passes.Row;
import cohort.pipeline.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns single lines into rows, with the ranges and fills of the whole file. */
final class Encoder {
  private final RoleCells roles;

  /** The columns that count, with the numeric ones first. */
  private final List<ColumnSummary> axes;

  private final List<ToDoubleFunction<Line>> readers;
  private final List<Fact> facts = new ArrayList<>();
  private final Ruler ruler;

  /** The present line's numbers, by the file's columns. */
  private final double[] cells;

  /** Takes a surveyed file. Standard deviations take a pass of their own. */
  Encoder(TableFile file, Streaming.Distance distance, Problem problem, RoleCells roles)
      throws IOException {
    this.roles = roles;
    List<ColumnProfile> profiles = file.columns();
    List<Column> columns =
        IntStream.range(0, profiles.size())
            .mapToObj(index -> column(index, profiles.get(index)))
            .toList();
    Table table =
        new Table(columns, new DenseCells(new double[0][], columns.size()), Optional.empty());
    Map<Integer, String> setAside = problem.roleColumns(table);
    IntStream.range(0, columns.size())
        .filter(index -> !distance.columns().contains(index))
        .forEach(index -> setAside.putIfAbsent(index, "not chosen"));
    ColumnChoice choice = ColumnChoice.of(table, distance.metric(), setAside);
    if (choice.used().isEmpty()) {
      throw new BadData(
          "No column is left to measure distances with; the file needs numbers or categories"
              + " besides those that are ignored or have a role.");
    }
    List<ColumnProfile> used =
        choice.used().stream()
            .sorted(Comparator.comparing(Column::nominal))
            .map(column -> profiles.get(column.index()))
            .toList();
    axes = used.stream().map(ColumnProfile::summary).toList();
    readers = used.stream().map(ColumnProfile::reader).toList();
    if (distance.metric().scale() == Metric.Scale.STANDARD) {
      file.pass(this::addDeviations);
    }
    ruler = Coordinates.learn(choice.metric(), axes, false);
    cells = new double[columns.size()];
    describe(distance.metric(), choice);
  }

  private static Column column(int index, ColumnProfile profile) {
    return switch (profile.kind()) {
      case NUMBER, CATEGORY -> profile.summary().column();
      case DATE -> new Column(index, profile.name(), Column.Kind.DATE, List.of());
      case IDENTIFIER, LABEL, EMPTY ->
          new Column(index, profile.name(), Column.Kind.TEXT, List.of());
    };
  }

  private void addDeviations(Line line) {
    for (int axis = 0; axis < axes.size(); axis++) {
      axes.get(axis).addDeviation(readers.get(axis).applyAsDouble(line));
    }
  }

  private void describe(Metric metric, ColumnChoice choice) {
    facts.add(new Fact("Columns", Numbers.list(columns().stream().map(Column::name).toList())));
    facts.addAll(choice.unused());
    facts.add(new Fact("Distance", metric.kind().title()));
    facts.add(new Fact("Scaling", Coordinates.scaling(metric)));
    facts.addAll(choice.metric().weights().describe());
    long missing = axes.stream().mapToLong(ColumnSummary::missing).sum();
    if (missing > 0) {
      facts.add(Coordinates.missing(missing));
    }
  }

  Geometry geometry() {
    return new Geometry(
        ruler.kind(),
        ruler.kind() == Metric.Kind.GREAT_CIRCLE ? 3 : ruler.numeric(),
        ruler.mismatches());
  }

  Row row(Line line) {
    double[] values = new double[axes.size()];
    for (int axis = 0; axis < values.length; axis++) {
      double cell = readers.get(axis).applyAsDouble(line);
      cells[ruler.columns()[axis]] = cell;
      values[axis] = Double.isNaN(cell) ? ruler.fills()[axis] : cell;
    }
    return new Row(line.number(), position(line), values, roles.numbers(line), roles.labels(line));
  }

  private double[] position(Line line) {
    try {
      return ruler.position(cells);
    } catch (BadData fault) {
      throw new BadData(
          "Line %s cannot be measured. %s", line.number(), String.valueOf(fault.getMessage()));
    }
  }

  List<Column> columns() {
    return axes.stream().map(ColumnSummary::column).toList();
  }

  /** A centre in those columns, in the file's own units. */
  double[] values(Row centre) {
    return centre.isInTable()
        ? centre.values()
        : IntStream.range(0, axes.size())
            .mapToDouble(axis -> ruler.restore(axis, centre.position()[axis]))
            .toArray();
  }

  PlacedCentres place(List<Row> centres) {
    return new PlacedCentres(
        columns(), ruler, centres.stream().map(Row::position).toArray(double[][]::new));
  }

  /** The report's lines on how rows are measured. */
  List<Fact> facts() {
    return facts;
  }
}
