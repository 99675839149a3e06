package cohort.job;

import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.MeansProblem;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.SiteProblem;
import cohort.core.solve.Certifier;
import cohort.core.solve.Effort;
import cohort.core.solve.LoadSolver;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.settings.SizeLimit;
import cohort.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A run whose size bounds limit loads. It tells what is impossible from what was not found. */
final class LoadJob {
  private final Settings settings;
  private final Table table;
  private final Roles roles;
  private final LoadScale scale;
  private final Run run;
  private final int total;
  private final int heaviest;
  private final int most;

  LoadJob(Settings settings, Table table, Roles roles, LoadScale scale, Run run) {
    this.settings = settings;
    this.table = table;
    this.roles = roles;
    this.scale = scale;
    this.run = run;
    total = (int) scale.rule().total();
    heaviest = Selection.greatest(scale.values());
    most = new SizeRules(settings, roles.clients().length, roles.sites().length).clusters().most();
  }

  /** A default must not make a request impossible, so a second attempt does without. */
  Outcome run() {
    boolean hasDefaults =
        !(settings.has(Options.MIN_SIZE) || settings.has(Options.MIN_SIZE_COLUMN))
            || (settings.scheme().hasDefaultMaximum()
                && !(settings.has(Options.MAX_SIZE) || settings.has(Options.MAX_SIZE_COLUMN)));
    int count = settings.scheme() == Scheme.BOUNDED_K_MEANS ? most : roles.sites().length;
    Bounds given = bounds(count, false);
    checkPossible(given);
    return Optional.of(count)
        .filter(any -> hasDefaults)
        .flatMap(any -> attempt(bounds(count, true)))
        .or(() -> attempt(given))
        .orElseThrow(
            () ->
                new Refusal(
                    "No packing was found: the loads add up to %s, which the bounds allow, but a"
                        + " row is never split. There may be none; widen -min-size and -max-size,"
                        + " or change -N.",
                    Numbers.format(scale.total().doubleValue())))
        .with(scale);
  }

  private Optional<Outcome> attempt(Bounds bounds) {
    Effort effort = settings.get(Options.SEARCH);
    Certifier certifier = Job.certifier(settings, roles, run);
    int rows = roles.clients().length;
    if (settings.scheme() == Scheme.BOUNDED_K_MEANS) {
      MeansProblem problem =
          new MeansProblem(
              Job.squaredEuclidean(table, "LUKMedian"),
              bounds,
              new SizeRules(settings, rows, rows).clusters(),
              scale.rule(),
              table.weights());
      return LoadSolver.solve(problem, effort, run)
          .map(
              solution ->
                  Outcome.of(settings, roles, bounds, certifier.certify(problem, solution)));
    }
    SiteProblem problem =
        Job.weighted(
                new SiteProblems(settings, table, roles)
                    .withBounds(bounds, ClusterCount.atMost(most)),
                table,
                roles)
            .withRule(scale.rule());
    return problem.sites().count() == 0
        ? Optional.empty()
        : LoadSolver.solve(problem, effort, run)
            .map(
                solution ->
                    Outcome.of(settings, roles, problem, certifier.certify(problem, solution)));
  }

  private Bounds bounds(int count, boolean defaults) {
    boolean shares = defaults && settings.get(Options.CLUSTERS) > 0;
    Optional<int[]> max = limits(count, Options.MAX_SIZE, Options.MAX_SIZE_COLUMN, scale::maximum);
    int half =
        Math.max(
            1,
            Math.min(
                total / most / 2,
                max.map(all -> Arrays.stream(all).min().orElseThrow()).orElse(total)));
    int[] min =
        limits(count, Options.MIN_SIZE, Options.MIN_SIZE_COLUMN, scale::minimum)
            .orElse(Indices.filled(count, shares ? half : 0));
    int clusters =
        Math.max(1, Math.min(most, total / Math.max(1, Arrays.stream(min).min().orElseThrow())));
    // A default maximum leaves room for the heaviest row, and for every minimum that can be met.
    int needed =
        Arrays.stream(min)
            .filter(least -> least <= total)
            .reduce(scale.rule().units()[heaviest], Math::max);
    int shareAndAHalf = (int) Math.min(total, Math.max(needed, Math.ceil(1.5 * total / clusters)));
    return new Bounds(
        min,
        max.orElse(
            Indices.filled(
                count, shares && settings.scheme().hasDefaultMaximum() ? shareAndAHalf : total)));
  }

  private Optional<int[]> limits(
      int count,
      Option<SizeLimit> option,
      Option<String> column,
      ToIntFunction<BigDecimal> inUnits) {
    return settings
        .find(option)
        .map(
            limit ->
                IntStream.range(0, count).mapToObj(cluster -> limit.of(cluster, scale.total())))
        .or(
            () ->
                settings
                    .find(column)
                    .map(
                        name ->
                            Arrays.stream(
                                    roles.numbers(
                                        table,
                                        settings,
                                        column,
                                        roles.sites(),
                                        "a load of 0 or more",
                                        value -> value >= 0 && value < 1e290))
                                .mapToObj(BigDecimal::valueOf)))
        .map(loads -> loads.mapToInt(inUnits).toArray());
  }

  /** Judges by the bounds without their margin, so that "impossible" is certain. */
  private void checkPossible(Bounds tightened) {
    Bounds bounds = scale.rule().withoutMargin(tightened);
    int largest = bounds.loosest(1).max()[0];
    if (scale.rule().units()[heaviest] > largest) {
      throw new Refusal(
          "Impossible, because row %s has a load of %s, above the maximum of %s; raise -max-size,"
              + " or split that row.",
          roles.clients()[heaviest] + 1, Numbers.format(scale.values()[heaviest]), load(largest));
    }
    long room =
        Arrays.stream(bounds.max())
            .asLongStream()
            .map(max -> -max)
            .sorted()
            .limit(most)
            .map(max -> -max)
            .sum();
    if (room < total) {
      throw new Refusal(
          "Impossible, because %s can hold a load of at most %s, and the rows have %s; raise"
              + " -max-size or -N.",
          Numbers.count(most, "cluster"), load((int) room), load(total));
    }
    boolean listed = settings.sizeLists().findAny().isPresent();
    int needed = listed ? most : (total - 1) / largest + 1;
    long least = Arrays.stream(bounds.min()).sorted().limit(needed).asLongStream().sum();
    if (least > total && listed) {
      throw new Refusal(
          "Impossible, because a list of sizes asks for exactly %s, whose minimums add up to more"
              + " than the load of %s; lower -min-size, or list fewer clusters.",
          Numbers.count(most, "cluster"), load(total));
    }
    if (least > total || (bounds.isUniform() && bounds.min()[0] > largest)) {
      throw new Refusal(
          "Impossible, because the load of %s needs at least %s, whose minimums add up to more;"
              + " lower -min-size or raise -max-size.",
          load(total), Numbers.count(needed, "cluster"));
    }
  }

  private String load(int units) {
    return Numbers.format(scale.toLoad(units));
  }
}
