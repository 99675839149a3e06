package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.work.Indices;

/** A column's range, and the value that stands in for missing ones: the mean or the mode. */
public final class ColumnSummary {
  private final Column column;
  private final long[] votes;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double sum;
  private long nonZero;
  private long missing;
  private long present;
  private double fill;

  /** In units of the range, so that the squares cannot overflow. */
  private double squaredDeviations;

  /** Starts empty. Add the rows, and then finish it. */
  public ColumnSummary(Column column) {
    this.column = column;
    votes = new long[Math.max(1, column.values().size())];
  }

  void add(int row, double value) {
    if (Double.isInfinite(value)) {
      throw new BadData(
          "Row %s has an infinite value in column '%s'; replace it with a number or a missing"
              + " value, or remove the row.",
          Message.rows(row), column.name());
    }
    addCopies(value, 1);
  }

  /** Takes a finite or missing value that so many rows have. */
  public void addCopies(double value, long copies) {
    if (Double.isNaN(value)) {
      missing += copies;
    } else if (value != 0 && copies > 0) {
      nonZero += copies;
      sum += value * (double) copies;
      min = Math.min(min, value);
      max = Math.max(max, value);
      votes[column.nominal() ? (int) value : 0] += copies;
    }
  }

  /** Accounts for the zeros, which {@link #add} does not count. */
  public void finish(long rows) {
    present = rows - missing;
    if (nonZero < present || present == 0) {
      min = Math.min(min, 0);
      max = Math.max(max, 0);
    }
    votes[0] = present - nonZero;
    double mean = Math.max(min, Math.min(max, sum / Math.max(1, present)));
    fill =
        column.nominal()
            ? Indices.sortedBy(votes.length, category -> (double) -votes[category])[0]
            : mean;
  }

  /** Takes the values a second time, now that their mean is known. */
  public void addDeviation(double value) {
    if (!Double.isNaN(value) && value != 0) {
      squaredDeviations += squaredDeviation(value);
    }
  }

  private double squaredDeviation(double value) {
    double deviation = max > min ? (value - fill) / (max - min) : 0;
    return deviation * deviation;
  }

  /** The root of the mean squared deviation of the values that are present. */
  double standardDeviation() {
    long zeros = present - nonZero;
    double squares = squaredDeviations + (zeros == 0 ? 0 : zeros * squaredDeviation(0));
    return (max - min) * Math.sqrt(squares / Math.max(1, present));
  }

  public Column column() {
    return column;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public double fill() {
    return fill;
  }

  public long missing() {
    return missing;
  }

  /** How many cells a sparse layout would store. */
  long stored() {
    return nonZero + missing;
  }
}
