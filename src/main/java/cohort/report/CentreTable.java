package cohort.report;

import cohort.constraint.Role;
import cohort.core.model.Numbers;
import cohort.data.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's section with one column for each centre. */
final class CentreTable {
  private static final int COLUMNS_SHOWN = 60;

  private CentreTable() {}

  static void write(Sections sections, Result result) {
    int all = result.columns().size();
    int shown = Math.min(all, COLUMNS_SHOWN);
    // Sites that are listed elsewhere are known by their names.
    Optional<String> names =
        result
            .labelled()
            .filter(rows -> rows.outcome().model().objective().hasSites())
            .filter(rows -> all == 0 || result.rows() < rows.measured().table().rows())
            .flatMap(rows -> rows.outcome().problem().identifiers())
            .map(Role::column);
    if (shown == 0 && names.isEmpty()) {
      return;
    }
    sections.heading(
        shown < all ? "Centres, in the first " + shown + " of " + all + " columns" : "Centres");
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("Cluster", result, Result.Cluster::cluster));
    Stream.concat(names.stream(), result.columns().subList(0, shown).stream().map(Column::name))
        .distinct()
        .forEach(
            name -> rows.add(row(name, result, each -> each.centre().getOrDefault(name, "?"))));
    sections.table(rows);
  }

  private static List<String> row(
      String name, Result result, Function<Result.Cluster, Object> cell) {
    return Stream.concat(Stream.of(name), result.clusters().stream().map(cell))
        .map(value -> value instanceof Double number ? Numbers.format(number, 5) : value.toString())
        .toList();
  }
}
