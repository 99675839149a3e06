package cohort.compatibility;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The promises of a release's manual that are broken on purpose, from its {@code breaks.txt}. */
final class Breaks {
  private static final Pattern UPGRADING = Pattern.compile("(?ms)^### Upgrading$.*?(?=^#|\\z)");

  private final List<String> declared = new ArrayList<>();

  /** Refuses a break whose upgrade step the changelog lacks, and one of anything but a promise. */
  Breaks(List<String> lines, String changelog) {
    String steps =
        oneLine(UPGRADING.matcher(changelog).results().map(MatchResult::group).collect(joining()));
    String quote = "";
    for (String line : lines) {
      if (line.startsWith(">")) {
        quote = oneLine(line.substring(1));
      } else if (quote.isEmpty() || !steps.contains(quote)) {
        throw new IllegalArgumentException(
            "'" + line + "' must follow a quote from under Upgrading in CHANGELOG.md.");
      } else if (Arrays.stream(Promise.values()).noneMatch(each -> isAbout(each, line))) {
        throw new IllegalArgumentException(
            "'" + line + "' names no record of the manual. A saved model must always open whole.");
      } else {
        declared.add(line);
      }
    }
  }

  /** Each broken statement that is not declared, and each declaration that excuses nothing. */
  List<String> faults(Promise promise, List<Facts.Broken> broken) {
    List<String> lines = broken.stream().map(each -> prefix(promise) + each.line()).toList();
    List<String> faults = new ArrayList<>(lines);
    for (String line : declared.stream().filter(each -> isAbout(promise, each)).toList()) {
      Pattern pattern = Pattern.compile(Pattern.quote(line).replace("*", "\\E.*\\Q"));
      faults.removeIf(pattern.asMatchPredicate());
      if (lines.stream().noneMatch(pattern.asMatchPredicate())) {
        faults.add("Declared, but not broken: " + line);
      }
    }
    return faults;
  }

  private static boolean isAbout(Promise promise, String line) {
    return line.startsWith(prefix(promise));
  }

  private static String prefix(Promise promise) {
    return promise.word() + ": ";
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
