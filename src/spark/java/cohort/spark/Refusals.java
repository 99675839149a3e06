package cohort.spark;

import cohort.core.model.BadData;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the core's messages, which name the command's options, in the terms of the Params. */
final class Refusals {
  /** Advice that makes sense only at another door. */
  private static final Map<String, String> PHRASES =
      Map.of(
          "-objective median or LUKMedian, which take", "objective median, which takes",
          " (in JAVA_OPTS for the launcher)", " (spark.driver.memory)");

  /** An option that is not listed has a Param of the same name, as -min-size has minSize. */
  private static final Map<String, String> PARAMS =
      Map.ofEntries(
          Map.entry("N", "k"),
          Map.entry("S", "seed"),
          Map.entry("distance", "distanceMeasure"),
          Map.entry("load", "loads"),
          Map.entry("share", "shares"),
          Map.entry("group-attribute", "groupCols"),
          Map.entry("weight-attribute", "weightCol"),
          Map.entry("columns", "inputCols"),
          Map.entry("identifiers", "identifierCols"),
          Map.entry("person-attribute", "personCol"),
          Map.entry("keep", "keepCols"));

  /** What is quoted is the user's own text, which the pattern matches in order to skip it. */
  private static final Pattern OPTION =
      Pattern.compile("(?<!\\w)'[^']*'|(?<![\\w-])-([NS]|[a-z][a-z-]*)(?![\\w-])");

  private static final Pattern DASH = Pattern.compile("-(\\w)");

  private Refusals() {}

  /**
   * Runs the work. A refusal is the exception that Spark ML has for bad arguments; a bug is not.
   */
  static <T> T worded(Supplier<T> work) {
    try {
      return InternalFault.guard(work::get);
    } catch (Refusal refusal) {
      throw new Refusal(message(refusal));
    }
  }

  static Refusal unsteadyInput() {
    return new BadData(
        "The input gave other rows when Spark computed it again. Its source has changed, or it is"
            + " not deterministic; write it to storage and read it back, or checkpoint it, and"
            + " pass that.");
  }

  private static String message(Refusal refusal) {
    String text = String.valueOf(refusal.getMessage());
    for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
      text = text.replace(phrase.getKey(), phrase.getValue());
    }
    return OPTION
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null ? match.group() : param(match.group(1))));
  }

  /** The Param that stands for an option, whose name may have its dash. */
  static String param(String option) {
    String name = option.replaceFirst("^-", "");
    return PARAMS.getOrDefault(
        name, DASH.matcher(name).replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)));
  }
}
