package cohort.cli;

import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.data.PlacedCentres;
import cohort.data.Table;
import cohort.io.LabelColumns;
import cohort.io.MapWriter;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.report.ProofText;
import cohort.report.Report;
import cohort.settings.CommandOptions;
import cohort.settings.Parsers;
import cohort.settings.Settings;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code cohort cluster} on a table that is loaded whole. */
final class InMemoryCommand {
  private static final String IF_TOO_LARGE =
      "use -stream, or give Java more, for example with JAVA_OPTS=-Xmx8g";

  private InMemoryCommand() {}

  static Summary run(ClusterRequest request, Consumer<String> progress) throws IOException {
    TableFile file = request.file();
    Settings settings = request.settings();
    // The problem comes first, so that a fault in a file of pairs shows before any long work.
    Problem problem = settings.problem(request.kept().stream().map(file.names()::get).toList());
    file.keepAsWritten(new FileColumns(file, request.ignored()).labels(settings));
    Measurement measured =
        measure(request, problem, Tables.read(file, request.ignored(), IF_TOO_LARGE));
    if (request.files().out().isPresent()) {
      TableWriter.checkRoom(request.files().out().get(), file);
    }
    Optional<Path> outlines = request.given().path(CommandOptions.OUTLINES);
    if (outlines.isPresent()) {
      MapWriter.check(outlines.get(), file);
    }
    Outcome outcome = Pipeline.run(problem, measured.table(), measured.space(), progress);
    Summary summary = summary(request, outcome, measured);
    if (request.files().out().isPresent()) {
      progress.accept("writing");
      write(request, outcome, summary.clusters(), request.files().out().get());
    }
    if (outlines.isPresent()) {
      progress.accept("merging the outlines");
      MapWriter.writeOutlines(
          outlines.get(),
          file,
          outcome.labels(),
          summary.clusters().stream().map(InMemoryCommand::properties).toList());
    }
    request.save(
        () ->
            new PlacedCentres(
                measured.columns(),
                measured.ruler(),
                measured.positions(outcome.centreRows(), outcome.means())),
        outcome.clusterNames());
    return summary;
  }

  /** What an outline says about its cluster. */
  private static JsonObject properties(Summary.Cluster cluster) {
    JsonObject properties = new JsonObject();
    properties.addProperty("cluster", cluster.cluster());
    if (cluster.name() != null) {
      properties.addProperty("name", cluster.name());
    }
    // Only overlapping clusters hold fractions of rows, and a map should show a count as one.
    double size = cluster.size();
    properties.addProperty(
        "size", size == Math.rint(size) ? (Number) Math.round(size) : (Number) size);
    properties.addProperty("load", cluster.load());
    return properties;
  }

  private static Measurement measure(ClusterRequest request, Problem problem, Table table) {
    Settings settings = request.settings();
    if (table.weights().isEmpty() || settings.scheme().takesLoads()) {
      return request.distance().measure(table, settings, problem);
    }
    Table unweighted = new Table(table.columns(), table.cells(), Optional.empty());
    Measurement measured = request.distance().measure(unweighted, settings, problem);
    List<Fact> facts = new ArrayList<>(measured.facts());
    facts.add(Measurement.UNUSED_WEIGHTS);
    return measured.withFacts(facts);
  }

  private static void write(
      ClusterRequest request, Outcome outcome, List<Summary.Cluster> clusters, Path target)
      throws IOException {
    TableFile file = request.file();
    LabelColumns labels =
        new LabelColumns(outcome.memberships(), request.settings().borrowsRows(), file.numbers());
    TableWriter.write(
        target,
        file,
        labels.addTo(Shape.of(file)),
        writer -> {
          file.passWithRowNumbers((line, row) -> writer.row(line, labels.cells(row)));
          writer.clusters(ClusterSheet.of(clusters, file));
        });
  }

  private static Summary summary(ClusterRequest request, Outcome outcome, Measurement measured) {
    double[] sizes = outcome.solution().memberships().totals();
    double[][] centres = measured.centres(outcome.centreRows(), outcome.means());
    List<Summary.Cluster> clusters = new ArrayList<>();
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      clusters.add(
          Summary.Cluster.of(
              cluster,
              outcome.clusterNames().get(cluster),
              sizes[cluster],
              outcome.mainValues().get(cluster),
              byName(centres[cluster], measured.table())));
    }
    String scheme = request.settings().scheme().className();
    return new Summary(
        scheme,
        request.options(),
        measured.table().rows(),
        outcome.solution().cost(),
        Summary.finite(outcome.solution().lowerBound()),
        outcome.solution().bound().leftOut(),
        Summary.finite(outcome.solution().gap()),
        Parsers.word(outcome.solution().bound().proof()),
        ProofText.of(outcome.solution()),
        Arrays.stream(outcome.labels()).filter(label -> label < 0).count(),
        clusters,
        outcome.tallies().stream().map(Summary.Limit::of).toList(),
        Report.of(scheme, outcome, measured).strip() + "\n" + request.describeFiles());
  }

  /** A centre's values that are not missing. A date is its milliseconds since 1970. */
  private static Map<String, Object> byName(double[] centre, Table table) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      double value = centre[column.index()];
      if (!column.isCoded() && !Double.isNaN(value)) {
        cells.put(column.name(), value);
      } else if (column.isCoded() && value < column.values().size()) {
        cells.put(column.name(), column.text(value));
      }
    }
    return cells;
  }
}
