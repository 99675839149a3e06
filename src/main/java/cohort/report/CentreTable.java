package cohort.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's section with one column for each centre. */
public final class CentreTable {
  private static final int COLUMNS_SHOWN = 60;

  private CentreTable() {}

  /** Each centre has a text for each of the names. */
  public static void write(Sections sections, List<String> names, List<List<String>> centres) {
    int shown = Math.min(names.size(), COLUMNS_SHOWN);
    sections.heading(
        shown < names.size()
            ? "Centres, in the first " + shown + " of " + names.size() + " columns"
            : "Centres");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("Cluster"), IntStream.range(0, centres.size()).mapToObj(String::valueOf))
            .toList());
    IntStream.range(0, shown)
        .forEach(
            column ->
                rows.add(
                    Stream.concat(
                            Stream.of(names.get(column)),
                            centres.stream().map(centre -> centre.get(column)))
                        .toList()));
    sections.table(rows);
  }
}
