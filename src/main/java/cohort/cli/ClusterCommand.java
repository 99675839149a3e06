package cohort.cli;

import cohort.core.work.Stopped;
import cohort.pipeline.ConstraintPrices;
import cohort.report.PriceTable;
import cohort.report.Report;
import cohort.report.Result;
import cohort.report.html.ClusterPage;
import cohort.settings.Arguments;
import cohort.settings.HostDistance;
import cohort.settings.ShellLine;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** {@code cohort cluster}: from a table as it was saved to labelled rows and a report. */
public final class ClusterCommand {
  private ClusterCommand() {}

  /** What a run has to report. */
  record Findings(Result result, Optional<ConstraintPrices> prices) {
    /** The fields of the JSON that only some runs have. */
    Map<String, Record> further() {
      return prices.isPresent() ? Map.of("prices", PricesJson.of(prices.get())) : Map.of();
    }
  }

  /**
   * Returns the report.
   *
   * @param functions reads the value of -A, which is all that the command needs a host for
   */
  public static String run(String[] words, Function<String, HostDistance> functions)
      throws IOException, InterruptedException {
    return run(ClusterSyntax.CLUSTER, words, functions).report();
  }

  /** {@code cohort score}: the same for labels that a column gives. */
  static Verdict score(String[] words, Function<String, HostDistance> functions)
      throws IOException, InterruptedException {
    return run(ClusterSyntax.SCORE, words, functions);
  }

  private static Verdict run(
      ClusterSyntax syntax, String[] words, Function<String, HostDistance> functions)
      throws IOException, InterruptedException {
    if (Arguments.wantsHelp(words)) {
      return new Verdict(syntax.help(words), true);
    }
    try (ProgressLine progress = new ProgressLine()) {
      ClusterRequest request = ClusterRequest.parse(syntax, words, functions);
      if (request.logsStages()) {
        progress.logAs(request.settings().scheme().className());
      }
      String command = ShellLine.of(syntax.command(), words);
      if (request.range().isPresent()) {
        return new Verdict(
            RangeCommand.run(request, request.range().get(), command, progress), true);
      }
      Findings found =
          request.stream()
              ? StreamCommand.run(request, progress)
              : InMemoryCommand.run(request, progress);
      return new Verdict(write(found, request, command), !found.result.breaksHardRule());
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }

  /** Writes the JSON and the page, and returns the text that is left to print. */
  private static String write(Findings found, ClusterRequest request, String command)
      throws IOException {
    FileRequest files = request.files();
    String text =
        Report.of(found.result).strip()
            + "\n"
            + found.prices.map(prices -> PriceTable.of(prices).toString()).orElse("")
            + request.describeFiles();
    files.writeJson(ClusterJson.of(found.result, request.options(), text), found.further());
    String warning =
        files.writePage(
            target -> {
              ClusterPage page = new ClusterPage(found.result);
              found.prices.ifPresent(page::priced);
              return page.from(files.file().shortName())
                  .repeatedBy(command)
                  .with(request.describeFiles())
                  .write(target);
            });
    return files.printable(text + warning);
  }
}
