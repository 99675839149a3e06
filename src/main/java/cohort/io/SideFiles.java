package cohort.io;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import cohort.data.Distances;
import cohort.data.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads the tables that go with the rows: their sites, and their distances. */
public final class SideFiles {
  @FunctionalInterface
  private interface Reader<T> {
    T read(TableFile file) throws IOException;
  }

  private SideFiles() {}

  /**
   * The sites, with the columns of {@code labels} as they are written. A column that fits no kind
   * is text, which is refused only if it is needed as numbers.
   */
  public static Table sites(Path path, Collection<String> labels) {
    return read(
        path,
        file -> {
          file.keepAsWritten(labels.stream().map(file.names()::indexOf).toList());
          file.onlyUses(List.of());
          return Tables.read(file);
        });
  }

  /** Lines under the header from, to and a unit, or else a matrix. An empty cell is no entry. */
  public static Distances distances(Path path) {
    return read(path, file -> isList(file) ? fromLines(file) : fromMatrix(file));
  }

  private static <T> T read(Path path, Reader<T> reader) {
    try {
      return reader.read(TableFile.open(path, ReadOptions.DETECTED.needingHeader()));
    } catch (IOException e) {
      throw new Refusal("The file '%s' cannot be read (%s); check that it is whole.", path, e);
    } catch (Refusal refusal) {
      throw refusal.message().toString().contains(String.valueOf(path.getFileName()))
          ? new BadData("%s", refusal.message().in(Vocabulary.SIDE_FILE))
          : new BadData("In the file '%s': %s", path, refusal.message().in(Vocabulary.SIDE_FILE));
    }
  }

  private static List<String> words(TableFile file) {
    return file.names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  private static boolean isList(TableFile file) {
    return words(file).containsAll(List.of("from", "to"));
  }

  private static Distances fromLines(TableFile file) throws IOException {
    List<String> words = words(file);
    int from = words.indexOf("from");
    int to = words.indexOf("to");
    List<String> written = file.writtenNames();
    int[] others =
        IntStream.range(0, words.size())
            .filter(column -> column != from && column != to && !written.get(column).isBlank())
            .toArray();
    int[] numeric = Arrays.stream(others).filter(file::startsWithNumbers).toArray();
    if (others.length != 1 && numeric.length != 1) {
      throw new BadData(
          "The header has %s; besides from and to it needs just one column of numbers, named after"
              + " the unit, such as minutes.",
          Numbers.list(file.names()));
    }
    int unit = others.length == 1 ? others[0] : numeric[0];
    Distances distances = new Distances(file.shortName(), file.names().get(unit));
    pass(
        file,
        List.of(from, to),
        (line, numbers) -> {
          int row = distances.from().add(name(line, from), line.number());
          int centre = distances.to().add(name(line, to), line.number());
          enter(distances, row, centre, line, unit, numbers);
        });
    return distances;
  }

  private static Distances fromMatrix(TableFile file) throws IOException {
    Distances distances = new Distances(file.shortName(), "");
    List<String> names = file.writtenNames();
    int[] centres = new int[names.size()];
    for (int column = 1; column < centres.length; column++) {
      int known = distances.to().all().size();
      centres[column] = names.get(column).isBlank() ? -1 : distances.to().add(names.get(column), 1);
      if (centres[column] >= 0 && centres[column] < known) {
        throw new BadData(
            "The header has '%s' twice; give each centre one column.", names.get(column));
      }
    }
    pass(
        file,
        List.of(0),
        (line, numbers) -> {
          int known = distances.from().all().size();
          int row = distances.from().add(name(line, 0), line.number());
          if (row < known) {
            throw new BadData(
                "Line %s has '%s' again. A matrix has one line for each row; for one line for each"
                    + " pair, write the header from,to,minutes, or another unit.",
                line.number(), line.cell(0));
          }
          for (int column = 1; column < centres.length; column++) {
            if (centres[column] < 0 && !line.cell(column).isEmpty()) {
              throw new BadData(
                  "Column %s has distances but no name; name its centre in the header.",
                  column + 1);
            }
            enter(distances, row, centres[column], line, column, numbers);
          }
        });
    return distances;
  }

  /**
   * Hands over each line with its numbers by column. A frame spells out only those that are names.
   */
  private static void pass(
      TableFile file, List<Integer> names, BiConsumer<Line, IntToDoubleFunction> receiver)
      throws IOException {
    if (file.frame().isEmpty()) {
      file.surveyAsWritten(
          line -> receiver.accept(line, column -> file.numbers().parse(line.cell(column))));
      return;
    }
    Frame frame = file.frame().get();
    for (int row = 0; row < frame.rows(); row++) {
      String[] cells = new String[frame.columns().size()];
      double[] numbers = new double[cells.length];
      for (int column = 0; column < cells.length; column++) {
        Frame.Series series = frame.columns().get(column);
        boolean spelt = series.kind() != Frame.Kind.NUMBERS || names.contains(column);
        cells[column] = spelt ? series.text(row) : "";
        numbers[column] =
            spelt ? file.numbers().parse(cells[column].strip()) : series.cells().applyAsDouble(row);
      }
      receiver.accept(new Line(row, cells, 1), column -> numbers[column]);
    }
  }

  private static String name(Line line, int column) {
    if (line.cell(column).isBlank()) {
      throw new BadData("Line %s lacks a name; complete or remove it.", line.number());
    }
    return line.cell(column);
  }

  /** Routing tools write an infinity or a word for no value where there is no way. */
  private static void enter(
      Distances distances,
      int row,
      int centre,
      Line line,
      int column,
      IntToDoubleFunction numbers) {
    String cell = line.cell(column);
    double distance = numbers.applyAsDouble(column);
    boolean empty = Double.isNaN(distance) && (NumberStyle.isMissing(cell) || cell.equals("-"));
    if (empty || distance == Double.POSITIVE_INFINITY) {
      return;
    }
    if (Double.isNaN(distance)) {
      throw new BadData(
          "In %s, the distance from '%s' to '%s' is '%s', which is no number; correct it, or leave"
              + " it empty if the pair is not allowed.",
          distances.place(line.number()),
          distances.from().all().get(row),
          distances.to().all().get(centre),
          cell);
    }
    distances.add(row, centre, distance, line.number());
  }
}
