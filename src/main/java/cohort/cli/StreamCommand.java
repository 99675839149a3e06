package cohort.cli;

import java.util.ArrayList;
import cohort.core.model.Proof;
import cohort.io.Shape;
import cohort.io.TableWriter;
import cohort.data.Column;
import java.util.LinkedHashMap;
import cohort.io.TableFile;
import java.util.Arrays;
import cohort.io.LabelColumns;
import java.util.Map;
import cohort.report.ProofText;
import cohort.settings.Parsers;
import cohort.constraint.Tally;
import cohort.passes.Recount;
import java.util.List;
import java.io.IOException;
import cohort.stream.Streaming;
import java.util.function.Consumer;
/** {@code cohort cluster -stream}. */
final class StreamCommand {
  private StreamCommand() {}

  static Summary run(ClusterRequest request, Consumer<String> progress) throws IOException {
    TableFile file = request.file();
    Streaming.Distance distance =
        new Streaming.Distance(
            request.distance().streamedMetric(request.settings()),
            request.distance().inRange(request.kept()));
    Streaming streaming =
        new Streaming(file, request.ignored(), request.settings(), distance, progress);
    Recount.Result result = label(request, streaming);
    request.save(streaming::placedCentres, Map.of());
    List<Summary.Cluster> clusters = clusters(streaming, result);
    return new Summary(
        request.settings().scheme().className(),
        request.options(),
        file.rows(),
        result.cost(),
        null,
        List.of(),
        null,
        Parsers.word(Proof.NONE),
        ProofText.NONE,
        file.rows() - Arrays.stream(result.sizes()).sum(),
        clusters,
        result.tallies().stream().map(Summary.Limit::of).toList(),
        StreamReport.of(request, streaming, result) + request.describeFiles());
  }

  private static List<Summary.Cluster> clusters(Streaming streaming, Recount.Result result) {
    // As in memory, a load stands beside each cluster if only loads are limited.
    Tally sizes = result.tallies().get(0);
    Tally main =
        result.tallies().stream()
            .filter(tally -> tally.measure() == Tally.Measure.LOAD && sizes.values().get(0).least() == 0)
            .findFirst()
            .orElse(sizes);
    List<double[]> centres = streaming.centres();
    List<Summary.Cluster> clusters = new ArrayList<>();
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      Map<String, Object> centre = new LinkedHashMap<>();
      for (double value : centres.get(cluster)) {
        Column column = streaming.columns().get(centre.size());
        centre.put(column.name(), column.nominal() ? column.text(value) : (Object) value);
      }
      double size = (double) result.sizes()[cluster];
      clusters.add(Summary.Cluster.of(cluster, null, size, main.values().get(cluster), centre));
    }
    return clusters;
  }

  /** The last pass, which writes the rows if that was asked for. */
  private static Recount.Result label(ClusterRequest request, Streaming streaming)
      throws IOException {
    if (request.files().out().isEmpty()) {
      return streaming.label((line, cluster) -> {});
    }
    TableWriter.checkRoom(request.files().out().get(), request.file());
    List<Recount.Result> results = new ArrayList<>();
    TableWriter.write(
        request.files().out().get(),
        request.file(),
        Shape.of(request.file()).with(LabelColumns.label(streaming.centres().size())),
        writer -> {
          results.add(
              streaming.label((line, cluster) -> writer.row(line, LabelColumns.cell(cluster))));
          writer.clusters(ClusterSheet.of(clusters(streaming, results.get(0)), request.file()));
        });
    return results.get(0);
  }
}
