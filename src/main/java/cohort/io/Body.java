package cohort.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One pass over the lines below a header. It passes on all but empty ones and a closing note. */
final class Body {
  private final Predicate<Line> mayBeNote;
  private final Consumer<Line> rows;

  /** The lines that are a note, unless a row follows them. */
  private final List<Line> held = new ArrayList<>();

  private long empty;
  private long emptyBeforeLastRow;
  private boolean started;

  /**
   * What a pass has left out.
   *
   * @param empty the empty lines above the last row
   * @param note the line on which a note begins, or 0
   */
  record LeftOut(long empty, long note) {
    static final LeftOut NOTHING = new LeftOut(0, 0);
  }

  Body(Predicate<Line> mayBeNote, Consumer<Line> rows) {
    this.mayBeNote = mayBeNote;
    this.rows = rows;
  }

  void skip(long emptyLines) {
    empty += emptyLines;
  }

  void take(Line line) {
    if (started
        && empty > emptyBeforeLastRow
        && held.size() < TableLayout.MOST_OUTSIDE
        && mayBeNote.test(line)) {
      held.add(line);
      return;
    }
    held.forEach(rows);
    held.clear();
    rows.accept(line);
    started = true;
    emptyBeforeLastRow = empty;
  }

  LeftOut end() {
    return new LeftOut(emptyBeforeLastRow, held.isEmpty() ? 0 : held.get(0).number());
  }
}
