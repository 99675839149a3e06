package cohort.cli;

import cohort.anonymity.Publication;
import cohort.anonymity.ReleaseFile;
import cohort.anonymity.Terms;
import cohort.cli.syntax.ParsedWords;
import cohort.core.model.Vocabulary;
import cohort.data.Table;
import cohort.io.Frames;
import cohort.io.ReadOptions;
import cohort.io.TableFile;
import cohort.report.PriceTable;
import cohort.report.Report;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.html.ClusterPage;
import cohort.report.html.ReleasePage;
import cohort.saved.CentreModel;
import cohort.saved.NewTable;
import cohort.settings.CommandOptions;
import cohort.settings.HostDistance;
import cohort.settings.Option;
import cohort.settings.Scheme;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The commands for a caller whose tables are {@link Frames}. They take the command's own way from
 * the options to the result, but write no file and hand back what they would have written.
 */
public final class FrameCommands {
  private final String table;
  private final ParsedWords given;
  private final Vocabulary door;
  private final Consumer<String> screen;

  /**
   * What a command found.
   *
   * @param json what -json writes
   * @param page draws what -report writes
   */
  public record Found<T>(T value, JsonObject json, Supplier<String> page) {}

  /** A clustering, with what -save writes if it has centres that can label a new row. */
  public record Clustered(Result result, Optional<CentreModel> model) {}

  /**
   * Prepares one command.
   *
   * @param table the name of the frame with the rows
   * @param options their texts, by their names without the dash
   * @param screen takes what the command would write to a terminal about its progress
   */
  public FrameCommands(
      String table, Map<String, String> options, Vocabulary door, Consumer<String> screen) {
    Map<String, String> texts = new HashMap<>(options);
    // A frame's numbers are written with a point, so there is nothing to detect or to doubt.
    texts.put("decimal", "point");
    this.table = table;
    this.given = new ParsedWords(List.of(table), texts);
    this.door = door;
    this.screen = screen;
  }

  /** The options of each command, by its name. */
  public static Map<String, List<Option<?>>> options() {
    Scheme general = Scheme.CONSTRAINED_CLUSTERER;
    return Map.of(
        "cluster", ClusterSyntax.CLUSTER.of(general, general.options()).options(),
        "score", ClusterSyntax.SCORE.of(general, general.options()).options(),
        "anonymize", AnonymizeCommand.SYNTAX.options(),
        "audit", AuditCommand.SYNTAX.options());
  }

  /** Clusters the rows, or scores the plan that the options name. */
  public Found<Clustered> cluster() throws IOException {
    ClusterSyntax syntax =
        given.has(CommandOptions.PLAN) ? ClusterSyntax.SCORE : ClusterSyntax.CLUSTER;
    try (ProgressLine progress = new ProgressLine(screen)) {
      ClusterRequest request =
          ClusterRequest.of(
              syntax.scheme(given), given, Optional.empty(), function -> HostDistance.USUAL);
      ClusterCommand.Findings found = InMemoryCommand.run(request, progress);
      Result result = found.result();
      Result.Labelled rows = result.labelled().orElseThrow();
      String text =
          Report.of(result, door).strip()
              + "\n"
              + found.prices().map(prices -> PriceTable.of(prices).in(door)).orElse("");
      ClusterPage page = new ClusterPage(result);
      found.prices().ifPresent(page::priced);
      Optional<CentreModel> model =
          result.balance().isPresent() || result.columns().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  request.model(
                      InMemoryCommand.centres(rows.outcome(), rows.measured()),
                      rows.outcome().clusterNames()));
      return new Found<>(
          new Clustered(result, model),
          FileRequest.json(ClusterJson.of(result, request.options(), text), found.further()),
          () -> page.html(door).text());
    }
  }

  public NewTable assign(CentreModel model) throws IOException {
    return NewTable.of(model, TableFile.open(Path.of(table), reading()));
  }

  /** The released cells are texts. */
  public Found<Table> anonymize() throws IOException {
    Terms terms = AnonymizeCommand.terms(given);
    try (ProgressLine progress = new ProgressLine(screen)) {
      TableFile file = ReleaseFile.open(Path.of(table), reading(), terms);
      Publication published = ReleaseFile.inMemory(file, terms, progress);
      Record json = AnonymizeCommand.json(file, published, published.withAnswer().in(door));
      return new Found<>(
          published.release().table(),
          FileRequest.json(json, Map.of()),
          () -> ReleasePage.of(published, "", new Sections(), door).text());
    }
  }

  /** Its value is whether the table passes. */
  public Found<Boolean> audit() throws IOException {
    try (ProgressLine progress = new ProgressLine(screen)) {
      AuditCommand.Findings found =
          AuditCommand.of(given, progress).audit(door, "row", request -> new Sections());
      return new Found<>(
          found.json().passed(),
          FileRequest.json(found.json(), Map.of()),
          () -> found.page().apply("").text());
    }
  }

  private ReadOptions reading() {
    return ReadOptions.parse(given::text);
  }
}
