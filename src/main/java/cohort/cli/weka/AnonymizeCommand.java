package cohort.cli.weka;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.files.InstanceLoader;
import cohort.files.ReadOptions;
import cohort.files.TableFile;
import cohort.files.TableWriter;
import cohort.settings.AnonymityOptions;
import cohort.settings.OptionValues;
import cohort.weka.WekaOptions;
import cohort.weka.anonymity.Release;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/** {@code cohort anonymize}: from a table as it was saved to a k-anonymous copy and a report. */
public final class AnonymizeCommand {
  private static final String USAGE =
      """
      Usage: cohort anonymize FILE [-min-size m] [-columns a,b] -o OUT [options]

      -o OUT                the anonymous table (.csv, .tsv or .arff, also .gz)
      -json FILE            write the report as JSON
      %s
      What is not given here is detected:
      %s\
      """;

  private AnonymizeCommand() {}

  /** The JSON report. */
  private record Result(
      long rows,
      int rarestCombination,
      double loss,
      Map<String, Double> lossByColumn,
      String report) {}

  /** Returns the report. */
  public static String run(String[] given) throws Exception {
    if (FileRequest.wantsHelp(given)) {
      return USAGE.formatted(
          WekaOptions.help(WekaOptions.list(AnonymityOptions.ALL)), ReadOptions.USAGE);
    }
    if (!Arrays.asList(given).contains("-o") || given[0].startsWith("-")) {
      throw new Refusal(
          "Give a file, and -o with the name of the anonymous copy; 'cohort anonymize -h' says"
              + " more.");
    }
    String[] words = Arrays.copyOfRange(given, 1, given.length);
    FileRequest request = FileRequest.take(given[0], words);
    OptionValues options =
        new OptionValues(AnonymityOptions.ALL, WekaOptions.take(AnonymityOptions.ALL, words));
    WekaOptions.refuseRest(AnonymityOptions.ALL, words);
    TableFile file = request.file();
    List<Integer> all = IntStream.range(0, file.names().size()).boxed().toList();
    String choice = AnonymityOptions.COLUMNS.toString();
    file.measureOnly(
        choice,
        options.find(AnonymityOptions.COLUMNS).map(list -> file.find(choice, list)).orElse(all));
    try (ProgressLine progress = new ProgressLine()) {
      InstanceLoader.survey(file, List.of(), "give Java more, for example with JAVA_OPTS=-Xmx8g");
      Instances data = InstanceLoader.load(file, all);
      file.names().stream()
          .filter("class"::equalsIgnoreCase)
          .findFirst()
          .ifPresent(name -> data.setClass(data.attribute(name)));
      progress.accept("grouping the rows");
      Release release = new Release(data, options);
      progress.accept("writing");
      int rarest = write(request, data, release);
      String report = release.report(rarest) + request.describe(List.of());
      request.writeJson(new Result(data.size(), rarest, release.loss(), release.losses(), report));
      return report;
    }
  }

  /** Checks the cells as they are written, before the file gets its name. */
  private static int write(FileRequest request, Instances data, Release release)
      throws IOException {
    TableFile file = request.file();
    int[] rarest = {0};
    TableWriter.write(
        request.out().orElseThrow(),
        shape(file, data, release),
        writer -> {
          List<List<String>> combinations = new ArrayList<>();
          file.pass(
              line -> {
                double[] values = release.row(combinations.size());
                String[] cells = line.cells().clone();
                Arrays.stream(release.columns())
                    .forEach(
                        column ->
                            cells[column] = cell(values[column], data.attribute(column), file));
                combinations.add(
                    Arrays.stream(release.columns()).mapToObj(column -> cells[column]).toList());
                writer.row(cells, line.weight());
              });
          rarest[0] = release.verify(combinations);
        });
    return rarest[0];
  }

  /** Categories are detected in row order, so an ARFF header of all of them would reveal rows. */
  private static TableWriter.Shape shape(TableFile file, Instances data, Release release) {
    TableWriter.Shape shape = TableWriter.Shape.of(file);
    for (int column : release.columns()) {
      Attribute original = data.attribute(column);
      if (original.isNominal() && !file.isArff()) {
        List<String> released =
            Arrays.stream(release.examples())
                .sorted()
                .mapToObj(row -> cell(release.row(row)[column], original, file))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        shape.header().replaceAttributeAt(new Attribute(original.name(), released), column);
      }
    }
    return shape;
  }

  private static String cell(double value, Attribute column, TableFile file) {
    if (Double.isNaN(value)) {
      return file.isArff() ? "?" : "";
    }
    return column.isDate()
        ? column.formatDate(value)
        : column.isNumeric()
            ? file.numbers().write(Double.parseDouble(Numbers.format(value, 13)))
            : column.value((int) value);
  }
}
