package cohort.core.model;

import java.io.Serializable;

/**
 * What messages call a primitive, and the options that set its lower and its upper limit. The core
 * knows no constraint, so the constraint supplies its own words.
 */
public record Label(String name, String leastOption, String mostOption) implements Serializable {
  /** For a primitive that one option sets. */
  public Label(String name, String option) {
    this(name, option, option);
  }
}
