package cohort.weka;

import cohort.constraint.Role;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Coordinates;
import cohort.data.Fact;
import cohort.data.HostSpace;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Problem;
import cohort.pipeline.SideTables;
import cohort.settings.GeneralOptions;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.Range;

/** Weka's instances under the metric that was asked for, or else under a distance function. */
final class WekaTable {
  /** The one value of a column whose own are withheld; a {@link RowCleaner} points to it. */
  private static final String STAND_IN = "-";

  private final Instances data;
  private final DistanceFunction function;
  private final Set<Integer> roleColumns;
  private final boolean hosted;
  private final Problem problem;
  private final Measurement measurement;

  /** Takes over the distance function, and leaves it ready for new rows if it measures them. */
  WekaTable(
      Instances data, Table table, Settings settings, Problem asked, DistanceFunction function) {
    this.data = data;
    this.function = function;
    Optional<Metric> metric = WekaDistances.metric(function, settings, data);
    hosted = metric.isEmpty();
    if (hosted) {
      settings.refuseSideTables(
          Message.of("with that distance function; choose the distance with -distance and -scale"));
    }
    for (Role role : asked.roles()) {
      if (!table.names().contains(role.column()) && !settings.has(GeneralOptions.SITES)) {
        throw new Refusal(
            "%s names the column '%s', which the training data does not have; choose one of %s. An"
                + " ignored column, or the class of an evaluation, is removed before clustering.",
            Message.of(role.option()), role.column(), Numbers.list(table.names()));
      }
    }
    roleColumns =
        asked.roles().stream()
            .map(role -> table.names().indexOf(role.column()))
            .filter(column -> column >= 0)
            .collect(Collectors.toSet());
    SideTables.Posed posed =
        settings.sideTables().pose(asked, table, (all, each) -> measure(all, each, metric));
    problem = posed.problem();
    Measurement measured = posed.measured();
    measured = measured.withFacts(facts(measured));
    boolean weightsUnused =
        measured.table().weights().isEmpty() && data.stream().anyMatch(row -> row.weight() != 1);
    measurement = weightsUnused ? measured.notingUnusedWeights() : measured;
  }

  private Measurement measure(Table table, Problem posed, Optional<Metric> metric) {
    Map<Integer, String> setAside = setAside(posed.roleColumns(table));
    return metric
        .map(own -> posed.measure(table, own, setAside))
        .orElseGet(
            () ->
                Measurement.hosted(table, hostMetric(), setAside, functionName(), this::hostSpace));
  }

  /** The problem with what the tables of sites and distances add. */
  Problem problem() {
    return problem;
  }

  private Map<Integer, String> setAside(Map<Integer, String> roles) {
    Range selected = WekaDistances.selection(function, data.numAttributes());
    Map<Integer, String> reasons = new HashMap<>(roles);
    for (int column = 0; column < data.numAttributes(); column++) {
      if (column == data.classIndex()) {
        reasons.putIfAbsent(column, "the class");
      } else if (!selected.isInRange(column)) {
        reasons.putIfAbsent(column, "outside the distance's range");
      }
    }
    return reasons;
  }

  private String functionName() {
    return function.getClass().getSimpleName();
  }

  private Metric hostMetric() {
    boolean scales = function instanceof NormalizableDistance && WekaDistances.scales(function);
    return Metric.of(Metric.Kind.EUCLIDEAN, scales ? Metric.Scale.RANGE : Metric.Scale.NONE);
  }

  private Space hostSpace(Coordinates coordinates) {
    if (!isOpaque()) {
      Measurement.requireColumns(coordinates);
    }
    // The function keeps this header and each column's range, and is saved with the model.
    Instances rows = header(data, unread(coordinates.ruler()));
    RowCleaner cleaner = cleaner(coordinates.ruler());
    data.forEach(row -> rows.add(cleaner.clean(row)));
    // Weka's functions learn their ranges on first use.
    function.setInstances(rows);
    function.distance(rows.get(0), rows.get(0));
    return new HostSpace(
        rows.size(),
        WekaDistances.isMetric(function),
        (from, to) -> function.distance(rows.get(from), rows.get(to)));
  }

