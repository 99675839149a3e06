package cohort.cli.weka;

import cohort.anonymity.Source;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Declaration;
import cohort.io.HostClock;
import cohort.io.NumberStyle;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.Tables;
import java.io.IOException;
import java.text.DateFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/**
 * Files of personal data as Weka's instances. A column becomes numeric only if that loses nothing.
 * Codes, dates and amounts of money become nominal, and so keep their text. No message quotes a
 * cell.
 */
final class FileInstances {

  /** A leading zero, a unit, or more digits than a double holds. */
  private static final Pattern MORE_THAN_A_NUMBER =
      Pattern.compile("^0\\d+$|[\\p{Sc}%\\p{L}&&[^eE]]|^\\d{16}");

  private final TableFile file;
  private final Table table;

  private FileInstances(TableFile file) throws IOException {
    this.file = file;
    table = Tables.readAsWritten(file);
  }

  /** Files with the same columns get the same header, so that they can be batches of one filter. */
  static List<Instances> read(List<TableFile> files) throws IOException {
    List<FileInstances> batches = new ArrayList<>();
    for (TableFile file : files) {
      batches.add(new FileInstances(file));
    }
    return batches.stream()
        .map(batch -> batch.instances(batches.stream().filter(batch::isAlike).toList()))
        .toList();
  }

  private boolean isAlike(FileInstances other) {
    return file.names().equals(other.file.names());
  }

  private Instances instances(List<FileInstances> alike) {
    List<Declaration> declared = file.isArff() ? Shape.of(file).header().columns() : List.of();
    ArrayList<Attribute> attributes = new ArrayList<>();
    double[][] rows = new double[table.rows()][table.columns().size()];
    for (Column column : table.columns()) {
      Declaration declaration =
          file.isArff() ? declared.get(column.index()) : Declaration.number(column.name());
      Attribute attribute = attribute(column, declaration, alike);
      attribute.setWeight(declaration.weight());
      attributes.add(attribute);
      fill(rows, column, attribute, reader(attribute, declaration));
    }
    Instances data = new Instances("table", attributes, rows.length);
    for (double[] row : rows) {
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  private Attribute attribute(Column column, Declaration declared, List<FileInstances> alike) {
    return switch (declared.kind()) {
      case CATEGORY -> new Attribute(column.name(), declared.categories());
      case DATE -> new Attribute(column.name(), declared.datePattern());
      case TEXT -> new Attribute(column.name(), true);
      case NUMBER -> numbersOrTexts(column, alike);
    };
  }

  private Attribute numbersOrTexts(Column column, List<FileInstances> alike) {
    int index = column.index();
    boolean nominal = file.nominal().contains(index);
    if (!nominal && alike.stream().allMatch(batch -> batch.holdsPlainNumbers(index))) {
      return new Attribute(column.name());
    }
    // They are sorted, since the order of the rows would tell the first rows' values.
    Set<String> texts = new TreeSet<>();
    for (FileInstances batch : alike) {
      batch.table.columns().get(index).values().forEach(cell -> texts.add(batch.text(cell)));
    }
    texts.removeAll(List.of("", "?"));
    Properties marks = new Properties();
    if (!nominal) {
      marks.setProperty(Source.AS_WRITTEN, "true");
    }
    return new Attribute(column.name(), List.copyOf(texts), new ProtectedProperties(marks));
  }

  private boolean holdsPlainNumbers(int column) {
    for (String cell : table.columns().get(column).values()) {
      String text = cell.strip();
      // A word in a column that ARFF declares numeric is a fault, and does not change its kind.
      boolean isWord = !file.isArff() && Double.isNaN(file.numbers().parse(text));
      if (!NumberStyle.isMissing(text) && (isWord || MORE_THAN_A_NUMBER.matcher(text).find())) {
        return false;
      }
    }
    return true;
  }

  /** Instances know no decimal comma, so amounts of money change to the point. */
  private String text(String cell) {
    String text = cell.strip();
    if (file.numbers() == NumberStyle.POINT || Double.isNaN(file.numbers().parse(text))) {
      return text;
    }
    return text.replace(".", "").replace(',', '.');
  }

  /** Gives a cell's value in the attribute, and infinity for one that does not fit it. */
  private ToDoubleFunction<String> reader(Attribute attribute, Declaration declared) {
    if (attribute.isString()) {
      return attribute::addStringValue;
    }
    if (attribute.isDate()) {
      DateFormat format = declared.dateFormat();
      HostClock clock = HostClock.of(declared.datePattern());
      return cell -> clock.toMoment(moment(format.parse(cell, new ParsePosition(0))));
    }
    return cell -> attribute.isNominal() ? category(attribute, cell) : number(cell.strip());
  }

  @SuppressWarnings("JavaUtilDate") // ARFF declares patterns for this class of format.
  private static double moment(@Nullable Date date) {
    return date == null ? Double.POSITIVE_INFINITY : date.getTime();
  }

  private double category(Attribute attribute, String cell) {
    int code = attribute.indexOfValue(cell);
    code = code < 0 ? attribute.indexOfValue(text(cell)) : code;
    if (code >= 0) {
      return code;
    }
    return cell.isBlank() || text(cell).equals("?") ? Double.NaN : Double.POSITIVE_INFINITY;
  }

  private double number(String text) {
    double number = file.numbers().parse(text);
    return Double.isNaN(number) && !NumberStyle.isMissing(text) ? Double.POSITIVE_INFINITY : number;
  }

  private void fill(
      double[][] rows, Column column, Attribute attribute, ToDoubleFunction<String> reader) {
    double[] ofText = column.values().stream().mapToDouble(reader).toArray();
    for (int row = 0; row < rows.length; row++) {
      double cell = table.cells().value(row, column.index());
      rows[row][column.index()] = Double.isNaN(cell) ? cell : ofText[(int) cell];
      if (Double.isInfinite(rows[row][column.index()])) {
        throw new Refusal(
            "Row %s of '%s' has a value that does not fit the %s column '%s'; correct it, or write"
                + " ? if it is missing.",
            row + 1, file.name(), Attribute.typeToString(attribute), column.name());
      }
    }
  }
}
