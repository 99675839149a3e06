package cohort.report;

import cohort.data.Fact;
import java.util.List;

/** A form in which {@link Sections} can be written: plain text or HTML. */
public interface SectionWriter {
  void title(String title);

  void heading(String heading);

  /** Running text. */
  default void paragraph(String text) {
    fact(new Fact("", text));
  }

  /** A labelled line. An empty label continues the line before. */
  void fact(Fact fact);

  /** A line that is meant to be copied, and so is never broken. */
  void verbatim(String line);

  /**
   * The first row names the columns, and the first column names the rows.
   *
   * @param ofWords whether the other cells are words, and not numbers that are aligned right
   */
  void table(List<List<String>> rows, boolean ofWords);
}
