package cohort.core.model;

import java.io.Serializable;

/**
 * A part of a {@link Message} that points to an option which not every reader can give, and the
 * words for those who cannot. It holds none of the user's text.
 */
public record Advice(Message byOption, String otherwise) implements Serializable {
  public Advice(String byOption, String otherwise) {
    this(Message.of(byOption), otherwise);
  }

  /** Advice that is left out where the option is out of reach. */
  public Advice(String byOption) {
    this(byOption, "");
  }
}
