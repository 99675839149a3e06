package cohort.settings;

import cohort.core.model.Message;
import cohort.core.model.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One option of both hosts. Its name is Weka's without the dash. A flag has no placeholder, and an
 * option whose default depends on the data has an empty default.
 */
public record Option<T>(
    String name,
    String placeholder,
    String defaultText,
    String help,
    Parser<T> parser,
    boolean repeatable)
    implements Message.Part {
  /** Stands between the values of an option that is given several times. */
  public static final String BETWEEN_VALUES = "\n";

  public Option(
      String name, String placeholder, String defaultText, String help, Parser<T> parser) {
    this(name, placeholder, defaultText, help, parser, false);
  }

  /** Reads values, and says what it expects when it cannot. */
  public record Parser<T>(String expected, Function<String, Optional<T>> read) {}

  public boolean isFlag() {
    return placeholder.isEmpty();
  }

  public boolean namesOneColumn() {
    return placeholder.equals("column");
  }

  /** Whether it takes a list of columns. */
  public boolean namesColumns() {
    return placeholder.equals("a,b");
  }

  /** The values in a text, of which only a repeatable option has several. */
  public List<String> values(String text) {
    return text.isBlank()
        ? List.of()
        : repeatable ? List.of(text.strip().split(BETWEEN_VALUES)) : List.of(text);
  }

  public T parse(String text) {
    if (values(text).size() > 1) {
      // A mistake is named with the one value that has it.
      values(text).forEach(this::parse);
    }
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
    return new Option<>(name, placeholder, text, help, parser, repeatable);
  }

  /** This option as a class with a wider meaning of it offers it. */
  <V> Option<V> widened(
      String otherPlaceholder, String text, String otherHelp, Parser<V> otherParser) {
    return new Option<>(name, otherPlaceholder, text, otherHelp, otherParser);
  }

  @Override
  public Message message() {
    return Message.of(toString());
  }

  @Override
  public String toString() {
    return "-" + name;
  }
}
