package cohort.spark;

import cohort.passes.Labeller;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/**
 * The rows of one partition with their clusters. A block is checked before any of its rows is given
 * out, so even a reader that stops early sees no label but those that were recounted.
 */
final class LabelledRows implements Iterator<Row> {
  private final Iterator<Row> source;
  private final RowLayout layout;
  private final Witness witness;
  private final Labeller labeller;
  private final Queue<Row> ready = new ArrayDeque<>();

  /** The user's own columns are those before the roles. */
  LabelledRows(Iterator<Row> source, RowLayout layout, Witness witness, Labeller labeller) {
    this.source = source;
    this.layout = layout;
    this.witness = witness;
    this.labeller = labeller;
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty() && source.hasNext()) {
      labelBlock();
    }
    if (ready.isEmpty()) {
      witness.end();
    }
    return !ready.isEmpty();
  }

  private void labelBlock() {
    Queue<Row> waiting = new ArrayDeque<>();
    Block block = Block.read(source, layout, waiting::add);
    block.forEach(
        witness.admit(block),
        layout,
        row -> ready.add(with(waiting.remove(), labeller.label(row))));
  }

  private Row with(Row row, int cluster) {
    Object[] cells = new Object[layout.firstRole() + 1];
    Arrays.setAll(cells, place -> place < layout.firstRole() ? row.get(place) : cluster);
    return RowFactory.create(cells);
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }
}
