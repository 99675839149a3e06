package cohort.weka;

import cohort.constraint.Role;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.data.Column;
import cohort.data.ColumnSummary;
import cohort.data.Coordinates;
import cohort.data.Fact;
import cohort.data.Globe;
import cohort.data.HostSpace;
import cohort.data.MeasuredTable;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.GreatCircleDistance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.Range;

/** Weka's instances under one of its distance functions. */
final class WekaTable implements MeasuredTable {
  private final Instances data;
  private final Table table;
  private final DistanceFunction function;
  private final List<Fact> unused = new ArrayList<>();
  private final Coordinates coordinates;
  private final RowCleaner cleaner;
  private final Space space;

  /** Takes over the distance function, and leaves it ready for new rows. */
  WekaTable(Instances data, Table table, List<Role> named, DistanceFunction function) {
    this.data = data;
    this.table = table;
    this.function = function;
    Map<Integer, String> roles = new HashMap<>();
    named.forEach(
        role ->
            roles.put(
                table.column(role.column(), role.option()).index(), "named by " + role.option()));
    if (function instanceof GreatCircleDistance) {
      // It finds its two columns, which are then the only ones chosen.
      function.setInstances(data);
    }
    coordinates =
        new Coordinates(
            new InstanceCells(data), chooseColumns(roles), WekaDistances.scales(function));
    cleaner = RowCleaner.of(data.numAttributes(), coordinates, roles.keySet());
    space = WekaDistances.fastNorm(function).<Space>map(this::fastSpace).orElseGet(this::hostSpace);
  }

  private List<Column> chooseColumns(Map<Integer, String> roles) {
    Range selected = WekaDistances.selection(function, data.numAttributes());
    List<Column> columns = new ArrayList<>();
    Map<String, List<String>> left = new LinkedHashMap<>();
    for (int index = 0; index < data.numAttributes(); index++) {
      Attribute attribute = data.attribute(index);
      String reason = roles.getOrDefault(index, reasonToSkip(attribute, selected));
      if (reason.isEmpty()) {
        columns.add(table.columns().get(index));
      } else {
        left.computeIfAbsent(reason, key -> new ArrayList<>()).add(attribute.name());
      }
    }
    left.forEach(
        (reason, names) ->
            unused.add(new Fact("Not used", Numbers.list(names) + " (" + reason + ")")));
    if (columns.isEmpty() && function instanceof NormalizableDistance) {
      throw new Refusal(
          "No column is left to measure distances with: only numeric and nominal values count, not"
              + " string, date or relational ones; add such a column to the training data or to the"
              + " distance's range.");
    }
    return columns;
  }

  private String reasonToSkip(Attribute attribute, Range selected) {
    if (attribute.index() == data.classIndex()) {
      return "the class";
    }
    if (!selected.isInRange(attribute.index())) {
      return "outside the distance's range";
    }
    return attribute.isNominal() || attribute.type() == Attribute.NUMERIC
        ? ""
        : Attribute.typeToString(attribute);
  }

  private Vectors fastSpace(Norm norm) {
    // The function measures only new rows, and needs no more than each column's range.
    Instances ranges = data.stringFreeStructure();
    for (ToDoubleFunction<ColumnSummary> end :
        List.<ToDoubleFunction<ColumnSummary>>of(ColumnSummary::min, ColumnSummary::max)) {
      double[] values = new double[data.numAttributes()];
      coordinates
          .columns()
          .forEach(summary -> values[summary.column().index()] = end.applyAsDouble(summary));
      ranges.add(new DenseInstance(1, values));
    }
    prime(ranges);
    return coordinates.vectors(norm);
  }

  private Space hostSpace() {
    if (function.getClass() == GreatCircleDistance.class) {
      return Globe.of(
          data.stream().map(((GreatCircleDistance) function)::pointOf).toArray(double[][]::new));
    }
    Instances rows =
        function instanceof NormalizableDistance
            ? data.stringFreeStructure()
            : new Instances(data, 0);
    data.forEach(row -> rows.add(cleaner.clean(row)));
    prime(rows);
    return new HostSpace(
        rows.size(),
        WekaDistances.isMetric(function),
        (from, to) -> function.distance(rows.get(from), rows.get(to)));
  }

  /** Weka's functions learn their ranges on first use. */
  private void prime(Instances rows) {
    function.setInstances(rows);
    function.distance(rows.get(0), rows.get(0));
  }

  RowCleaner cleaner() {
    return cleaner;
  }

  /** The centres in the table's own columns and units. */
  Instances centres(Outcome outcome) {
    Instances centres = data.stringFreeStructure();
    for (int row : outcome.centreRows()) {
      double[] values = cleaner.filled(data.get(row));
      for (int column = 0; column < values.length; column++) {
        if (data.attribute(column).isString() && !Double.isNaN(values[column])) {
          values[column] =
              centres.attribute(column).addStringValue(data.get(row).stringValue(column));
        }
      }
      centres.add(new DenseInstance(1, values));
    }
    outcome.means().forEach(mean -> centres.add(new DenseInstance(1, coordinates.restore(mean))));
    return centres;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public String distanceName() {
    return function.getClass().getSimpleName();
  }

  @Override
  public boolean isRescaled() {
    return function instanceof NormalizableDistance && WekaDistances.scales(function);
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(coordinates.facts());
    if (function instanceof NormalizableDistance) {
      facts.addAll(unused);
    } else if (function instanceof GreatCircleDistance) {
      facts.replaceAll(
          fact ->
              fact.label().equals("Scaling")
                  ? new Fact("Scaling", "none; distances are kilometres over the Earth's surface")
                  : fact);
    } else {
      facts.replaceAll(
          fact ->
              fact.label().equals("Scaling")
                  ? new Fact("Scaling", "whatever " + distanceName() + " does")
                  : fact);
    }
    if (data.stream().anyMatch(row -> row.weight() != 1)) {
      facts.add(
          new Fact(
              "Weights",
              table.weights().isPresent()
                  ? "each row's cost is multiplied by its instance weight; sizes are not"
                  : "the instance weights were not used; every row counts once"));
    }
    return facts;
  }

  @Override
  public List<String> centreColumns() {
    return coordinates.columns().stream().map(summary -> summary.column().name()).toList();
  }

  @Override
  public List<String> describeRow(int row) {
    return describe(cleaner.filled(data.get(row)));
  }

  @Override
  public List<String> describePosition(double[] position) {
    return describe(coordinates.restore(position));
  }

  private List<String> describe(double[] values) {
    return coordinates.columns().stream()
        .map(ColumnSummary::column)
        .map(
            column -> {
              double value = values[column.index()];
              if (!column.nominal()) {
                return Numbers.format(value, 5);
              }
              return value < column.values().size()
                  ? data.attribute(column.index()).value((int) value)
                  : "?";
            })
        .toList();
  }
}
