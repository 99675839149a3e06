package cohort.constraint;

import cohort.core.model.Amounts;
import cohort.core.model.Groups;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.model.Resource;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The fewest rows of each group in every cluster: one number for all, or some by name. */
public record GroupMinimums(List<Role> columns, int forAll, Map<String, Integer> byName)
    implements Constraint {
  /** The same minimums for the groups of these columns. */
  public GroupMinimums on(List<Role> others) {
    return new GroupMinimums(others, forAll, byName);
  }

  @Override
  public List<Role> roles() {
    return columns;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    checkNames(columns.stream().flatMap(role -> rows.groups(role).names().stream()).toList());
    for (Role role : columns) {
      Groups groups = rows.groups(role);
      int[] sizes = groups.sizes();
      for (int group = 0; group < sizes.length; group++) {
        BigDecimal total = BigDecimal.valueOf(sizes[group]);
        primitives.limit(
            new Resource(
                new Label(name(role, groups, group), "-group-min-size"),
                new Amounts.Members(groups, group, total),
                Limits.of(BigDecimal.valueOf(least(groups, group))),
                Limits.of(total)));
      }
    }
  }

  private void checkNames(List<String> names) {
    for (String name : byName.keySet()) {
      if (!names.contains(name)) {
        throw new Refusal(
            "-group-min-size names the group '%s', which no training row has; the groups are %s.",
            name, Numbers.list(names));
      }
    }
  }

  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(this::compileTotals);
  }

  private void compileTotals(TotalLimits.Builder limits) {
    checkNames(columns.stream().flatMap(role -> limits.table.values(role).stream()).toList());
    for (Role role : columns) {
      for (String value : limits.table.values(role)) {
        Quantity group = Quantity.group(role, value);
        int least = byName.getOrDefault(value, forAll);
        if (least > 0) {
          limits.limit(
              new Label("the group " + role.column() + "=" + value, "-group-min-size"),
              group,
              Limits.of(BigDecimal.valueOf(least)),
              Limits.of(limits.table.of(group)),
              false);
        }
      }
    }
  }

  private int least(Groups groups, int group) {
    return byName.getOrDefault(groups.names().get(group), forAll);
  }

  private static String name(Role role, Groups groups, int group) {
    return "the group " + GroupCounts.name(role, groups, group);
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    List<Tally> tallies = new ArrayList<>();
    for (Role role : columns) {
      Groups groups = rows.groups(role);
      GroupCounts counts = new GroupCounts(groups, clusters);
      for (int group = 0; group < groups.count(); group++) {
        int least = least(groups, group);
        if (least > 0) {
          tallies.add(
              counts.tally(
                  name(role, groups, group),
                  group,
                  size -> least,
                  size -> Double.POSITIVE_INFINITY));
        }
      }
    }
    return tallies;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    String least =
        byName.isEmpty()
            ? String.valueOf(forAll)
            : byName.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(","));
    return List.of(new Fact("Group sizes", "least rows of each in a cluster: " + least));
  }
}
