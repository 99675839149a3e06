package cohort.weka.anonymity;

import cohort.anonymity.Publication;
import cohort.anonymity.Release;
import cohort.anonymity.Utility;
import cohort.core.work.Indices;
import cohort.data.Table;
import cohort.weka.InstanceCells;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What the filter keeps for later batches: where each group lies, what it shows, and each column's
 * spread. It is part of saved filters, so it keeps its name and fields and holds only JDK types. It
 * has the source's figures to two digits only, and its groups in the order of the release.
 */
public final class SavedRelease implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] columns;
  private final double[] spreads;

  /** What multiplies each column's term. Since format 3. */
  private final double @Nullable [] weights;

  /** Where each group lies, as {@code [group][place among the columns]} in the input's values. */
  private final double[][] released;

  /**
   * For each nominal column, the sorted categories that {@link #released} counts in. Before format
   * 3 it counted in those of the input's header.
   */
  private String[] @Nullable [] categories;

  /** The same in the output's values. Format 1 lacks it, as both had one header then. */
  private double[][] shown;

  /** What the groups show in columns of strings, whose values no header keeps. Not in format 1. */
  private @Nullable String[][] strings;

  private final int strataColumn;
  private final String[] strata;
  private final double loss;
  private final String report;

  public SavedRelease(Instances original, Publication published, Instances header) {
    Release release = published.release();
    Table table = release.table();
    int[] examples = release.examples();
    int[] groups =
        IntStream.range(0, examples.length)
            .boxed()
            .sorted(Comparator.comparingInt(group -> examples[group]))
            .mapToInt(group -> group)
            .toArray();
    int[] kept = release.sourceRows();
    columns = release.changed().stream().mapToInt(column -> column).toArray();
    weights = release.weights();
    strataColumn = release.strata().orElse(-1);
    released = new double[examples.length][columns.length];
    shown = new double[examples.length][];
    strings = new String[examples.length][columns.length];
    strata = new String[examples.length];
    Instances scratch = header.stringFreeStructure();
    for (int group = 0; group < examples.length; group++) {
      int example = examples[groups[group]];
      shown[group] = Indices.pick(ReleaseInstances.values(table, example, scratch), columns);
      strata[group] = stratum(original.get(kept[example]));
      for (int place = 0; place < columns.length; place++) {
        released[group][place] = release.position(groups[group], columns[place]);
        if (header.attribute(columns[place]).isString() && !Double.isNaN(shown[group][place])) {
          strings[group][place] = table.text(example, table.columns().get(columns[place]));
          released[group][place] = Double.NaN;
        }
      }
    }
    spreads = new double[columns.length];
    categories = new String[columns.length][];
    for (int place = 0; place < columns.length; place++) {
      Attribute given = original.attribute(columns[place]);
      if (given.isNominal()) {
        categories[place] = recode(place, given);
      } else if (given.isNumeric() && positions(place).findAny().isPresent()) {
        double spread = Math.sqrt(original.variance(given));
        spreads[place] = Double.isFinite(spread) ? Utility.told(spread) : spread;
      }
    }
    loss = Utility.told(release.utility().loss());
    report = published.report();
  }

  private DoubleStream positions(int place) {
    return Arrays.stream(released).mapToDouble(group -> group[place]).filter(Double::isFinite);
  }

  /** Numbers a column's positions by the categories among them, and returns those. */
  private String[] recode(int place, Attribute given) {
    String[] used =
        positions(place)
            .mapToObj(code -> given.value((int) code))
            .distinct()
            .sorted()
            .toArray(String[]::new);
    for (double[] group : released) {
      if (!Double.isNaN(group[place])) {
        group[place] = Arrays.binarySearch(used, given.value((int) group[place]));
      }
    }
    return used;
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (shown == null) {
      shown = released;
      strings = new String[released.length][columns.length];
    }
    if (categories == null) {
      categories = new String[columns.length][];
    }
  }

  /** Where a row lies. A category that no group has gets a number that none has. */
  private double[] position(Instance row) {
    double[] position = Indices.pick(row.toDoubleArray(), columns);
    for (int place = 0; place < columns.length; place++) {
      String[] known = categories[place];
      if (known != null && !Double.isNaN(position[place])) {
        position[place] = Arrays.binarySearch(known, row.stringValue(columns[place]));
      }
    }
    return position;
  }

  private String stratum(Instance row) {
    return strataColumn < 0 ? "" : InstanceCells.text(row, strataColumn);
  }

  /**
   * A new row's values under the header: those of the nearest released group in its stratum, or
   * blanks if there is none.
   */
  public double[] apply(Instance row, Instances header) {
    double[] values = row.toDoubleArray();
    int group = nearest(position(row), stratum(row));
    for (int column = 0; column < values.length; column++) {
      int place = Arrays.binarySearch(columns, column);
      Attribute attribute = header.attribute(column);
      if (place < 0 || keepsOwnStratum(column, place, group)) {
        if (!attribute.isNumeric() && !row.isMissing(column)) {
          values[column] = ReleaseInstances.code(attribute, InstanceCells.text(row, column));
        }
      } else if (group < 0) {
        values[column] = Double.NaN;
      } else {
        String text = strings[group][place];
        values[column] = text == null ? shown[group][place] : attribute.addStringValue(text);
      }
    }
    return values;
  }

  /**
   * Format 1 stored a stratum's string by its number in the first batch, which means nothing now.
   */
  private boolean keepsOwnStratum(int column, int place, int group) {
    return column == strataColumn
        && shown == released
        && (group < 0 || strings[group][place] == null);
  }

  /** The nearest group in the stratum, or -1 if it has none. */
  private int nearest(double[] own, String stratum) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < released.length; group++) {
      if (strata[group].equals(stratum)) {
        double distance = distance(own, released[group]);
        if (nearest < 0 || distance < least) {
          nearest = group;
          least = distance;
        }
      }
    }
    return nearest;
  }

  private double distance(double[] first, double[] second) {
    double sum = 0;
    for (int place = 0; place < first.length; place++) {
      double gap = first[place] - second[place];
      double scaled = spreads[place] > 0 ? gap / spreads[place] : Math.signum(gap);
      sum += Double.isNaN(scaled) ? 0 : (weights == null ? 1 : weights[place]) * scaled * scaled;
    }
    return sum;
  }

  public double loss() {
    return loss;
  }

  public String report() {
    return report;
  }
}
