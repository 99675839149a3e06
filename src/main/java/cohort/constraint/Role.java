package cohort.constraint;

import cohort.core.model.Message;
import java.io.Serializable;

/** A column that an option names. */
public record Role(String column, String option) implements Serializable, Message.Part {
  @Override
  public Message message() {
    return Message.of("column '%s' (%s)", column, Message.of(option));
  }

  @Override
  public String toString() {
    return message().toString();
  }
}
