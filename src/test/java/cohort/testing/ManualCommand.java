package cohort.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of an {@code sh} block in the manual. An {@code output} block quotes what the last command
 * above it prints, and as {@code output status=1} also says how that command ends.
 *
 * @param quote may be wrapped and indented freely, and has a line "..." where it leaves text out
 */
public record ManualCommand(String line, String quote, int status) {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```(sh|output)(?: status=(\\d))?\\R(.*?)```");

  /** A number that is no part of a word, and its percent sign. */
  private static final String NUMBER = "(?<![\\w.])(\\d+(?:\\.\\d+)?+%?+)(?!\\w)";

  /** How far a printed number may be from the quoted one, since a search's figures vary. */
  private static final double TOLERANCE = 0.02;

  /** The commands of a page, in order. */
  public static List<ManualCommand> of(Path page) throws IOException {
    List<ManualCommand> commands = new ArrayList<>();
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      if (block.group(1).equals("sh")) {
        block.group(3).lines().forEach(line -> commands.add(new ManualCommand(line, "", 0)));
      } else {
        ManualCommand last = commands.remove(commands.size() - 1);
        int status = block.group(2) == null ? last.status : Integer.parseInt(block.group(2));
        commands.add(new ManualCommand(last.line, last.quote + "...\n" + block.group(3), status));
      }
    }
    return commands;
  }

  /**
   * The first quoted passage that the printed text lacks, or does not have in the quote's order.
   */
  public Optional<String> firstMisquote(String printed) {
    String text = words(printed);
    int from = 0;
    for (String passage : quote.split("(?m)^ *\\.\\.\\.$")) {
      if (!passage.isBlank()) {
        from = end(words(passage), text, from);
        if (from < 0) {
          return Optional.of(passage);
        }
      }
    }
    return Optional.empty();
  }

  /** Where the passage ends when it next occurs with about the same numbers, or -1. */
  private static int end(String passage, String text, int from) {
    List<String> numbers =
        Pattern.compile(NUMBER).matcher(passage).results().map(MatchResult::group).toList();
    String shape =
        Arrays.stream(passage.split(NUMBER))
            .map(Pattern::quote)
            .collect(Collectors.joining(NUMBER));
    Matcher found = Pattern.compile(shape).matcher(text);
    for (int at = from; found.find(at); at = found.start() + 1) {
      if (IntStream.range(0, numbers.size())
          .allMatch(i -> isClose(numbers.get(i), found.group(i + 1)))) {
        return found.end() - 1;
      }
    }
    return -1;
  }

  /** A gap of 0.3% doubles when the cost moves by as little, so percentages differ by points. */
  private static boolean isClose(String quoted, String printed) {
    double expected = Double.parseDouble(quoted.replace("%", ""));
    double actual = Double.parseDouble(printed.replace("%", ""));
    double scale = quoted.endsWith("%") ? Math.max(100, expected) : expected;
    return quoted.endsWith("%") == printed.endsWith("%")
        && Math.abs(actual - expected) <= TOLERANCE * scale;
  }

  /** With a blank at each end, so that a passage matches only whole words and whole numbers. */
  private static String words(String text) {
    return " " + text.strip().replaceAll("\\s+", " ") + " ";
  }
}
