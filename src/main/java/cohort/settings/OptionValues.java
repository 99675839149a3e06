package cohort.settings;

import cohort.constraint.Amount;
import cohort.constraint.Limit;
import cohort.core.model.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The options given to one class, each checked on its own. */
public sealed class OptionValues permits Settings {
  private final OptionSet offered;
  private final Map<String, String> given = new HashMap<>();

  /** Takes texts by option name. An empty text leaves an option at its default. */
  public OptionValues(OptionSet offered, Map<String, String> texts) {
    this.offered = offered;
    for (Option<?> option : offered.options()) {
      String text = texts.getOrDefault(option.name(), "");
      if (!text.isBlank()) {
        option.parse(text);
        given.put(option.name(), text);
      }
    }
  }

  /** The given texts, by option name. */
  public final Map<String, String> texts() {
    return Map.copyOf(given);
  }

  /** The given or default text of an option; empty if it has neither, or is not offered. */
  public final String text(Option<?> option) {
    return given.getOrDefault(
        option.name(), offered.offered(option.name()).map(Option::defaultText).orElse(""));
  }

  public final <T> Optional<T> find(Option<T> option) {
    return Optional.of(text(option)).filter(text -> !text.isEmpty()).map(option::parse);
  }

  /** The value of an option that is given or has a default. */
  public final <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Whether an option has a value; for a flag, whether it is on. */
  public final boolean has(Option<?> option) {
    return find(option).filter(value -> !Boolean.FALSE.equals(value)).isPresent();
  }

  public final int threads() {
    int asked = get(Options.THREADS);
    return asked == 0 ? Runtime.getRuntime().availableProcessors() : asked;
  }

  /** Refuses a fraction of a row, which makes sense only for loads. */
  public final void checkWhole(Option<Limit.Given> option) {
    if (has(option) && !get(option).amounts().stream().allMatch(Amount::isWhole)) {
      throw new Refusal(
          "%s cannot be '%s'; give %s.", option, text(option), option.parser().expected());
    }
  }
}
