package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something wrong in a file, which {@link TableFile} turns into a refusal in one of two wordings.
 *
 * <p>The discreet wording is for personal data. It withholds every text among the values unless
 * that is marked as a {@link Wording}, so a new message is discreet without any thought. A text
 * from the file must therefore be passed as a value, and never be joined to the template.
 */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Pattern PLACE = Pattern.compile("'%s'|%s");

  private final Message quoting;
  private final Message discreet;

  /** A part of a message, for ordinary files and for personal ones. */
  record Wording(Object quoting, Object discreet) {}

  /** Fills the {@code %s} places of the template with the values. */
  Fault(String template, Object... values) {
    super(fill(template, values, true).toString());
    discreet = fill(template, values, true);
    quoting = fill(template, values, false);
  }

  /** Marks a text that holds nothing of any row, such as an option or a certain column name. */
  static Wording plain(Object text) {
    return new Wording(text, text);
  }

  /** Marks a part of a message that is left out for personal data. */
  static Wording unlessPersonal(Object text) {
    return new Wording(text, "");
  }

  private static Message fill(String template, Object[] values, boolean discreet) {
    Object[] shown = values.clone();
    Matcher places = PLACE.matcher(template);
    StringBuilder words = new StringBuilder();
    for (int place = 0; places.find(); place++) {
      if (shown[place] instanceof Wording wording) {
        shown[place] = discreet ? wording.discreet : wording.quoting;
      } else if (discreet && !isHarmless(shown[place])) {
        shown[place] = "a value";
        places.appendReplacement(words, "%s");
      }
    }
    return Message.of(places.appendTail(words).toString(), shown);
  }

  private static boolean isHarmless(Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Advice
        || value instanceof Path
        || value instanceof Charset;
  }

  /** The refusal has no cause, since a library's exception may quote what it was reading. */
  Refusal refusal(boolean personal) {
    return new BadData("%s", personal ? discreet : quoting);
  }
}
