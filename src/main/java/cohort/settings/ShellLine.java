package cohort.settings;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words as a line that can be pasted into this system's shell. */
public final class ShellLine {
  private ShellLine() {}

  public static String of(List<String> words) {
    return words.stream().map(ShellLine::quoted).collect(Collectors.joining(" "));
  }

  /** The line that runs one of the commands with these words. */
  public static String of(String command, String[] words) {
    return of(
        Stream.concat(Stream.of("cohort", command), Arrays.stream(words))
            .filter(word -> !word.isEmpty())
            .toList());
  }

  private static String quoted(String word) {
    if (word.matches("[\\w./:,=%+-]+")) {
      return word;
    }
    boolean windows = File.separatorChar == '\\';
    return windows ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }
}
