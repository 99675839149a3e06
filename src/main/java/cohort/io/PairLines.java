package cohort.io;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The lines of a file of pairs, cut down to the wanted columns. A table shows its layout by where
 * the numbers are, but pairs may name their rows in any way, so here the known words decide.
 *
 * @param header the names that the file has for those columns; empty if it has no header
 */
record PairLines(List<String> header, List<Line> lines) {

  /**
   * A kind of such files.
   *
   * @param headers the names that its columns may have, the usual ones first
   * @param optional a further column that it may have, after those; its cell is empty if it is
   *     absent
   * @param isPair whether a line has what a pair has, so that it is no title
   * @param example a line, for a message
   */
  record Kind(
      List<List<String>> headers,
      Optional<String> optional,
      Predicate<Line> isPair,
      String example) {
    Kind(List<List<String>> headers, Predicate<Line> isPair, String example) {
      this(headers, Optional.empty(), isPair, example);
    }

    private Optional<List<String>> headerIn(Line line) {
      return headers.stream().filter(words(line)::containsAll).findFirst();
    }

    /** The header, unless a pair stands above it. */
    private Optional<Line> header(List<Line> lines) {
      return lines.stream()
          .filter(isPair.or(line -> headerIn(line).isPresent()))
          .findFirst()
          .filter(line -> headerIn(line).isPresent());
    }

    private boolean startsWithPair(List<Line> lines) {
      return !lines.isEmpty() && isPair.test(lines.get(0));
    }
  }

  private static List<String> words(Line line) {
    return line.read().stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
  }

  static PairLines read(Input input, Kind kind) throws IOException {
    List<Line> lines = linesOf(input, kind);
    Optional<Line> header = kind.header(lines);
    List<String> usual = kind.headers.get(0);
    if (header.isEmpty() && !kind.startsWithPair(lines)) {
      throw new BadData(
          "It starts with neither a header nor a pair; write %s, and below that lines such as %s.",
          String.join(",", usual), kind.example);
    }
    Line first = header.orElse(lines.get(0));
    List<String> wanted = header.flatMap(kind::headerIn).orElse(usual);
    List<String> names = header.map(PairLines::words).orElse(usual);
    if (wanted.stream().anyMatch(name -> Collections.frequency(names, name) > 1)) {
      throw new BadData(
          "The header has %s; it needs each of %s once.",
          Numbers.list(names), Numbers.list(wanted));
    }
    int[] columns = wanted.stream().mapToInt(names::indexOf).toArray();
    Optional<Integer> further =
        kind.optional.map(name -> header.isPresent() ? names.indexOf(name) : usual.size());
    // Without a header, only a link shows that the first two of several cells are the rows.
    int width = header.isEmpty() && usual.size() == 2 ? 2 : first.cells().length;
    return new PairLines(
        header.isPresent() ? wanted : List.of(),
        lines.stream()
            .skip(header.isPresent() ? lines.indexOf(first) + 1L : 0)
            .map(line -> cut(line, columns, further, width))
            .toList());
  }

  /** The rows of a table whose format names its columns, below those names. */
  private static List<Line> declared(Storage table, Kind kind, String named) throws IOException {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line(0, table.layout().names().toArray(String[]::new), 1));
    if (kind.header(lines).isEmpty()) {
      throw new BadData("It needs the %s %s.", named, Numbers.list(kind.headers.get(0)));
    }
    table.read(lines::add);
    return lines;
  }

  private static List<Line> linesOf(Input input, Kind kind) throws IOException {
    if (input.frame().isPresent()) {
      return declared(new FrameStorage(input.frame().get()), kind, "columns");
    }
    if (Workbook.mayBe(input)) {
      return Workbook.open(input).firstSheet();
    }
    TextFile text = TextFile.of(input, Optional.empty());
    String head = text.head();
    if (Arff.isArff(head)) {
      return declared(Arff.open(text), kind, "attributes");
    }
    Optional<Splitter> byPair = Optional.empty();
    for (char delimiter : Sniffer.DELIMITERS) {
      Sniffer.Reading start = Sniffer.read(head, delimiter);
      if (kind.header(start.lines()).isPresent()) {
        return start.splitter().lines(text);
      }
      byPair =
          byPair.isEmpty() && kind.startsWithPair(start.lines())
              ? Optional.of(start.splitter())
              : byPair;
    }
    return byPair.isPresent() ? byPair.get().lines(text) : List.of();
  }

  private static Line cut(Line line, int[] columns, Optional<Integer> further, int width) {
    List<String> cells = line.read();
    if (Arrays.stream(columns).anyMatch(column -> column >= cells.size())
        || cells.stream()
            .skip(Math.max(width, further.orElse(0) + 1))
            .anyMatch(cell -> !cell.isEmpty())) {
      throw new BadData(
          "Line %s has %s instead of %s; correct it, or name every column in a header.",
          line.number(), Numbers.count(cells.size(), "cell"), width);
    }
    if (ColumnProfile.isBlank(cells.get(columns[0]))
        || ColumnProfile.isBlank(cells.get(columns[1]))) {
      throw new BadData("Line %s lacks one of its two rows; complete or remove it.", line.number());
    }
    Stream<String> last =
        further
            .map(column -> column >= 0 && column < cells.size() ? cells.get(column) : "")
            .stream();
    return new Line(
        line.number(),
        Stream.concat(Arrays.stream(columns).mapToObj(cells::get), last).toArray(String[]::new),
        1);
  }

  /** A refusal or a fault, with the file that it is about. */
  static BadData within(Path path, RuntimeException failure) {
    Refusal refusal = failure instanceof Fault fault ? fault.refusal(false) : (Refusal) failure;
    return new BadData(
        "In the pairs file '%s': %s", path, refusal.message().in(Vocabulary.SIDE_FILE));
  }
}
