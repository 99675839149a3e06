package cohort.cli;

import cohort.constraint.Tally;
import cohort.core.model.Solution;
import cohort.report.Balance;
import cohort.report.CostPart;
import cohort.report.ProofText;
import cohort.report.Result;
import cohort.settings.Parsers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's results as the JSON report gives them. A bound or a maximum that is absent is null.
 *
 * @param lowerBoundLeavesOut the constraints that the proof of the bound ignores
 * @param gap by what share the cost exceeds the bound
 * @param lowerBoundMethod the method that proved the bound, as one word for programs
 * @param proof the gap and the method as a sentence for people
 * @param balance the figures of alike groups, and none under another objective
 * @param before the plan that a soft pin names, scored under the same request
 */
record ClusterJson(
    String scheme,
    List<String> options,
    long rows,
    double cost,
    List<CostPart> costParts,
    @Nullable Double lowerBound,
    List<String> lowerBoundLeavesOut,
    @Nullable Double gap,
    String lowerBoundMethod,
    String proof,
    long unclustered,
    List<Result.Cluster> clusters,
    List<Statistic> balance,
    List<RecountedLimit> constraints,
    List<BrokenJson> broken,
    @Nullable Before before,
    String report) {

  /** The plan in force. */
  record Before(
      double cost,
      long unclustered,
      List<Result.Cluster> clusters,
      List<RecountedLimit> constraints,
      List<BrokenJson> broken) {
    static Before of(Result old) {
      return new Before(
          old.cost().value(),
          old.unclustered(),
          old.clusters(),
          old.tallies().stream().map(RecountedLimit::of).toList(),
          BrokenJson.of(old));
    }
  }

  /** One limit of a constraint, as it was recounted. */
  record RecountedLimit(String name, String measure, boolean binds, List<Value> values) {
    static RecountedLimit of(Tally tally) {
      boolean overall = tally.measure() == Tally.Measure.OVERALL;
      List<Value> values = new ArrayList<>();
      for (Tally.Value each : tally.values()) {
        Integer cluster = overall ? null : values.size();
        values.add(new Value(cluster, each.value(), each.least(), finite(each.most())));
      }
      return new RecountedLimit(tally.name(), Parsers.word(tally.measure()), tally.binds(), values);
    }
  }

  /** A value with its limits. It has no cluster if it is about the whole result. */
  record Value(@Nullable Integer cluster, double value, double minimum, @Nullable Double maximum) {}

  /** A column's mean or spread, or a value's share in percent. It is null where no row has one. */
  record Statistic(
      String column,
      String statistic,
      @Nullable String value,
      @Nullable Double overall,
      List<@Nullable Double> byCluster,
      @Nullable Double largestDifference) {
    static Statistic of(Balance.Statistic figures) {
      List<@Nullable Double> byCluster = new ArrayList<>();
      for (double figure : figures.byGroup()) {
        byCluster.add(finite(figure));
      }
      return new Statistic(
          figures.column().name(),
          Parsers.word(figures.kind()),
          figures.kind() == Balance.Kind.SHARE ? figures.value() : null,
          finite(figures.overall()),
          byCluster,
          finite(figures.difference()));
    }
  }

  static ClusterJson of(Result result, List<String> options, String report) {
    Result.Cost cost = result.cost();
    Solution.LowerBound bound = cost.bound();
    return new ClusterJson(
        result.scheme(),
        options,
        result.rows(),
        cost.value(),
        cost.parts(),
        finite(bound.value()),
        bound.leftOut(),
        finite(cost.gap()),
        Parsers.word(bound.proof()),
        ProofText.of(result),
        result.unclustered(),
        result.clusters(),
        result.balance().stream()
            .flatMap(all -> all.statistics().stream())
            .map(Statistic::of)
            .toList(),
        result.tallies().stream().map(RecountedLimit::of).toList(),
        BrokenJson.of(result),
        result.before().map(Before::of).orElse(null),
        report);
  }

  /** JSON has no infinity and no NaN. */
  static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
