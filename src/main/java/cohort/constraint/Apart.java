package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Collection;
import java.util.List;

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
            sets.stream().filter(set -> set.isJoined(clusters)).count(),
            sets.stream().anyMatch(set -> set.isHeldApart(clusters))));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact("Apart", "by '" + role.column() + "', no two rows of one group share a cluster"));
  }
}
