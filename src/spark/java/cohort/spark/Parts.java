package cohort.spark;

import cohort.anonymity.Part;
import cohort.core.model.InternalFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Releases the rows of one task. If they are too many for one part, they are cut into equal ones,
 * each of which has more than half the most rows, and so enough for a group.
 */
final class Parts implements Iterator<Row> {
  private final Iterator<Row> sorted;
  private final Scales scales;
  private final ReleaseTerms terms;
  private final StructType schema;
  private long rowsLeft;
  private Iterator<Row> current = Collections.emptyIterator();

  /**
   * Takes the rows in a fixed order that keeps near ones together.
   *
   * @param count how many they were when they were counted
   * @param schema that of the release
   */
  Parts(Iterator<Row> sorted, long count, Scales scales, StructType schema) {
    this.sorted = sorted;
    this.scales = scales;
    this.schema = schema;
    terms = scales.terms();
    rowsLeft = count;
  }

  @Override
  public boolean hasNext() {
    if (!current.hasNext() && rowsLeft > 0) {
      current = InternalFault.guard(() -> release(nextPart())).iterator();
    }
    return current.hasNext();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }

  private List<Row> nextPart() {
    long size = rowsLeft / ((rowsLeft - 1) / terms.maxPartSize() + 1);
    rowsLeft -= size;
    List<Row> rows = new ArrayList<>();
    while (rows.size() < size && sorted.hasNext()) {
      rows.add(sorted.next());
    }
    if (rows.size() < Math.max(size, terms.minSize()) || sorted.hasNext() != (rowsLeft > 0)) {
      throw Refusals.unsteadyInput();
    }
    return rows;
  }

  private List<Row> release(List<Row> rows) {
    Part part =
        Part.of(
            terms.table(rows),
            scales.rows(),
            scales.spreads(),
            terms.minSize(),
            terms.aggregate(),
            terms.seed());
    List<Row> released = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Object[] cells = new Object[schema.size()];
      Arrays.setAll(cells, rows.get(row)::get);
      for (int place : terms.blanked()) {
        cells[place] = null;
      }
      for (int column = 0; column < terms.chosen().length; column++) {
        cells[terms.chosen()[column]] = shown(part, row, column);
      }
      released.add(RowFactory.create(cells));
    }
    // The rows came sorted by their true values, which their order must not give away.
    return released.stream()
        .map(row -> Map.entry(row.hashCode(), row))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private @Nullable Object shown(Part part, int row, int column) {
    String text = part.text(row, column);
    DataType type = schema.apply(terms.chosen()[column]).dataType();
    if (text.isEmpty()) {
      return null;
    }
    if (type instanceof DoubleType) {
      return part.number(row, column);
    }
    return type instanceof BooleanType ? Boolean.valueOf(text) : text;
  }
}
