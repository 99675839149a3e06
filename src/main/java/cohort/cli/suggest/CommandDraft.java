package cohort.cli.suggest;

import cohort.settings.ShellLine;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The words of a command, as they are put together. */
final class CommandDraft {
  private final List<String> words = new ArrayList<>(List.of("cohort"));
  private final Set<SeenColumn> named = new HashSet<>();
  private final Set<SeenColumn> ignored =
      new TreeSet<>(Comparator.comparingInt(column -> column.index));
  private final List<String> outputs = new ArrayList<>();

  /** {@code input} is the file with the options for reading it. */
  CommandDraft(String command, List<String> input) {
    words.add(command);
    words.addAll(input);
  }

  CommandDraft add(String... more) {
    words.addAll(List.of(more));
    return this;
  }

  /** Adds nothing for an empty list. */
  CommandDraft list(String option, List<String> values) {
    return values.isEmpty() ? this : add(option, String.join(",", values));
  }

  CommandDraft columns(String option, List<SeenColumn> columns) {
    named.addAll(columns);
    return list(option, columns.stream().map(SeenColumn::listed).toList());
  }

  CommandDraft column(String option, Optional<SeenColumn> column) {
    return columns(option, column.stream().toList());
  }

  CommandDraft ignoring(List<SeenColumn> columns) {
    ignored.addAll(columns);
    return this;
  }

  boolean names(SeenColumn column) {
    return named.contains(column);
  }

  /** A pasted command must not replace a file. */
  CommandDraft output(String option, String stem, String ending) {
    outputs.add(option);
    outputs.add(
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + ending)
            .filter(name -> !Files.exists(Path.of(name), LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElseThrow());
    return this;
  }

  /** Ends the draft. */
  SuggestedCommands.Suggestion to(String purpose) {
    columns("-ignore", List.copyOf(ignored));
    words.addAll(outputs);
    return new SuggestedCommands.Suggestion(purpose, ShellLine.of(words));
  }
}
