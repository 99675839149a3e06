package cohort.api;

import cohort.anonymity.audit.AuditReport;
import cohort.anonymity.audit.Disclosure;
import cohort.anonymity.audit.Requirements;
import cohort.anonymity.audit.SensitiveValues;
import cohort.core.model.InternalFault;
import cohort.data.Column;
import cohort.io.NumberStyle;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How well a table hides its people from someone who knows their cells in some columns. A
 * <em>class</em> is the rows that agree in those columns; a missing value agrees only with a
 * missing value. An audit is immutable: each {@code with} and {@code require} returns a new one.
 *
 * <pre>{@code
 * Audit audit = Audit.of(patients, "age", "zip").withSensitive("diagnosis").requireMinSize(5);
 * if (!audit.passed()) {
 *   System.out.println(audit.report());
 * }
 * }</pre>
 */
public final class Audit {

  private final Roles roles;
  private final cohort.anonymity.audit.Audit figures;
  private final Requirements required;

  /**
   * What knowing a person's class tells about one sensitive column. The spellings of one value,
   * such as "HIV" and "h.i.v.", are one value, and words such as "unknown" are none. A class
   * without any value has distinct 0, diversity 0, a largest share of 1 and closeness 1.
   *
   * @param column the column's name
   * @param distinct the fewest different values in a class
   * @param diversity the greatest whole l for which no value has more than 1/l of a class's values
   * @param largestShare the largest share that one value has of a class's values
   * @param closeness the greatest earth mover's distance of a class's values from the whole table's
   */
  public record Sensitive(
      String column, int distinct, int diversity, double largestShare, double closeness) {}

  /** The table, and what its columns are to the audit. */
  private record Roles(
      Dataset data, List<String> columns, List<String> sensitive, Optional<String> person) {
    cohort.anonymity.audit.Audit measure() {
      Set<String> seen = new HashSet<>();
      for (String name :
          Stream.of(columns.stream(), sensitive.stream(), person.stream())
              .flatMap(names -> names)
              .toList()) {
        if (!seen.add(name)) {
          throw Arguments.bad("Column '%s' is named twice in the audit; name it once.", name);
        }
      }
      return InternalFault.guard(this::count);
    }

    private cohort.anonymity.audit.Audit count() {
      return cohort.anonymity.audit.Audit.of(
          columns,
          cohort.anonymity.audit.Audit.classesUnlessStarred(
              columns.stream().map(this::cells).toList()),
          person.stream().map(name -> cohort.anonymity.audit.Audit.personsOf(cells(name))).toList(),
          sensitive.stream()
              .map(name -> SensitiveValues.of(name, cells(name), NumberStyle.POINT))
              .toList());
    }

    private List<String> cells(String name) {
      Column column = data.column(name);
      return IntStream.range(0, data.rows())
          .mapToObj(row -> data.table().text(row, column))
          .toList();
    }
  }

  private Audit(Roles roles, cohort.anonymity.audit.Audit figures, Requirements required) {
    this.roles = roles;
    this.figures = figures;
    this.required = required;
  }

  /**
   * Audits a table.
   *
   * @param columns the columns that an outsider could know; at least one
   * @throws IllegalArgumentException if the table lacks one of them
   */
  public static Audit of(Dataset data, String... columns) {
    Objects.requireNonNull(data, "The dataset is null.");
    Arguments.atLeast(1, columns.length, "The number of columns");
    Roles roles = new Roles(data, names(data, columns), List.of(), Optional.empty());
    return new Audit(roles, roles.measure(), Requirements.NONE);
  }

  private static List<String> names(Dataset data, String... columns) {
    return Stream.of(columns).map(name -> data.column(name).name()).toList();
  }

  /** This audit with these as its sensitive columns. In a column of numbers, their order counts. */
  public Audit withSensitive(String... columns) {
    Arguments.atLeast(1, columns.length, "The number of sensitive columns");
    return with(new Roles(roles.data, roles.columns, names(roles.data, columns), roles.person));
  }

