package cohort.job;

import cohort.core.model.Bounds;
import cohort.core.model.Centres;
import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.model.SiteProblem;
import cohort.core.model.Solution;
import cohort.core.work.Indices;
import cohort.settings.Options;
import cohort.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A verified solution with what is needed to read it against the table. {@code offered} holds the
 * bounds of all possible clusters or sites, and {@code centreRows} is empty when centres are means.
 */
public record Outcome(
    Settings settings,
    Roles roles,
    Bounds offered,
    Solution solution,
    int[] centreRows,
    double openingCost,
    Optional<Groups> groups,
    Optional<LoadScale> loads) {
  static Outcome of(Settings settings, Roles roles, SiteProblem problem, Solution solution) {
    int[] open = solution.centres() instanceof Centres.AtSites at ? at.sites() : new int[0];
    int[] centreRows = Indices.pick(roles.points(), Indices.pick(problem.sites().points(), open));
    return new Outcome(
        settings,
        roles,
        problem.sites().bounds(),
        solution,
        centreRows,
        problem.sites().openingCost(open),
        Optional.empty(),
        Optional.empty());
  }

  static Outcome of(Settings settings, Roles roles, Bounds offered, Solution atMeans) {
    return new Outcome(
        settings, roles, offered, atMeans, new int[0], 0, Optional.empty(), Optional.empty());
  }

  Outcome with(LoadScale scale) {
    return new Outcome(
        settings, roles, offered, solution, centreRows, openingCost, groups, Optional.of(scale));
  }

  /** What the bounds apply to in each cluster: its load, or else its rows. */
  public double[] boundedTotals() {
    return loads
        .map(scale -> scale.totals(solution.memberships()))
        .orElseGet(solution.memberships()::totals);
  }

  /** A minimum as the user would write it. */
  public double minimum(int bound) {
    return loads
        .map(scale -> bound == 0 ? 0 : scale.toLoad(bound - scale.rule().margin()))
        .orElse((double) bound);
  }

  /** A maximum as the user would write it; infinite if it can never bind. */
  public double maximum(int bound) {
    return bound >= loads.map(scale -> scale.rule().total()).orElse((long) clients())
        ? Double.POSITIVE_INFINITY
        : loads.map(scale -> scale.toLoad(bound + scale.rule().margin())).orElse((double) bound);
  }

  Outcome with(Optional<Groups> known) {
    return new Outcome(settings, roles, offered, solution, centreRows, openingCost, known, loads);
  }

  /** Whether a row may count in several clusters. */
  public boolean mayOverlap() {
    return Stream.of(Options.FAULT_TOLERANCE, Options.FAULT_TOLERANCE_COLUMN, Options.OWA_WEIGHTS)
            .anyMatch(settings::has)
        || settings.borrowsRows();
  }

  /** The memberships of the table's rows. */
  public Memberships memberships() {
    return new Memberships(
        solution.clusters(),
        labels(),
        solution.memberships().shares().stream()
            .map(
                share ->
                    new Memberships.Share(
                        roles.clients()[share.row()], share.cluster(), share.amount()))
            .toList());
  }

  /** Each table row's cluster; -1 for a row in none. */
  public int[] labels() {
    return roles.spread(solution.labels());
  }

  /** The number of rows to be clustered. */
  public int clients() {
    return roles.clients().length;
  }

  /** The centres as free positions; empty when they are rows. */
  public List<double[]> means() {
    return solution.centres() instanceof Centres.AtMeans means
        ? List.of(means.positions())
        : List.of();
  }
}
