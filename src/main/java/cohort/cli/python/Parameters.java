package cohort.cli.python;

import cohort.cli.FrameCommands;
import cohort.constraint.Rule;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Vocabulary;
import cohort.settings.AnonymityOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Python's vocabulary, which names parameters and counts rows from 0.
 *
 * @param names each option's parameter, as the request gives them
 */
record Parameters(Map<String, String> names, Map<String, String> choices) implements Vocabulary {
  private static final Map<Hint, String> HINTS =
      Map.of(
          Hint.ANY_DISTANCE, "objective=\"median\", which takes",
          Hint.SENSITIVE_EXAMPLE, "sensitive=\"diagnosis\", distinct=2",
          Hint.NO_SCALING, "turn scaling off with scale=\"none\"",
          Hint.MAKE_NOMINAL, "convert it with astype(\"category\")",
          Hint.TABLE_OF_LABELS, "A table of labels",
          Hint.HEAP_SETTING, "-Xmx in the environment variable JAVA_OPTS");

  /** What refusals say of files, and what they say of DataFrames instead. */
  private static final Map<String, String> OF_FRAMES =
      Map.of(
          "Line %s", "Row %s",
          "line %s", "row %s",
          "In the pairs file '%s'", "In %s",
          "In the file '%s'", "In %s",
          "a GeoJSON file", "a GeoDataFrame",
          "a file of pairs", "a list of pairs");

  static Parameters of(Map<String, String> names) {
    Parameters words = new Parameters(names, new HashMap<>());
    FrameCommands.options().values().stream()
        .flatMap(List::stream)
        .filter(option -> option.placeholder().contains("|"))
        .forEach(option -> words.offer(option, option.placeholder().split("\\|", -1)));
    for (Rule rule : Rule.values()) {
      words.offer(GeneralOptions.SOFT, rule.word());
    }
    words.offer(AnonymityOptions.PERSON_COLUMN, AnonymityOptions.NO_PERSON);
    return words;
  }

  /** Rewords only templates, so the user's text stays as it is. */
  static Message ofFrames(Message message) {
    String template = message.template();
    for (Map.Entry<String, String> words : OF_FRAMES.entrySet()) {
      template = template.replace(words.getKey(), words.getValue());
    }
    return new Message(
        template,
        message.values().stream()
            .map(value -> value instanceof Message part ? ofFrames(part) : value)
            .toList());
  }

  private void offer(Option<?> option, String... values) {
    for (String value : values) {
      choices.put(option + " " + value, option(option.name()) + "=\"" + value + "\"");
    }
  }

  @Override
  public String option(String name) {
    return names.getOrDefault(name, name.replace('-', '_'));
  }

  @Override
  public Map<Hint, String> hints() {
    return HINTS;
  }

  @Override
  public boolean reachesOptions() {
    return false;
  }

  @Override
  public int firstRow() {
    return 0;
  }
}