  /**
   * This audit counted in people, whom the column tells apart. A class's size is its different
   * people, and a person's rows in a class share one vote on each sensitive column.
   */
  public Audit withPersons(String column) {
    Optional<String> person = Optional.of(roles.data.column(column).name());
    return with(new Roles(roles.data, roles.columns, roles.sensitive, person));
  }

  private Audit with(Roles others) {
    return new Audit(others, others.measure(), required);
  }

  /** Requires that size of every class. */
  public Audit requireMinSize(int size) {
    Arguments.atLeast(1, size, "The minimum size");
    return requiring(size, required.distinct(), required.diversity(), required.closeness());
  }

  /**
   * Requires l different values of each sensitive column in every class.
   *
   * @throws IllegalArgumentException if there is no sensitive column yet
   */
  public Audit requireDistinct(int l) {
    Arguments.atLeast(1, l, "The number of distinct values");
    checkSensitive("requireDistinct");
    return requiring(required.minimum(), l, required.diversity(), required.closeness());
  }

  /**
   * Requires that no sensitive value has more than 1/l of a class's values.
   *
   * @throws IllegalArgumentException if there is no sensitive column yet
   */
  public Audit requireDiversity(int l) {
    Arguments.atLeast(1, l, "The diversity");
    checkSensitive("requireDiversity");
    return requiring(required.minimum(), required.distinct(), l, required.closeness());
  }

  /**
   * Requires an earth mover's distance of at most t, from 0 to 1, between the sensitive values of
   * every class and those of the whole table. Exactly t passes.
   *
   * @throws IllegalArgumentException if there is no sensitive column yet
   */
  public Audit requireCloseness(double t) {
    Optional<BigDecimal> limit = Optional.of(Arguments.fraction(t, "The closeness"));
    checkSensitive("requireCloseness");
    return requiring(required.minimum(), required.distinct(), required.diversity(), limit);
  }

  private Audit requiring(int size, int distinct, int diversity, Optional<BigDecimal> closeness) {
    return new Audit(roles, figures, new Requirements(size, distinct, diversity, closeness));
  }

  private void checkSensitive(String method) {
    if (roles.sensitive.isEmpty()) {
      throw Arguments.bad("%s needs a sensitive column; call withSensitive before it.", method);
    }
  }

  /** Whether the table meets every requirement; true if there is none. */
  public boolean passed() {
    return figures.failures(required).isEmpty();
  }

  /** A sentence for each requirement that fails, with the number of its classes and rows. */
  public List<String> failures() {
    return figures.failures(required).stream()
        .map(failure -> failure.in(Wording.CLUSTERING))
        .toList();
  }

  /** The rows, from 0 and in order, of the classes that fail a requirement. */
  public int[] failingRows() {
    return figures.failingRows(required).toArray();
  }

  /** The number of rows that have only stars in the audited columns, and so are in no class. */
  public int suppressedRows() {
    return figures.suppressedRows();
  }

  /** The number of classes. */
  public int classes() {
    return figures.classes();
  }

  /** The size of the smallest class: the k for which the table is k-anonymous. */
  public int smallestClass() {
    return figures.smallestClass();
  }

  /** The number of rows in classes of size 1. */
  public int uniqueRows() {
    return figures.uniqueRows();
  }

  /** The chance of picking the right member of the smallest class, from 0 to 1. */
  public double highestRisk() {
    return figures.highestRisk();
  }

  /** The mean over the rows of 1 / the size of the row's class. */
  public double meanRisk() {
    return figures.meanRisk();
  }

  /** The figures of the sensitive columns, in the order in which they were named. */
  public List<Sensitive> sensitive() {
    return figures.sensitive().stream().map(Audit::summary).toList();
  }

  private static Sensitive summary(Disclosure of) {
    return new Sensitive(
        of.column(), of.distinct(), of.diversity(), of.largestShare(), of.closeness());
  }

  /** The verdict and the figures as text. It counts rows from 0, and quotes no cell. */
  public String report() {
    return new AuditReport(figures, required, List.of(), Wording.CLUSTERING)
        .text(List.of(), "row", row -> row);
  }

  /** The {@link #report}. */
  @Override
  public String toString() {
    return report();
  }
}
