package cohort.cli;

import cohort.data.Column;
import cohort.io.TableFile;
import cohort.report.Balance;
import cohort.report.Result;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The second sheet of a workbook: a header, and a row for each cluster. */
final class ClusterSheet {
  /** A category may have more values than a sheet has columns. */
  private static final int MOST_STATISTICS = 1_000;

  private ClusterSheet() {}

  /** Each cluster's size, its load where that differs, and its centre or its balance. */
  static List<List<Object>> of(Result result, TableFile file) {
    List<Result.Cluster> clusters = result.clusters();
    Map<String, Function<Result.Cluster, Object>> columns = new LinkedHashMap<>();
    columns.put("cluster", Result.Cluster::cluster);
    if (result.hasNames()) {
      columns.put("name", each -> Objects.requireNonNullElse(each.name(), ""));
    }
    columns.put("size", Result.Cluster::size);
    if (clusters.stream().anyMatch(each -> each.load() != each.size())) {
      columns.put("load", Result.Cluster::load);
    }
    result.before().ifPresent(old -> addBefore(columns, old));
    for (int column = 0; column < file.names().size(); column++) {
      String name = file.names().get(column);
      boolean dates = file.declaration(column).kind() == Column.Kind.DATE;
      if (clusters.stream().anyMatch(each -> each.centre().containsKey(name))) {
        columns.put("centre " + name, each -> cell(each.centre().getOrDefault(name, ""), dates));
      }
    }
    for (Balance.Statistic statistic :
        result.balance().map(all -> all.leastAlike(MOST_STATISTICS)).orElse(List.of())) {
      double[] figures = statistic.byGroup();
      columns.put(
          heading(statistic),
          each -> Double.isNaN(figures[each.cluster()]) ? "" : figures[each.cluster()]);
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.copyOf(columns.keySet()));
    for (Result.Cluster cluster : clusters) {
      rows.add(columns.values().stream().map(column -> column.apply(cluster)).toList());
    }
    return rows;
  }

  /** What the cluster of the same name had in the plan in force. */
  private static void addBefore(Map<String, Function<Result.Cluster, Object>> columns, Result old) {
    Map<String, Result.Cluster> byName = new HashMap<>();
    old.clusters().forEach(each -> byName.put(Objects.requireNonNullElse(each.name(), ""), each));
    for (String heading : List.of("size", "load")) {
      Function<Result.Cluster, Object> figure = columns.get(heading);
      if (figure != null) {
        columns.put(
            heading + " before",
            each -> Optional.ofNullable(each.name()).map(byName::get).map(figure).orElse(""));
      }
    }
  }

  private static String heading(Balance.Statistic statistic) {
    String column = statistic.column().name();
    return switch (statistic.kind()) {
      case MEAN -> "mean " + column;
      case SPREAD -> "spread " + column;
      case SHARE -> "percent " + column + " = " + statistic.value();
    };
  }

  private static Object cell(Object value, boolean date) {
    return date && value instanceof Double milliseconds
        ? LocalDateTime.ofInstant(Instant.ofEpochMilli(milliseconds.longValue()), ZoneOffset.UTC)
        : value;
  }

  /** How many new rows went to each cluster. */
  static List<List<Object>> ofSizes(long[] sizes, Map<Integer, String> names) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(names.isEmpty() ? List.of("cluster", "size") : List.of("cluster", "size", "name"));
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      rows.add(List.of(cluster, sizes[cluster], names.getOrDefault(cluster, "")));
    }
    return rows;
  }
}
