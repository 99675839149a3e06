package cohort.report;

import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.job.Outcome;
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
    if (outcome.loads().isPresent()) {
      double[] loads = outcome.boundedTotals();
      table.add("Load", cluster -> Numbers.format(loads[cluster]));
    }
    if (solution.bounds().largestMin() > 0) {
      table.add(
          "Minimum", cluster -> Numbers.format(outcome.minimum(solution.bounds().min()[cluster])));
    }
    if (Double.isFinite(outcome.maximum(solution.bounds().smallestMax()))) {
      table.add(
          "Maximum",
          cluster ->
              Numbers.format(outcome.maximum(solution.bounds().max()[cluster]))
                  .replace("Infinity", "none"));
    }
    if (outcome.centreRows().length > 0) {
      table.add("Centre is row", cluster -> String.valueOf(outcome.centreRows()[cluster] + 1));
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
