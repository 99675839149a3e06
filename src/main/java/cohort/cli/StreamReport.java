package cohort.cli;

import cohort.core.model.Numbers;
import cohort.data.Coordinates;
import cohort.data.Metric;
import cohort.report.Page;
import cohort.settings.Options;
import cohort.stream.Streaming;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a streamed run, which has totals but no labels in memory. */
final class StreamReport {
  private StreamReport() {}

  static String of(
      ClusterRequest request,
      Streaming.Distance distance,
      Streaming.Result result,
      List<Summary.Cluster> clusters) {
    Page page = new Page();
    page.title("ConstrainedKService, streamed");
    page.heading("Asked");
    page.fact(
        "Options",
        request.options().stream().map(StreamReport::quoted).collect(Collectors.joining(" ")));
    page.heading("Data");
    page.fact("Columns", Numbers.list(result.columns()));
    page.fact("Scaling", Coordinates.scaling(distance.metric().scale() != Metric.Scale.NONE));
    if (result.missing() > 0) {
      page.facts(List.of(Coordinates.missing(result.missing())));
    }
    page.heading("Result");
    page.fact("Cost", Numbers.format(result.cost()));
    page.fact("Outliers", String.valueOf(result.outliers()));
    page.fact(
        "Constraints",
        request.settings().has(Options.OBJECT_COLUMN)
            ? "an object's adjacent rows share a cluster; that its rows are adjacent was checked"
                + " only for the objects in the sample"
            : "all hold, recounted from the labels");
    page.fact(
        "Passes",
        request.file().passes()
            + "; the centres were chosen on a sample of "
            + result.sampled()
            + " rows, so no worst-case factor applies, and instance weights are not used");
    page.heading("Sizes");
    page.table(
        Stream.concat(
                Stream.of(List.of("Cluster", "Rows", "Minimum", "Maximum")),
                clusters.stream()
                    .map(
                        cluster ->
                            List.of(
                                String.valueOf(cluster.cluster()),
                                Numbers.format(cluster.size()),
                                Numbers.format(cluster.minimum()),
                                Optional.ofNullable(cluster.maximum())
                                    .map(Numbers::format)
                                    .orElse("none"))))
            .toList());
    page.centres(result.columns(), result.centres());
    return page.toString();
  }

  private static String quoted(String word) {
    return word.matches("[^\\s\"']*") ? word : '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }
}
