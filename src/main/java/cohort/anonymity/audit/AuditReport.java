package cohort.anonymity.audit;

import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;
import cohort.data.Fact;
import cohort.report.Figures;
import cohort.report.Sections;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** An audit as text: the verdict, the figures, and the sizes of the classes. */
public final class AuditReport {
  /** The sensitive columns that an answer or a table of risks tells of. */
  public static final int MOST_SENSITIVE = 20;

  /** The least size in each band of the table of sizes. The usual minimums each start a band. */
  private static final int[] BANDS = {1, 2, 3, 5, 10, 20, 100};

  private static final int ROWS_NAMED = 10;
  private static final Requirements NO_UNIQUE_ROW = new Requirements(2, 0, 0, Optional.empty());

  private final Audit audit;
  private final Requirements required;
  private final List<String> failures;
  private final int[] atRisk;

  /** The classes whose sizes lie in a range, and their rows. */
  public record Band(int smallest, int largest, int classes, int rows) {}

  /** {@code hidden} says what the file holds besides the table, each of which fails the audit. */
  public AuditReport(Audit audit, Requirements required, List<String> hidden, Vocabulary door) {
    this.audit = audit;
    this.required = required;
    List<String> unmet =
        audit.failures(required).stream().map(failure -> failure.in(door)).toList();
    failures =
        Stream.concat(
                unmet.stream(),
                hidden.stream()
                    .map(each -> each + "; delete what must not be published, and show the rest"))
            .toList();
    atRisk = audit.failingRows(unmet.isEmpty() ? NO_UNIQUE_ROW : required).toArray();
  }

  public Audit audit() {
    return audit;
  }

  public Requirements required() {
    return required;
  }

  public List<String> failures() {
    return failures;
  }

  /** The bands of sizes that have any class. */
  public List<Band> bands() {
    List<Band> bands = new ArrayList<>();
    for (int band = 0; band < BANDS.length; band++) {
      int most = band + 1 < BANDS.length ? BANDS[band + 1] - 1 : audit.largestClass();
      Audit.Count count = audit.withSizes(BANDS[band], most);
      if (count.classes() > 0) {
        bands.add(new Band(BANDS[band], most, count.classes(), count.rows()));
      }
    }
    return bands;
  }

  /** The percent of the rows in each band of sizes, by its name. Every audit has the same bands. */
  public static Map<String, Double> percentByBand(Audit audit) {
    Map<String, Double> percents = new LinkedHashMap<>();
    for (int band = 0; band < BANDS.length; band++) {
      boolean last = band + 1 == BANDS.length;
      int most = last ? Integer.MAX_VALUE : BANDS[band + 1] - 1;
      percents.put(
          last ? BANDS[band] + " or more" : name(BANDS[band], most),
          audit.share(100.0 * audit.withSizes(BANDS[band], most).rows()));
    }
    return percents;
  }

  private static String name(int smallest, int largest) {
    return smallest + (largest > smallest ? " to " + largest : "");
  }

  /** The first few rows, from 0, that fail a requirement or, if none does, that are unique. */
  public int[] firstRowsAtRisk() {
    return Arrays.copyOf(atRisk, Math.min(ROWS_NAMED, atRisk.length));
  }

  /**
   * The report.
   *
   * @param notes further lines on what was measured
   * @param unit what the reader calls the place of a row, such as "line"
   * @param placeOfRow that place for each row from 0
   */
  public String text(List<Fact> notes, String unit, IntToLongFunction placeOfRow) {
    Sections sections = new Sections();
    sections.title("Audit");
    sections.fact("Verdict", verdict());
    sections.add(details(notes, unit, placeOfRow));
    return sections.toString();
  }

  /** All of the {@link #text} that follows the verdict. */
  public Sections details(List<Fact> notes, String unit, IntToLongFunction placeOfRow) {
    Sections sections = new Sections();
    if (!required.equals(Requirements.NONE)) {
      sections.fact("Required", requirements());
    }
    failures.forEach(failure -> sections.fact("Fails", failure));
    for (Disclosure column : audit.sensitive()) {
      int revealing = column.uniformClasses();
      if (revealing > 0) {
        sections.warning(
            "'%s' has a single value in %s, where knowing the class reveals it."
                .formatted(column.column(), Audit.countClasses(revealing)));
      }
    }
    List<String> places =
        Arrays.stream(firstRowsAtRisk()).mapToLong(placeOfRow).mapToObj(String::valueOf).toList();
    if (!places.isEmpty()) {
      sections.fact(
          "At risk",
          unit
              + (places.size() == 1 ? " " : "s ")
              + Numbers.list(places)
              + (atRisk.length > places.size()
                  ? " and " + (atRisk.length - places.size()) + " more"
                  : ""));
    }
    sections.heading("Figures");
    sections.facts(audit.facts());
    sections.facts(notes);
    sections.heading("Class sizes");
    sections.table(sizes());
    return sections;
  }

  /** Whether the table is anonymous, and whether it passed, in a sentence or two. */
  public String verdict() {
    int smallest = audit.smallestClass();
    String state =
        smallest > 1
            ? "The table is %s-anonymous in the audited columns: every class has at least %s."
                .formatted(smallest, audit.describeSize(smallest))
            : "The table is not anonymous: the audited columns single out %s of its %s."
                .formatted(audit.uniqueRows(), Numbers.count(audit.rows(), "row"));
    int suppressed = audit.suppressedRows();
    if (suppressed > 0) {
      state +=
          " "
              + Numbers.count(suppressed, "row")
              + (suppressed == 1 ? " is" : " are")
              + " suppressed.";
    }
    if (required.equals(Requirements.NONE) && failures.isEmpty()) {
      return state + " No requirement was given.";
    }
    return (failures.isEmpty() ? "Passed. " : "Failed. ") + state;
  }

  private String requirements() {
    List<String> parts = new ArrayList<>();
    if (required.minimum() > 0) {
      parts.add("classes of at least " + audit.describeSize(required.minimum()));
    }
    if (required.distinct() > 0) {
      parts.add("distinct " + required.distinct());
    }
    if (required.diversity() > 0) {
      parts.add("diversity " + required.diversity());
    }
    required.closeness().ifPresent(limit -> parts.add("closeness " + limit.toPlainString()));
    return String.join(", ", parts);
  }

  private List<List<String>> sizes() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(audit.countsPeople() ? "People" : "Size", "Classes", "Rows", "Share of rows"));
    for (Band band : bands()) {
      rows.add(
          List.of(
              name(band.smallest(), band.largest()),
              String.valueOf(band.classes()),
              String.valueOf(band.rows()),
              Audit.percent(audit.share(band.rows()))));
    }
    return rows;
  }

  /** In plain words, what is learnt of each sensitive column without finding the right row. */
  public static List<String> disclosures(Audit audit) {
    return audit.sensitive().stream()
        .limit(MOST_SENSITIVE)
        .map(
            column ->
                column.distinct() > 1
                    ? "Rows that look alike have at least %s different values of %s, and at most %s share one."
                        .formatted(
                            column.distinct(),
                            column.column(),
                            Figures.percent(column.largestShare()))
                    : "Some rows reveal their %s, because no row that looks like them has another."
                        .formatted(column.column()))
        .toList();
  }
}
