package cohort.report;

import cohort.constraint.Rows;
import cohort.constraint.Tally;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rows of one cluster, or those of none, in the table's order.
 *
 * @param summary the list in a sentence or two
 */
public record Members(String title, String summary, List<Member> rows) {
  /** The note says where the row has moved from, or that it is borrowed. It may be empty. */
  public record Member(String id, String note) {}

  /** A list for each cluster and one for any rows that stay out; none without identifiers. */
  public static List<Members> of(Result result) {
    Optional<Outcome> named =
        result
            .labelled()
            .map(Result.Labelled::outcome)
            .filter(of -> of.rows().identifiers().isPresent());
    return named.map(outcome -> of(result, outcome)).orElse(List.of());
  }

  private static List<Members> of(Result result, Outcome outcome) {
    Rows rows = outcome.rows();
    int[] labels = outcome.labels();
    Map<Integer, String> moved = outcome.movedFrom().orElse(Map.of());
    List<String> titles = outcome.titles();
    List<List<Member>> lists =
        Stream.<List<Member>>generate(ArrayList::new).limit(titles.size()).toList();
    outcome
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              String from = moved.containsKey(row) ? "moved from " + moved.get(row) : "";
              String note = cluster == labels[row] ? from : "mainly in " + titles.get(labels[row]);
              lists.get(cluster).add(new Member(id(rows, row), note));
            });
    List<Members> all = new ArrayList<>();
    for (int cluster = 0; cluster < titles.size(); cluster++) {
      List<Member> own = lists.get(cluster);
      all.add(new Members(titles.get(cluster), summary(result, cluster, own.size()), own));
    }
    List<Member> out = new ArrayList<>();
    for (int row = 0; row < result.rows(); row++) {
      boolean onlySite = rows.isPlaced(row) && rows.clientOf(row) < 0;
      if (labels[row] < 0 && !onlySite) {
        out.add(new Member(id(rows, row), rows.isPlaced(row) ? "" : "has no place"));
      }
    }
    if (!out.isEmpty()) {
      all.add(
          new Members("Rows " + outcome.leftOutAs(), Figures.count(out.size(), "row") + ".", out));
    }
    return all;
  }

  private static String id(Rows rows, int row) {
    return rows.mention(row).toString();
  }

  private static String summary(Result result, int cluster, int size) {
    StringBuilder text = new StringBuilder(Figures.count(size, "row"));
    for (Tally load : result.loads()) {
      text.append("; " + load.name() + " is " + Figures.of(load.values().get(cluster).value(), 6));
    }
    result
        .distances()
        .ifPresent(
            all -> text.append("; the distance is " + all.words(all.byCluster().get(cluster))));
    return text + ".";
  }
}
