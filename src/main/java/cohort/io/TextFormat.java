package cohort.io;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** How a file of text is laid out. */
interface TextFormat {
  Format format();

  /** Hands over the rows as {@link Storage#read} does. */
  Body.LeftOut read(Reader text, Consumer<Line> rows) throws IOException;

  /** What was detected, for the report. */
  String describe();
}
