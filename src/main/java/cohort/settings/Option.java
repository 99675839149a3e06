package cohort.settings;

import cohort.core.model.Refusal;
import java.util.Optional;
import java.util.function.Function;

/**
 * One option of both hosts. Its name is Weka's without the dash. A flag has no placeholder, and an
 * option whose default depends on the data has an empty default.
 */
public record Option<T>(
    String name, String placeholder, String defaultText, String help, Parser<T> parser) {
  /** Reads values, and says what it expects when it cannot. */
  public record Parser<T>(String expected, Function<String, Optional<T>> read) {}

  public boolean isFlag() {
    return placeholder.isEmpty();
  }

  public T parse(String text) {
    return parser
        .read
        .apply(text.strip())
        .orElseThrow(() -> new Refusal("%s cannot be '%s'; give %s.", this, text, parser.expected));
  }

  /** The name on ELKI's command line, without the dash. */
  public String elkiName() {
    return "cohort."
        + switch (name) {
          case "N" -> "k";
          case "S" -> "seed";
          default -> name;
        };
  }

  /** This option as a class with another default offers it. */
  Option<T> withDefault(String text) {
    return new Option<>(name, placeholder, text, help, parser);
  }

  @Override
  public String toString() {
    return "-" + name;
  }
}
