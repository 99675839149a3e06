package cohort.cli;

import cohort.core.model.Infeasible;
import cohort.data.Measurement;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.pipeline.SideTables;
import cohort.report.Comparison;
import cohort.report.Sections;
import cohort.report.html.ComparisonPage;
import cohort.settings.Parsers;
import cohort.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code cohort cluster} with a range for -N: the table is read once, and each number is run. */
final class RangeCommand {
  private RangeCommand() {}

  /** The JSON report. */
  private record RangeJson(
      String scheme, List<String> options, long rows, List<RunJson> runs, String report) {}

  /** {@code number} was asked for. What a run lacks is null. */
  private record RunJson(
      int number,
      String status,
      @Nullable Integer clusters,
      @Nullable Double cost,
      @Nullable Double lowerBound,
      @Nullable Double gap,
      @Nullable String reason) {
    static RunJson of(Comparison.Run run) {
      return new RunJson(
          run.number(),
          Parsers.word(run.status()),
          run.isSolved() ? run.clusters() : null,
          ClusterJson.finite(run.cost()),
          ClusterJson.finite(run.bound().value()),
          ClusterJson.finite(run.bound().gap(run.cost())),
          run.reason().isEmpty() ? null : run.reason());
    }
  }

  /**
   * Returns the report.
   *
   * @throws Infeasible if no number has a clustering, once the JSON and the page say so too
   */
  static String run(
      ClusterRequest request, ClusterRange range, String command, Consumer<String> progress)
      throws IOException {
    Settings settings = request.settings();
    for (int number : range.numbers()) {
      settings.withClusters(number).checkCombination();
    }
    SideTables.Posed posed = InMemoryCommand.load(request);
    Measurement measured = posed.measured();
    Problem first = posed.problem().withoutAdvice();
    Comparison comparison = new Comparison(settings.scheme().className(), measured);
    for (int number : range.numbers()) {
      Problem problem = first.with(new Problem.Count(number, first.count().atMost()));
      Consumer<String> stages = stage -> progress.accept("-N " + number + ": " + stage);
      try {
        comparison.add(number, Pipeline.run(problem, measured.table(), measured.space(), stages));
      } catch (Infeasible failure) {
        comparison.add(number, failure);
      }
    }
    FileRequest files = request.files();
    Sections input = request.describeFiles();
    String text = comparison.text() + input;
    files.writeJson(
        new RangeJson(
            settings.scheme().className(),
            request.options(),
            measured.table().cells().ownRows(),
            comparison.runs().stream().map(RunJson::of).toList(),
            text));
    String warning =
        files.writePage(
            target ->
                ComparisonPage.of(files.file().shortName(), comparison, command, input)
                    .write(target));
    comparison.requireOneSolved();
    return files.printable(text + warning);
  }
}
