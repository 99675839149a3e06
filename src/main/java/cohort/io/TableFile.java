package cohort.io;

import cohort.core.model.BadData;
import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table on disk, read in passes. Every pass must see the very rows that the first one saw. */
public final class TableFile {

  private final ReadOptions options;
  private final boolean personal;
  private final List<String> names;
  private final Input input;
  private final NumberStyle numbers;
  private Storage storage;
  private List<ColumnProfile> columns = List.of();
  private Contents first = new Contents();
  private @Nullable ColumnSurvey survey;
  private Body.LeftOut leftOut = Body.LeftOut.NOTHING;
  private int passes;

  /** Whether the cells are taken as they are written, so that no column is refused for its kind. */
  private boolean onlyCopied;

  private Set<Integer> asWritten = Set.of();
  private List<Integer> measured = List.of();
  private boolean measuresAll;
  private boolean isSquare;
  private Optional<Set<Integer>> used = Optional.empty();

  /** What a pass saw: the number of rows, and a checksum of their cells. */
  private static final class Contents {
    private long rows;
    private long checksum;

    void add(Line line) {
      rows++;
      checksum = 0x9E3779B97F4A7C15L * checksum + Arrays.hashCode(line.cells());
    }
  }

  /** {@code typed} is present for personal data, with the column names that the user gave. */
  TableFile(Input input, ReadOptions options, Optional<List<String>> typed) throws IOException {
    this.input = input;
    this.options = options;
    personal = typed.isPresent();
    storage = storageOf(input, options, typed);
    numbers = storage.layout().numbers();
    Set<String> unique = new LinkedHashSet<>();
    Map<String, String> lastOfName = new HashMap<>();
    for (String written : storage.layout().names()) {
      String name = written.isBlank() ? "column" + (unique.size() + 1) : written.strip();
      String last = lastOfName.getOrDefault(name, name);
      while (!unique.add(last)) {
        last += "_";
      }
      lastOfName.put(name, last);
    }
    names = List.copyOf(unique);
  }

  private static Storage storageOf(Input input, ReadOptions options, Optional<List<String>> typed)
      throws IOException {
    if (input.frame().isPresent()) {
      return new FrameStorage(input.frame().get());
    }
    if (Workbook.mayBe(input)) {
      return new Sheet(Workbook.open(input), options, typed);
    }
    TextFile text = TextFile.of(input, options.encoding());
    options.checkForText();
    String head = text.head();
    if (MapFile.isMap(head)) {
      if (typed.isPresent()) {
        throw new Fault(
            "'%s' is a map, and maps are neither audited nor anonymised, because their shapes give"
                + " away what their properties hide; save the properties as CSV, and give that"
                + " file.",
            input.shown());
      }
      options.checkForDeclared("a GeoJSON");
      return MapFile.read(text);
    }
    if (Arff.isArff(head)) {
      options.checkForDeclared("an ARFF");
      Arff arff = Arff.open(text);
      typed.ifPresent(names -> FirstLine.checkAttributes(arff.header(), names));
      return arff;
    }
    Signatures.refuseStructuredText(input, head);
    return Sniffer.detect(text, head, options, typed);
  }

  /** Detects the format and the layout from the start of the file. The name - is standard input. */
  public static TableFile open(Path path, ReadOptions options) throws IOException {
    try {
      return new TableFile(Input.of(path), options, Optional.empty());
    } catch (Fault fault) {
      throw fault.refusal(false);
    }
  }

  /**
   * Like {@link #open}, for personal data. No message about this file quotes a cell, a first line
   * is a header only if that is certain or {@code -header} says so, and a line whose values may
   * have shifted is refused.
   *
   * @param typedNames single column names from the user's options. A first line that has one is the
   *     header
   */
  public static TableFile openPersonal(Path path, ReadOptions options, List<String> typedNames)
      throws IOException {
    try {
      return new TableFile(Input.of(path), options, Optional.of(typedNames));
    } catch (Fault fault) {
      throw fault.refusal(true);
    }
  }

  /** The columns' names, made unique. */
  public List<String> names() {
    return names;
  }

  /** The columns in a list of names, or of numbers from 1. */
  public List<Integer> find(String option, String list) {
    return ColumnNames.find(names, option, list);
  }

  /** The columns that the user wants read as categories. */
  public List<Integer> nominal() {
    return frame()
        .map(own -> own.columnsOf(Frame.Kind.CATEGORIES))
        .orElseGet(() -> find("-nominal", options.nominal()));
  }

  /** The header's cells as they are written. */
  List<String> writtenNames() {
    return storage.layout().names();
  }

  boolean startsWithNumbers(int column) {
    return frame()
        .map(own -> own.columnsOf(Frame.Kind.NUMBERS))
        .orElse(storage.layout().numeric())
        .contains(column);
  }

  /** Has these columns read as labels, which are equal only if they are written alike. */
  public void keepAsWritten(List<Integer> labels) {
    asWritten = Set.copyOf(labels);
  }

  /** Names the columns to measure, or none for all. The first pass refuses what cannot be. */
  public void mustMeasure(List<Integer> chosen) {
    measured = List.copyOf(chosen);
    measuresAll = chosen.isEmpty();
  }

  /** Has only these columns checked. Another one that fits no kind is copied as text. */
  public void onlyUses(Collection<Integer> some) {
    used = Optional.of(Set.copyOf(some));
  }

  List<Integer> measured() {
    return measured;
  }

  boolean isUsed(int column) {
    return used.map(some -> some.contains(column)).orElse(true);
  }

