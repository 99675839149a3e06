package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Contiguity;
import cohort.constraint.GivenPlan;
import cohort.constraint.Neighbours;
import cohort.constraint.Role;
import cohort.constraint.Rule;
import cohort.constraint.SoftRule;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import cohort.data.Cells;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a user asks for, whichever door they came through. It names columns and holds no data.
 *
 * @param siteMarks the column that marks rows as clients and sites
 * @param groups the columns whose groups the report shows
 * @param soft the rules that may break, the most important first
 * @param offersSoft whether the door can make rules soft, so that a refusal may point to that
 * @param identifiers the column whose values name the rows
 */
public record Problem(
    Cost cost,
    Count count,
    Optional<Role> siteMarks,
    List<Constraint> constraints,
    List<Role> groups,
    Search search,
    int seed,
    int threads,
    List<SoftRule> soft,
    boolean offersSoft,
    Optional<Role> identifiers) {

  /** The objective, with what multiplies each row's cost and what each centre adds. */
  public record Cost(
      Objective objective,
      Optional<Role> weights,
      double openingCost,
      Optional<Role> openingCosts) {

    public boolean chargesOpening() {
      return openingCost > 0 || openingCosts.isPresent();
    }
  }

  /** Exactly or at most that many clusters. With the number 0, the constraints decide. */
  public record Count(int number, boolean atMost) {}

  public Problem {
    int listed = constraints.stream().mapToInt(Constraint::listedClusters).max().orElse(0);
    count = count.number == 0 ? new Count(listed, count.atMost) : count;
  }

  /** With hard rules only, on rows without names. */
  public Problem(
      Cost cost,
      Count count,
      Optional<Role> siteMarks,
      List<Constraint> constraints,
      List<Role> groups,
      Search search,
      int seed,
      int threads) {
    this(
        cost,
        count,
        siteMarks,
        constraints,
        groups,
        search,
        seed,
        threads,
        List.of(),
        false,
        Optional.empty());
  }

  /** Whether the constraints decide the number of clusters, because no opening cost does. */
  public boolean derivesCount() {
    return count.number == 0 && !count.atMost && !cost.chargesOpening();
  }

  /** Whether every constraint has a form {@link Constraint#byTotals by totals}. */
  public boolean isByTotals() {
    return constraints.stream().allMatch(constraint -> constraint.byTotals().isPresent());
  }

  /** The objective in force. Whatever is said about sites ties the centres to them. */
  public Objective objective() {
    boolean tied = siteMarks.isPresent() || cost.openingCosts.isPresent();
    return tied && cost.objective == Objective.MEANS ? Objective.SQUARED : cost.objective;
  }

  /**
   * The same request as a yardstick for a plan.
   *
   * @param counted whether the number of clusters was asked for, and is not a default
   */
  public Problem scoring(GivenPlan plan, boolean counted) {
    return with(Stream.concat(constraints.stream(), Stream.of(plan)).toList())
        .with(counted ? count : new Count(0, count.atMost));
  }

  /** The plan to score, if no clustering is to be searched for. */
  public Optional<GivenPlan> plan() {
    return constraints.stream().flatMap(each -> each.plan().stream()).findFirst();
  }

  /** Every column that an option names. */
  public List<Role> roles() {
    return Stream.of(
            siteMarks.stream(),
            cost.weights.stream(),
            cost.openingCosts.stream(),
            groups.stream(),
            constraints.stream().flatMap(constraint -> constraint.roles().stream()),
            identifiers.stream())
        .flatMap(roles -> roles)
        .toList();
  }

  /** The indices of those columns in a table, each with why it takes no part in distances. */
  public Map<Integer, String> roleColumns(Table table) {
    Map<Integer, String> reasons = new HashMap<>();
    for (Role role : roles()) {
      reasons.put(table.column(role.column(), role.option()).index(), "named by " + role.option());
    }
    Cells cells = table.cells();
    for (int column = cells.ownColumns(); column < cells.columns(); column++) {
      reasons.putIfAbsent(column, "only of the sites");
    }
    return reasons;
  }

  /**
   * A table's rows as the points of this problem, under one of Cohort's own metrics. Rules alone
   * are a request too, which needs no column to measure.
   */
  public Measurement measure(Table table, Metric metric, Map<Integer, String> setAside) {
    boolean hasRules =
        constraints.stream().map(Constraint::withoutDefaults).anyMatch(Constraint::restricts);
    return Measurement.of(table, metric, setAside, objective(), !hasRules);
  }

  /** The same with what its objective implies. Refuses what the objective cannot do. */
  public Problem completed() {
    Problem whole = objective().hasCentres() ? this : AlikeGroups.completed(this);
    whole.checkSoft();
    return whole;
  }

  private void checkSoft() {
    Set<Rule> named = EnumSet.noneOf(Rule.class);
    for (SoftRule each : soft) {
      Rule rule = each.rule();
      if (!named.add(rule)) {
        throw new Refusal(
            "%s is given twice; name each rule once, the most important first.", rule);
      }
      if (constraints.stream().flatMap(given -> given.rule().stream()).noneMatch(rule::equals)) {
        throw new Refusal(
            "%s names a rule that was not given; add it with %s, or leave it out of -soft.",
            rule, rule.options());
      }
    }
  }

  /**
   * The same with contiguity, if there are any sources of neighbours. It comes last, because it may
   * take the rows' places from the columns that are left for distances.
   *
   * @param chosen those of the table's columns that the distance names, if it names any
   */
  public Problem connected(
      List<Neighbours> sources,
      Optional<Role> identifiers,
      List<String> columns,
      List<String> chosen) {
    if (sources.isEmpty()) {
      return this;
    }
    List<String> free = new ArrayList<>(columns);
    Stream.concat(roles().stream(), identifiers.stream())
        .forEach(role -> free.remove(role.column()));
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(Contiguity.of(sources, identifiers, columns, chosen.isEmpty() ? free : chosen));
    return with(all);
  }

  public Problem with(List<Constraint> others) {
    return new Problem(
        cost,
        count,
        siteMarks,
        others,
        groups,
        search,
        seed,
        threads,
        soft,
        offersSoft,
        identifiers);
  }

  public Problem with(Count other) {
    return new Problem(
        cost,
        other,
        siteMarks,
        constraints,
        groups,
        search,
        seed,
        threads,
        soft,
        offersSoft,
        identifiers);
  }

  public Problem with(Search other) {
    return new Problem(
        cost,
        count,
        siteMarks,
        constraints,
        groups,
        other,
        seed,
        threads,
        soft,
        offersSoft,
        identifiers);
  }

  /** The same with these rules soft, and no others. */
  public Problem softened(List<SoftRule> rules) {
    return new Problem(
        cost,
        count,
        siteMarks,
        constraints,
        groups,
        search,
        seed,
        threads,
        rules,
        true,
        identifiers);
  }

  public Problem namingRowsBy(Optional<Role> column) {
    return new Problem(
        cost,
        count,
        siteMarks,
        constraints,
        groups,
        search,
        seed,
        threads,
        soft,
        offersSoft,
        column);
  }

  /** For one of many runs, whose refusal need not search for a rule to make soft. */
  public Problem withoutAdvice() {
    return new Problem(
        cost,
        count,
        siteMarks,
        constraints,
        groups,
        search,
        seed,
        threads,
        soft,
        false,
        identifiers);
  }

  public boolean isSoft(Rule rule) {
    return soft.stream().anyMatch(each -> each.rule() == rule);
  }

  /** Whether that constraint may break. */
  public boolean isSoft(Constraint constraint) {
    return soft.stream().anyMatch(each -> constraint.yieldsWith(each.rule()));
  }

  Problem markingSitesBy(Role marks) {
    return new Problem(
        cost,
        count,
        Optional.of(marks),
        constraints,
        groups,
        search,
        seed,
        threads,
        soft,
        offersSoft,
        identifiers);
  }
}
