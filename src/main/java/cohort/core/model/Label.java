package cohort.core.model;

import java.io.Serializable;

/**
 * What messages call a primitive, and the options that set its lower and its upper limit. The core
 * knows no constraint, so the constraint supplies its own words.
 */
public record Label(String name, Message leastOption, Message mostOption) implements Serializable {
  /** The options are in our words alone. */
  public Label(String name, String leastOption, String mostOption) {
    this(name, Message.of(leastOption), Message.of(mostOption));
  }

  /** For a primitive that one option sets. */
  public Label(String name, String option) {
    this(name, option, option);
  }
}
