package cohort.cli;

import cohort.constraint.Tally;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.data.Fact;
import cohort.report.Page;
import cohort.report.Result;
import cohort.settings.Option;
import cohort.settings.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The description of a streamed run, from its summary. */
final class StreamedResult {
  /** The text report has lines for every cluster, and the page must stay small. */
  private static final int MOST_LINES = 300;

  private StreamedResult() {}

  static Result of(Summary summary, ClusterRequest request) {
    List<Fact> asked = new ArrayList<>(List.of(new Fact("Rows", String.valueOf(summary.rows()))));
    for (Option<?> option : request.settings().scheme().options()) {
      if (request.given().has(option)) {
        asked.add(new Fact(option.toString(), request.given().text(option)));
      }
    }
    Page background = new Page();
    background.heading("The report of the passes");
    summary
        .report()
        .replace(request.describeFiles().toString(), "")
        .lines()
        .limit(MOST_LINES)
        .forEach(background::verbatim);
    return new Result(
        summary.scheme(),
        asked,
        summary.rows(),
        summary.unclustered(),
        summary.clusters().stream().map(StreamedResult::cluster).toList(),
        summary.constraints().stream().map(StreamedResult::tally).toList(),
        request.settings().has(Options.OBJECT_COLUMN)
            ? "an object's adjacent rows share a cluster; the report below says what was checked."
            : Result.ALL_HOLD,
        summary.cost(),
        new Solution.LowerBound(
            Objects.requireNonNullElse(summary.lowerBound(), Double.NaN),
            Proof.valueOf(constant(summary.lowerBoundMethod())),
            summary.lowerBoundLeavesOut()),
        summary.proof(),
        background);
  }

  private static Result.Cluster cluster(Summary.Cluster cluster) {
    return new Result.Cluster(
        Optional.ofNullable(cluster.name()),
        cluster.size(),
        value(cluster.load(), cluster.minimum(), cluster.maximum()),
        cluster.centre());
  }

  private static Tally tally(Summary.Limit limit) {
    return new Tally(
        limit.name(),
        Tally.Measure.valueOf(constant(limit.measure())),
        limit.values().stream()
            .map(each -> value(each.value(), each.minimum(), each.maximum()))
            .toList(),
        true,
        limit.binds(),
        List.of());
  }

  private static Tally.Value value(double value, double least, @Nullable Double most) {
    return new Tally.Value(
        value, least, Objects.requireNonNullElse(most, Double.POSITIVE_INFINITY));
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
