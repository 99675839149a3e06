package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Link;
import cohort.core.model.Memberships;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rows with the same value in a column share a cluster, which takes that value as its name. Rows
 * with different values do not, and an empty cell is free.
 */
public record Pins(Role role) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(role);
  }

  private static int[] oneOfEach(ValueSets pins) {
    return pins.rows().stream().mapToInt(set -> set[0]).toArray();
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Label label = new Label("the pins in '" + role.column() + "'", role.option());
    ValueSets pins = ValueSets.of(role, rows, false);
    pins.links(label).forEach(primitives::merge);
    primitives.separate(
        new Link(
            label,
            "column '" + role.column() + "', with one row for each of its pins,",
            oneOfEach(pins)));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    ValueSets pins = ValueSets.of(role, rows, false);
    List<int[]> different = List.<int[]>of(oneOfEach(pins));
    return List.of(
        Tally.ofFaults(
            "pins in '" + role.column() + "' that are broken",
            ValueSets.torn(pins.rows(), clusters) + ValueSets.joined(different, clusters),
            pins.rows().stream().flatMapToInt(Arrays::stream).anyMatch(clusters::isDisplaced)));
  }

  @Override
  public Map<Integer, String> clusterNames(Rows rows, Clusters clusters) {
    ValueSets pins = ValueSets.of(role, rows, false);
    Map<Integer, String> names = new HashMap<>();
    for (int pin = 0; pin < pins.values().size(); pin++) {
      names.put(clusters.labels()[pins.rows().get(pin)[0]], pins.values().get(pin));
    }
    names.remove(Memberships.NONE);
    return names;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact("Pins", "each value in '" + role.column() + "' has a cluster of its own"));
  }
}
