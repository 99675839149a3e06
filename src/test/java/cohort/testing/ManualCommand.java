package cohort.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of an {@code sh} block in the manual. An {@code output} block quotes what the last command
 * above it prints, and as {@code output status=1} also says how that command ends.
 *
 * @param quote may be wrapped and indented freely, and has a line "..." where it leaves text out
 */
public record ManualCommand(String line, String quote, int status) {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```(sh|output)(?: status=(\\d))?\\R(.*?)```");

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
        int at = text.indexOf(words(passage), from);
        if (at < 0) {
          return Optional.of(passage);
        }
        from = at + words(passage).length() - 1;
      }
    }
    return Optional.empty();
  }

  /** With a blank at each end, so that a passage matches only whole words and whole numbers. */
  private static String words(String text) {
    return " " + text.strip().replaceAll("\\s+", " ") + " ";
  }
}
