package cohort.cli.syntax;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The words of one command line.
 *
 * @param operands the words that belong to no option, in their order
 * @param texts the text of each option that was given, by its name without the dash
 */
public record ParsedWords(List<String> operands, Map<String, String> texts) {
  /** Empty if the option was not given. */
  public String text(Option<?> option) {
    return texts.getOrDefault(option.name(), "");
  }

  /** The same by an option's name with its dash. */
  public String text(String option) {
    return texts.getOrDefault(option.substring(1), "");
  }

  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  public Optional<Path> path(Option<?> option) {
    return Optional.ofNullable(texts.get(option.name())).map(Path::of);
  }

  /** Refuses any operand beyond the first few. */
  public void allowOperands(int most) {
    if (operands.size() > most) {
      throw new Refusal(
          "'%s' belongs to no option; put a name that has spaces in quotes, and give one table at a"
              + " time.",
          operands.get(most));
    }
  }
}
