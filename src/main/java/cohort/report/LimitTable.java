package cohort.report;

import cohort.constraint.Tally;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The report's tables of every limit: whether it binds, and each cluster's value. */
public final class LimitTable {
  /** A column with many groups has a limit for each. The JSON has them all. */
  private static final int LIMITS_SHOWN = 40;

  private LimitTable() {}

  /** The main total is left out of the table by cluster, because the table of sizes has it. */
  static void write(Sections sections, Result result) {
    List<Tally> all = result.tallies();
    List<Tally> shown = all.subList(0, Math.min(all.size(), LIMITS_SHOWN));
    if (shown.isEmpty()) {
      return;
    }
    sections.heading(
        shown.size() < all.size()
            ? "Limits, the first " + shown.size() + " of " + all.size()
            : "Limits");
    sections.table(summary(shown, Numbers::format));
    // The tables of groups have their rows.
    List<Tally> further =
        shown.stream()
            .filter(
                tally ->
                    tally.measure() != Tally.Measure.OVERALL
                        && tally.measure() != Tally.Measure.ROWS)
            .filter(tally -> !result.mainTotal().equals(Optional.of(tally)))
            .toList();
    if (!further.isEmpty()) {
      sections.heading("By cluster");
      sections.table(byCluster(further, result.captions()));
    }
  }

  /** A row for each limit, with the range of its values over the clusters. */
  public static List<List<String>> summary(List<Tally> tallies, DoubleFunction<String> figure) {
    List<List<String>> summary =
        new ArrayList<>(List.of(List.of("On", "Minimum", "Found", "Maximum", "Binds")));
    for (Tally tally : tallies) {
      summary.add(
          List.of(
              tally.name(),
              range(tally, Tally.Value::least, figure),
              range(tally, Tally.Value::value, figure),
              range(tally, Tally.Value::most, figure),
              !tally.holds() ? "broken" : tally.binds() ? "yes" : "no"));
    }
    return summary;
  }

  private static List<List<String>> byCluster(List<Tally> tallies, List<String> captions) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Cluster"), tallies.stream().map(Tally::name)).toList());
    for (int cluster = 0; cluster < captions.size(); cluster++) {
      List<String> row = new ArrayList<>(List.of(captions.get(cluster)));
      for (Tally tally : tallies) {
        row.add(text(tally, tally.values().get(cluster).value(), Numbers::format));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String range(
      Tally tally, ToDoubleFunction<Tally.Value> part, DoubleFunction<String> figure) {
    String lowest =
        text(tally, tally.values().stream().mapToDouble(part).min().orElseThrow(), figure);
    String highest =
        text(tally, tally.values().stream().mapToDouble(part).max().orElseThrow(), figure);
    return lowest.equals(highest) ? lowest : lowest + " to " + highest;
  }

  private static String text(Tally tally, double value, DoubleFunction<String> figure) {
    if (Double.isInfinite(value)) {
      return "none";
    }
    return tally.measure() == Tally.Measure.PERCENT
        ? Numbers.format(value, 6) + "%"
        : figure.apply(value);
  }
}
