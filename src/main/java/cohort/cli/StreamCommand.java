package cohort.cli;

import cohort.io.LabelColumns;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.report.Result;
import cohort.report.html.ClusterPage;
import cohort.stream.Streaming;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code cohort cluster -stream}. */
final class StreamCommand {
  private StreamCommand() {}

  static ClusterCommand.Reports run(ClusterRequest request, Consumer<String> progress)
      throws IOException {
    Streaming.Distance distance =
        new Streaming.Distance(
            request.distance().streamedMetric(request.settings()),
            request.distance().inRange(request.kept()));
    Streaming streaming =
        new Streaming(request.file(), request.ignored(), request.settings(), distance, progress);
    if (request.files().out().isPresent()) {
      write(request, streaming, request.files().out().get());
    } else {
      streaming.label((line, cluster) -> {});
    }
    Result result = StreamReport.result(request, streaming);
    request.save(streaming::placedCentres, Map.of());
    String text = StreamReport.text(result, streaming) + request.describeFiles();
    return new ClusterCommand.Reports(
        Summary.of(result, request.options(), text),
        Optional.empty(),
        () -> ClusterPage.withoutRows(result));
  }

  /** The recount comes before the file takes its name, so a broken limit leaves none. */
  private static void write(ClusterRequest request, Streaming streaming, Path target)
      throws IOException {
    TableFile file = request.file();
    TableWriter.checkRoom(target, file);
    TableWriter.write(
        target,
        file,
        Shape.of(file).with(LabelColumns.label(streaming.centres().size())),
        writer -> {
          streaming.label((line, cluster) -> writer.row(line, LabelColumns.cell(cluster)));
          Result result = StreamReport.result(request, streaming);
          writer.clusters(ClusterSheet.of(Summary.clusters(result), file));
        });
  }
}
