package cohort.cli;

import cohort.report.LimitTable;
import java.util.stream.IntStream;
import cohort.data.Measurement;
import cohort.data.Column;
import cohort.passes.Recount;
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

  static String of(ClusterRequest request, Streaming streaming, Recount.Result result) {
    Page page = new Page();
    page.title(request.settings().scheme().className() + ", streamed");
    page.heading("Asked");
    page.fact(
        "Options",
        request.options().stream().map(StreamReport::quoted).collect(Collectors.joining(" ")));
    page.heading("Data");
    page.facts(streaming.facts());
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
            + streaming.sampled()
            + " rows, so no worst-case factor applies, and instance weights are not used");
    LimitTable.write(page, result.tallies(), Optional.empty(), result.sizes().length);
    page.centres(
        streaming.columns().stream().map(Column::name).toList(),
        streaming.centres().stream().map(centre -> describe(centre, streaming.columns())).toList());
    return page.toString();
  }

  private static List<String> describe(double[] centre, List<Column> columns) {
    return IntStream.range(0, centre.length)
        .mapToObj(axis -> Measurement.describe(columns.get(axis), centre[axis]))
        .toList();
  }

  private static String quoted(String word) {
    return word.matches("[^\\s\"']*") ? word : '"' + word.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }
}
