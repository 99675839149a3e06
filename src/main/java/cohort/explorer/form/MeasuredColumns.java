package cohort.explorer.form;

import cohort.core.model.Refusal;
import cohort.data.Globe;
import cohort.data.Metric;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The columns that can count in distances, each with a tick. The ticks follow the table and the
 * constraints until the user sets them.
 */
@SuppressWarnings("serial") // The form is never serialised.
final class MeasuredColumns extends AbstractTableModel {
  /** A category with more values than this, and with fewer than two rows for each, names rows. */
  private static final int FEW_VALUES = 20;

  private final Map<String, Boolean> setByUser = new HashMap<>();
  private List<Attribute> columns = List.of();
  private Set<String> suggested = Set.of();
  private Set<String> roles = Set.of();

  /** The latitude and the longitude, if the table has one numeric column of each; else none. */
  static List<String> place(Instances data) {
    List<String> numeric =
        attributes(data)
            .filter(column -> column.type() == Attribute.NUMERIC)
            .map(Attribute::name)
            .toList();
    List<Integer> norths = Globe.Axis.LATITUDE.among(numeric);
    List<Integer> easts = Globe.Axis.LONGITUDE.among(numeric);
    return norths.size() == 1 && easts.size() == 1 && !norths.equals(easts)
        ? List.of(numeric.get(norths.get(0)), numeric.get(easts.get(0)))
        : List.of();
  }

  private static Stream<Attribute> attributes(Instances data) {
    return IntStream.range(0, data.numAttributes()).mapToObj(data::attribute);
  }

  void use(Instances data) {
    columns =
        attributes(data)
            .filter(column -> column.isNominal() || column.type() == Attribute.NUMERIC)
            .toList();
    suggested = new HashSet<>(place(data));
    if (suggested.isEmpty()) {
      columns.stream()
          .filter(column -> column.index() != data.classIndex())
          .filter(column -> column.numValues() <= Math.max(FEW_VALUES, data.size() / 2))
          .forEach(column -> suggested.add(column.name()));
    }
    fireTableDataChanged();
  }

  /** As on the command line, a column with a role counts only if it is chosen. */
  void setAside(Set<String> withRole) {
    roles = withRole;
    fireTableDataChanged();
  }

  void tickAll(boolean ticked) {
    columns.forEach(column -> setByUser.put(column.name(), ticked));
    fireTableDataChanged();
  }

  String title() {
    long ticked = columns.stream().filter(this::isTicked).count();
    return "Columns to measure: " + ticked + " of " + columns.size();
  }

  private boolean isTicked(Attribute column) {
    String name = column.name();
    return setByUser.getOrDefault(name, suggested.contains(name) && !roles.contains(name));
  }

  /**
   * The value of -columns, which is empty where the default chooses the same. The cosine and the
   * great circle have defaults of their own, which would pass over some of the ticks.
   */
  String text(Metric.Kind distance) {
    List<Attribute> ticked = columns.stream().filter(this::isTicked).toList();
    if (ticked.isEmpty() && !columns.stream().map(Attribute::name).allMatch(roles::contains)) {
      throw new Refusal("No column is ticked to measure distances on; tick at least one.");
    }
    boolean takesAll = distance == Metric.Kind.EUCLIDEAN || distance == Metric.Kind.MANHATTAN;
    if (takesAll
        && columns.stream().allMatch(column -> isTicked(column) != roles.contains(column.name()))) {
      return "";
    }
    return ticked.stream().map(MeasuredColumns::listed).collect(Collectors.joining(","));
  }

  /** A name that a list would cut or trim goes by its number. */
  private static String listed(Attribute column) {
    String name = column.name();
    return name.contains(",") || name.isEmpty() || !name.equals(name.strip())
        ? String.valueOf(column.index() + 1)
        : name;
  }

  @Override
  public int getRowCount() {
    return columns.size();
  }

  @Override
  public int getColumnCount() {
    return 2;
  }

  @Override
  public Class<?> getColumnClass(int part) {
    return part == 0 ? Boolean.class : String.class;
  }

  @Override
  public boolean isCellEditable(int row, int part) {
    return part == 0;
  }

  @Override
  public Object getValueAt(int row, int part) {
    return part == 0 ? isTicked(columns.get(row)) : columns.get(row).name();
  }

  @Override
  public void setValueAt(Object ticked, int row, int part) {
    setByUser.put(columns.get(row).name(), Boolean.TRUE.equals(ticked));
    fireTableRowsUpdated(row, row);
  }
}
