package cohort.report.html;

import cohort.anonymity.ColumnReport;
import cohort.anonymity.Publication;
import cohort.anonymity.Release;
import cohort.anonymity.Utility;
import cohort.anonymity.audit.Audit;
import cohort.core.model.Numbers;
import cohort.report.Figures;
import cohort.report.Sections;
import cohort.report.charts.PercentChart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The page of a release: its risk before and after, and what it loses. It shows only the figures of
 * two audits and of the loss, and never a cell.
 */
public final class ReleasePage {
  private static final int MOST_BARS = 16;

  private ReleasePage() {}

  /** Describes the page. {@code input} is the door's section on its files. */
  public static Html of(Publication published, String command, Sections input) {
    Release release = published.release();
    Audit before = release.auditOfSource();
    Audit after = published.audit();
    Html html = new Html("An anonymous table of " + Figures.count(after.rows(), "row"));
    html.answer(after.smallestClass() > 1, answer(release, before, after));
    html.heading("The risk, before and after");
    Map<String, Audit> audits = new LinkedHashMap<>();
    audits.put("Before", before);
    audits.put("After", after);
    Risks.write(html, audits, release.requirements());
    losses(html, release.utility().toldLosses());
    published.sections().writeTo(html);
    html.command(command);
    input.writeTo(html);
    return html;
  }

  private static List<String> answer(Release release, Audit before, Audit after) {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        after.smallestClass() > 1
            ? "Every combination of %s is shared by at least %s %s, as an audit of the written table confirms."
                .formatted(
                    Numbers.list(after.columns()),
                    after.smallestClass(),
                    after.countsPeople() ? "people" : "rows")
            : "The table protects nobody for certain, because a group may be of one.");
    paragraphs.add(
        "Before, those columns singled out %s of %s. The mean chance of picking the right row goes from %s to %s."
            .formatted(
                Figures.of(before.uniqueRows(), 1),
                Figures.count(before.rows(), "row"),
                Figures.percent(before.meanRisk()),
                Figures.percent(after.meanRisk())));
    int suppressed = before.rows() - after.rows();
    paragraphs.add(
        "For that, the replaced columns lose "
            + Numbers.format(Utility.told(release.utility().loss()))
            + "% of their detail"
            + (suppressed == 0
                ? "."
                : ", and the table leaves out " + Figures.count(suppressed, "row") + "."));
    names(release, ColumnReport.Treatment.BLANKED)
        .ifPresent(blanked -> paragraphs.add("Every cell is emptied in " + blanked + "."));
    names(release, ColumnReport.Treatment.RAW)
        .ifPresent(
            raw ->
                paragraphs.add(
                    "Every row keeps its own value in "
                        + raw
                        + ". Someone who knows such a value of a person may still find their"
                        + " row."));
    paragraphs.addAll(Risks.disclosures(after));
    return paragraphs;
  }

  private static Optional<String> names(Release release, ColumnReport.Treatment treatment) {
    List<String> names =
        release.columnReports().stream()
            .filter(column -> column.treatment() == treatment)
            .map(ColumnReport::name)
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Numbers.list(names));
  }

  private static void losses(Html html, Map<String, Double> losses) {
    if (losses.isEmpty()) {
      return;
    }
    Map<String, Double> largest = new LinkedHashMap<>();
    losses.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MOST_BARS)
        .forEach(entry -> largest.put(entry.getKey(), entry.getValue()));
    String title =
        largest.size() < losses.size()
            ? "The " + MOST_BARS + " of " + losses.size() + " columns that lose most"
            : "What each column loses";
    html.heading("The loss");
    html.chart(
        Html.Size.WIDE, () -> Optional.of(PercentChart.of(title, "", Map.of("Loss", largest))));
    html.note("A column loses 0% if it stays as it was, and 100% if all rows show the same value.");
  }
}
