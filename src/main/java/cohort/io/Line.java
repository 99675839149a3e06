package cohort.io;

/** The cells of one row as they were written, the line on which it begins, and its ARFF weight. */
public record Line(long number, String[] cells, double weight) {
  /** A cell without the blanks around it. */
  public String cell(int column) {
    return cells[column].strip();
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
