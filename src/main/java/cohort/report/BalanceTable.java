package cohort.report;

import cohort.report.Balance.Statistic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's tables of alike groups beside the whole table. The JSON has every figure. */
public final class BalanceTable {
  private static final int STATISTICS_SHOWN = 40;

  /** So many groups fit across a page. Of more, the lowest and the highest stand there. */
  private static final int GROUPS_ACROSS = 6;

  private static final int GROUPS_SHOWN = 30;

  private BalanceTable() {}

  /** A row for each statistic, which ends with the largest difference between two groups. */
  public static Sections summary(Balance balance) {
    Sections sections = new Sections();
    List<Statistic> shown = balance.leastAlike(STATISTICS_SHOWN);
    if (shown.isEmpty()) {
      return sections;
    }
    int all = balance.statistics().size();
    sections.heading(
        "How alike the groups are"
            + (shown.size() < all
                ? ", in the " + shown.size() + " of " + all + " figures that differ most"
                : ""));
    int groups = shown.get(0).byGroup().length;
    boolean fit = groups <= GROUPS_ACROSS;
    Stream<String> across =
        fit ? balance.titles().stream() : Stream.of("Lowest group", "Highest group");
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", "All rows", across, "Differ by"));
    for (Statistic each : shown) {
      double[] figures = fit ? each.byGroup() : new double[] {each.lowest(), each.highest()};
      rows.add(
          row(
              each.name(),
              each.text(each.overall()),
              Arrays.stream(figures).mapToObj(each::text),
              each.differenceText()));
    }
    sections.table(rows);
    return sections;
  }

  private static List<String> row(String name, String all, Stream<String> groups, String last) {
    return Stream.of(Stream.of(name, all), groups, Stream.of(last))
        .flatMap(cells -> cells)
        .toList();
  }

  /** A row for each group, unless the summary has them all. */
  static void byGroup(Sections sections, Balance balance) {
    int groups = balance.titles().size();
    List<Statistic> shown = balance.leastAlike(STATISTICS_SHOWN);
    if (groups <= GROUPS_ACROSS || shown.isEmpty()) {
      return;
    }
    sections.heading(
        groups > GROUPS_SHOWN
            ? "The first " + GROUPS_SHOWN + " of " + groups + " groups"
            : "Each group");
    List<List<String>> rows = new ArrayList<>();
    rows.add(line("", shown, Statistic::name));
    IntStream.range(0, Math.min(groups, GROUPS_SHOWN))
        .forEach(
            at -> rows.add(line(balance.titles().get(at), shown, of -> of.text(of.byGroup()[at]))));
    rows.add(line("All rows", shown, each -> each.text(each.overall())));
    sections.table(rows);
  }

  private static List<String> line(
      String name, List<Statistic> statistics, Function<Statistic, String> cell) {
    return Stream.concat(Stream.of(name), statistics.stream().map(cell)).toList();
  }
}
