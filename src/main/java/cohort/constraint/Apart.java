package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Memberships;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * No two rows with the same value in a column share a cluster. With {@code emptyIsAValue}, that
 * also holds for the rows without one, which are otherwise free.
 */
public record Apart(Role role, boolean emptyIsAValue) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Label label = new Label("keeping '" + role.column() + "' apart", role.option());
    LinkedRows.byValue(role, rows, emptyIsAValue)
        .values()
        .forEach(set -> set.separate(label, primitives));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Collection<LinkedRows> sets = LinkedRows.byValue(role, rows, emptyIsAValue).values();
    return List.of(
        Tally.ofFaults(
            "values of '" + role.column() + "' that meet in a cluster",
            breaches(rows, clusters).stream().map(Breach::subject).distinct().count(),
            sets.stream().anyMatch(set -> set.isHeldApart(clusters))));
  }

  /** Keeping groups apart is a rule on groups, which stay hard. */
  @Override
  public Optional<Rule> rule() {
    return emptyIsAValue ? Optional.empty() : Optional.of(Rule.APART);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    return LinkedRows.byValue(role, rows, emptyIsAValue).entrySet().stream()
        .filter(set -> set.getValue().isJoined(clusters))
        .flatMap(set -> meetings(set.getKey(), set.getValue(), rows, clusters))
        .toList();
  }

  private Stream<Breach> meetings(String value, LinkedRows set, Rows rows, Clusters clusters) {
    Map<Integer, List<Integer>> byCluster =
        Arrays.stream(set.tableRows(rows))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> clusters.ofTableRow(row, rows), TreeMap::new, Collectors.toList()));
    byCluster.remove(Memberships.NONE);
    return byCluster.values().stream()
        .filter(met -> met.size() > 1)
        .map(met -> met.stream().mapToInt(row -> row).toArray())
        .map(
            met ->
                Breach.ofRows(
                    met.length - 1,
                    value,
                    met,
                    rows,
                    clusters,
                    Message.of(
                        "%s and %s of %s '%s' share %s",
                        rows.mention(met[0]),
                        met.length == 2
                            ? rows.mention(met[1])
                            : Numbers.count(met.length - 1, "other"),
                        role.column(),
                        value,
                        clusters.mention(clusters.ofTableRow(met[0], rows)))));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact("Apart", "by '" + role.column() + "', no two rows of one group share a cluster"));
  }
}
