package cohort.report;

import cohort.constraint.Role;
import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's table of each cluster's groups beside the overall shares. */
final class GroupTable {
  private static final int GROUPS_SHOWN = 30;

  private GroupTable() {}

  static void write(Sections sections, Outcome outcome) {
    for (Role role : outcome.problem().groups()) {
      write(sections, role.column(), outcome.rows().groups(role), outcome);
    }
  }

  private static void write(Sections sections, String column, Groups groups, Outcome outcome) {
    int shown = Math.min(groups.count(), GROUPS_SHOWN);
    sections.heading(
        "Groups in '"
            + column
            + "'"
            + (shown < groups.count() ? ", the first " + shown + " of " + groups.count() : ""));
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Cluster"), groups.names().stream().limit(shown)).toList());
    int[][] counts = groups.byCluster(outcome.solution().memberships());
    List<String> captions = outcome.captions();
    IntStream.range(0, counts.length)
        .forEach(cluster -> rows.add(row(captions.get(cluster), counts[cluster], shown)));
    rows.add(row("Overall", groups.sizes(), shown));
    sections.table(rows);
  }

  private static List<String> row(String name, int[] counts, int shown) {
    double total = (double) Indices.sum(counts);
    return Stream.concat(
            Stream.of(name),
            Arrays.stream(counts)
                .limit(shown)
                .mapToObj(
                    count -> String.format(Locale.ROOT, "%d (%.1f%%)", count, 100 * count / total)))
        .toList();
  }
}
