package cohort.cli;

import cohort.report.Result;
import cohort.stream.Streaming;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code cohort cluster -stream}. */
final class StreamCommand {
  private StreamCommand() {}

  static ClusterCommand.Findings run(ClusterRequest request, Consumer<String> progress)
      throws IOException {
    request.checkRoles(request.settings().problem(request.keptNames()));
    Streaming.Distance distance =
        new Streaming.Distance(
            request.distance().streamedMetric(request.settings()),
            request.distance().inRange(request.kept()));
    Streaming streaming =
        new Streaming(request.file(), request.ignored(), request.settings(), distance, progress);
    // The pass ends with the recount, so a broken limit leaves no file.
    LabelledCopy.write(
        request.files(),
        streaming.centres().size(),
        streaming::label,
        () -> ClusterSheet.of(StreamedResult.of(request, streaming), request.file()));
    Result result = StreamedResult.of(request, streaming);
    request.save(streaming::placedCentres, Map.of());
    return new ClusterCommand.Findings(result, Optional.empty());
  }
}
