package cohort.report;

import cohort.constraint.ListedPairs;
import cohort.constraint.Tally;
import cohort.core.model.Numbers;
import cohort.report.Result.Cluster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The report's section that compares the plan in force, which a soft pin names, with the result.
 */
public final class BeforeAndAfter {
  private static final int MOST_CLUSTERS = 200;

  private final Result before;
  private final Result after;

  private BeforeAndAfter(Result before, Result after) {
    this.before = before;
    this.after = after;
  }

  /** Nothing if there is no such plan. */
  public static Sections of(Result result) {
    Sections sections = new Sections();
    result.before().ifPresent(old -> new BeforeAndAfter(old, result).write(sections));
    return sections;
  }

  private void write(Sections sections) {
    sections.heading("Before and after");
    sections.table(overall());
    before.broken().stream()
        .filter(rule -> rule.rule().equals(ListedPairs.FAULTS))
        .flatMap(rule -> rule.breaches().stream())
        .limit(BreachList.MOST_LINES)
        .forEach(breach -> sections.fact("Before", breach.text()));
    List<List<String>> byCluster = byCluster();
    sections.heading(
        "Each cluster before and after"
            + (byCluster.size() > MOST_CLUSTERS + 1 ? ", the first " + MOST_CLUSTERS : ""));
    sections.table(byCluster.stream().limit(MOST_CLUSTERS + 1L).toList());
  }

  private List<List<String>> overall() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Figure", "Before", "After")));

    rows.add(both("Clusters", result -> result.clusters().size()));
    if (before.unclustered() != after.unclustered()) {
      rows.add(both("Rows in no cluster, which cost nothing", Result::unclustered));
    }
    rows.add(
        both(
            "Hard rules broken",
            result -> result.broken().stream().filter(rule -> !rule.soft()).count()));
    Stream.concat(before.broken().stream(), after.broken().stream())
        .map(BeforeAndAfter::title)
        .distinct()
        .forEach(title -> rows.add(both(title, result -> amount(result, title))));
    rows.add(both("Cost", result -> result.cost().value()));
    return rows;
  }

  private static String title(BrokenRule rule) {
    return (rule.soft() ? "Wish: " : "Hard rule: ") + rule.counts();
  }

  private static double amount(Result result, String title) {
    return result.broken().stream()
        .filter(rule -> title(rule).equals(title))
        .mapToDouble(BrokenRule::amount)
        .sum();
  }

  private List<String> both(String title, Function<Result, Number> figure) {
    return List.of(
        title,
        Numbers.format(figure.apply(before).doubleValue()),
        Numbers.format(figure.apply(after).doubleValue()));
  }

  /** Clusters are paired by name. One that is new, or gone, has blanks on the other side. */
  private List<List<String>> byCluster() {
    List<String> header = new ArrayList<>(List.of("Cluster", "Rows before", "after"));
    after.loads().forEach(load -> header.addAll(List.of(load.name() + " before", "after")));
    Map<String, List<String>> byName = new LinkedHashMap<>();
    fill(byName, after, 2, header.size());
    fill(byName, before, 1, header.size());
    return Stream.concat(Stream.of(header), byName.values().stream()).toList();
  }

  private static void fill(Map<String, List<String>> byName, Result result, int first, int width) {
    List<Tally> loads = result.loads();
    for (Cluster cluster : result.clusters()) {
      String name = Objects.requireNonNullElse(cluster.name(), "cluster " + cluster.cluster());
      List<String> row =
          byName.computeIfAbsent(name, key -> new ArrayList<>(Collections.nCopies(width, "")));
      row.set(0, name);
      row.set(first, Numbers.format(cluster.size()));
      for (int load = 0; load < loads.size(); load++) {
        double value = loads.get(load).values().get(cluster.cluster()).value();
        row.set(first + 2 * (load + 1), Numbers.format(value));
      }
    }
  }
}
