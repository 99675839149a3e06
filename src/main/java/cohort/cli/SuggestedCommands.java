package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.data.Globe;
import cohort.io.TableFile;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import cohort.settings.ShellLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Commands that cluster an inspected file as it is, ready to be pasted into a shell.
 *
 * @param faulty the columns for which {@code cohort cluster} would refuse the file
 */
record SuggestedCommands(
    ParsedWords given, TableFile file, List<ColumnSketch> columns, Set<Integer> faulty) {
  /** Few enough clusters to read about. The user will know better. */
  private static final int CLUSTERS = 3;

  /** One by all usable columns, and one by place if there are places. None if nothing counts. */
  List<String> lines() {
    List<Integer> usable =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).isMeasured())
            .boxed()
            .toList();
    if (usable.isEmpty()) {
      return List.of();
    }
    List<Integer> doubtful = usable.stream().filter(this::isDoubtful).toList();
    List<String> lines = new ArrayList<>();
    lines.add(line(doubtful.size() < usable.size() ? doubtful : List.of(), List.of()));
    if (has(Globe.Axis.LATITUDE, 90) && has(Globe.Axis.LONGITUDE, 360)) {
      lines.add(line(List.of(), List.of("-objective", "median", "-distance", "great-circle")));
    }
    return lines;
  }

  /** Whether the column would count in distances, but is unlikely to be meant to. */
  private boolean isDoubtful(int column) {
    ColumnSketch sketch = columns.get(column);
    return file.columns().get(column).looksLikeCodes() || sketch.isSparse(file.rows());
  }

  private boolean has(Globe.Axis axis, double limit) {
    List<Integer> found = axis.among(file.names());
    return found.size() == 1 && columns.get(found.get(0)).isWithin(limit);
  }

  private String line(List<Integer> doubtful, List<String> more) {
    List<String> words = new ArrayList<>(List.of("cohort", "cluster", given.operands().get(0)));
    for (Option<?> option : CommandOptions.READING) {
      if (given.has(option)) {
        words.addAll(List.of(option.toString(), given.text(option)));
      }
    }
    words.addAll(List.of("-N", String.valueOf(Math.min(CLUSTERS, file.rows()))));
    words.addAll(more);
    String ignored =
        Stream.concat(faulty.stream(), doubtful.stream())
            .sorted()
            .map(this::listed)
            .collect(Collectors.joining(","));
    if (!ignored.isEmpty()) {
      words.addAll(List.of(CommandOptions.IGNORE.toString(), ignored));
    }
    words.addAll(List.of(CommandOptions.OUT.toString(), freeName()));
    return ShellLine.of(words);
  }

  /** A name comes from the file, so any but a plain one is kept from the shell by its number. */
  private String listed(int column) {
    String name = file.names().get(column);
    return name.matches("\\w[\\w .-]*") ? name : String.valueOf(column + 1);
  }

  /** A pasted command must not replace a file. */
  private static String freeName() {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> "labelled" + (number == 1 ? "" : "-" + number) + ".csv")
        .filter(name -> !Files.exists(Path.of(name)))
        .findFirst()
        .orElseThrow();
  }
}
