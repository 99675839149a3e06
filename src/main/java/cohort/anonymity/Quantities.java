package cohort.anonymity;

import cohort.anonymity.Notation.Range;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.data.Column;
import cohort.pipeline.Grouping;
import cohort.settings.Aggregate;
import cohort.settings.Parsers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A column of values that have an order: numbers, dates, or codes such as postcodes. No group shows
 * a rare value: a code gives way to a common one, and a range's end to a round one.
 */
final class Quantities implements QuasiIdentifier {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** Each row's value, or NaN. */
  final double[] values;

  private final Notation notation;
  private final DoubleUnaryOperator toSource;
  private final People people;
  private final Aggregate aggregate;
  private final Crowds crowds;

  /** Beyond these values a range's end is open. */
  private final Range extremes;

  Quantities(
      double[] values,
      Notation notation,
      DoubleUnaryOperator toSource,
      People people,
      Aggregate aggregate) {
    this(values, notation, toSource, people, aggregate, Optional.empty());
  }

  /** {@code ofTable} has the table's m-th most extreme people, if the values are only a part. */
  Quantities(
      double[] values,
      Notation notation,
      DoubleUnaryOperator toSource,
      People people,
      Aggregate aggregate,
      Optional<Range> ofTable) {
    this.values = values;
    this.notation = notation;
    this.toSource = toSource;
    this.people = people;
    this.aggregate = aggregate;
    crowds = new Crowds(values, people);
    extremes = ofTable.orElse(new Range(crowds.floor, crowds.ceiling));
  }

  /** A range of codes loses the codes that it covers, however far apart their numbers are. */
  @Override
  public double[] cells() {
    return isMeasure() || aggregate != Aggregate.RANGE
        ? values
        : Arrays.stream(values)
            .map(code -> Double.isNaN(code) ? code : crowds.rank(code))
            .toArray();
  }

  @Override
  public Grouping.Attribute attribute(int index, String name) {
    return new Grouping.Attribute(Column.numeric(index, name), new int[0], new int[0]);
  }

  @Override
  public int[] present(int[] rows) {
    return Arrays.stream(rows).filter(row -> !Double.isNaN(values[row])).toArray();
  }

  @Override
  public Shown show(int[] rows) {
    int[] present = present(rows);
    if (present.length == 0) {
      return Shown.BLANK;
    }
    if (aggregate == Aggregate.RANGE && present.length < rows.length) {
      return Shown.ANY;
    }
    // The mean of one salary is that salary, so a number needs as many people as a group does.
    if (!people.areEnough(present)) {
      return Shown.BLANK;
    }
    double[] sorted = sorted(present);
    if (sorted[0] == sorted[sorted.length - 1]) {
      return new Shown(notation.write(sorted[0]), sorted[0], 0);
    }
    if (aggregate == Aggregate.RANGE) {
      return range(sorted);
    }
    double value =
        isMeasure() ? notation.round(middle(people.votes(present, values))) : middleCode(sorted);
    return Double.isNaN(value) ? Shown.BLANK : new Shown(notation.write(value), value, 0);
  }

  private double[] sorted(int[] rows) {
    double[] sorted = Indices.pick(values, rows);
    Arrays.sort(sorted);
    return sorted;
  }

  private Shown range(double[] sorted) {
    double first = sorted[0];
    double last = sorted[sorted.length - 1];
    Range tight = notation.range(sorted);
    double least = first < extremes.least() ? -OPEN : outward(tight.least(), first).least();
    double most = last > extremes.most() ? OPEN : outward(tight.most(), last).most();
    if (least == -OPEN && most == OPEN) {
      return Shown.ANY;
    }
    // What stands for the range is saved with a filter, so it comes from the shown ends alone.
    double middle = least == -OPEN ? most : most == OPEN ? least : least + (most - least) / 2;
    return new Shown(
        "[" + end(least) + ", " + end(most) + "]",
        middle,
        isMeasure() ? crowds.partOfWidth(least, most) : crowds.partOfValues(least, most));
  }

  /** The end itself if it is common, and else round values as far apart as the people near it. */
  private Range outward(double end, double nearestValue) {
    return crowds.isCommon(end)
        ? new Range(end, end)
        : notation.around(end, crowds.radius(nearestValue));
  }

  private String end(double value) {
    return Double.isInfinite(value) ? Hierarchy.ANY : notation.write(value);
  }

  private double middle(double[] sorted) {
    if (aggregate == Aggregate.MEAN) {
      return mean(sorted);
    }
    double median = sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    if (!crowds.isRare(median)) {
      return median;
    }
    // Half way to the nearest other value, it is as robust as the median of an even group.
    double nearest =
        Arrays.stream(sorted)
            .filter(value -> value != median)
            .reduce(
                (one, other) -> Math.abs(one - median) <= Math.abs(other - median) ? one : other)
            .orElse(median);
    return median / 2 + nearest / 2;
  }

  /** The middle one of the common codes; NaN if there is none. */
  private double middleCode(double[] sorted) {
    double[] common = Arrays.stream(sorted).filter(crowds::isCommon).toArray();
    return common.length == 0 ? Double.NaN : common[(common.length - 1) / 2];
  }

  /** Rounding in the sum must not carry the mean outside the values. */
  private static double mean(double[] sorted) {
    double mean = Arrays.stream(sorted).average().orElseThrow();
    return Math.max(sorted[0], Math.min(sorted[sorted.length - 1], mean));
  }

  @Override
  public double inSource(double value) {
    return Double.isNaN(value) ? value : toSource.applyAsDouble(value);
  }

  /** Another code is wrong, however near its number is. */
  @Override
  public double error(int row, double value) {
    if (values[row] == value) {
      return 0;
    }
    double gap = isMeasure() && crowds.width() > 0 ? (values[row] - value) / crowds.width() : 1;
    return gap * gap;
  }

  @Override
  public double centre(int[] rows) {
    if (isMeasure()) {
      return mean(sorted(rows));
    }
    int[] ranks = Arrays.stream(rows).map(row -> crowds.rank(values[row])).toArray();
    int[] counts = Indices.counts(ranks, crowds.different());
    int commonest = Arrays.stream(counts).max().orElseThrow();
    return values[rows[Indices.find(ranks, Indices.find(counts, commonest))]];
  }

  /**
   * Whether one rare value makes up most of the variance of these rows, so that any figure of the
   * column would tell it.
   */
  boolean isDominated(int[] rows) {
    double centre = centre(rows);
    double[] errors = Arrays.stream(rows).mapToDouble(row -> error(row, centre)).toArray();
    double extreme = values[rows[Selection.greatest(errors)]];
    double own =
        Arrays.stream(rows).filter(row -> values[row] == extreme).count()
            * errors[Selection.greatest(errors)];
    return crowds.isRare(extreme) && 2 * own > Arrays.stream(errors).sum();
  }

  /** Whether means, spreads and correlations of the column say anything. */
  boolean isMeasure() {
    return !(notation instanceof CodeNotation);
  }

  Notation notation() {
    return notation;
  }

  @Override
  public String treatment() {
    String shown = "the group's " + Parsers.word(aggregate);
    if (!isMeasure()) {
      return "codes: " + (aggregate == Aggregate.RANGE ? shown : "one of the group's codes");
    }
    if (notation instanceof DateNotation dates) {
      String order = dates.ambiguous() ? ", valid whether the day or the month comes first" : "";
      String centuries = dates.lacksCenturies() ? ", with centuries inferred" : "";
      return "dates: " + shown + order + centuries;
    }
    return "numbers: " + shown;
  }
}
