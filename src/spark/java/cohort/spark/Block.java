package cohort.spark;

import cohort.data.Column;
import cohort.data.Metric;
import cohort.data.Ruler;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;

/**
 * Consecutive rows of a partition, packed for the cache, with a checksum of their cells and their
 * order. It is no record, because Kryo could not write one to disk.
 */
final class Block implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A block is full at about so many cells. The driver holds one checksum for each. */
  private static final int CELLS = 1 << 16;

  private final int length;
  private final int stride;
  private double[] numbers;
  private String[] labels;
  private int rows;
  private long checksum;

  private Block(int length, RowLayout layout) {
    this.length = length;
    stride = length + layout.numbers();
    int capacity = Math.max(1, CELLS / (stride + layout.labels()));
    numbers = new double[capacity * stride];
    labels = new String[capacity * layout.labels()];
  }

  /**
   * Packs the next rows, of which there is at least one, and shows each to {@code taken}.
   *
   * @throws BadData if a row cannot be measured
   */
  static Block read(Iterator<Row> source, RowLayout layout, Consumer<Row> taken) {
    Row row = source.next();
    Block block = new Block(Features.read(row.get(layout.features())).length, layout);
    Ruler ruler = Features.ruler(layout.distance(), block.length);
    Map<String, String> spellings = new HashMap<>();
    while (true) {
      block.add(row, layout, ruler, spellings);
      taken.accept(row);
      if (block.rows * block.stride == block.numbers.length || !source.hasNext()) {
        block.numbers = Arrays.copyOf(block.numbers, block.rows * block.stride);
        block.labels = Arrays.copyOf(block.labels, block.rows * layout.labels());
        return block;
      }
      row = source.next();
    }
  }

  /** Equal labels share one string, through {@code spellings}. */
  private void add(Row row, RowLayout layout, Ruler ruler, Map<String, String> spellings) {
    double[] features = Features.read(row.get(layout.features()));
    Features.checkLength(features.length, length);
    ruler.check(axis -> features[axis]);
    int start = rows * stride;
    System.arraycopy(features, 0, numbers, start, length);
    int place = layout.firstRole();
    for (int role = 0; role < layout.numbers(); role++, place++) {
      numbers[start + length + role] =
          row.isNullAt(place) ? Double.NaN : row.getDouble(place) + 0.0;
    }
    for (int cell = start; cell < start + stride; cell++) {
      mix(Double.doubleToLongBits(numbers[cell]));
    }
    for (int role = 0; role < layout.labels(); role++, place++) {
      String text = row.isNullAt(place) ? "" : row.getString(place);
      String label = spellings.computeIfAbsent(text, unseen -> Column.composed(unseen.strip()));
      labels[rows * layout.labels() + role] = label;
      label.chars().forEach(this::mix);
      mix(-1);
    }
    rows++;
  }

  private void mix(long bits) {
    long product = (checksum + bits + 1) * 0x9E3779B97F4A7C15L;
    checksum = product ^ (product >>> 29);
  }

  int rows() {
    return rows;
  }

  /** How many features a row has. */
  int length() {
    return length;
  }

  long checksum() {
    return checksum;
  }

  /** Shows the rows in their order, with ids that count on from the first. */
  void forEach(long firstId, RowLayout layout, Consumer<cohort.passes.Row> visitor) {
    Ruler ruler = Features.ruler(layout.distance(), length);
    boolean inPlace =
        layout.distance() == Metric.Kind.EUCLIDEAN || layout.distance() == Metric.Kind.MANHATTAN;
    for (int row = 0; row < rows; row++) {
      int start = row * stride;
      double[] values = Arrays.copyOfRange(numbers, start, start + length);
      visitor.accept(
          new cohort.passes.Row(
              firstId + row,
              inPlace ? values : ruler.position(values),
              values,
              Arrays.copyOfRange(numbers, start + length, start + stride),
              Arrays.copyOfRange(labels, row * layout.labels(), (row + 1) * layout.labels())));
    }
  }
}
