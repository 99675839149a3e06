package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.model.Primitives;
import cohort.core.model.SiteLink;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Rows with the same value in a column share a cluster, which takes that value as its name. Rows
 * with different values do not, and an empty cell is free. A pinned site is the centre of its pin's
 * cluster, and of no other pin's.
 */
public record Pins(Role role) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  private static int[] oneClientOfEach(Stream<LinkedRows> pins) {
    return pins.flatMapToInt(pin -> Arrays.stream(pin.clients()).limit(1)).toArray();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Label label = new Label("the pins in '" + role.column() + "'", role.option());
    Collection<LinkedRows> pins = LinkedRows.byValue(role, rows, false).values();
    String cause = "column '" + role.column() + "', with one row for each of its pins,";
    primitives.separate(new Link(label, cause, oneClientOfEach(pins.stream())));
    for (LinkedRows pin : pins) {
      pin.merge(label, rows, primitives);
      for (int site : pin.sites()) {
        int[] others = oneClientOfEach(pins.stream().filter(other -> !other.equals(pin)));
        primitives.link(new SiteLink(label, pin.cause(), site, others, false));
      }
    }
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Collection<LinkedRows> pins = LinkedRows.byValue(role, rows, false).values();
    int[] taken =
        pins.stream()
            .flatMapToInt(pin -> pin.labels(clusters).distinct())
            .filter(label -> label >= 0)
            .toArray();
    return List.of(
        Tally.ofFaults(
            "pins in '" + role.column() + "' that are broken",
            pins.stream().filter(pin -> pin.isTorn(clusters)).count()
                + taken.length
                - Arrays.stream(taken).distinct().count(),
            pins.stream()
                .flatMapToInt(pin -> Arrays.stream(pin.clients()))
                .anyMatch(clusters::isDisplaced)));
  }

  @Override
  public Map<Integer, String> clusterNames(Rows rows, Clusters clusters) {
    Map<Integer, String> names = new HashMap<>();
    LinkedRows.byValue(role, rows, false)
        .forEach((name, pin) -> pin.labels(clusters).forEach(cluster -> names.put(cluster, name)));
    names.remove(Memberships.NONE);
    return names;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact("Pins", "each value in '" + role.column() + "' has a cluster of its own"));
  }
}
