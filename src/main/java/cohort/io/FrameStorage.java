package cohort.io;

import java.util.function.Consumer;

/** A frame's rows as lines of text, for the readers that take every cell as it is written. */
record FrameStorage(Frame frame) implements Storage {
  @Override
  public TableLayout layout() {
    return TableLayout.declared(frame.names());
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) {
    for (int row = 0; row < frame.rows(); row++) {
      rows.accept(frame.line(row));
    }
    return Body.LeftOut.NOTHING;
  }

  @Override
  public String describe() {
    return "a table in memory";
  }

  @Override
  public boolean needsByteOrderMark() {
    return false;
  }
}
