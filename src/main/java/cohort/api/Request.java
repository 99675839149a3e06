package cohort.api;

import cohort.constraint.GivenPlan;
import cohort.constraint.Pairs;
import cohort.constraint.Pins;
import cohort.constraint.RequiredSites;
import cohort.constraint.Role;
import cohort.constraint.SoftRule;
import cohort.core.model.Message;
import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.solve.Search;
import cohort.data.ColumnWeights;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.io.LabelColumns;
import cohort.pipeline.AlikeGroups;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.pipeline.SideTables;
import cohort.settings.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** All that a {@link Cohort} was told. It is changed only while it is a fresh copy. */
final class Request {
  final Objective objective;

  /** With 0, the constraints decide. */
  final int clusters;

  final List<Constraint> constraints = new ArrayList<>();
  final List<SoftRule> soft = new ArrayList<>();
  boolean atMost;
  boolean equalSizes;
  Optional<Role> weights = Optional.empty();
  double openingCost;
  Optional<Role> openingCosts = Optional.empty();
  Optional<Role> sites = Optional.empty();
  SideTables side = SideTables.NONE;
  Optional<Role> names = Optional.empty();

  /** Without one, a map is measured on the globe and another table by the Euclidean distance. */
  Optional<Distance> distance = Optional.empty();

  List<String> columns = List.of();
  ColumnWeights columnWeights = ColumnWeights.NONE;

  Effort effort = Effort.NORMAL;
  Certify certify = Certify.AUTO;
  double timeLimit = Double.POSITIVE_INFINITY;
  int seed = Options.SEED.parse(Options.SEED.defaultText());
  int threads = Runtime.getRuntime().availableProcessors();
  Consumer<String> progress = stage -> {};
  BooleanSupplier cancelled = () -> false;

  Request(Objective objective, int clusters) {
    this.objective = objective;
    this.clusters = clusters;
  }

  Request copy() {
    Request copy = new Request(objective, clusters);
    copy.constraints.addAll(constraints);
    copy.soft.addAll(soft);
    copy.atMost = atMost;
    copy.equalSizes = equalSizes;
    copy.weights = weights;
    copy.openingCost = openingCost;
    copy.openingCosts = openingCosts;
    copy.sites = sites;
    copy.side = side;
    copy.names = names;
    copy.distance = distance;
    copy.columns = columns;
    copy.columnWeights = columnWeights;
    copy.effort = effort;
    copy.certify = certify;
    copy.timeLimit = timeLimit;
    copy.seed = seed;
    copy.threads = threads;
    copy.progress = progress;
    copy.cancelled = cancelled;
    return copy;
  }

  /** With the column of a plan, it scores that. */
  Clustering fit(Dataset data, Optional<String> planColumn) {
    if (equalSizes && atMost) {
      throw Arguments.bad("equalSizes() and atMost() do not go together; call only one of them.");
    }
    boolean onGlobe =
        this.distance.isEmpty()
            && columns.isEmpty()
            && objective.hasCentres()
            && side.distances().isEmpty()
            && !data.location().isEmpty();
    Distance distance =
        onGlobe
            ? Distance.greatCircle(data.location().get(0), data.location().get(1))
            : this.distance.orElse(Distance.euclidean());
    Metric metric = metric(distance, data.table());
    List<cohort.constraint.Constraint> parts = new ArrayList<>();
    if (equalSizes) {
      parts.add(cohort.constraint.Total.equalSizes());
    }
    constraints.forEach(constraint -> parts.addAll(constraint.parts()));
    Table table = addRowSets(data, parts).table();
    sites.ifPresent(marks -> parts.add(new RequiredSites()));
    Optional<GivenPlan> plan =
        planColumn.map(
            column -> GivenPlan.of(column, LabelColumns.addedAmong(table.names()), "Cohort.score"));
    List<String> free = new ArrayList<>(table.names());
    plan.ifPresent(given -> given.roles().forEach(role -> free.remove(role.column())));
    Problem asked =
        problem(parts, onGlobe && objective == Objective.MEANS ? Objective.SQUARED : objective)
            .connected(
                constraints.stream().flatMap(each -> each.neighbours().stream()).toList(),
                identifiers(),
                free,
                metric.columns())
            .completed();
    Problem problem = plan.map(given -> asked.scoring(given, clusters > 0)).orElse(asked);
    SideTables.Posed posed =
        side.pose(problem, table, (all, each) -> distance.gauge().measure(all, metric, each));
    Measurement measured = posed.measured();
    Outcome outcome =
        Pipeline.run(posed.problem(), measured.table(), measured.space(), progress, cancelled);
    return new Clustering(outcome, measured, distance.gauge());
  }

