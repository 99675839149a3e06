package cohort.constraint;

import cohort.core.model.Label;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Collection;
import java.util.List;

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
            sets.stream().filter(set -> set.isTorn(clusters)).count(),
            sets.stream().anyMatch(set -> set.isHeldTogether(clusters))));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(new Fact("Together", "rows with the same value in '" + role.column() + "'"));
  }
}
