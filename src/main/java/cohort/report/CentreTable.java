package cohort.report;

import cohort.core.model.Numbers;
import cohort.data.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's section with one column for each centre. */
final class CentreTable {
  private static final int COLUMNS_SHOWN = 60;

  private CentreTable() {}

  static void write(Sections sections, Result result) {
    int all = result.columns().size();
    int shown = Math.min(all, COLUMNS_SHOWN);
    if (shown == 0) {
      return;
    }
    sections.heading(
        shown < all ? "Centres, in the first " + shown + " of " + all + " columns" : "Centres");
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Cluster"), result.captions().stream()).toList());
    result.columns().stream()
        .limit(shown)
        .map(Column::name)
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
