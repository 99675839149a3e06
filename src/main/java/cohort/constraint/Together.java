package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Rows with the same value in a column share a cluster, or all stay out. An empty cell is free. */
public record Together(Role role) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Label label = new Label("keeping '" + role.column() + "' together", role.option());
    LinkedRows.byValue(role, rows, false)
        .values()
        .forEach(set -> set.merge(label, rows, primitives));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Collection<LinkedRows> sets = LinkedRows.byValue(role, rows, false).values();
    return List.of(
        Tally.ofFaults(
            "values of '" + role.column() + "' that are torn apart",
            breaches(rows, clusters).size(),
            sets.stream().anyMatch(set -> set.isHeldTogether(clusters))));
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.TOGETHER);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    return LinkedRows.byValue(role, rows, false).entrySet().stream()
        .filter(set -> set.getValue().isTorn(clusters))
        .map(set -> split(set.getKey(), set.getValue(), rows, clusters))
        .toList();
  }

  private Breach split(String value, LinkedRows set, Rows rows, Clusters clusters) {
    Map<Integer, Long> places =
        set.labels(clusters)
            .boxed()
            .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
    List<String> parts =
        places.entrySet().stream()
            .map(
                place ->
                    Numbers.count(place.getValue(), "row")
                        + " in "
                        + clusters.mention(place.getKey()))
            .toList();
    Message text = Message.of("%s '%s' is split: %s", role.column(), value, Numbers.list(parts));
    return Breach.ofRows(places.size() - 1, value, set.tableRows(rows), rows, clusters, text);
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(new Fact("Together", "rows with the same value in '" + role.column() + "'"));
  }
}
