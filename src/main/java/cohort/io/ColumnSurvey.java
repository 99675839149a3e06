package cohort.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the first pass over a file learns of its columns, line by line. */
final class ColumnSurvey implements Consumer<Line> {

  private final TableFile file;
  private final NumberStyle numbers;
  private final List<Integer> nominal;
  private final ColumnProfile[] profiles;
  private final int[] watched;
  private final NonRecords nonRecords;
  private final DecimalMarks decimalMarks;
  private final BitSet textNumerals = new BitSet();

  /** Whether the decimal mark is only a guess from the first lines. */
  private final boolean markIsAssumed;

  ColumnSurvey(TableFile file, List<Integer> ignored, boolean markIsGiven) {
    this.file = file;
    nominal = file.nominal();
    numbers = file.numbers();
    profiles = new ColumnProfile[file.names().size()];
    Arrays.setAll(profiles, column -> profile(column, ignored.contains(column)));
    watched =
        IntStream.range(0, profiles.length).filter(column -> !ignored.contains(column)).toArray();
    nonRecords = new NonRecords(profiles.length, numbers, file.isPersonal(), nominal);
    decimalMarks =
        new DecimalMarks(
            file.storage() instanceof Sheet ? ';' : file.storage().layout().delimiter());
    markIsAssumed = !markIsGiven && !file.isArff() && !file.isMap();
  }

  private ColumnProfile profile(int column, boolean ignored) {
    Optional<Declaration> header =
        file.storage() instanceof Arff arff && !ignored
            ? Optional.of(arff.header().columns().get(column))
            : Optional.empty();
    Optional<ColumnProfile.Kind> kind = header.map(Declaration::profiled);
    if (ignored) {
      kind = Optional.of(ColumnProfile.Kind.EMPTY);
    } else if (!kind.equals(Optional.of(ColumnProfile.Kind.CATEGORY))) {
      kind = fixedKind(file, column, nominal).or(() -> header.map(Declaration::profiled));
    }
    return new ColumnProfile(
        column, file.names().get(column), numbers, kind, header, file.measured().contains(column));
  }

  /** The kind that a column has by its part in the request, whatever its cells look like. */
  static Optional<ColumnProfile.Kind> fixedKind(TableFile file, int column, List<Integer> nominal) {
    if (file.asWritten().contains(column)) {
      return Optional.of(ColumnProfile.Kind.LABEL);
    }
    if (nominal.contains(column)) {
      return Optional.of(ColumnProfile.Kind.CATEGORY);
    }
    return file.isMap() && column == file.names().size() - 1
        ? Optional.of(ColumnProfile.Kind.IDENTIFIER)
        : Optional.empty();
  }

  @Override
  public void accept(Line line) {
    nonRecords.see(line);
    boolean unsettled = markIsAssumed && !decimalMarks.isSettled();
    for (int column : watched) {
      profiles[column].add(line);
    }
    for (int column = 0; column < profiles.length; column++) {
      if (unsettled) {
        decimalMarks.see(line, column);
      }
      if (line.mark(column) != Line.Mark.VALUE && isTextNumeral(line, column)) {
        textNumerals.set(column);
      }
    }
  }

  private boolean isTextNumeral(Line line, int column) {
    String cell = line.cell(column);
    if (line.mark(column) != Line.Mark.TEXT) {
      return NumberStyle.isCode(cell);
    }
    return numbers.isNumber(cell) || (!cell.isEmpty() && Character.isDigit(cell.charAt(0)));
  }

  /**
   * Refuses what the pass has shown to be wrong. A column that is only copied may be of any kind.
   */
  void check(boolean onlyCopied) {
    if (file.isPersonal() || (!file.isArff() && !file.isMap())) {
      nonRecords.refuseAny();
    }
    if (file.rows() == 0) {
      throw new Fault("The file has no rows below its header; give a table with at least one.");
    }

    for (int column = 0; column < profiles.length; column++) {
      ColumnProfile profile = profiles[column];
      Optional<Fault> doubt =
          decimalMarks.doubt(column).filter(fault -> profile.kind() == ColumnProfile.Kind.NUMBER);
      if (doubt.isPresent() && file.isUsed(column)) {
        throw doubt.get();
      }
      profile.check(onlyCopied || file.isMap() || !file.isUsed(column), doubt);
    }
  }

  List<ColumnProfile> columns() {
    return List.of(profiles);
  }

  Set<Integer> textNumerals() {
    return textNumerals.stream().boxed().collect(Collectors.toUnmodifiableSet());
  }
}
