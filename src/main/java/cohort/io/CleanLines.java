package cohort.io;

import cohort.core.model.Advice;
import java.io.IOException;
import java.io.Reader;

/** Turns every kind of line end into a line feed, and refuses a line that would fill the heap. */
final class CleanLines extends Reader {
  static final int LONGEST_LINE = 1_000_000;

  private final Reader source;
  private boolean afterReturn;
  private int length;
  private long line = 1;

  CleanLines(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int offset, int wanted) throws IOException {
    int end = offset;
    while (end == offset && wanted > 0) {
      int count = source.read(buffer, offset, wanted);
      if (count < 0) {
        return count;
      }
      for (int i = offset; i < offset + count; i++) {
        char character = buffer[i];
        if (character != '\n' || !afterReturn) {
          buffer[end++] = character == '\r' ? '\n' : character;
          count(buffer[end - 1]);
        }
        afterReturn = character == '\r';
      }
    }
    return end - offset;
  }

  private void count(char character) {
    if (character == '\n') {
      line++;
      length = 0;
    } else if (character == 0) {
      throw new Fault(
          "Line %s holds a zero byte, so this is not text, or UTF-16 without its mark; give a CSV"
              + " or ARFF file in UTF-8%s.",
          line, new Advice(", or name its -encoding"));
    } else if (++length > LONGEST_LINE) {
      throw new Fault(
          "Line %s is longer than the limit of %s characters; check that this is a table with one"
              + " row on each line.",
          line, LONGEST_LINE);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