  /** The first pass, which learns the kinds of the columns. */
  public void survey(List<Integer> ignored, Consumer<Line> receiver) throws IOException {
    survey = new ColumnSurvey(this, ignored, options.decimal().isPresent());
    columns = survey.columns();
    SquareCheck square = new SquareCheck(names.size(), numbers());
    first = readAll(survey.andThen(square::see).andThen(receiver));
    isSquare = square.isSquare();
    try {
      if (measuresAll) {
        square.refuseIfSquare();
      }

      Objects.requireNonNull(survey).check(onlyCopied);
      measured.forEach(column -> columns.get(column).checkMeasurable());
    } catch (Fault fault) {
      throw fault.refusal(personal);
    }
  }

  /** The first pass, which looks only at the used columns, and refuses none for its kind. */
  public void surveyOnlyUsed(Consumer<Line> receiver) throws IOException {
    onlyCopied = true;
    survey(
        IntStream.range(0, names.size()).filter(column -> !isUsed(column)).boxed().toList(),
        receiver);
  }

  /** The first pass, for a receiver that takes every cell as written and minds no column's kind. */
  void surveyAsWritten(Consumer<Line> receiver) throws IOException {
    storage = storage instanceof Delimited text ? text.keepingBlanks() : storage;
    onlyCopied = true;
    survey(List.of(), receiver);
  }

  /**
   * The first pass, in which a column that {@link #survey} would refuse becomes text. Returns the
   * reasons by column.
   */
  public Map<Integer, String> surveyLeniently(Consumer<Line> receiver) throws IOException {
    onlyCopied = true;
    survey(List.of(), receiver);
    Map<Integer, String> reasons = new TreeMap<>();
    for (int column = 0; column < columns.size(); column++) {
      Optional<Fault> fault = columns.get(column).forgiven();
      if (fault.isPresent()) {
        reasons.put(column, String.valueOf(fault.get().refusal(personal).getMessage()));
      }
    }
    return reasons;
  }

  /** A surveyed column as it is loaded. */
  public Declaration declaration(int index) {
    ColumnProfile column = columns.get(index);
    if (column.kind() == ColumnProfile.Kind.DATE && storage instanceof Arff arff) {
      return arff.header().columns().get(index).named(column.name());
    }
    return column.declaration();
  }

  /** A later pass over a table that fits in memory, with each row's number from 0. */
  public void passWithRowNumbers(ObjIntConsumer<Line> receiver) throws IOException {
    int[] next = {0};
    pass(line -> receiver.accept(line, next[0]++));
  }

  /** A later pass. */
  public void pass(Consumer<Line> receiver) throws IOException {
    Refusal changed =
        new BadData(
            "The file '%s' changed while it was being read; wait until it is complete, or work on a"
                + " copy.",
            name());
    long[] count = {0};
    Contents seen =
        readAll(
            line -> {
              if (++count[0] > first.rows) {
                throw changed;
              }
              receiver.accept(line);
            });
    if (seen.rows != first.rows || seen.checksum != first.checksum) {
      throw changed;
    }
  }

  private Contents readAll(Consumer<Line> receiver) throws IOException {
    passes++;
    Contents seen = new Contents();
    UnaryOperator<Line> marker = options.missing().marker(numbers());
    try {
      leftOut =
          storage.read(
              line -> {
                seen.add(line);
                receiver.accept(marker.apply(line));
              });
    } catch (Fault fault) {
      throw fault.refusal(personal);
    }
    return seen;
  }

  /** Has every pass refuse a sheet that hides any of the table's rows or columns. */
  public TableFile refusingHidden() {
    if (storage instanceof Sheet sheet) {
      sheet.refuseHidden();
    }
    return this;
  }

  /** A workbook's hidden sheets, rows and columns, and its comments. It quotes nothing of them. */
  public List<String> hiddenContent() throws IOException {
    try {
      return storage instanceof Sheet sheet ? sheet.workbook().hiddenContent() : List.of();
    } catch (Fault fault) {
      throw fault.refusal(personal);
    }
  }

  /** What messages call the file. */
  public String name() {
    return input.name();
  }

  /** The name without its folders. */
  public String shortName() {
    return String.valueOf(Path.of(input.name()).getFileName());
  }

  /** The short name without its ending. */
  public String stem() {
    return shortName().replaceFirst("(?i)\\.\\w+(\\.gz)?$", "");
  }

  public List<ColumnProfile> columns() {
    return columns;
  }

  public long rows() {
    return first.rows;
  }

  public int passes() {
    return passes;
  }

  public NumberStyle numbers() {
    return numbers;
  }

  /** Whether it seems to hold the distances between its own rows. */
  public boolean isSquare() {
    return isSquare;
  }

  public boolean isArff() {
    return storage instanceof Arff;
  }

  /** Whether it is GeoJSON. A map's last columns are a latitude, a longitude and the geometry. */
  public boolean isMap() {
    return storage instanceof MapFile || frame().filter(Frame::isMap).isPresent();
  }

  /** The names of a map's latitude and longitude; none for another table. */
  public List<String> location() {
    return isMap() ? names.subList(names.size() - 3, names.size() - 1) : List.of();
  }

  boolean isPersonal() {
    return personal;
  }

  Optional<Frame> frame() {
    return storage instanceof FrameStorage own ? Optional.of(own.frame()) : Optional.empty();
  }

  Storage storage() {
    return storage;
  }

  /** The columns with a cell such as 01067, or with a number or a date that is stored as text. */
  Set<Integer> textNumerals() {
    return survey == null ? Set.of() : survey.textNumerals();
  }

  Body.LeftOut leftOut() {
    return leftOut;
  }

  Set<Integer> asWritten() {
    return asWritten;
  }
}
