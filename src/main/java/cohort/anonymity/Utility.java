package cohort.anonymity;

import cohort.core.work.Indices;
import cohort.core.work.VectorMath;
import cohort.settings.Aggregate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * What a release costs its readers: the loss in each column, and how the statistics moved.
 *
 * <p>All is counted over the released rows. An exact mean or deviation of the source would give its
 * most extreme person away, so only changes are told, and those to two digits. They leave out the
 * blanked cells on both sides, or the change would tell of those.
 */
public final class Utility {
  /** Pairs grow with the square of the columns, so only the first ones are correlated. */
  private static final int MOST_CORRELATED = 60;

  /** A change below this part of the figure's scale is the noise of its sums. */
  private static final double NOISE = 1e-7;

  private static final MathContext TOLD = new MathContext(2);

  /**
   * How far a column's mean and deviation rose, in its own unit. A range counts as its middle, and
   * an open one as its end.
   */
  public record Moments(String column, double meanChange, double deviationChange) {}

  /** How far Pearson's coefficient of two columns rose. It is 0 if one does not vary. */
  public record Correlation(String first, String second, double change) {}

  /** A column's number in each row, and in each group of the release. */
  private record Measure(String name, double[] before, double[] ofGroup) {}

  private final Grouped grouped;
  private final Aggregate aggregate;
  private final People people;
  private final Map<String, Double> losses = new LinkedHashMap<>();
  private final Map<String, Integer> withheld = new LinkedHashMap<>();
  private final List<Measure> measures = new ArrayList<>();
  private final List<String> dominated = new ArrayList<>();
  private final List<Moments> moments = new ArrayList<>();

  Utility(Grouped grouped, Aggregate aggregate, People people) {
    this.grouped = grouped;
    this.aggregate = aggregate;
    this.people = people;
  }

  void add(String name, QuasiIdentifier values, List<Shown> shown) {
    IntFunction<Shown> ofRow = row -> shown.get(grouped.labels()[row]);
    int[] present = values.present(grouped.kept());
    int blanked =
        (int) Arrays.stream(present).filter(row -> ofRow.apply(row).text().isEmpty()).count();
    if (blanked > 0) {
      withheld.put(name, blanked);
    }
    if (aggregate == Aggregate.RANGE) {
      IntToDoubleFunction spread = row -> ofRow.apply(row).spread();
      losses.put(name, 100 * Arrays.stream(grouped.kept()).mapToDouble(spread).average().orElse(0));
    } else if (present.length > 0) {
      addSquaredError(name, values, present, row -> ofRow.apply(row).value());
    }
    if (values instanceof Quantities quantities && quantities.isMeasure()) {
      if (present.length > 0 && quantities.isDominated(present)) {
        dominated.add(name);
        return;
      }
      Measure measure =
          new Measure(name, quantities.values, shown.stream().mapToDouble(Shown::value).toArray());
      measures.add(measure);
      if (quantities.notation() instanceof NumberNotation) {
        addMoments(measure);
      }
    }
  }

  /** A reader can put only the column's centre in a blank, so a blank loses all its variation. */
  private void addSquaredError(
      String name, QuasiIdentifier values, int[] present, IntToDoubleFunction released) {
    double centre = values.centre(present);
    double total = 0;
    double within = 0;
    for (int row : present) {
      double value = released.applyAsDouble(row);
      total += values.error(row, centre);
      within += values.error(row, Double.isNaN(value) ? centre : value);
    }
    if (total > 0) {
      losses.put(name, 100 * within / total);
    } else if (withheld.containsKey(name)) {
      losses.put(name, 100.0 * withheld.get(name) / present.length);
    }
  }

