package cohort.cli.weka;

import cohort.core.model.Refusal;
import cohort.io.ReadOptions;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.weka.Clusterers;
import cohort.weka.CohortClusterer;
import cohort.weka.LabelColumns;
import cohort.weka.TableInstances;
import cohort.weka.WekaOptions;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** {@code cohort cluster}: from a table as it was saved to labelled rows and a report. */
public final class ClusterCommand {
  private static final String USAGE =
      """
      Usage: cohort cluster FILE <Class> <the class's options> [options]
      Classes: %s

      -o OUT                write the rows with a last column "cluster" (.csv, .tsv or .arff, also .gz)
      -json FILE            write the report as JSON
      -ignore a,b           leave these columns out, by name or by number from 1
      -stream               read in passes, for a file larger than memory (ConstrainedKService)

      What is not given here is detected:
      %s\
      """;

  private final FileRequest request;
  private final CohortClusterer clusterer;
  private final List<Integer> ignored;
  private final List<Integer> kept;

  private ClusterCommand(FileRequest request, CohortClusterer clusterer, List<Integer> ignored) {
    this.request = request;
    this.clusterer = clusterer;
    this.ignored = ignored;
    kept =
        IntStream.range(0, request.file().names().size())
            .filter(column -> !ignored.contains(column))
            .boxed()
            .toList();
  }

  /** Returns the report. */
  public static String run(String[] given) throws Exception {
    if (FileRequest.wantsHelp(given)) {
      return help(given);
    }
    boolean named = given.length > 1 && !given[1].startsWith("-");
    if (given.length == 0
        || given[0].startsWith("-")
        || (Scheme.named(given[0]).isPresent() && !(named && Scheme.named(given[1]).isPresent()))) {
      throw new Refusal(
          "Give a file and then a class, one of %s, or options without a class; 'cohort cluster -h'"
              + " says more.",
          Scheme.classNames());
    }
    CohortClusterer clusterer =
        Clusterers.named(named ? given[1] : Scheme.CONSTRAINED_CLUSTERER.className());
    String[] words = Arrays.copyOfRange(given, named ? 2 : 1, given.length);
    boolean stream = Utils.getFlag("stream", words);
    FileRequest request = FileRequest.take(given[0], words);
    ClusterCommand command =
        new ClusterCommand(
            request,
            clusterer,
            request.file().find("-ignore", WekaOptions.value("-ignore", words)));
    Options.ROLES.forEach(role -> request.resolveColumn(role, words));
    clusterer.setOptions(words);
    clusterer.settings().checkCombination();
    try (ProgressLine progress = new ProgressLine()) {
      Summary summary =
          stream
              ? StreamCommand.run(request, clusterer, command.ignored, command.kept, progress)
              : command.inMemory(progress);
      request.writeJson(summary);
      return summary.report();
    }
  }

  private static String help(String[] words) throws Exception {
    StringBuilder text = new StringBuilder(USAGE.formatted(Scheme.classNames(), ReadOptions.USAGE));
    for (Scheme scheme : Scheme.values()) {
      if (Arrays.asList(words).contains(scheme.className())) {
        text.append("\nOptions of ").append(scheme.className()).append(":\n");
        text.append(
            WekaOptions.help(Collections.list(Clusterers.named(scheme.className()).listOptions())));
      }
    }
    return text.toString();
  }

  private Summary inMemory(ProgressLine progress) throws Exception {
    TableFile file = request.file();
    Instances data =
        TableInstances.of(
            "",
            Tables.read(
                file,
                ignored,
                "use ConstrainedKService with -stream, or give Java more, for example with"
                    + " JAVA_OPTS=-Xmx8g"));
    clusterer.reportProgressTo(progress);
    clusterer.buildClusterer(data);
    int[] labels = clusterer.getAssignments();
    if (request.out().isPresent()) {
      progress.accept("writing");
      LabelColumns columns = new LabelColumns(clusterer, file.numbers());
      TableWriter.write(
          request.out().get(),
          columns.addTo(Shape.of(file)),
          writer -> {
            int[] row = {0};
            file.pass(line -> writer.row(line, columns.cells(row[0]++)));
          });
    }
    Instances centres = clusterer.getClusterCentroids();
    double[] sizes = clusterer.getClusterSizes();
    double[] loads = clusterer.getClusterLoads();
    double[] min = clusterer.getMinimumSizes();
    double[] max = clusterer.getMaximumSizes();
    List<Summary.Cluster> clusters =
        IntStream.range(0, sizes.length)
            .mapToObj(
                cluster ->
                    Summary.Cluster.of(
                        cluster,
                        sizes[cluster],
                        loads[cluster],
                        min[cluster],
                        max[cluster],
                        cells(centres.get(cluster))))
            .toList();
    return new Summary(
        clusterer.settings().scheme().className(),
        List.of(clusterer.getOptions()),
        labels.length,
        clusterer.getCost(),
        Double.isNaN(clusterer.getLowerBound()) ? null : clusterer.getLowerBound(),
        Arrays.stream(labels).filter(label -> label < 0).count(),
        clusters,
        clusterer.toString().strip() + "\n" + request.describe(ignored));
  }

  private static Map<String, Object> cells(Instance centre) {
    Map<String, Object> cells = new LinkedHashMap<>();
    IntStream.range(0, centre.numAttributes())
        .filter(column -> !centre.isMissing(column))
        .mapToObj(centre::attribute)
        .forEach(
            column ->
                cells.put(
                    column.name(),
                    column.isNumeric()
                        ? (Object) centre.value(column)
                        : centre.stringValue(column)));
    return cells;
  }
}
