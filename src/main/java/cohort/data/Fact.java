package cohort.data;

import cohort.core.model.Message;

/** One labelled line of a report. */
public record Fact(String label, Message message) {
  private static final String WARNING = "Warning";

  /** A line that is the same at every door. */
  public Fact(String label, String text) {
    this(label, Message.verbatim(text));
  }

  /** A line that a reader must not miss, which some doors set apart. */
  public static Fact warning(String text) {
    return new Fact(WARNING, text);
  }

  /** The same with words that differ between doors. */
  public static Fact warning(Message message) {
    return new Fact(WARNING, message);
  }

  /** The text in the command's words. */
  public String text() {
    return message.toString();
  }

  public boolean isWarning() {
    return label.equals(WARNING);
  }
}
