package cohort.io;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/** How one file is laid out. */
interface Format {
  /** The columns' names as written. */
  List<String> names();

  NumberStyle numbers();

  /**
   * Hands over the rows below the header, each with one cell for each name. Returns the empty ones'
   * count.
   */
  long read(Reader text, Consumer<Line> rows) throws IOException;

  /** What was detected, for the report. */
  String describe();
}
