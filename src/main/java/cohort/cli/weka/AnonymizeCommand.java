package cohort.cli.weka;

import cohort.cli.FileRequest;
import cohort.cli.ProgressLine;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.ReadOptions;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import cohort.settings.AnonymityOptions;
import cohort.settings.Arguments;
import cohort.settings.OptionValues;
import cohort.weka.TableInstances;
import cohort.weka.anonymity.Release;
import java.io.IOException;
import java.text.DateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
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
    if (Arguments.wantsHelp(given)) {
      return USAGE.formatted(Arguments.help(AnonymityOptions.ALL), ReadOptions.USAGE);
    }
    if (!Arrays.asList(given).contains("-o") || given[0].startsWith("-")) {
      throw new Refusal(
          "Give a file, and -o with the name of the anonymous copy; 'cohort anonymize -h' says"
              + " more.");
    }
    String[] words = Arrays.copyOfRange(given, 1, given.length);
    FileRequest request = FileRequest.take(given[0], words, List.of());
    OptionValues options =
        new OptionValues(AnonymityOptions.ALL, Arguments.take(AnonymityOptions.ALL, words));
    Arguments.refuseRest(AnonymityOptions.ALL, words);
    TableFile file = request.file();
    List<Integer> all = IntStream.range(0, file.names().size()).boxed().toList();
    String choice = AnonymityOptions.COLUMNS.toString();
    file.measureOnly(
        choice,
        options.find(AnonymityOptions.COLUMNS).map(list -> file.find(choice, list)).orElse(all));
    try (ProgressLine progress = new ProgressLine()) {
      Table table =
          Tables.read(file, List.of(), "give Java more, for example with JAVA_OPTS=-Xmx8g");
      Instances data = TableInstances.of(String.valueOf(file.path().getFileName()), table);
      file.names().stream()
          .filter("class"::equalsIgnoreCase)
          .findFirst()
          .ifPresent(name -> data.setClass(data.attribute(name)));
      progress.accept("grouping the rows");
      Release release = new Release(data, options);
      progress.accept("writing");
      int rarest = write(request, table, release);
      String report = release.report(rarest) + request.describe(List.of());
      request.writeJson(new Result(data.size(), rarest, release.loss(), release.losses(), report));
      return report;
    }
  }

  /** Checks the cells as they are written, before the file gets its name. */
  private static int write(FileRequest request, Table table, Release release) throws IOException {
    TableFile file = request.file();
    List<DoubleFunction<String>> spellings =
        table.columns().stream().map(column -> spelling(file, column)).toList();
    int[] rarest = {0};
    TableWriter.write(
        request.out().orElseThrow(),
        shape(file, table, release),
        writer -> {
          List<List<String>> combinations = new ArrayList<>();
          file.pass(
              line -> {
                double[] values = release.row(combinations.size());
                String[] cells = line.cells().clone();
                Arrays.stream(release.columns())
                    .forEach(column -> cells[column] = spellings.get(column).apply(values[column]));
                combinations.add(
                    Arrays.stream(release.columns()).mapToObj(column -> cells[column]).toList());
                writer.row(cells, line.weight());
              });
          rarest[0] = release.verify(combinations);
        });
    return rarest[0];
  }

  /** Categories are detected in row order, so an ARFF header of all of them would reveal rows. */
  private static Shape shape(TableFile file, Table table, Release release) {
    Shape shape = Shape.of(file);
    for (int column : release.columns()) {
      Column original = table.columns().get(column);
      if (original.nominal() && !file.isArff()) {
        List<String> released =
            Arrays.stream(release.examples())
                .sorted()
                .mapToDouble(row -> release.row(row)[column])
                .mapToObj(spelling(file, original))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        shape = shape.redeclared(column, Declaration.category(original.name(), released));
      }
    }
    return shape;
  }

  /** How a column's released values are written. */
  private static DoubleFunction<String> spelling(TableFile file, Column column) {
    DateFormat dates = file.declaration(column.index()).dateFormat();
    return value -> {
      if (Double.isNaN(value)) {
        return file.isArff() ? "?" : "";
      }
      return switch (column.kind()) {
        case NUMBER -> file.numbers().write(Double.parseDouble(Numbers.format(value, 13)));
        case DATE -> dates.format((long) value);
        case CATEGORY, TEXT -> column.text(value);
      };
    };
  }
}
