package cohort.cli.syntax;

import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Reads one command line with picocli, which is set to Weka's style: one dash and a whole word. */
final class WordParser {
  private final Syntax syntax;
  private final CommandSpec spec = CommandSpec.create();
  private final Map<String, String> texts = new LinkedHashMap<>();

  WordParser(Syntax syntax) {
    this.syntax = syntax;
    // A file or a column may be called @x or ${x}, and -oops is not -o with the value "ops".
    spec.interpolateVariables(false)
        .parser()
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false)
        .overwrittenOptionsAllowed(true);
    spec.addPositional(PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
    for (Option<?> option : syntax.options()) {
      spec.addOption(
          OptionSpec.builder(option.toString())
              .type(String.class)
              .parameterConsumer((rest, argument, command) -> take(option, rest))
              .build());
    }
  }

  ParsedWords parse(String[] words) {
    try {
      String[] operands =
          new CommandLine(spec).parseArgs(words).matchedPositionalValue(0, new String[0]);
      List<String> kept = new ArrayList<>(List.of(operands));
      // Weka's own launcher leaves an empty word for each one that it has taken.
      kept.removeIf(String::isEmpty);
      return new ParsedWords(kept, texts);
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw unknown(e.getUnmatched().get(0));
    } catch (CommandLine.ParameterException e) {
      throw e.getCause() instanceof Refusal refusal ? refusal : new Refusal(e.getMessage() + ".");
    }
  }

  /** Any word but the name of another option is a value, so that -999 and -- can be values. */
  @SuppressWarnings("JdkObsolete") // The type is picocli's.
  private void take(Option<?> option, Stack<String> rest) {
    if (texts.containsKey(option.name()) && !option.repeatable()) {
      throw Arguments.givenTwice(option);
    }
    if (option.isFlag()) {
      texts.put(option.name(), "true");
      return;
    }
    if (rest.isEmpty() || rest.peek().isEmpty() || spec.optionsMap().containsKey(rest.peek())) {
      throw Arguments.lacksValue(option.toString());
    }
    String value = rest.pop();
    // Only a delimiter can be a blank. Any other option would take it for no value.
    if (value.isBlank() && !option.name().equals("delimiter")) {
      throw Arguments.lacksValue(option.toString());
    }
    if (value.length() > 1
        && value.endsWith(",")
        && option.placeholder().contains(",")
        && !rest.isEmpty()
        && !rest.peek().startsWith("-")) {
      throw new Refusal(
          "%s ends in a comma at '%s'; leave no space after the commas, or put the list in quotes.",
          option, value);
    }
    texts.merge(option.name(), value, (before, next) -> before + Option.BETWEEN_VALUES + next);
  }

  private Refusal unknown(String word) {
    List<String> names = syntax.options().stream().map(Option::toString).toList();
    return new Refusal(
        "'cohort %s' has no option %s; %s",
        syntax.name(),
        word,
        Suggestions.question(word.replaceFirst("=.*", ""), names).orElse("-h lists its options."));
  }
}
