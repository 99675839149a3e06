package cohort.data;

import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import java.util.List;

/**
 * How to measure the distance between two rows of a table.
 *
 * @param columns the names of the columns that count, or their numbers from 1. If there are none,
 *     all numbers and categories without a role count.
 */
public record Metric(Kind kind, Scale scale, List<String> columns, ColumnWeights weights) {
  /** How the columns combine into a distance. */
  public enum Kind {
    EUCLIDEAN("Euclidean", Norm.EUCLIDEAN),
    MANHATTAN("Manhattan", Norm.MANHATTAN),
    /** One minus the cosine, which is the squared distance between rows of length 1 / sqrt 2. */
    COSINE("1 minus the cosine", Norm.SQUARED_EUCLIDEAN),
    /** Kilometres over the Earth, which rise with the straight distance through it. */
    GREAT_CIRCLE("great circle", Norm.EUCLIDEAN);

    private final String title;
    private final Norm norm;

    Kind(String title, Norm norm) {
      this.title = title;
      this.norm = norm;
    }

    /** The scale if none is asked for. Angles and places mean something only as they are given. */
    public Scale usualScale() {
      return this == COSINE || this == GREAT_CIRCLE ? Scale.NONE : Scale.RANGE;
    }

    public String title() {
      return title;
    }

    /** What measures between the positions that a {@link Ruler} gives. */
    public Norm norm() {
      return norm;
    }
  }

  /** What each numeric column is divided by. */
  public enum Scale {
    RANGE,
    STANDARD,
    NONE
  }

  public Metric {
    columns = List.copyOf(columns);
    if (kind == Kind.GREAT_CIRCLE && scale != Scale.NONE) {
      throw new Refusal(
          "Great-circle distances are kilometres, and cannot be scaled; leave out -scale.");
    }
    if (kind == Kind.GREAT_CIRCLE && !weights.isEmpty()) {
      throw new Refusal(
          "Great-circle distances are kilometres, with no term for each column; leave out"
              + " -column-weights.");
    }
  }

  /** With the weight 1 for every column. */
  public Metric(Kind kind, Scale scale, List<String> columns) {
    this(kind, scale, columns, ColumnWeights.NONE);
  }

  public Metric weighted(ColumnWeights others) {
    return new Metric(kind, scale, columns, others);
  }

  /** What multiplies a column's values, so that its weight multiplies its term. */
  double stretch(Column column) {
    double weight = weights.of(column.name());
    return kind == Kind.MANHATTAN ? weight : Math.sqrt(weight);
  }

  /** On all numbers and categories without a role. */
  public static Metric of(Kind kind, Scale scale) {
    return new Metric(kind, scale, List.of());
  }
}
