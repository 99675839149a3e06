package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Each client keeps the label that a column gives it, so the request is scored and not solved. A
 * client without a label stays out.
 *
 * @param beside further columns that describe a plan, and so are not measured
 */
public record GivenPlan(Role role, List<Role> beside) implements Constraint {
  /**
   * The clusters in the order of their labels, numbers first.
   *
   * @param texts each cluster's label
   * @param sites the site that each cluster's label {@link NamedSites names}, or -1
   */
  public record Labels(Memberships memberships, Map<Integer, String> texts, int[] sites) {
    /** The labels, unless they are only the clusters' own numbers from 0. */
    public Map<Integer, String> names() {
      boolean numbered =
          texts.entrySet().stream()
              .allMatch(text -> text.getValue().matches("(cluster )?" + text.getKey()));
      return numbered ? Map.of() : texts;
    }
  }

  /** The option, or the method, that names the plan is also the reason to set the others aside. */
  public static GivenPlan of(String column, List<String> beside, String option) {
    return new GivenPlan(
        new Role(column, option), beside.stream().map(name -> new Role(name, option)).toList());
  }

  public Labels read(Rows rows) {
    Groups values = rows.values(role);
    List<String> texts = values.names();
    Comparator<String> order =
        Comparator.<String, Boolean>comparing(text -> Numbers.decimal(text).isEmpty())
            .thenComparing(text -> Numbers.decimal(text).orElse(BigDecimal.ZERO))
            .thenComparing(Comparator.naturalOrder());
    List<Integer> sorted =
        IntStream.range(0, texts.size())
            .filter(value -> !texts.get(value).equals(Groups.MISSING))
            .boxed()
            .sorted(Comparator.comparing(texts::get, order))
            .toList();
    int[] clusterOf = Indices.filled(texts.size(), Memberships.NONE);
    Map<Integer, String> names = new HashMap<>();
    NamedSites named = new NamedSites(role, rows);
    for (int cluster = 0; cluster < sorted.size(); cluster++) {
      clusterOf[sorted.get(cluster)] = cluster;
      names.put(cluster, named.name(texts.get(sorted.get(cluster))));
    }
    return new Labels(
        Memberships.of(sorted.size(), Indices.pick(clusterOf, values.ofRow())),
        names,
        sorted.stream().map(texts::get).mapToInt(named::site).toArray());
  }

  /** The table's rows that are clients without a label. */
  public static int[] unlabelled(Memberships plan, Rows rows) {
    return Arrays.stream(Indices.upTo(rows.count()))
        .filter(client -> plan.labels()[client] < 0)
        .map(client -> rows.clients()[client])
        .toArray();
  }

  @Override
  public Optional<GivenPlan> plan() {
    return Optional.of(this);
  }

  @Override
  public List<Role> roles() {
    return Stream.concat(Stream.of(role), beside.stream()).toList();
  }

  @Override
  public boolean restricts() {
    return false;
  }

  /** No solver runs. */
  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {}

  /** The result's labels are the plan's own, so nothing is left to count. */
  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    return List.of();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    Fact plan = new Fact("Plan", "the labels in '" + role.column() + "', scored as they are");
    return Stream.concat(Stream.of(plan), new NamedSites(role, rows).describe().stream()).toList();
  }
}
