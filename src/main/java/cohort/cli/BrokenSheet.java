package cohort.cli;

import cohort.constraint.Breach;
import cohort.report.BrokenRule;
import cohort.report.Result;
import java.util.ArrayList;
import java.util.List;

/** The sheet of a workbook that has a row for each place where a rule breaks. */
final class BrokenSheet {
  /** There may be more broken links than a sheet has rows. */
  private static final int MOST_ROWS = 1_000_000;

  private BrokenSheet() {}

  static List<List<Object>> of(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("rule", "kind", "amount", "where"));
    for (BrokenRule rule : result.broken()) {
      for (Breach breach : rule.breaches()) {
        String kind = rule.soft() ? "soft" : "hard";
        rows.add(List.of(rule.rule(), kind, breach.amount(), breach.text().toString()));
      }
    }
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }
}
