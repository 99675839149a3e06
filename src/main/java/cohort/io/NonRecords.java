package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Message;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses lines that are no records: totals, which distort every range and would count as people,
 * and a line of dashes. "Total" and "Suma" are also names, so a word alone seldom decides. In
 * personal data the numbers are added up as well, which finds totals under any word or none.
 */
final class NonRecords {
  /** No category and no name is written so. */
  private static final Set<String> SURE =
      Set.of(
          ("subtotal,subtotals,sub-total,sub total,subtotale,subtotaal,grand total,zwischensumme,"
                  + "gesamtsumme,gesamtergebnis,sous-total,total général,total general,小計,小计,소계")
              .split(","));

  private static final Set<String> TOTALS =
      Set.of(
          ("total totals totale totaal summe gesamt insgesamt razem"
                  + " celkem итого всего 合計 合计 总计 합계")
              .split(" "));

  /** These are names too. */
  private static final Set<String> SUMS = Set.of("sum", "suma", "somme");

  private static final Set<String> SUMMARIES = Set.of("ergebnis", "average", "mean");
  private static final int LONGEST_LABEL = 60;

  private static final double LEAST_SUM = 100;

  private final NumberStyle style;
  private final boolean personal;
  private final List<Integer> nominal;
  private final Map<Integer, Labels> labels = new TreeMap<>();

  /** Each column's sum over the rows since the last line that may be a total. */
  private final double[] sums;

  private long run;
  private @Nullable Line last;
  private @Nullable Fault fault;

  /** The lines that have a word for a total in one column. */
  private static final class Labels {
    private final Line first;
    private Line latest;
    private long count;

    /** How many of them add up their neighbours, or have a gap where the row above has none. */
    private long telling;

    Labels(Line first) {
      this.first = first;
      latest = first;
    }
  }

  /** A word in one of the {@code nominal} columns is just a category. */
  NonRecords(int columns, NumberStyle style, boolean personal, List<Integer> nominal) {
    this.style = style;
    this.personal = personal;
    this.nominal = nominal;
    sums = new double[columns];
  }

  private static String folded(String cell) {
    return cell.replace(':', ' ').strip().toLowerCase(Locale.ROOT);
  }

  private static boolean isWordForTotal(String word) {
    return SURE.contains(word)
        || TOTALS.contains(word)
        || SUMS.contains(word)
        || SUMMARIES.contains(word);
  }

  void see(Line line) {
    if (fault == null && isLineOfDashes(line)) {
      fault =
          new Fault(
              "Line %s has nothing but dashes or the like, and seems to be no row; remove it%s.",
              line.number(), new Advice(", or name them in -missing if it is one"));
    }
    boolean labelled = false;
    for (int column = 0; column < sums.length; column++) {
      labelled |= seeLabel(line, column);
    }
    if (personal) {
      add(line, labelled);
    }
    last = line;
  }

  private static boolean isLineOfDashes(Line line) {
    boolean any = false;
    for (int column = 0; column < line.cells().length; column++) {
      String cell = line.cell(column);
      if (!cell.isEmpty() && !MissingWords.isFiller(cell)) {
        return false;
      }
      any |= !cell.isEmpty();
    }
    return any && line.cells().length > 1;
  }

  private boolean seeLabel(Line line, int column) {
    String cell = line.cell(column);
    if (cell.length() < 2
        || cell.length() > LONGEST_LABEL
        || looksNumeric(cell)
        || nominal.contains(column)) {
      return false;
    }
    String text = folded(cell);
    if (fault == null && SURE.contains(text)) {
      fault = labelled(line, column);
    }
    int blank = text.indexOf(' ');
    if (!isWordForTotal(text.substring(text.lastIndexOf(' ') + 1))
        && (blank < 0 || !isWordForTotal(text.substring(0, blank)))) {
      return false;
    }
    Labels seen = labels.computeIfAbsent(column, key -> new Labels(line));
    // A total may also stand above its rows.
    boolean adds = addsUp(line) || (seen.count > 0 && addsUp(seen.latest));
    seen.telling += personal && (adds || hasGap(line)) ? 1 : 0;
    seen.count++;
    seen.latest = line;
    return true;
  }

  /** A quick test that spares numbers and dates the look-ups. */
  private static boolean looksNumeric(String cell) {
    return cell.charAt(0) <= '9' && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  private boolean hasGap(Line line) {
    Line above = last;
    return above != null
        && IntStream.range(0, sums.length)
            .anyMatch(column -> line.cell(column).isEmpty() && !above.cell(column).isEmpty());
  }

  private boolean addsUp(Line line) {
    return run > 1 && IntStream.range(0, sums.length).anyMatch(column -> isSum(line, column));
  }

  private boolean isSum(Line line, int column) {
    double sum = sums[column];
    return sum != 0 && Math.abs(style.parse(line.cell(column)) - sum) <= 1e-6 * Math.abs(sum);
  }

  private void add(Line line, boolean labelled) {
    if (fault == null && run > 1 && last != null && isBareTotal(line, last)) {
      fault =
          new Fault(
              "Line %s adds up the rows above it, and a total is no person; remove every such line,"
                  + " or move it to the top if it is a record.",
              line.number());
    }
    if (labelled) {
      Arrays.fill(sums, 0);
      run = 0;
      return;
    }
    run++;
    for (int column = 0; column < sums.length; column++) {
      double value = style.parse(line.cell(column));
      sums[column] += Double.isFinite(value) ? value : 0;
    }
  }

  /** Every number is a sum or repeats the row above, and some other cell sets the line apart. */
  private boolean isBareTotal(Line line, Line above) {
    boolean telling = false;
    boolean apart = false;
    for (int column = 0; column < sums.length; column++) {
      String cell = line.cell(column);
      boolean repeats = cell.equals(above.cell(column));
      if (!style.isNumber(cell)) {
        apart |= !repeats;
      } else if (isSum(line, column)) {
        telling |= !repeats && isTelling(line, column);
      } else if (!repeats) {
        return false;
      }
    }
    return telling && apart;
  }

  /** Small or round numbers, such as 100, 200 and 300, often add up by chance. */
  private boolean isTelling(Line line, int column) {
    BigDecimal sum = BigDecimal.valueOf(style.parse(line.cell(column))).stripTrailingZeros();
    return Math.abs(sums[column]) >= LEAST_SUM && sum.precision() >= (hasGap(line) ? 2 : 3);
  }

  /** Call it after the last line. */
  void refuseAny() {
    if (fault != null) {
      throw fault;
    }
    labels.forEach(
        (column, seen) -> {
          String word = folded(seen.first.cell(column));
          boolean closes = last != null && seen.first.number() == last.number();
          boolean alone =
              seen.count == 1
                  && (TOTALS.contains(word) ? closes || personal : closes && SUMS.contains(word));
          if (alone || 2 * (seen.telling + (addsUp(seen.latest) ? 1 : 0)) > seen.count) {
            throw labelled(seen.first, column);
          }
        });
  }

  private static Fault labelled(Line line, int column) {
    return new Fault(
        "Line %s %s %s and seems to add up other rows; remove every such line%s.",
        line.number(),
        Fault.plain(column == 0 ? "starts with" : "has"),
        new Fault.Wording("'" + line.cell(column) + "'", "a word for a total"),
        new Advice(
            Message.of(", or give -nominal %s if it is a row like the others", column + 1), ""));
  }
}
