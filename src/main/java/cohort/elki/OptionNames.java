package cohort.elki;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the option names in a message from Weka's spelling to ELKI's. */
final class OptionNames {
  /** Skips what is quoted, which is the user's own text. */
  private static final Pattern OPTION =
      Pattern.compile("(?<!\\w)'[^']*'|(?<![\\w-])-([A-Za-z][a-z-]*)(?![\\w-])");

  private static final Map<String, String> NAMES =
      Arrays.stream(Scheme.values())
          .flatMap(scheme -> scheme.options().stream())
          .collect(Collectors.toMap(Option::name, Option::elkiName, (first, second) -> first));

  private OptionNames() {}

  static String forElki(String text) {
    return OPTION
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null && NAMES.containsKey(match.group(1))
                        ? "-" + NAMES.get(match.group(1))
                        : match.group()));
  }

  static String message(Refusal refusal) {
    return forElki(String.valueOf(refusal.getMessage()));
  }
}
