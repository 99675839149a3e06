package cohort.report.html;

import cohort.anonymity.Publication;
import cohort.anonymity.Release;
import cohort.anonymity.ReleaseAnswer;
import cohort.anonymity.audit.Audit;
import cohort.core.model.Vocabulary;
import cohort.report.Sections;
import cohort.report.charts.PercentChart;
import java.util.LinkedHashMap;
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
  public static Html of(Publication published, String command, Sections input, Vocabulary door) {
    Release release = published.release();
    Audit before = release.auditOfSource();
    Audit after = published.audit();
    Html html = new Html(ReleaseAnswer.headline(after), door);
    html.answer(after.smallestClass() > 1, ReleaseAnswer.paragraphs(release, before, after));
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