  /** Whether nothing is known about what the function reads, or how it scales. */
  private boolean isOpaque() {
    return hosted && !(function instanceof NormalizableDistance);
  }

  /** The columns that no distance depends on. */
  private Set<Integer> unread(Ruler ruler) {
    if (isOpaque()) {
      return roleColumns;
    }
    Set<Integer> columns = new HashSet<>();
    IntStream.range(0, data.numAttributes()).forEach(columns::add);
    Arrays.stream(ruler.columns()).forEach(columns::remove);
    return columns;
  }

  /** The table's header, in which these columns keep only their names and types. */
  private static Instances header(Instances table, Set<Integer> unread) {
    ArrayList<Attribute> attributes = new ArrayList<>();
    for (int column = 0; column < table.numAttributes(); column++) {
      Attribute given = table.attribute(column);
      if (given.isNumeric() || !unread.contains(column)) {
        attributes.add((Attribute) given.copy());
      } else if (given.isNominal()) {
        attributes.add(new Attribute(given.name(), List.of(STAND_IN)));
      } else {
        attributes.add(new Attribute(given.name(), true));
        attributes.get(column).addStringValue(STAND_IN);
      }
    }
    Instances header = new Instances("centres", attributes, 0);
    header.setClassIndex(table.classIndex());
    return header;
  }

  private List<Fact> facts(Measurement measured) {
    List<Fact> facts = new ArrayList<>(measured.facts());
    if (isOpaque()) {
      facts.removeIf(fact -> fact.label().equals("Not used") || fact.label().equals("Scaling"));
      facts.add(new Fact("Scaling", "whatever " + functionName() + " does"));
    }
    if (IntStream.range(0, data.numAttributes())
        .anyMatch(column -> data.attribute(column).weight() != 1)) {
      facts.add(new Fact("Weights", "the attribute weights are not used, as in Weka's distances"));
    }
    return facts;
  }

  Measurement measurement() {
    return measurement;
  }

  /** Whether the distance function measures, and not the measurement's own ruler. */
  boolean isHosted() {
    return hosted;
  }

  RowCleaner cleaner() {
    return cleaner(measurement.ruler());
  }

  private RowCleaner cleaner(Ruler ruler) {
    return RowCleaner.of(data.numAttributes(), ruler, unread(ruler));
  }

  boolean classHasRole() {
    return roleColumns.contains(data.classIndex())
        || Indices.find(measurement.ruler().columns(), data.classIndex()) >= 0;
  }

  /**
   * The columns that are measured or have a role. Left out are the class, which callers hide, and
   * strings with a role, which Weka loses in a batch.
   */
  int[] decisiveColumns() {
    Set<Integer> unread = unread(measurement.ruler());
    return IntStream.range(0, data.numAttributes())
        .filter(column -> column != data.classIndex())
        .filter(
            column ->
                !unread.contains(column)
                    || (roleColumns.contains(column) && !data.attribute(column).isString()))
        .toArray();
  }

  /** These rows with missing values in the columns that are not measured. */
  Instances onlyMeasured(Instances rows) {
    Set<Integer> unread = unread(measurement.ruler());
    Instances measured = header(rows, unread);
    for (Instance row : rows) {
      double[] values = row.toDoubleArray();
      unread.forEach(column -> values[column] = Double.NaN);
      measured.add(new DenseInstance(1, values));
    }
    return measured;
  }

  /** The centres in the table's own columns and units. */
  Instances centres(Outcome outcome) {
    Instances centres = data.stringFreeStructure();
    for (double[] all : measurement.centres(outcome.centreRows(), outcome.means())) {
      // Sites from their own table may have further columns and categories.
      double[] values = Arrays.copyOf(all, data.numAttributes());
      for (int column = 0; column < values.length; column++) {
        Column joined = measurement.table().columns().get(column);
        Attribute own = centres.attribute(column);
        if (own.isString() && !Double.isNaN(values[column])) {
          values[column] = own.addStringValue(joined.text(values[column]));
        } else if (joined.isCoded() && !(values[column] < own.numValues())) {
          values[column] = Double.NaN;
        }
      }
      centres.add(new DenseInstance(1, values));
    }
    return centres;
  }
}
