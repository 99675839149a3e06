package cohort.cli;

import cohort.core.model.Heap;
import cohort.core.model.Refusal;
import cohort.data.Measurement;
import cohort.data.PlacedCentres;
import cohort.data.Table;
import cohort.io.LabelColumns;
import cohort.io.MapWriter;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import cohort.pipeline.ConstraintPrices;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.pipeline.SideTables;
import cohort.report.Result;
import cohort.settings.CommandOptions;
import cohort.settings.Settings;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code cohort cluster} on a table that is loaded whole. */
final class InMemoryCommand {
  private InMemoryCommand() {}

  static SideTables.Posed load(ClusterRequest request) throws IOException {
    TableFile file = request.file();
    // The problem comes first, so that a fault in a file of pairs shows before any long work.
    Problem problem = request.problem();
    request.checkRoles(problem);
    file.keepAsWritten(
        new FileColumns(file, request.ignored()).labels(request.settings(), problem));
    String ifTooLarge = (request.couldStream() ? "use -stream, or " : "") + Heap.advice();
    SideTables side = request.settings().sideTables().withRowsFrom(file.shortName());
    return side.pose(
        problem,
        Tables.read(file, request.ignored(), ifTooLarge),
        (table, posed) -> measure(request, posed, table));
  }

  static ClusterCommand.Findings run(ClusterRequest request, Consumer<String> progress)
      throws IOException {
    TableFile file = request.file();
    SideTables.Posed loaded = load(request);
    Measurement measured = loaded.measured();
    if (request.files().out().isPresent()) {
      TableWriter.checkRoom(request.files().out().get(), file);
    }
    if (request.given().has(CommandOptions.SAVE) && measured.columns().isEmpty()) {
      throw new Refusal(
          "-save needs a column to measure, by which to label a new row; leave it out, or add such"
              + " a column.");
    }
    Optional<Path> outlines = request.given().path(CommandOptions.OUTLINES);
    if (outlines.isPresent()) {
      MapWriter.check(outlines.get(), file);
    }
    Outcome outcome = Pipeline.run(loaded.problem(), measured.table(), measured.space(), progress);
    Result result = Result.of(request.settings().scheme().className(), outcome, measured);
    if (request.files().out().isPresent()) {
      progress.accept("writing");
      write(request, outcome, result, request.files().out().get());
    }
    if (outlines.isPresent()) {
      progress.accept("merging the outlines");
      MapWriter.writeOutlines(
          outlines.get(),
          file,
          outcome.labels(),
          result.clusters().stream().map(InMemoryCommand::properties).toList());
    }
    request.save(() -> centres(outcome, measured), outcome.clusterNames());
    // The rows and the model are safe by now, should the user give up on the further runs.
    Optional<ConstraintPrices> prices =
        request.given().has(CommandOptions.PRICES)
            ? Optional.of(ConstraintPrices.of(outcome, measured.space(), progress))
            : Optional.empty();
    return new ClusterCommand.Findings(result, prices);
  }

  static PlacedCentres centres(Outcome outcome, Measurement measured) {
    return new PlacedCentres(
        measured.columns(),
        measured.ruler(),
        measured.positions(outcome.centreRows(), outcome.means()));
  }

  /** What an outline says about its cluster. */
  private static JsonObject properties(Result.Cluster cluster) {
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
    return request.distance().measure(unweighted, settings, problem).notingUnusedWeights();
  }

  private static void write(ClusterRequest request, Outcome outcome, Result result, Path target)
      throws IOException {
    TableFile file = request.file();
    LabelColumns labels =
        new LabelColumns(
            outcome.memberships(),
            request.settings().borrowsRows(),
            file.numbers(),
            outcome.namesIfAny(),
            outcome.moved());
    TableWriter.write(
        target,
        file,
        labels.addTo(Shape.of(file)),
        writer -> {
          file.passWithRowNumbers((line, row) -> writer.row(labels.addTo(line, row)));
          writer.clusters(ClusterSheet.of(result, file));
          ListSheets.write(writer, result);
        });
  }
}