  /** The metric of the distance in force, on the chosen columns and with their weights. */
  private Metric metric(Distance used, Table table) {
    if (distance.isPresent() && !objective.hasCentres()) {
      throw AlikeGroups.noDistance(Message.of("Cohort.distance"));
    }
    if (side.distances().isPresent()
        && (distance.isPresent() || !columns.isEmpty() || !columnWeights.isEmpty())) {
      throw Arguments.bad(
          "The listed distances say all; leave out distance, columns and columnWeight.");
    }
    if (!columns.isEmpty() && !used.metric().columns().isEmpty()) {
      throw Arguments.bad("Both columns and the distance choose the columns; name them in one.");
    }
    if (!columnWeights.isEmpty() && !(used.gauge() instanceof Gauge.BuiltIn)) {
      throw Arguments.bad(
          "A function or a matrix has no term for each column; leave out columnWeight, and weigh"
              + " the columns in the distances themselves.");
    }
    Metric metric = (columns.isEmpty() ? used : used.on(columns.toArray(String[]::new))).metric();
    // The measurement would also take a column's number from 1, which here would only confuse.
    metric
        .columns()
        .forEach(name -> table.column(name, columns.isEmpty() ? "The distance" : "Cohort.columns"));
    columnWeights.byName().keySet().forEach(name -> table.column(name, "Cohort.columnWeight"));
    return metric.weighted(columnWeights);
  }

  /**
   * Gathers the rows that are named by index into one list of pairs and one column of pins, so that
   * thousands of calls cost no more than a file. Returns the data with that column.
   */
  private Dataset addRowSets(Dataset data, List<cohort.constraint.Constraint> parts) {
    List<Pairs.Pair> pairs = new ArrayList<>();
    List<RowSet> pins = new ArrayList<>();
    for (Constraint constraint : constraints) {
      for (RowSet set : constraint.rowSets()) {
        set.checkWithin(data.rows());
        if (set.kind() == RowSet.Kind.PIN) {
          pins.add(set);
        } else if (set.kind() != RowSet.Kind.NEIGHBOURS) {
          pairs.addAll(set.pairs());
        }
      }
    }
    if (!pairs.isEmpty()) {
      parts.add(new Pairs(pairs, Optional.empty()));
    }
    if (pins.isEmpty()) {
      return data;
    }
    String column = "pinned rows";
    while (data.columns().contains(column)) {
      column += "*";
    }
    parts.add(new Pins(new Role(column, "Constraint.pin")));
    return data.withCategories(column, pinNames(pins, data.rows()));
  }

  private static String[] pinNames(List<RowSet> pins, int rows) {
    String[] names = new String[rows];
    for (RowSet pin : pins) {
      for (int row : pin.rows()) {
        if (names[row] != null && !names[row].equals(pin.name())) {
          throw Arguments.bad(
              "Row %s is pinned to both '%s' and '%s'; keep one of them.",
              row, names[row], pin.name());
        }
        names[row] = pin.name();
      }
    }
    return names;
  }

  private Optional<Role> identifiers() {
    List<Role> named =
        constraints.stream().flatMap(each -> each.identifiers().stream()).distinct().toList();
    if (named.size() > 1) {
      throw Arguments.bad(
          "Files of neighbours name the rows by both '%s' and '%s'; use one column for all.",
          named.get(0).column(), named.get(1).column());
    }
    return named.stream().findFirst();
  }

  private Problem problem(List<cohort.constraint.Constraint> parts, Objective toMinimise) {
    Map<String, Role> groups = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      constraint.groups().forEach(role -> groups.putIfAbsent(role.column(), role));
    }
    return new Problem(
            new Problem.Cost(toMinimise, weights, openingCost, openingCosts),
            new Problem.Count(clusters, atMost),
            sites,
            parts,
            List.copyOf(groups.values()),
            new Search(
                cohort.core.solve.Effort.valueOf(effort.name()),
                certify,
                Search.Start.BEST_FIT,
                Optional.empty(),
                timeLimit),
            seed,
            threads)
        .namingRowsBy(names)
        .softened(List.copyOf(soft));
  }
}
