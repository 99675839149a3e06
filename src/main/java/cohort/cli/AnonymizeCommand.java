package cohort.cli;

import cohort.anonymity.Publication;
import cohort.anonymity.Release;
import cohort.anonymity.ReleaseFile;
import cohort.anonymity.Terms;
import cohort.anonymity.Utility;
import cohort.cli.syntax.ParsedWords;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Vocabulary;
import cohort.core.work.Stopped;
import cohort.io.TableFile;
import cohort.report.html.ReleasePage;
import cohort.settings.AnonymityOptions;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import cohort.settings.OptionValues;
import cohort.settings.Parsers;
import cohort.settings.ShellLine;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** {@code cohort anonymize}: from a table as it was saved to a k-anonymous copy and a report. */
public final class AnonymizeCommand {
  static final Syntax SYNTAX =
      new Syntax(
          "anonymize",
          "FILE -o OUT [options]",
          "Write a k-anonymous copy of a table.",
          List.of(
              "Groups the rows, and shows each group's values in place of a row's own, so that"
                  + " nobody stands out in the chosen columns."),
          FileRequest.options(
              AnonymityOptions.ALL.options(),
              CommandOptions.RELEASE,
              CommandOptions.JSON,
              CommandOptions.PAGE),
          List.of(
              "cohort anonymize people.csv -identifiers id -columns age,postcode -keep sex"
                  + " -min-size 5 -o release.csv",
              "cohort anonymize people.csv -person-attribute none -aggregate range"
                  + " -group-attribute diagnosis -distinct 3 -o release.csv"));

  private AnonymizeCommand() {}

  /** The JSON report. {@code rows} counts the input's. */
  record AnonymizeJson(
      long rows,
      int suppressedRows,
      int rarestCombination,
      double loss,
      Map<String, Double> lossByColumn,
      List<ColumnJson> columns,
      List<Utility.Moments> moments,
      List<Utility.Correlation> correlations,
      String report) {}

  record ColumnJson(String name, String treatment, String reason) {}

  /** Returns the report. */
  public static String run(String[] words) throws IOException, InterruptedException {
    if (Arguments.wantsHelp(words)) {
      return SYNTAX.help();
    }
    Arguments.refuseSoft(words);
    ParsedWords given =
        SYNTAX.parse(
            words, "a file, and -o with the name of the anonymous copy", 1, CommandOptions.RELEASE);
    Terms terms = terms(given);
    try (ProgressLine progress = new ProgressLine()) {
      FileRequest request =
          FileRequest.of(
              given.operands().get(0),
              given,
              List.copyOf(terms.hierarchies().values()),
              (path, reading) -> ReleaseFile.open(path, reading, terms));
      Publication published =
          ReleaseFile.write(request.file(), terms, request.out().orElseThrow(), progress);
      AnonymizeJson json =
          json(request.file(), published, published.report() + request.describe(List.of()));
      request.writeJson(json);
      String warning =
          request.writePage(
              target ->
                  ReleasePage.of(
                          published,
                          ShellLine.of("anonymize", words),
                          request.describe(List.of()),
                          Vocabulary.COMMAND)
                      .write(target));
      return request.printable(json.report() + warning);
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }

  static Terms terms(ParsedWords given) {
    return Terms.of(
        new OptionValues(
            AnonymityOptions.ALL, Arguments.completed(AnonymityOptions.ALL, given.texts())));
  }

  static AnonymizeJson json(TableFile file, Publication published, String report) {
    Release release = published.release();
    Utility utility = release.utility();
    return new AnonymizeJson(
        file.rows(),
        (int) file.rows() - release.table().rows(),
        published.audit().smallestClass(),
        Utility.told(utility.loss()),
        utility.toldLosses(),
        release.columnReports().stream()
            .map(each -> new ColumnJson(each.name(), Parsers.word(each.treatment()), each.reason()))
            .toList(),
        utility.moments(),
        utility.correlations(),
        report);
  }
}
