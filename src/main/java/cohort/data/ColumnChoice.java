package cohort.data;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The columns that count in distances, and the report's lines on the others.
 *
 * @param metric the one that was asked for, with its weights by the columns' names
 */
public record ColumnChoice(List<Column> used, List<Fact> unused, Metric metric) {
  private static final String OPTION = "-columns";

  /** {@code setAside} says, by a column's index, why it counts only if it is chosen. */
  public static ColumnChoice of(Table table, Metric metric, Map<Integer, String> setAside) {
    List<Column> chosen = chosen(table, metric);
    if (metric.kind() == Metric.Kind.GREAT_CIRCLE) {
      return new ColumnChoice(place(table, chosen), List.of(), metric);
    }
    ColumnWeights weights = metric.weights().in(table.names());
    List<Column> used = new ArrayList<>();
    Map<String, List<String>> unused = new LinkedHashMap<>();
    boolean[] isChosen = new boolean[table.columns().size()];
    chosen.forEach(column -> isChosen[column.index()] = true);
    for (Column column : table.shown()) {
      String reason =
          setAside.getOrDefault(
              column.index(), chosen.isEmpty() ? obstacle(column, metric) : "not chosen");
      boolean counts = reason.isEmpty() || isChosen[column.index()];
      if (!counts && weights.byName().containsKey(column.name())) {
        throw new Refusal(
            "%s names the column '%s', which is not measured (%s); leave out its weight, or measure"
                + " it.",
            ColumnWeights.OPTION, column.name(), Message.of(reason));
      }
      if (counts && weights.of(column.name()) > 0) {
        used.add(column);
      } else {
        unused
            .computeIfAbsent(counts ? "its weight is 0" : reason, key -> new ArrayList<>())
            .add(column.name());
      }
    }
    List<Fact> facts = new ArrayList<>();
    unused.forEach(
        (reason, names) ->
            facts.add(
                new Fact(
                    "Not used", Message.of("%s (%s)", Numbers.list(names), Message.of(reason)))));
    return new ColumnChoice(used, facts, metric.weighted(weights));
  }

  /** Why the metric cannot measure a column; empty if it can. */
  private static String obstacle(Column column, Metric metric) {
    boolean numbersOnly =
        metric.kind() == Metric.Kind.COSINE || metric.kind() == Metric.Kind.GREAT_CIRCLE;
    return switch (column.kind()) {
      case NUMBER -> "";
      case CATEGORY -> numbersOnly ? "nominal, and this distance takes only numbers" : "";
      case DATE -> "date";
      case TEXT -> "string";
    };
  }

  private static List<Column> chosen(Table table, Metric metric) {
    if (metric.columns().isEmpty()) {
      return List.of();
    }
    List<String> names = table.names();

    List<Column> chosen = new ArrayList<>();
    for (String name : ColumnNames.rejoined(names, metric.columns())) {
      Column column = table.columns().get(ColumnNames.one(names, OPTION, name));
      if (!obstacle(column, metric).isEmpty()) {
        throw new Refusal(
            "%s names the column '%s', which cannot be measured (%s); leave it out, or convert it"
                + " to numbers.",
            Message.of(OPTION), column.name(), obstacle(column, metric));
      }
      if (chosen.contains(column)) {
        throw new Refusal(
            "%s names the column '%s' twice; name it once.", Message.of(OPTION), column.name());
      }
      chosen.add(column);
    }
    return chosen;
  }

  /** The latitude and then the longitude. */
  private static List<Column> place(Table table, List<Column> chosen) {
    if (chosen.isEmpty()) {
      return List.of(byName(table, Globe.Axis.LATITUDE), byName(table, Globe.Axis.LONGITUDE));
    }
    if (chosen.size() != 2) {
      throw new Refusal(
          "Great-circle distances need a latitude and a longitude, but %s names %s; name those"
              + " two.",
          Message.of(OPTION), Numbers.count(chosen.size(), "column"));
    }
    List<String> names = chosen.stream().map(Column::name).toList();
    boolean swapped =
        Globe.Axis.LATITUDE.among(names).equals(List.of(1))
            && Globe.Axis.LONGITUDE.among(names).equals(List.of(0));
    return swapped ? List.of(chosen.get(1), chosen.get(0)) : chosen;
  }

  private static Column byName(Table table, Globe.Axis axis) {
    List<Integer> found = axis.among(table.names());
    if (found.size() != 1 || table.columns().get(found.get(0)).kind() != Column.Kind.NUMBER) {
      throw new Refusal(
          "Great-circle distances need one numeric %s column among %s; name the latitude and then"
              + " the longitude with %s.",
          axis, Numbers.list(table.names()), Message.of(OPTION));
    }
    return table.columns().get(found.get(0));
  }
}