  private void addMoments(Measure measure) {
    int[] rows = shownIn(measure, grouped.kept());
    if (people.areEnough(rows)) {
      double[] before = Indices.pick(measure.before(), rows);
      double[] after = after(measure, rows);
      double scale = Math.abs(mean(before)) + deviation(before);
      moments.add(
          new Moments(
              measure.name(),
              change(mean(before), mean(after), scale),
              change(deviation(before), deviation(after), scale)));
    }
  }

  private static double change(double before, double after, double scale) {
    return Math.abs(after - before) <= NOISE * scale ? 0 : told(after - before);
  }

  /** A figure that depends on the source, to as many digits as a report may give. */
  public static double told(double figure) {
    return BigDecimal.valueOf(figure).round(TOLD).doubleValue();
  }

  /** Those of the rows that have a number both before and after. */
  private int[] shownIn(Measure measure, int[] rows) {
    return Arrays.stream(rows)
        .filter(row -> !Double.isNaN(measure.before()[row]))
        .filter(row -> !Double.isNaN(measure.ofGroup()[grouped.labels()[row]]))
        .toArray();
  }

  private double[] after(Measure measure, int[] rows) {
    return Indices.pick(measure.ofGroup(), Indices.pick(grouped.labels(), rows));
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).map(value -> value / values.length).sum();
  }

  /** Centres the values and divides them by the largest, in place, so that no square overflows. */
  private static double standardise(double[] values) {
    double first = values[0];
    Arrays.setAll(values, row -> values[row] - first);
    double mean = mean(values);
    double unit = Arrays.stream(values).map(value -> Math.abs(value - mean)).max().orElse(0);
    Arrays.setAll(values, row -> unit == 0 ? 0 : (values[row] - mean) / unit);
    return unit;
  }

  private static double deviation(double[] values) {
    double[] scaled = values.clone();
    return standardise(scaled) * Math.sqrt(VectorMath.dot(scaled, scaled) / scaled.length);
  }

  private static double correlation(double[] first, double[] second) {
    standardise(first);
    standardise(second);
    double norms = Math.sqrt(VectorMath.dot(first, first) * VectorMath.dot(second, second));
    return norms == 0 ? 0 : VectorMath.dot(first, second) / norms;
  }

  /**
   * Each replaced column's loss in percent. With ranges it is the mean part of the column that a
   * cell covers. Otherwise it is 100 x SSE/SST, for the columns that vary; a wrong category is 1.
   */
  public Map<String, Double> losses() {
    return Collections.unmodifiableMap(losses);
  }

  /** The same as a report gives them. */
  public Map<String, Double> toldLosses() {
    Map<String, Double> rounded = new LinkedHashMap<>(losses);
    rounded.replaceAll((column, loss) -> told(loss));
    return rounded;
  }

  /** The mean of the columns' losses. */
  public double loss() {
    return losses.values().stream().mapToDouble(loss -> loss).average().orElse(0);
  }

  /** For each column that has any, the cells blanked because too few people stood behind them. */
  Map<String, Integer> withheld() {
    return withheld;
  }

  /** The columns without moments or correlations, because these would tell one rare value. */
  List<String> dominated() {
    return dominated;
  }

  public List<Moments> moments() {
    return List.copyOf(moments);
  }

  /** The pairs of columns of numbers or dates, those that moved most first. */
  public List<Correlation> correlations() {
    List<Correlation> pairs = new ArrayList<>();
    int count = Math.min(measures.size(), MOST_CORRELATED);
    for (int one = 0; one < count; one++) {
      Measure first = measures.get(one);
      int[] own = shownIn(first, grouped.kept());
      for (Measure second : measures.subList(one + 1, count)) {
        int[] rows = shownIn(second, own);
        if (rows.length >= Math.max(2, people.minimum())) {
          pairs.add(
              new Correlation(
                  first.name(),
                  second.name(),
                  change(
                      correlation(
                          Indices.pick(first.before(), rows), Indices.pick(second.before(), rows)),
                      correlation(after(first, rows), after(second, rows)),
                      1)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.change())));
    return pairs;
  }
}
