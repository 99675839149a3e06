package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Numbers;
import cohort.data.Column;
import cohort.io.Line;
import cohort.io.TableFile;
import cohort.report.Sections;
import cohort.saved.CentreModel;
import cohort.saved.ModelFile;
import cohort.saved.NewRows;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code cohort assign}: labels a file's rows from a saved model, one row at a time. */
public final class AssignCommand {
  static final String CAVEAT =
      "a new row goes to its nearest centre, and the constraints do not cover new rows";

  static final Syntax SYNTAX =
      new Syntax(
          "assign",
          "MODEL FILE [options]",
          "Label new rows from a model that 'cluster -save' wrote.",
          List.of(
              "MODEL is a file that 'cohort cluster' wrote for -save. Its columns are found in FILE"
                  + " by name, in any order, and other columns are only copied.",
              "Note that " + CAVEAT + ". To keep them, cluster old and new rows together."),
          FileRequest.options(List.of(), CommandOptions.OUT, CommandOptions.JSON),
          List.of("cohort assign model.json newcomers.csv -o labelled.csv"));

  private final CentreModel model;
  private final FileRequest request;
  private final NewRows rows;
  private final long[] sizes;

  /** The JSON report. */
  private record AssignJson(long rows, long unclustered, List<Cluster> clusters, String report) {}

  /** How many of the file's rows went to a cluster, and the name that a pin gave it. */
  private record Cluster(int cluster, @Nullable String name, long size) {}

  private AssignCommand(CentreModel model, FileRequest request) throws IOException {
    this.model = model;
    this.request = request;
    rows = NewRows.of(model, request.file());
    sizes = new long[model.centres().length];
  }

  /** Returns the report. */
  public static String run(String[] words) throws IOException {
    if (Arguments.wantsHelp(words)) {
      return SYNTAX.help();
    }
    ParsedWords given = SYNTAX.parse(words, "a model and then a file", 2);
    Path modelPath = Path.of(given.operands().get(0));
    try (ProgressLine progress = new ProgressLine()) {
      CentreModel model = ModelFile.read(modelPath);
      FileRequest request =
          FileRequest.of(given.operands().get(1), given, List.of(modelPath), TableFile::open);
      AssignCommand command = new AssignCommand(model, request);
      progress.accept("labelling");
      command.labelAll();
      AssignJson json = command.json(modelPath);
      request.writeJson(json);
      return request.printable(json.report());
    }
  }

  private void labelAll() throws IOException {
    LabelledCopy.write(
        request,
        sizes.length,
        labelled -> request.file().pass(line -> labelled.accept(line, label(line))),
        () -> ClusterSheet.ofSizes(sizes, model.names()));
  }

  private int label(Line line) {
    int cluster = rows.label(line);
    if (cluster >= 0) {
      sizes[cluster]++;
    }
    return cluster;
  }

  private AssignJson json(Path modelPath) {
    List<Cluster> clusters =
        IntStream.range(0, sizes.length)
            .mapToObj(cluster -> new Cluster(cluster, model.names().get(cluster), sizes[cluster]))
            .toList();
    Sections sections = new Sections();
    sections.title("New rows");
    sections.fact(
        "Model",
        "%s, with %s of %s"
            .formatted(modelPath, Numbers.count(sizes.length, "cluster"), model.origin().scheme()));
    sections.fact("Columns", Numbers.list(model.columns().stream().map(Column::name).toList()));
    sections.fact("Note", CAVEAT);
    sections.facts(rows.facts());
    sections.heading("Clusters");
    List<List<String>> table = new ArrayList<>(List.of(List.of("Cluster", "Rows")));
    for (Cluster each : clusters) {
      String name = each.name == null ? "" : " (" + each.name + ")";
      table.add(List.of(each.cluster + name, String.valueOf(each.size)));
    }
    sections.table(table);
    return new AssignJson(
        request.file().rows(),
        request.file().rows() - Arrays.stream(sizes).sum(),
        clusters,
        sections.toString() + request.describeLayout());
  }
}
