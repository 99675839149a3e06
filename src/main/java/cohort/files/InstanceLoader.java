package cohort.files;

import cohort.core.model.Refusal;
import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** Loads a file as Weka's instances, in two passes. */
public final class InstanceLoader {
  private InstanceLoader() {}

  /**
   * The first pass. Gives up as soon as the rows are sure not to fit; {@code advice} says what
   * then.
   */
  public static void survey(TableFile file, List<Integer> ignored, String advice)
      throws IOException {
    long heap = Runtime.getRuntime().maxMemory();
    int[] used =
        IntStream.range(0, file.names().size())
            .filter(column -> !ignored.contains(column))
            .toArray();
    file.survey(
        ignored,
        () -> {
          long[] bytes = {0};
          return line -> {
            // The instance, its vector and its block by columns, and what the engine keeps for a
            // row.
            bytes[0] +=
                200
                    + 24L
                        * Arrays.stream(used)
                            .filter(column -> !line.cells()[column].equals("0"))
                            .count();
            if (bytes[0] > heap) {
              throw new Refusal(
                  "By line %s the table is too large for Java's heap of %s MB; %s.",
                  line.number(), heap >> 20, advice);
            }
          };
        });
  }

  /**
   * The given columns of a surveyed file. Identifiers and dates of an unknown form become strings.
   */
  public static Instances load(TableFile file, List<Integer> wanted) throws IOException {
    List<ColumnProfile> columns = wanted.stream().map(file.columns()::get).toList();
    List<ToDoubleFunction<String>> readers = columns.stream().map(ColumnProfile::reader).toList();
    Instances data =
        new Instances(
            String.valueOf(file.path().getFileName()),
            wanted.stream()
                .map(column -> attribute(file, column))
                .collect(Collectors.toCollection(ArrayList::new)),
            (int) file.rows());
    boolean maySparsify = columns.size() >= 32 && !data.checkForStringAttributes();
    file.pass(
        line -> {
          double[] values = new double[columns.size()];
          Arrays.setAll(
              values,
              column -> {
                String cell = line.cell(wanted.get(column));
                Attribute attribute = data.attribute(column);
                if (!attribute.isString() && !attribute.isDate()) {
                  return readers.get(column).applyAsDouble(cell);
                }
                return columns.get(column).isMissing(cell)
                    ? Double.NaN
                    : attribute.isDate()
                        ? date(attribute, cell, line)
                        : attribute.addStringValue(cell);
              });
          boolean sparse =
              maySparsify
                  && Arrays.stream(values).filter(value -> value != 0).count() < values.length / 4;
          data.add(
              sparse
                  ? new SparseInstance(line.weight(), values)
                  : new DenseInstance(line.weight(), values));
        });
    return data;
  }

  private static double date(Attribute column, String cell, Line line) {
    try {
      return column.parseDate(cell);
    } catch (ParseException e) {
      throw new Refusal(
          "Line %s has '%s' in column '%s', which is no date of the form %s; correct it.",
          line.number(), cell, column.name(), column.getDateFormat());
    }
  }

  static Attribute attribute(TableFile file, int index) {
    ColumnProfile column = file.columns().get(index);
    Optional<String> dateFormat =
        file.arffHeader()
            .map(header -> header.attribute(index).getDateFormat())
            .or(() -> Optional.of("yyyy-MM-dd").filter(any -> column.holdsIsoDates()));
    return switch (column.kind()) {
      case NUMBER -> new Attribute(column.name());
      case CATEGORY -> new Attribute(column.name(), column.categories());
      case DATE ->
          dateFormat
              .map(format -> new Attribute(column.name(), format))
              .orElseGet(() -> new Attribute(column.name(), true));
      case IDENTIFIER, EMPTY -> new Attribute(column.name(), true);
    };
  }
}
