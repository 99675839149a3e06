package cohort.report;

import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.Measurement;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How alike the groups are, in the columns' own units: the mean and the spread of each number, and
 * the share of each category's value. They are counted from the table and the labels.
 *
 * @param titles what each group is called
 */
public record Balance(List<Statistic> statistics, List<String> titles) {
  /** A smaller difference, as a share of the values, is the rounding of their sums. */
  private static final double ROUNDING = 1e-13;

  /** A spread is the standard deviation of the rows as a population. A share is in percent. */
  public enum Kind {
    MEAN,
    SPREAD,
    SHARE
  }

  /**
   * One figure of one column. A mean and a spread leave out missing values, and are NaN of none.
   *
   * @param value the category's value whose share this is, and otherwise empty
   * @param overall the figure of all rows, with any outliers
   * @param deviation the standard deviation of all rows, in the figure's unit
   */
  public record Statistic(
      Column column, Kind kind, String value, double overall, double[] byGroup, double deviation) {
    /** Such as "mean age" or "sex = f". */
    public String name() {
      String of = Ellipsis.cut(column.name(), 30);
      return switch (kind) {
        case MEAN -> "mean " + of;
        case SPREAD -> "spread of " + of;
        case SHARE -> of + " = " + Ellipsis.cut(value, 30);
      };
    }

    public double lowest() {
      return present(byGroup).min().orElse(Double.NaN);
    }

    public double highest() {
      return present(byGroup).max().orElse(Double.NaN);
    }

    /** The largest difference between two groups. */
    public double difference() {
      double difference = highest() - lowest();
      return difference <= ROUNDING * Math.max(deviation, Math.abs(overall)) ? 0 : difference;
    }

    /** The same in standard deviations, by which columns can be compared. */
    double contrast() {
      return difference() > 0 ? difference() / deviation : 0;
    }

    /** One of its figures, with as many decimals as the others. */
    public String text(double figure) {
      if (Double.isNaN(figure)) {
        return "none";
      }
      return kind == Kind.SHARE
          ? String.format(Locale.ROOT, "%.1f%%", figure)
          : Figures.beside(figure, scale());
    }

    /** A small difference gets one more decimal, lest rounding alone seem to part the groups. */
    private double scale() {
      return difference() > 0 && 100 * difference() < deviation ? deviation / 10 : deviation;
    }

    /** The largest difference. That of two shares is in percentage points. */
    public String differenceText() {
      if (Double.isNaN(difference())) {
        return "none";
      }
      String figure = Numbers.format(difference(), 2);
      return kind == Kind.SHARE ? figure + (figure.equals("1") ? " point" : " points") : figure;
    }
  }

  static Balance of(Outcome outcome, Measurement measured) {
    Table table = measured.table();
    int[] rows = outcome.rows().clients();
    int[] labels = outcome.solution().labels();
    int[][] members = new int[outcome.solution().clusters()][];
    int[] sizes = outcome.solution().sizes();
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int row = labels.length - 1; row >= 0; row--) {
      if (labels[row] >= 0) {
        members[labels[row]][--sizes[labels[row]]] = row;
      }
    }
    List<Statistic> statistics = new ArrayList<>();
    for (Column column : measured.columns()) {
      if (column.nominal()) {
        statistics.addAll(ofCategory(column, table.groups(column, rows), outcome));
      } else {
        double[] values = new double[rows.length];
        Arrays.setAll(values, row -> table.cells().value(rows[row], column.index()));
        statistics.addAll(ofNumber(column, values, members));
      }
    }
    return new Balance(statistics, outcome.titles());
  }

  private static List<Statistic> ofNumber(Column column, double[] values, int[][] members) {
    Moments all = Moments.of(values);
    List<Moments> groups =
        Arrays.stream(members).map(rows -> Moments.of(Indices.pick(values, rows))).toList();
    double[] means = groups.stream().mapToDouble(Moments::mean).toArray();
    double[] spreads = groups.stream().mapToDouble(Moments::deviation).toArray();
    return List.of(
        new Statistic(column, Kind.MEAN, "", all.mean, means, all.deviation),
        new Statistic(column, Kind.SPREAD, "", all.deviation, spreads, all.deviation));
  }

  private record Moments(double mean, double deviation) {
    static Moments of(double[] values) {
      // A power of two scales without rounding, and keeps the squares from overflowing.
      double unit =
          Math.scalb(1.0, Math.getExponent(present(values).map(Math::abs).max().orElse(1)));
      double mean = present(values).map(x -> x / unit).average().orElse(Double.NaN);
      double variance =
          present(values).map(x -> x / unit - mean).map(x -> x * x).average().orElse(Double.NaN);
      double deviation = Math.sqrt(variance);
      return new Moments(unit * mean, deviation < ROUNDING ? 0 : unit * deviation);
    }
  }

  private static DoubleStream present(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  /** The commonest value comes first. */
  private static List<Statistic> ofCategory(Column column, Groups values, Outcome outcome) {
    int[][] counts = values.byCluster(outcome.solution().memberships());
    int[] sizes = outcome.solution().sizes();
    int[] totals = values.sizes();
    List<Statistic> shares = new ArrayList<>();
    for (int value : Indices.sortedBy(totals.length, each -> (double) -totals[each])) {
      double overall = 100.0 * totals[value] / values.ofRow().length;
      double[] byGroup = new double[sizes.length];
      Arrays.setAll(byGroup, group -> 100.0 * counts[group][value] / sizes[group]);
      double deviation = Math.sqrt(overall * (100 - overall));
      shares.add(
          new Statistic(
              column, Kind.SHARE, values.names().get(value), overall, byGroup, deviation));
    }
    return shares;
  }

  /** The statistics from the least to the most alike. */
  private List<Statistic> byContrast() {
    double[] contrasts = statistics.stream().mapToDouble(Statistic::contrast).toArray();
    return Arrays.stream(Indices.sortedBy(contrasts.length, each -> -contrasts[each]))
        .mapToObj(statistics::get)
        .toList();
  }

  /** The columns, with those first in which the groups differ most. */
  public List<Column> columns() {
    return byContrast().stream().map(Statistic::column).distinct().toList();
  }

  /** The mean and the spread of a number, or the shares of a category. */
  public List<Statistic> of(Column column) {
    return statistics.stream().filter(each -> each.column.index() == column.index()).toList();
  }

  /**
   * At most so many statistics, in their order. Those that differ most are kept, two of each column
   * in turn, so that one category with many values does not crowd out the other columns.
   */
  public List<Statistic> leastAlike(int most) {
    List<Statistic> sorted = byContrast();
    Map<Integer, Integer> seen = new HashMap<>();
    int[] turns = new int[sorted.size()];
    for (int place = 0; place < turns.length; place++) {
      turns[place] = (seen.merge(sorted.get(place).column.index(), 1, Integer::sum) - 1) / 2;
    }
    List<Statistic> kept =
        IntStream.range(0, turns.length)
            .boxed()
            .sorted(Comparator.comparingInt(place -> turns[place]))
            .limit(most)
            .map(sorted::get)
            .toList();
    return statistics.stream().filter(kept::contains).toList();
  }
}
