package cohort.cli.weka;

import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.settings.Scheme;
import cohort.stream.Streaming;
import cohort.weka.CohortClusterer;
import cohort.weka.LabelColumns;
import cohort.weka.WekaDistances;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weka.core.DistanceFunction;
import weka.core.Range;

/** {@code cohort cluster -stream}. */
final class StreamCommand {
  private StreamCommand() {}

  static Summary run(
      FileRequest request,
      CohortClusterer clusterer,
      List<Integer> ignored,
      List<Integer> kept,
      ProgressLine progress)
      throws IOException {
    TableFile file = request.file();
    Streaming.Distance distance = distance(clusterer.getDistanceFunction(), kept);
    Streaming streaming = new Streaming(file, ignored, clusterer.settings(), distance, progress);
    List<Streaming.Result> results = new ArrayList<>();
    if (request.out().isPresent()) {
      TableWriter.write(
          request.out().get(),
          Shape.of(file).with(LabelColumns.attribute("cluster", streaming.clusters())),
          writer ->
              results.add(
                  streaming.label(
                      (line, cluster) -> writer.row(line, LabelColumns.cell(cluster)))));
    } else {
      results.add(streaming.label((line, cluster) -> {}));
    }
    Streaming.Result result = results.get(0);
    List<Summary.Cluster> clusters =
        IntStream.range(0, result.sizes().length)
            .mapToObj(
                cluster -> {
                  Map<String, Object> centre = new LinkedHashMap<>();
                  IntStream.range(0, result.columns().size())
                      .forEach(
                          column -> {
                            String cell = result.centres().get(cluster).get(column);
                            centre.put(
                                result.columns().get(column),
                                Double.isFinite(file.numbers().parse(cell))
                                    ? (Object) file.numbers().parse(cell)
                                    : cell);
                          });
                  double size = (double) result.sizes()[cluster];
                  int max = result.bounds().max()[cluster];
                  return Summary.Cluster.of(
                      cluster,
                      size,
                      size,
                      result.bounds().min()[cluster],
                      max < result.outliers() + Arrays.stream(result.sizes()).sum()
                          ? max
                          : Double.POSITIVE_INFINITY,
                      centre);
                })
            .toList();
    return new Summary(
        Scheme.CONSTRAINED_K_SERVICE.className(),
        List.of(clusterer.getOptions()),
        file.rows(),
        result.cost(),
        null,
        file.rows() - Arrays.stream(result.sizes()).sum(),
        clusters,
        StreamReport.of(clusterer, distance, result, clusters, file.passes())
            + request.describe(ignored));
  }

  private static Streaming.Distance distance(DistanceFunction function, List<Integer> kept) {
    Norm norm =
        WekaDistances.fastNorm(function)
            .orElseThrow(
                () ->
                    new Refusal(
                        "-stream takes only EuclideanDistance and ManhattanDistance, not %s; choose"
                            + " one of them with -A, or leave out -stream.",
                        function.getClass().getSimpleName()));
    Range range = WekaDistances.selection(function, kept.size());
    return new Streaming.Distance(
        norm,
        WekaDistances.scales(function),
        IntStream.range(0, kept.size()).filter(range::isInRange).mapToObj(kept::get).toList());
  }
}
