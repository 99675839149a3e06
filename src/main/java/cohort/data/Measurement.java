package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Objective;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A table under a {@link Metric}, or under a distance that a host computes. Every door chooses its
 * columns, describes its centres and measures new rows through this class.
 */
public final class Measurement {

  private final Table table;
  private final Coordinates coordinates;
  private final String distanceName;
  private final Optional<String> unit;
  private final Space space;
  private final List<Fact> facts;

  private Measurement(
      Table table,
      Coordinates coordinates,
      String distanceName,
      Optional<String> unit,
      Space space,
      List<Fact> facts) {
    this.unit = unit;
    this.table = table;
    this.coordinates = coordinates;
    this.distanceName = distanceName;
    this.space = space;
    this.facts = List.copyOf(facts);
  }

  /**
   * Measures a table that has rows.
   *
   * @param setAside the indices of the columns that count only if the metric chooses them, such as
   *     those with a role, each with the reason that the report gives
   */
  public static Measurement of(Table table, Metric metric, Map<Integer, String> setAside) {
    return of(table, metric, setAside, Objective.MEANS, true);
  }

  /**
   * The same for an objective. For groups that should be alike, the points are the rows' features.
   *
   * @param needsColumns whether to refuse a table with nothing to measure, in which otherwise all
   *     rows lie at one point
   */
  public static Measurement of(
      Table table,
      Metric metric,
      Map<Integer, String> setAside,
      Objective objective,
      boolean needsColumns) {
    ColumnChoice choice =
        objective.hasCentres()
            ? ColumnChoice.of(table, metric, setAside)
            : ColumnChoice.of(
                table,
                new Metric(
                    Metric.Kind.EUCLIDEAN,
                    Metric.Scale.STANDARD,
                    metric.columns(),
                    metric.weights()),
                Unplaced.withLocation(table.names(), setAside));
    Coordinates coordinates = coordinates(table, choice);
    if (choice.used().isEmpty() && !needsColumns) {
      Fact none =
          new Fact("Columns", "none to measure, so any clustering that keeps the rules will do");
      Space point = DenseVectors.euclidean(new double[table.rows()][1]);
      return new Measurement(
          table, coordinates, "none", Optional.empty(), point, facts(List.of(none), table, choice));
    }
    requireColumns(coordinates);
    return objective.hasCentres()
        ? new Measurement(
            table,
            coordinates,
            metric.kind().title(),
            unit(metric, coordinates),
            coordinates.space(),
            facts(coordinates.facts(), table, choice))
        : new Measurement(
            table,
            coordinates,
            "none",
            Optional.empty(),
            Features.of(table, choice, objective == Objective.ALIKE),
            facts(Features.describe(coordinates, choice), table, choice));
  }

  /**
   * The same with another space, which is made once the columns are known. The metric then says
   * only which columns count and how they are scaled.
   */
  public static Measurement hosted(
      Table table,
      Metric metric,
      Map<Integer, String> setAside,
      String distanceName,
      Function<Coordinates, Space> space) {
    ColumnChoice choice = ColumnChoice.of(table, metric, setAside);
    Coordinates coordinates = coordinates(table, choice);
    return new Measurement(
        table,
        coordinates,
        distanceName,
        Optional.empty(),
        space.apply(coordinates),
        facts(coordinates.facts(), table, choice));
  }

  /** A table whose distances are listed, so that no column counts. */
  public static Measurement listed(Table table, Distances listed, Space space, Fact pairs) {
    ColumnChoice none =
        new ColumnChoice(List.of(), List.of(), Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.NONE));
    String unit = listed.unit().isEmpty() ? "as" : listed.unit() + ", as";
    return new Measurement(
        table,
        coordinates(table, none),
        unit + " listed in " + listed.source(),
        Optional.of(listed.unit()),
        space,
        facts(List.of(pairs), table, none));
  }

  private static Optional<String> unit(Metric metric, Coordinates coordinates) {
    return switch (metric.kind()) {
      case GREAT_CIRCLE -> Optional.of("km");
      case COSINE -> Optional.empty();
      case EUCLIDEAN, MANHATTAN ->
          coordinates.isScaled() || coordinates.columns().stream().anyMatch(Column::isCoded)
              ? Optional.empty()
              : Optional.of("");
    };
  }

  private static Coordinates coordinates(Table table, ColumnChoice choice) {
    return new Coordinates(table.cells(), Unplaced.in(table), choice.used(), choice.metric());
  }

  private static List<Fact> facts(List<Fact> onUsed, Table table, ColumnChoice choice) {
    List<Fact> facts = new ArrayList<>(onUsed);
    facts.addAll(choice.unused());
    if (table.weights().isPresent()) {
      facts.add(
          new Fact(
              "Weights", "each row's cost is multiplied by its instance weight; sizes are not"));
    }
    return facts;
  }

  /** Refuses to measure without any column. */
  public static Coordinates requireColumns(Coordinates coordinates) {
    if (coordinates.columns().isEmpty()) {
      throw new BadData(
          "No column is left to measure distances with: only numeric and nominal values count, not"
              + " string, date or relational ones, nor columns with a role; add such a column to"
              + " the table, or to those that the distance uses.");
    }
    return coordinates;
  }

  /** The same with other lines for the report, for a host that knows more. */
  public Measurement withFacts(List<Fact> others) {
    return new Measurement(table, coordinates, distanceName, unit, space, others);
  }

  /** The same with the report's line for a table whose weights a class leaves aside. */
  public Measurement notingUnusedWeights() {
    Fact unused = new Fact("Weights", "the instance weights were not used; every row counts once");
    return withFacts(Stream.concat(facts().stream(), Stream.of(unused)).toList());
  }

  /** The columns that count. */
  public List<Column> columns() {
    return coordinates.columns();
  }

  /** What measures new rows against the {@link #positions} of centres. */
  public Ruler ruler() {
    return coordinates.ruler();
  }

  /** Where centres lie for the {@link #ruler}. They are either rows or means in the space. */
  public double[][] positions(int[] rows, List<double[]> means) {
    return Stream.concat(
            Arrays.stream(rows).mapToObj(row -> ruler().position(coordinates.filled(row))),
            means.stream())
        .toArray(double[][]::new);
  }

  /**
   * The centres in all of the table's columns and in its own units. A row has its missing values
   * filled in where they count, and a mean is NaN in the columns that do not count.
   */
  public double[][] centres(int[] rows, List<double[]> means) {
    return Stream.concat(
            Arrays.stream(rows).mapToObj(coordinates::filled),
            means.stream().map(coordinates::restore))
        .toArray(double[][]::new);
  }

  public Table table() {
    return table;
  }

  /** The table's rows under the distance. */
  public Space space() {
    return space;
  }

  public String distanceName() {
    return distanceName;
  }

  /**
   * The unit of the distances, which is blank if they are the user's own numbers under no name.
   * There is none if they mean nothing to a reader, as when the columns are scaled.
   */
  public Optional<String> unit() {
    return unit;
  }

  /** Which columns count, how they are scaled, and anything else that a reader should know. */
  public List<Fact> facts() {
    return facts;
  }

  /** Whether distances are in other units than the columns. */
  public boolean isRescaled() {
    return coordinates.isScaled();
  }
}
