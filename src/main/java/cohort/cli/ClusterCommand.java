package cohort.cli;

import cohort.core.work.Stopped;
import cohort.io.ReadOptions;
import cohort.settings.Arguments;
import cohort.settings.HostDistance;
import cohort.settings.Scheme;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code cohort cluster}: from a table as it was saved to labelled rows and a report. */
public final class ClusterCommand {
  private static final String USAGE =
      """
      Usage: cohort cluster FILE [Class] [the class's options] [options]
      Classes: %s
      Without a class it is ConstrainedClusterer, which takes any objective and any constraints.
      'cohort cluster <Class> -h' lists the options of another. Columns go by name or by number from 1.

      -o OUT                write the rows with a last column "cluster" (.csv, .tsv or .arff, also .gz)
      -json FILE            write the report as JSON
      -ignore a,b           leave these columns out
      -stream               read in passes, for a file larger than memory (ConstrainedKService)
      -A <function>         one of Weka's distance functions, such as "weka.core.ManhattanDistance -D"
      -output-debug-info    print each stage on standard error

      What is not given here is detected:
      %s\
      """;

  private ClusterCommand() {}

  /**
   * Returns the report.
   *
   * @param functions reads the value of -A, which is all that the command needs a host for
   */
  public static String run(String[] words, Function<String, HostDistance> functions)
      throws IOException, InterruptedException {
    if (Arguments.wantsHelp(words)) {
      return help(words);
    }
    ClusterRequest request = ClusterRequest.parse(words, functions);
    try (ProgressLine line = new ProgressLine()) {
      String name = request.settings().scheme().className();
      Consumer<String> progress =
          request.logsStages()
              ? line.andThen(stage -> System.err.println(name + ": " + stage))
              : line;
      Summary summary =
          request.stream()
              ? StreamCommand.run(request, progress)
              : InMemoryCommand.run(request, progress);
      request.files().writeJson(summary);
      return summary.report();
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }

  private static String help(String[] words) {
    List<Scheme> named = Arrays.stream(words).flatMap(word -> Scheme.named(word).stream()).toList();
    StringBuilder text = new StringBuilder(USAGE.formatted(Scheme.classNames(), ReadOptions.USAGE));
    for (Scheme scheme : named.isEmpty() ? List.of(Scheme.CONSTRAINED_CLUSTERER) : named) {
      text.append("\nOptions of ").append(scheme.className()).append(":\n");
      text.append(Arguments.help(scheme));
    }
    return text.toString();
  }
}
