package cohort.anonymity.audit;

import cohort.core.model.Advice;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How well a table hides its people from someone who knows their cells in some columns.
 *
 * <p>A class is the rows that agree in those columns. Its size is the number of its rows or, if the
 * rows name their person, of its different people. Whoever knows that a person is in a class of
 * size s picks the right one with chance 1/s, which is the risk of the class's rows. The time is
 * about O(n log n) for n rows and each sensitive column. Nothing here quotes a cell.
 */
public final class Audit {
  /** The class of a row that is in none. */
  private static final int SUPPRESSED = -1;

  private static final Pattern STARS = Pattern.compile("\\*+");

  private final List<String> columns;
  private final int rows;
  private final Classes classes;
  private final boolean countsPeople;
  private final int[] sizes;
  private final List<Disclosure> sensitive;

  /** Some of the classes, and their rows. */
  record Count(int classes, int rows) {}

  /** A requirement: what is said of the classes that fail it, and which those are. */
  private record Check(String option, String fault, IntPredicate fails) {}

  private Audit(
      List<String> columns, int[] classOfRow, List<int[]> people, List<SensitiveValues> values) {
    this.columns = List.copyOf(columns);
    rows = classOfRow.length;
    classes = new Classes(classOfRow);
    countsPeople = !people.isEmpty();
    sizes = new int[classes.count()];
    Arrays.setAll(sizes, each -> size(classes.rowsOf(each), people));
    sensitive = values.stream().map(column -> new Disclosure(column, classes, people)).toList();
  }

  private static int size(int[] rows, List<int[]> people) {
    int size = rows.length;
    for (int[] personOfRow : people) {
      int[] persons = Arrays.stream(rows).map(row -> personOfRow[row]).toArray();
      size = Math.min(size, Classes.different(persons).length);
    }
    // Rows that name nobody may all be of a person who is counted already, or of one other.
    return Math.max(1, size);
  }

  /**
   * Audits a table.
   *
   * @param columns the names of the columns that make the classes, for the report
   * @param classOfRow equal for the rows of one class, as from {@link #classesOf}
   * @param people ways to tell each row's person, as from {@link #personsOf}, for each of which
   *     every requirement must hold; if there is none, every row is a person
   */
  public static Audit of(
      List<String> columns, int[] classOfRow, List<int[]> people, List<SensitiveValues> sensitive) {
    int rows = classOfRow.length;
    if (people.stream().anyMatch(personOfRow -> personOfRow.length != rows)
        || sensitive.stream().anyMatch(column -> column.ofRow().length != rows)) {
      throw new IllegalArgumentException("The columns of an audit differ in length.");
    }
    return new Audit(columns, classOfRow, people, sensitive);
  }

  /**
   * Each row's class from 0, given the cells of one or more columns, a list for each column. Cells
   * are compared as written, apart from surrounding blanks. An empty cell is a value like any other
   * and never a wildcard, so a class is never taken for larger than it is.
   */
  public static int[] classesOf(List<? extends List<String>> columns) {
    int[] classOfRow = new int[columns.get(0).size()];
    for (List<String> cells : columns) {
      if (cells.size() != classOfRow.length) {
        throw new IllegalArgumentException("The columns of an audit differ in length.");
      }
      Numbering<String> texts = new Numbering<>();
      int[] textOfRow = cells.stream().map(String::strip).mapToInt(texts::of).toArray();
      Numbering<Long> pairs = new Numbering<>();
      for (int row = 0; row < classOfRow.length; row++) {
        classOfRow[row] = pairs.of((long) classOfRow[row] * texts.count() + textOfRow[row]);
      }
    }
    return classOfRow;
  }

  /**
   * As {@link #classesOf}, for a table from any tool. A row with only stars in these columns is
   * suppressed, and in no class. A column that is empty throughout has no say in that. If all rows
   * are such, they are one class, so that no table passes for having none.
   */
  public static int[] classesUnlessStarred(List<? extends List<String>> columns) {
    int[] classOfRow = classesOf(columns);
    List<? extends List<String>> filled =
        columns.stream().filter(cells -> !cells.stream().allMatch(String::isBlank)).toList();
    int[] marked = classOfRow.clone();
    for (int row = 0; row < marked.length; row++) {
      int at = row;
      if (filled.stream().allMatch(cells -> STARS.matcher(cells.get(at).strip()).matches())) {
        marked[row] = SUPPRESSED;
      }
    }
    return Arrays.stream(marked).allMatch(each -> each == SUPPRESSED) ? classOfRow : marked;
  }

  /**
   * Each row's person from 0, or -1 for a blank. The spellings of one name are one person, so that
   * nobody is counted twice.
   */
  public static int[] personsOf(List<String> cells) {
    Numbering<String> people = new Numbering<>();
    return cells.stream()
        .map(Audit::person)
        .mapToInt(name -> name.isEmpty() ? SensitiveValues.BLANK : people.of(name))
        .toArray();
  }

  /** The text that all spellings of a person's name share; empty if the cell names nobody. */
  public static String person(String cell) {
    return SpellingVariants.person(SpellingVariants.visible(cell));
  }

  public List<String> columns() {
    return columns;
  }

  /** All rows, with the suppressed ones. */
  public int rows() {
    return rows;
  }

  /** The rows that are in no class, and so in no figure but the whole table's sensitive values. */
  public int suppressedRows() {
    return rows - classes.rows();
  }

