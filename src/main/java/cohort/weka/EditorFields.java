package cohort.weka;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import cohort.settings.OptionSet;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The options as properties, which programs set and after which the editor names its fields. A
 * whole number is checked by its setter, and a text at the build.
 */
public final class EditorFields {
  private static final String SEMICOLONS = "\\s*;[\\s;]*";

  /** Limits end in a digit, a percent sign or a colon. Any other semicolon is part of a name. */
  private static final Pattern AFTER_LIMITS = Pattern.compile("(?<=[\\d%:])" + SEMICOLONS);

  private static final Map<String, String> WEKAS_NAMES =
      Map.of(
          "N",
          "numClusters",
          "S",
          "seed",
          "num-slots",
          "numExecutionSlots",
          "A",
          "distanceFunction",
          "output-debug-info",
          "debug");
  private static final Pattern DASH = Pattern.compile("-(\\w)");

  private EditorFields() {}

  /** The text to keep for a property's value. */
  public static String accept(Option<?> option, Object value) {
    String text = WekaOptions.text(value);
    if (value instanceof Integer) {
      check(option, text);
    }
    return text;
  }

  /** The text of a repeatable option, as its getter gives it. */
  public static String oneLine(String text) {
    return text.replace(Option.BETWEEN_VALUES, "; ");
  }

  /** The text of a repeatable option, from what its setter was given. */
  public static String several(String field) {
    return AFTER_LIMITS.matcher(field).replaceAll(Option.BETWEEN_VALUES);
  }

  /** The same for values that end in no limit, such as files, where every semicolon parts two. */
  public static String cutAtSemicolons(String field) {
    return String.join(Option.BETWEEN_VALUES, field.split(SEMICOLONS));
  }

  /** Refuses the first text that its option cannot read, and otherwise returns the texts. */
  public static Map<String, String> checked(OptionSet offered, Map<String, String> texts) {
    for (Option<?> option : offered.options()) {
      String text = texts.getOrDefault(option.name(), "");
      if (!text.isBlank()) {
        check(option, text);
      }
    }
    return texts;
  }

  private static void check(Option<?> option, String text) {
    try {
      option.parse(text);
    } catch (Refusal refusal) {
      throw new Refusal("In the field %s, %s", name(option), refusal);
    }
  }

  /** The property that holds an option. */
  static String name(Option<?> option) {
    return WEKAS_NAMES.getOrDefault(
        option.name(),
        DASH.matcher(option.name()).replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)));
  }
}
