package cohort.cli.syntax;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import java.util.Arrays;
import java.util.List;

/**
 * What one command takes, and how its help describes it.
 *
 * @param synopsis what follows the command's name
 * @param summary one line for the list of commands
 * @param description paragraphs for the command's own help
 * @param examples whole command lines
 */
public record Syntax(
    String name,
    String synopsis,
    String summary,
    List<String> description,
    List<Option<?>> options,
    List<String> examples) {

  /** Splits the words into operands and options, and refuses an option that is not offered. */
  public ParsedWords parse(String[] words) {
    return new WordParser(this).parse(words);
  }

  /**
   * The same for a command with a fixed number of operands, and perhaps options that it must have.
   *
   * @param wanted completes "Give ..." in the refusal of words that lack any of these
   */
  public ParsedWords parse(String[] words, String wanted, int operands, Option<?>... required) {
    ParsedWords given = parse(words);
    if (given.operands().size() < operands || !Arrays.stream(required).allMatch(given::has)) {
      throw new Refusal("Give %s; 'cohort %s -h' says more.", wanted, name);
    }
    given.allowOperands(operands);
    return given;
  }

  public String help() {
    return HelpPage.of(this);
  }
}