  /** The part that so many rows are of those in classes. */
  double share(double some) {
    return some / Math.max(1, classes.rows());
  }

  public int classes() {
    return classes.count();
  }

  /** Whether a class's size is its different people rather than its rows. */
  public boolean countsPeople() {
    return countsPeople;
  }

  /** The k for which the table is k-anonymous; 0 if it has no rows. */
  public int smallestClass() {
    return Arrays.stream(sizes).min().orElse(0);
  }

  int largestClass() {
    return Arrays.stream(sizes).max().orElse(0);
  }

  /** The rows in classes of size 1. */
  public int uniqueRows() {
    return withSizes(1, 1).rows();
  }

  public double highestRisk() {
    return rows() == 0 ? 0 : 1.0 / smallestClass();
  }

  /** The mean over the rows of 1 / the size of the row's class. */
  public double meanRisk() {
    double sum = 0;
    for (int each = 0; each < sizes.length; each++) {
      sum += (double) classes.rowsIn(each) / sizes[each];
    }
    return share(sum);
  }

  public List<Disclosure> sensitive() {
    return sensitive;
  }

  /** The classes with a size from {@code least} to {@code most}, both included. */
  Count withSizes(int least, int most) {
    return count(each -> sizes[each] >= least && sizes[each] <= most);
  }

  /** A sentence for each requirement that the table fails. */
  public List<Message> failures(Requirements required) {
    List<Message> failures = new ArrayList<>();
    for (Check check : checks(required)) {
      Count failing = count(check.fails());
      if (failing.classes() > 0) {
        failures.add(
            Message.of(
                "%s with %s %s %s%s.",
                countClasses(failing.classes()),
                Numbers.count(failing.rows(), "row"),
                failing.classes() == 1 ? "has" : "have",
                check.fault(),
                new Advice(" (" + check.option() + ")")));
      }
    }
    return List.copyOf(failures);
  }

  /** The rows, from 0, of the classes that fail any requirement. */
  public IntStream failingRows(Requirements required) {
    BitSet failing = new BitSet();
    for (Check check : checks(required)) {
      IntStream.range(0, classes()).filter(check.fails()).forEach(failing::set);
    }
    return classes.rowsWhere(failing::get);
  }

  private List<Check> checks(Requirements required) {
    List<Check> checks = new ArrayList<>();
    int minimum = required.minimum();
    checks.add(
        new Check(
            "-min-size",
            "fewer than " + minimum + (countsPeople ? " people" : " rows"),
            each -> sizes[each] < minimum));
    for (Disclosure column : sensitive) {
      String name = "'" + column.column() + "'";
      String orNone = column.blankClasses() > 0 ? ", or no value at all" : "";
      int distinct = required.distinct();
      checks.add(
          new Check(
              "-distinct",
              "fewer than %s of %s%s"
                  .formatted(
                      Numbers.count(distinct, "different value"),
                      name,
                      countsPeople ? " from different people" : ""),
              column.fewerValuesThan(distinct)));
      checks.add(
          new Check(
              "-diversity",
              "one value of %s with a share above 1/%s%s%s"
                  .formatted(
                      name, required.diversity(), countsPeople ? " of the people" : "", orNone),
              column.lessDiverseThan(required.diversity())));
      if (required.closeness().isPresent()) {
        BigDecimal limit = required.closeness().get();
        checks.add(
            new Check(
                "-closeness",
                "values of %s farther than %s from those of the whole table%s"
                    .formatted(name, limit.toPlainString(), orNone),
                column.fartherThan(limit)));
      }
    }
    return checks;
  }

  private Count count(IntPredicate chosen) {
    int count = 0;
    int members = 0;
    for (int each = 0; each < sizes.length; each++) {
      if (chosen.test(each)) {
        count++;
        members += classes.rowsIn(each);
      }
    }
    return new Count(count, members);
  }

  /** The figures as lines of a report. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Classes",
            "%s among %s; a class is the rows that agree in %s"
                .formatted(
                    classes(), Numbers.count(classes.rows(), "row"), Numbers.list(columns))));
    if (suppressedRows() > 0) {
      facts.add(
          new Fact(
              "Suppressed",
              Numbers.count(suppressedRows(), "row")
                  + " with only stars in those columns, in no class"
                  + (sensitive.isEmpty() ? "" : "; sensitive cells beside them still show")));
    }
    facts.add(new Fact("Smallest", describeSize(smallestClass())));
    facts.add(new Fact("Unique rows", uniqueRows() + " (" + percent(share(uniqueRows())) + ")"));
    facts.add(
        new Fact(
            "Risk",
            "highest %s, mean %s: the chance of picking the right %s from a class"
                .formatted(
                    percent(highestRisk()), percent(meanRisk()), countsPeople ? "person" : "row")));
    sensitive.forEach(column -> facts.add(column.fact()));
    return List.copyOf(facts);
  }

  /** A class's size with its unit, such as "5 rows" or "1 person". */
  String describeSize(int size) {
    if (!countsPeople) {
      return Numbers.count(size, "row");
    }
    return size + (size == 1 ? " person" : " people");
  }

  static String countClasses(int count) {
    return count + (count == 1 ? " class" : " classes");
  }

  static String percent(double fraction) {
    return Numbers.format(100 * fraction, 3) + "%";
  }
}
