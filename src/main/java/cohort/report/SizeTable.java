package cohort.report;

import cohort.constraint.Tally;
import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The report's table of each cluster's size against its bounds. */
final class SizeTable {
  private final List<List<String>> rows;

  private SizeTable(int clusters) {
    rows = Stream.<List<String>>generate(ArrayList::new).limit(clusters + 1L).toList();
  }

  static List<List<String>> of(Outcome outcome) {
    Solution solution = outcome.solution();
    SizeTable table = new SizeTable(solution.clusters());
    double[] totals = solution.memberships().totals();
    table.add("Cluster", String::valueOf);
    if (outcome.mayOverlap()) {
      double[] own = new double[totals.length];
      solution
          .memberships()
          .forEach(
              (row, cluster, amount) ->
                  own[cluster] += cluster == solution.labels()[row] ? amount : 0);
      table.add("Own rows", cluster -> Numbers.format(own[cluster]));
      table.add(
          "Borrowed",
          cluster -> Numbers.format(Math.rint(1e6 * (totals[cluster] - own[cluster])) / 1e6));
    }
    table.add(outcome.mayOverlap() ? "Total" : "Rows", cluster -> Numbers.format(totals[cluster]));
    List<Tally.Value> main = outcome.mainValues();
    outcome
        .mainTotal()
        .filter(tally -> tally.measure() == Tally.Measure.LOAD)
        .ifPresent(
            load -> table.add(load.name(), cluster -> Numbers.format(main.get(cluster).value())));
    if (main.stream().anyMatch(value -> value.least() > 0)) {
      table.add("Minimum", cluster -> Numbers.format(main.get(cluster).least()));
    }
    if (main.stream().anyMatch(value -> Double.isFinite(value.most()))) {
      table.add(
          "Maximum",
          cluster -> Numbers.format(main.get(cluster).most()).replace("Infinity", "none"));
    }
    if (!outcome.clusterNames().isEmpty()) {
      table.add("Name", cluster -> outcome.clusterNames().getOrDefault(cluster, ""));
    }
    int[] centreRows = outcome.centreRows();
    if (centreRows.length > 0) {
      table.add("Centre is row", cluster -> String.valueOf(centreRows[cluster] + 1));
    }
    return table.rows;
  }

  private void add(String heading, IntFunction<String> ofCluster) {
    rows.get(0).add(heading);
    for (int cluster = 0; cluster + 1 < rows.size(); cluster++) {
      rows.get(cluster + 1).add(ofCluster.apply(cluster));
    }
  }
}
