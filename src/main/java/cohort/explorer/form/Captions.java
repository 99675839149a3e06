package cohort.explorer.form;

import cohort.core.model.Message;
import cohort.settings.Option;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What the form calls the options. Each caption is spelt out from the option's own name. */
public final class Captions {
  private static final Map<String, String> WORDS =
      Map.of(
          "N", "clusters",
          "S", "seed",
          "num-slots", "threads",
          "min", "minimum",
          "max", "maximum",
          "attribute", "column",
          "owa", "ordered");

  private Captions() {}

  /** Such as "Minimum size" for -min-size. */
  static String of(Option<?> option) {
    String words =
        Arrays.stream(WORDS.getOrDefault(option.name(), option.name()).split("-"))
            .map(word -> WORDS.getOrDefault(word, word))
            .collect(Collectors.joining(" "));
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A message with captions in the place of the options that the form offers. */
  public static String inForm(Message message) {
    return message.in(
        name ->
            Scheme.CONSTRAINED_CLUSTERER
                .offered(name)
                .map(option -> '"' + of(option) + '"')
                .orElse("-" + name));
  }
}
