package cohort.report.html;

import cohort.anonymity.audit.Audit;
import cohort.anonymity.audit.AuditReport;
import cohort.anonymity.audit.Requirements;
import cohort.report.Ellipsis;
import cohort.report.Figures;
import cohort.report.charts.PercentChart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The figures of one audit, or of two side by side, against what was required. */
final class Risks {

  private final Map<String, Audit> audits;
  private final List<List<String>> rows = new ArrayList<>();

  private Risks(Map<String, Audit> audits) {
    this.audits = audits;
  }

  /** The audits go by their headings, and are of the same columns. */
  static void write(Html html, Map<String, Audit> audits, Requirements required) {
    Audit first = audits.values().iterator().next();
    html.table(new Risks(audits).table(first, required), false);
    html.note(
        "A class is the rows that agree in the columns that an outsider could know. A row's risk is"
            + " the chance of picking it from its class.");
    Map<String, Map<String, Double>> series = new LinkedHashMap<>();
    audits.forEach((name, audit) -> series.put(name, AuditReport.percentByBand(audit)));
    html.chart(
        Html.Size.WIDE,
        () ->
            Optional.of(
                PercentChart.of(
                    "The share of the rows in classes of each size; larger classes hide better",
                    first.countsPeople() ? "People in the class" : "Rows in the class",
                    series)));
  }

  private List<List<String>> table(Audit first, Requirements required) {
    rows.add(new ArrayList<>(List.of("Measure", "Required")));
    rows.get(0).addAll(audits.keySet());
    add("Rows", "", audit -> Figures.of(audit.rows(), 1));
    if (audits.values().stream().anyMatch(audit -> audit.suppressedRows() > 0)) {
      add("Suppressed rows", "", audit -> Figures.of(audit.suppressedRows(), 1));
    }
    add("Classes", "", audit -> Figures.of(audit.classes(), 1));
    add(
        first.countsPeople() ? "People in the smallest class" : "Rows in the smallest class",
        atLeast(required.minimum()),
        audit -> Figures.of(audit.smallestClass(), 1));
    add("Unique rows", "", audit -> Figures.of(audit.uniqueRows(), 1));
    add("Highest risk", "", audit -> Figures.percent(audit.highestRisk()));
    add("Mean risk", "", audit -> Figures.percent(audit.meanRisk()));
    for (int index = 0;
        index < Math.min(first.sensitive().size(), AuditReport.MOST_SENSITIVE);
        index++) {
      int column = index;
      String name = "'" + Ellipsis.cut(first.sensitive().get(column).column(), 40) + "'";
      add(
          "Fewest values of " + name + " in a class",
          atLeast(required.distinct()),
          audit -> Figures.of(audit.sensitive().get(column).distinct(), 1));
      add(
          "Largest share of one value of " + name + " in a class",
          required.diversity() > 0 ? "at most " + Figures.percent(1.0 / required.diversity()) : "",
          audit -> Figures.percent(audit.sensitive().get(column).largestShare()));
      add(
          "Largest distance of a class from the whole table in " + name,
          required.closeness().map(limit -> "at most " + limit.toPlainString()).orElse(""),
          audit -> Figures.of(audit.sensitive().get(column).closeness(), 4));
    }
    return rows;
  }

  private static String atLeast(int least) {
    return least > 0 ? "at least " + least : "";
  }

  private void add(String measure, String required, Function<Audit, String> figure) {
    List<String> row = new ArrayList<>(List.of(measure, required));
    audits.values().forEach(audit -> row.add(figure.apply(audit)));
    rows.add(row);
  }
}
