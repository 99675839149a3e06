package cohort.io;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Where a table's rows lie: in delimited text, in ARFF, in a map or on a sheet. */
interface Storage {

  TableLayout layout();

  /** Hands over the rows below the header, each with one cell for each name. */
  Body.LeftOut read(Consumer<Line> rows) throws IOException;

  /** What was detected, for the report. */
  String describe();

  /** What the reader cannot be sure of after a pass. It quotes no personal data. */
  default List<String> warnings() {
    return List.of();
  }

  /** Whether a spreadsheet will need a byte-order mark to read a copy in UTF-8. */
  boolean needsByteOrderMark();
}
