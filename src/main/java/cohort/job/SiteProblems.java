package cohort.job;

import cohort.core.assign.ListedSizes;
import cohort.core.assign.Outliers;
import cohort.core.assign.groups.Mix;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.model.Sites;
import cohort.core.work.Run;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.table.Table;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Builds a problem with sites from a table and its role columns. */
final class SiteProblems {
  private final Settings settings;
  private final Table table;
  private final Roles roles;

  SiteProblems(Settings settings, Table table, Roles roles) {
    this.settings = settings;
    this.table = table;
    this.roles = roles;
  }

  /**
   * The problem under a further rule. Some rules have no size bounds, and lists belong to the rule.
   */
  SiteProblem build(Rule rule, Run run) {
    SiteProblem problem = build(run);
    if (settings.sizeLists().findAny().isPresent()) {
      Bounds list =
          new SizeRules(settings, problem.rows(), problem.sites().count())
              .bounds(problem.clusters().most());
      return problem
          .withBounds(list.loosest(problem.sites().count()))
          .withRule(new ListedSizes(list, rule));
    }
    if (rule instanceof Mix mix) {
      // A site that is too small for any allowed mix can never open. If all are, the solver says
      // why.
      int[] usable = usable(mix.imposeOn(problem).sites());
      return usable.length == 0
          ? problem.withRule(rule)
          : new SiteProblem(
              problem.space(),
              problem.rows(),
              problem.sites().pick(usable),
              problem.clusters(),
              rule);
    }
    if (rule.equals(Rule.PLAIN) || rule instanceof Outliers) {
      return problem.withRule(rule);
    }
    // Where a row uses several centres, more of them than rows can be of use.
    int most =
        (int)
            Math.min(
                rule.mostPlaced(problem.rows()),
                Math.min(settings.get(Options.CLUSTERS), problem.sites().count()));
    return problem
        .withBounds(Bounds.uniform(problem.sites().count(), 0, Integer.MAX_VALUE))
        .withClusters(new ClusterCount(rule.fewestClusters(), most))
        .withRule(rule);
  }

  SiteProblem build(Run run) {
    int rows = roles.clients().length;
    int count = roles.sites().length;
    SizeRules rules = new SizeRules(settings, rows, count);
    Optional<int[]> min = sizes(Options.MIN_SIZE_COLUMN);
    Optional<int[]> max = sizes(Options.MAX_SIZE_COLUMN);

    Optional<int[]> atLeastOne =
        min.map(values -> Arrays.stream(values).map(value -> Math.max(1, value)).toArray());
    Sites sites =
        new Sites(roles.sitePoints(), rules.bounds(count, atLeastOne, max, true), openingCosts());
    SiteProblem problem =
        new SiteProblem(roles.arrange(table.space()), rows, sites, rules.clusters());
    if (min.isEmpty() && max.isEmpty()) {
      return problem;
    }
    SiteProblem usual = usableSites(problem);
    boolean possible =
        usual.sites().count() > 0 && SiteChoice.near(usual, new int[0], run).isPresent();
    SiteProblem result =
        possible
            ? usual
            : usableSites(problem.withBounds(rules.bounds(count, atLeastOne, max, false)));
    if (result.sites().count() == 0) {
      throw new Refusal(
          "No site can open: each one's minimum size is above its maximum size or above the %s rows"
              + " to serve; lower the minimum sizes or raise the maximum sizes.",
          rows);
    }
    return result;
  }

  /** The problem with bounds that were worked out elsewhere, less the sites that can never open. */
  SiteProblem withBounds(Bounds bounds, ClusterCount clusters) {
    return usableSites(
        new SiteProblem(
            roles.arrange(table.space()),
            roles.clients().length,
            new Sites(roles.sitePoints(), bounds, openingCosts()),
            clusters));
  }

  private SiteProblem usableSites(SiteProblem problem) {
    Sites all = problem.sites();
    return new SiteProblem(
        problem.space(), problem.rows(), all.pick(usable(all)), problem.clusters());
  }

  private int[] usable(Sites all) {
    Bounds bounds = settings.weakness().map(weak -> weak.relax(all.bounds())).orElse(all.bounds());
    return IntStream.range(0, all.count())
        .filter(site -> bounds.min()[site] <= bounds.max()[site])
        .toArray();
  }

  private Optional<int[]> sizes(Option<String> role) {
    return values(role, "a whole number, 0 or more", value -> value >= 0 && value == (int) value)
        .map(values -> Arrays.stream(values).mapToInt(value -> (int) value).toArray());
  }

  private double[] openingCosts() {
    double uniform = settings.find(Options.OPENING_COST).orElse(0.0);
    return values(
            Options.OPENING_COST_COLUMN,
            "a number, 0 or more",
            value -> value >= 0 && value < 1e290)
        .orElseGet(
            () -> DoubleStream.generate(() -> uniform).limit(roles.sites().length).toArray());
  }

  /** Each site's value. What a row that is only a client has in the column does not matter. */
  private Optional<double[]> values(Option<String> role, String kind, DoublePredicate allowed) {
    return settings
        .find(role)
        .map(column -> roles.numbers(table, settings, role, roles.sites(), kind, allowed));
  }
}
