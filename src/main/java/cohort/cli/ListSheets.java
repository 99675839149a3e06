package cohort.cli;

import cohort.constraint.Breach;
import cohort.io.TableWriter;
import cohort.report.BrokenRule;
import cohort.report.Members;
import cohort.report.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The sheets of a workbook that list each place where a rule breaks, and each cluster's members.
 */
final class ListSheets {
  /** There may be more broken links, or more memberships, than a sheet has rows. */
  private static final int MOST_ROWS = 1 << 20;

  private ListSheets() {}

  static void write(TableWriter writer, Result result) throws IOException {
    if (!result.broken().isEmpty()) {
      writer.furtherSheet("Broken", fitted(broken(result)));
    }
    List<Members> lists = Members.of(result);
    if (!lists.isEmpty()) {
      writer.pagedSheet("Members", fitted(members(lists)));
    }
  }

  private static List<List<Object>> broken(Result result) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("rule", "kind", "amount", "where"));
    for (BrokenRule rule : result.broken()) {
      for (Breach breach : rule.breaches()) {
        String kind = rule.soft() ? "soft" : "hard";
        rows.add(List.of(rule.rule(), kind, breach.amount(), breach.text().toString()));
      }
    }
    return rows;
  }

  private static List<List<Object>> members(List<Members> lists) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("cluster", "member", "note"));
    for (Members list : lists) {
      list.rows().forEach(member -> rows.add(List.of(list.title(), member.id(), member.note())));
    }
    return rows;
  }

  private static List<List<Object>> fitted(List<List<Object>> rows) {
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }
}
