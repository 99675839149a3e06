package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Label;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Share;
import cohort.data.Fact;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** No group fills more than one part in {@code parts} of a cluster. */
public record Diversity(Role groups, int parts) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(groups);
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Groups known = rows.groups(groups);
    for (int group = 0; group < known.count(); group++) {
      primitives.limit(new Share(label(), known, group, Ratio.ZERO, Ratio.of(1, parts), false));
    }
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Groups known = rows.groups(groups);
    GroupCounts counts = new GroupCounts(known, clusters);
    return IntStream.range(0, known.count())
        .mapToObj(
            group ->
                counts.tally(
                    "diversity of " + GroupCounts.name(groups, known, group),
                    group,
                    size -> 0,
                    size -> Math.floorDiv(size, parts)))
        .toList();
  }

  private Label label() {
    return new Label("diversity of '" + groups.column() + "'", "-diversity");
  }

  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(
        limits -> {
          for (String value : limits.table.values(groups)) {
            limits.limit(
                new TotalLimits.OnShare(
                    label(),
                    "diversity of " + groups.column() + "=" + value,
                    Tally.Measure.ROWS,
                    Quantity.group(groups, value),
                    Ratio.ZERO,
                    Ratio.of(1, parts),
                    false));
          }
        });
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Diversity",
            "of the groups in '"
                + groups.column()
                + "', none fills more than 1/"
                + parts
                + " of a cluster"));
  }
}
