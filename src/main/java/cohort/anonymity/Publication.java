package cohort.anonymity;

import cohort.anonymity.audit.Audit;
import cohort.report.Sections;
import java.util.List;

/** A release with the audit that it passed in the form in which it goes out, and its report. */
public record Publication(Release release, Audit audit, Sections sections) {
  /** For a door that hands on the released table's own values. */
  public static Publication inMemory(Source source, Terms terms) {
    Release release = Release.of(source, terms);
    Audit audit = release.audit((column, cell) -> cell, source.numbers());
    return new Publication(release, audit, release.report(audit, List.of()));
  }

  /** The answer, and then the sections. */
  public Sections withAnswer() {
    Sections all = new Sections();
    all.title("Microaggregate");
    all.heading(ReleaseAnswer.headline(audit));
    ReleaseAnswer.paragraphs(release, release.auditOfSource(), audit).forEach(all::paragraph);
    all.add(sections);
    return all;
  }

  /** The report as text. */
  public String report() {
    return withAnswer().toString();
  }
}
