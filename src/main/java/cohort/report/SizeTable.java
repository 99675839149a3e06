package cohort.report;

import cohort.constraint.Tally;
import cohort.core.model.Hint;
import cohort.core.model.Memberships;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;
import cohort.pipeline.Outcome;
import cohort.report.Result.Cluster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report's section with each cluster's size against its bounds. */
final class SizeTable {
  private final List<Cluster> clusters;
  private final List<List<String>> rows;

  private SizeTable(List<Cluster> clusters) {
    this.clusters = clusters;
    rows = Stream.<List<String>>generate(ArrayList::new).limit(clusters.size() + 1L).toList();
  }

  static void write(Sections sections, Result result, Vocabulary door) {
    Optional<Outcome> outcome = result.labelled().map(Result.Labelled::outcome);
    Optional<Outcome> overlapping = outcome.filter(Outcome::mayOverlap);
    SizeTable table = new SizeTable(result.clusters());
    List<String> captions = result.captions();
    table.add("Cluster", each -> captions.get(each.cluster()));
    if (result.hasNames()) {
      table.add("Number", each -> String.valueOf(each.cluster()));
    }
    overlapping.ifPresent(found -> table.addBorrowed(found.solution().memberships()));
    table.add(overlapping.isPresent() ? "Total" : "Rows", each -> Numbers.format(each.size()));
    result.mainTotal().ifPresent(table::addLimit);
    result
        .distances()
        .ifPresent(
            all ->
                all.columns((name, cells) -> table.add(name, each -> cells.get(each.cluster()))));
    int[] centreRows = outcome.map(Outcome::centreRows).orElse(new int[0]);
    if (centreRows.length > 0) {
      // Sites from a table of their own are counted in that one.
      long before = centreRows[0] < result.rows() ? 0 : result.rows();
      table.add(
          before == 0 ? "Centre is row" : "Centre is site",
          each -> String.valueOf(centreRows[each.cluster()] + door.firstRow() - before));
    }
    sections.heading("Sizes");
    sections.table(table.rows);
    if (overlapping.isPresent() && result.mainTotal().isPresent()) {
      sections.fact(
          "Note",
          Message.of(
              "A row's label is its main cluster. %s counts only own rows and can show fewer than"
                  + " the minimum; the total meets it.",
              Hint.TABLE_OF_LABELS));
    }
  }

  private void addBorrowed(Memberships memberships) {
    double[] own = new double[clusters.size()];
    memberships.forEach(
        (row, cluster, amount) ->
            own[cluster] += cluster == memberships.labels()[row] ? amount : 0);
    add("Own rows", each -> Numbers.format(own[each.cluster()]));
    add(
        "Borrowed",
        each -> Numbers.format(Math.rint(1e6 * (each.size() - own[each.cluster()])) / 1e6));
  }

  private void addLimit(Tally total) {
    if (total.measure() == Tally.Measure.LOAD) {
      add(total.name(), each -> Numbers.format(each.load()));
    }
    if (clusters.stream().anyMatch(each -> each.minimum() > 0)) {
      add("Minimum", each -> Numbers.format(each.minimum()));
    }
    if (clusters.stream().anyMatch(each -> each.maximum() != null)) {
      add("Maximum", each -> each.maximum() == null ? "none" : Numbers.format(each.maximum()));
    }
  }

  private void add(String heading, Function<Cluster, String> cell) {
    rows.get(0).add(heading);
    clusters.forEach(each -> rows.get(each.cluster() + 1).add(cell.apply(each)));
  }
}
