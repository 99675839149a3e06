package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.anonymity.audit.AuditReport;
import cohort.core.model.Numbers;
import cohort.report.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A release in plain words, with which its text and its page open. It quotes no cell. */
public final class ReleaseAnswer {
  private ReleaseAnswer() {}

  public static String headline(Audit after) {
    return "An anonymous table of " + Figures.count(after.rows(), "row");
  }

  /** The first says whom the table protects. */
  public static List<String> paragraphs(Release release, Audit before, Audit after) {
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
    paragraphs.addAll(AuditReport.disclosures(after));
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
}
