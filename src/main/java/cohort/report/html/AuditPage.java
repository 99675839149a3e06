package cohort.report.html;

import cohort.anonymity.audit.Audit;
import cohort.anonymity.audit.AuditReport;
import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;
import cohort.report.Figures;
import cohort.report.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The page of an audit. Like the audit itself, it quotes no cell. */
public final class AuditPage {
  private AuditPage() {}

  /**
   * Describes the page.
   *
   * @param source the name of the file
   * @param details what the text report has after its verdict
   * @param input the door's section on its files
   */
  public static Html of(
      String source,
      AuditReport report,
      Sections details,
      String command,
      Sections input,
      Vocabulary door) {
    Audit audit = report.audit();
    Html html =
        new Html("An audit of " + Figures.count(audit.rows(), "row") + " from " + source, door);
    List<String> paragraphs = new ArrayList<>(List.of(report.verdict()));
    paragraphs.addAll(report.failures());
    paragraphs.add(
        "Someone who knows a person's values in %s picks the right %s with a chance of %s on average, and of %s at worst."
            .formatted(
                Numbers.list(audit.columns()),
                audit.countsPeople() ? "person" : "row",
                Figures.percent(audit.meanRisk()),
                Figures.percent(audit.highestRisk())));
    paragraphs.addAll(AuditReport.disclosures(audit));
    html.answer(report.failures().isEmpty() && audit.smallestClass() > 1, paragraphs);
    html.heading("The risk");
    Risks.write(html, Map.of("Found", audit), report.required());
    html.heading("In detail");
    details.writeTo(html);
    html.command(command);
    input.writeTo(html);
    return html;
  }
}
