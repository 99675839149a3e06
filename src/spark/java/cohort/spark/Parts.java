package cohort.spark;

import cohort.anonymity.Part;
import cohort.core.model.InternalFault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Releases the rows of one task. If they are too many for one part, they are cut into equal ones. A
 * part grows until it has enough people for a group, and takes the rest if that has too few.
 */
final class Parts implements Iterator<Row> {
  private final Iterator<Row> sorted;
  private final Scales scales;
  private final ReleaseTerms terms;
  private final StructType schema;
  private final Persons persons;
  private long rowsLeft;

  /** The first rows of the next part, which show that it will have enough people. */
  private List<Row> ahead = new ArrayList<>();

  private Iterator<Row> current = Collections.emptyIterator();

  /**
   * Takes the rows in a fixed order that keeps near ones together.
   *
   * @param count how many they were when they were counted
   * @param schema that of the release, with the {@link Persons} attached
   */
  Parts(Iterator<Row> sorted, long count, Scales scales, StructType schema) {
    this.sorted = sorted;
    this.scales = scales;
    this.schema = schema;
    terms = scales.terms();
    persons = new Persons(terms);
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
    List<Row> rows = ahead;
    ahead = new ArrayList<>();
    boolean enough = fill(rows, size);
    if (!fill(ahead, terms.minSize())) {
      rows.addAll(ahead);
      ahead.clear();
    }
    rowsLeft -= rows.size();
    if (!enough || (ahead.isEmpty() ? rowsLeft != 0 : rowsLeft <= 0)) {
      throw Refusals.unsteadyInput();
    }
    return rows;
  }

  /** Reads up to that size, and on until the rows have enough people. Says whether they have. */
  private boolean fill(List<Row> rows, long size) {
    // Each count reads all the rows, so their number grows by a factor.
    for (long wanted = size; ; wanted += wanted / 4 + 1) {
      while (rows.size() < wanted && sorted.hasNext()) {
        rows.add(sorted.next());
      }
      boolean enough = Part.hasEnoughPeople(rows.size(), persons.of(rows), terms.minSize());
      if (enough || !sorted.hasNext()) {
        return enough;
      }
    }
  }

  private List<Row> release(List<Row> rows) {
    Part part =
        Part.of(
            terms.table(rows),
            persons.of(rows),
            scales.whole(),
            terms.minSize(),
            terms.aggregate(),
            terms.seed());
    List<Row> released = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Object[] cells = new Object[schema.size()];
      for (int place : terms.kept()) {
        cells[place] = rows.get(row).get(place);
      }
      for (int column = 0; column < terms.chosen().length; column++) {
        cells[terms.chosen()[column]] = shown(part, row, column);
      }
      for (int person = terms.schema().size(); person < cells.length; person++) {
        cells[person] = rows.get(row).get(person);
      }
      released.add(RowFactory.create(cells));
    }
    return released;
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
