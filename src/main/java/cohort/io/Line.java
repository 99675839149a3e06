package cohort.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one row as they were written, the line on which it begins, and its ARFF weight.
 *
 * @param marks what is known about the first cells besides their text; any further cell is plain
 */
public record Line(long number, String[] cells, double weight, Mark[] marks) {
  private static final Mark[] UNMARKED = {};

  /** What a file says about a cell besides its text. */
  public enum Mark {
    /** Nothing, as in delimited text. */
    PLAIN,
    /** A workbook stores it as a number, a date or a truth value. */
    VALUE,
    /** A workbook stores it as text, though it may look like a number. */
    TEXT,
    /**
     * An ARFF category or string. Its blanks count, and it is a value even if it is "?" or empty.
     */
    VERBATIM,
    /** It has no value, whatever its text. */
    MISSING
  }

  public Line(long number, String[] cells, double weight) {
    this(number, cells, weight, UNMARKED);
  }

  public Mark mark(int column) {
    return column < marks.length ? marks[column] : Mark.PLAIN;
  }

  /** A cell as it is read: without blanks that do not count, and empty if it is marked missing. */
  public String cell(int column) {
    return switch (mark(column)) {
      case MISSING -> "";
      case VERBATIM -> cells[column];
      case PLAIN, VALUE, TEXT -> cells[column].strip();
    };
  }

  /** The same line, counted from so many lines further up. */
  Line below(long lines) {
    return lines == 0 ? this : new Line(number + lines, cells, weight, marks);
  }

  /** All cells as they are read. */
  List<String> read() {
    return IntStream.range(0, cells.length).mapToObj(this::cell).toList();
  }

  /** A mark for every cell, in an array that the caller may change. */
  Mark[] allMarks() {
    Mark[] all = new Mark[cells.length];
    Arrays.setAll(all, this::mark);
    return all;
  }

  boolean isEmpty() {
    for (String cell : cells) {
      if (!cell.isBlank()) {
        return false;
      }
    }
    return true;
  }
}
