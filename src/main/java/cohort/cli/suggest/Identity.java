package cohort.cli.suggest;

import cohort.io.ColumnProfile.Kind;
import cohort.maps.Geometries;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The column that names the rows, and those whose cells name other rows by it.
 *
 * @param references also those in which a few cells name no other row
 */
record Identity(SeenColumn id, List<SeenColumn> references) {
  static final Pattern ID =
      Pattern.compile("(f|g|geo|object|uu)?id|key|code|no|nr|number|name|fips|ref|mrn");
  private static final Pattern FRIEND =
      SeenColumn.anyOf("friend|buddy|buddies|mate|partner|wish|choice|with|twin");
  private static final Pattern FOE =
      SeenColumn.anyOf(
          "avoid|not|no|never|without|apart|away|separated?|enemy|enemies|rival|conflict|dislike");

  /** A longer text is a remark. */
  private static final int LONGEST_NAME = 80;

  /** The share of a column's cells that must name other rows. The rest are taken for slips. */
  private static final double MOSTLY = 0.8;

  /** How unlikely it must be that a column of other numbers hits only identifiers. */
  private static final double CHANCE = 1e-6;

  /** Each candidate is compared with every column, so a wide table must not have too many. */
  private static final int MOST_CANDIDATES = 5;

  /** Of several such columns, the one that others refer to, or else the first. */
  static Optional<Identity> find(List<SeenColumn> columns) {
    return columns.stream()
        .filter(Identity::namesRows)
        .limit(MOST_CANDIDATES)
        .map(id -> new Identity(id, columns.stream().filter(each -> refers(each, id)).toList()))
        .max(Comparator.comparingInt(found -> found.references.size()));
  }

  private static boolean namesRows(SeenColumn column) {
    return column.counts.size() == column.cells.size()
        && column.cells.size() > 2
        && column.isComplete()
        && column.holdsLabels()
        && !Geometries.isUsualName(column.name)
        && column.cells.stream().allMatch(cell -> cell.length() <= LONGEST_NAME)
        && (!column.is(Kind.NUMBER)
            || column.holdsCodes()
            || column.isNamed(ID)
            || column.isNamed(PersonalColumns.PERSON));
  }

  private static boolean refers(SeenColumn column, SeenColumn id) {
    long filled = column.cells.stream().filter(cell -> !cell.isEmpty()).count();
    if (filled == 0 || filled - slips(column, id).count() < MOSTLY * filled) {
      return false;
    }
    if (column.isNamed(FRIEND) || column.isNamed(FOE)) {
      return true;
    }
    // Many rows that name the same few are a plan, such as customers with their depots.
    return 4L * column.counts.size() > filled && !hitsByChance(column, id);
  }

  /** Every age is an identifier where the rows are numbered from 1 to 100. */
  private static boolean hitsByChance(SeenColumn column, SeenColumn id) {
    if (!id.is(Kind.NUMBER)) {
      return false;
    }
    DoubleSummaryStatistics range =
        IntStream.range(0, id.cells.size()).mapToDouble(id::number).summaryStatistics();
    double density = (double) range.getCount() / (range.getMax() - range.getMin() + 1);
    return density > 0.5 || StrictMath.pow(density, column.counts.size()) > CHANCE;
  }

  /** The rows whose cell is filled, but is no other row's identifier. */
  private static IntStream slips(SeenColumn column, SeenColumn id) {
    return IntStream.range(0, column.cells.size())
        .filter(
            row -> {
              String cell = column.cells.get(row);
              return !cell.isEmpty()
                  && (!id.counts.containsKey(cell) || cell.equals(id.cells.get(row)));
            });
  }

  List<SeenColumn> friends() {
    return sound().stream().filter(column -> !column.isNamed(FOE)).toList();
  }

  /** A sentence on the columns that are taken for friends although their names do not say so. */
  String doubt() {
    List<String> guessed =
        friends().stream()
            .filter(column -> !column.isNamed(FRIEND))
            .map(SeenColumn::listed)
            .toList();
    return guessed.isEmpty()
        ? ""
        : " Check -friends: a column of rows to keep away belongs in -avoids (guessed: "
            + String.join(", ", guessed)
            + ").";
  }

  List<SeenColumn> foes() {
    return sound().stream().filter(column -> column.isNamed(FOE)).toList();
  }

  private List<SeenColumn> sound() {
    return references.stream().filter(column -> firstSlip(column).isEmpty()).toList();
  }

  private OptionalInt firstSlip(SeenColumn column) {
    return slips(column, id).findFirst();
  }

  /** Why the other references are in no command. */
  List<String> warnings() {
    return references.stream()
        .flatMap(
            column ->
                firstSlip(column).stream()
                    .mapToObj(
                        row ->
                            "column '%s' seems to name other rows by '%s', but row %s has '%s', which is no other row. Correct it to use the column in -friends or -avoids"
                                .formatted(column.name, id.name, row + 1, column.cells.get(row))))
        .toList();
  }
}
