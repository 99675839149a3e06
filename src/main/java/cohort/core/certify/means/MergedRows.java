package cohort.core.certify.means;

import cohort.core.assign.general.Items;
import cohort.core.model.ClusterCount;
import cohort.core.model.Link;
import cohort.core.space.Centroid;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.SparseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A request in which each set of rows that are together is one item. Rows of total weight W and
 * mean m pay W |m - c|² plus their scatter about m at any centre c. So a bound for the items, plus
 * the scatter of those that cannot stay out, is a bound for the table.
 *
 * <p>Categories have no mean, so each becomes a column of its own, scaled to keep the distances
 * between rows. If a cluster's categories have the shares p, these columns cost (1 - Σ p²) / 2 of a
 * mismatch for each unit of weight, which is at most the 1 - max p that the mode costs.
 *
 * <p>Rounding moves the means. That changes the root of the scatter, and that of the items' cost,
 * by at most the root of the weighted squares of the moves.
 *
 * @param problem the request for the items
 * @param ofRow each row's item
 * @param scatter what the clustered items' rows pay at least about their means
 * @param shift no computed mean is further than this from the true one
 */
record MergedRows(RelaxedMeans problem, int[] ofRow, double scatter, double shift) {
  /** Full rows stay full unless their categories add more columns than this. */
  private static final int DENSE_CATEGORIES = 64;

  /** Each row is an item. */
  static MergedRows none(RelaxedMeans rows) {
    return new MergedRows(rows, Indices.upTo(rows.rows()), 0, 0);
  }

  static MergedRows of(RelaxedMeans rows, List<Link> together) {
    if (together.isEmpty()) {
      return none(rows);
    }
    Items items = new Items(rows.rows(), together, Map.of());
    int[][] groups = IntStream.range(0, items.count()).mapToObj(items::rows).toArray(int[][]::new);
    Numeric numeric = Numeric.of(rows.space(), rows.rows());
    List<Mean> means =
        Arrays.stream(groups).map(group -> Mean.of(numeric, group, rows.weights())).toList();
    double[] sizes = Arrays.stream(groups).mapToDouble(group -> group.length).toArray();
    int most = Math.min(groups.length, rows.clusters().most());
    BoundedTotal total = rows.total();
    RelaxedMeans problem =
        new RelaxedMeans(
            numeric.space(means),
            Frame.sums(rows.weights(), groups),
            new ClusterCount(Math.min(most, rows.clusters().least()), most),
            new BoundedTotal(Frame.sums(total.amounts(), groups), total.least(), total.most()),
            mostItemsOut(sizes, rows.outliers()),
            rows.uses(),
            rows.openingCost());
    double[] scatters = means.stream().mapToDouble(Mean::scatter).toArray();
    double[] avoidable = new double[scatters.length];
    Arrays.setAll(avoidable, item -> sizes[item] <= rows.outliers() ? scatters[item] : 0);
    double avoided = new BoundedTotal(sizes, 0, rows.outliers()).heaviest(avoidable);
    double share = Eigen.ROUNDING * (rows.rows() + numeric.width() + 8);
    return new MergedRows(
        problem,
        IntStream.range(0, rows.rows()).map(items::of).toArray(),
        Math.max(0, (1 - share) * Arrays.stream(scatters).sum() - avoided),
        means.stream().mapToDouble(Mean::shift).max().orElseThrow());
  }

  private static int mostItemsOut(double[] sizes, int outliers) {
    double[] rising = Arrays.stream(sizes).sorted().toArray();
    Arrays.parallelPrefix(rising, Double::sum);
    return (int) Arrays.stream(rising).filter(rows -> rows <= outliers).count();
  }

  boolean merges() {
    return problem.rows() < ofRow.length;
  }

  /** Each item's total of its rows' amounts. */
  double[] totals(double[] amounts) {
    return Frame.sums(amounts, Indices.groups(ofRow, problem.rows()));
  }

  /** What a bound for the items proves for the table. */
  double inTable(double bound) {
    if (!merges()) {
      return bound;
    }
    double root = Math.sqrt(Math.max(0, bound) + scatter);
    // The items' weights are rounded sums as well.
    double least =
        Math.max(0, root * (1 - 2 * Eigen.ROUNDING) - 2 * shift * Math.sqrt(problem.weight()));
    return least * least;
  }

  /** What the bound for the items must reach so that the table's meets its goal. */
  Goal goal(Goal ofTable) {
    double rest = Math.max(ofTable.cost() - scatter, ofTable.tolerance() * ofTable.cost());
    return merges() && rest > 0
        ? new Goal(rest, ofTable.tolerance() * ofTable.cost() / rest, ofTable.worthwhile())
        : ofTable;
  }

  /** How the items lie in a solution for the rows. */
  Fit fit(int[] labels, double[][] means) {
    if (!merges()) {
      return Fit.of(problem, labels, means);
    }
    int[] ofItems = new int[problem.rows()];
    for (int row = 0; row < labels.length; row++) {
      ofItems[ofRow[row]] = labels[row];
    }
    int[][] members = Fit.members(ofItems, means.length);
    double[][] centres = new double[means.length][];
    Arrays.setAll(centres, cluster -> centre(members[cluster + 1]));
    return Fit.of(problem, ofItems, centres);
  }

  private double[] centre(int[] items) {
    Centroid centroid = new Centroid(problem.space());
    double[] weights = problem.weights();
    Arrays.stream(items).forEach(item -> centroid.add(item, weights[item]));
    return Arrays.stream(items).anyMatch(item -> weights[item] > 0)
        ? centroid.position()
        : new double[problem.space().columns()];
  }

  /** The rows with a column for each category. Those of one column begin at its start. */
  private record Numeric(Vectors rows, int[] starts) {
    static Numeric of(Vectors space, int count) {
      int numeric = space.numericColumns();
      int[] starts = Indices.filled(space.columns() - numeric + 1, 1);
      starts[0] = numeric;
      for (int row = 0; row < count && !space.isNumeric(); row++) {
        space.visit(
            row,
            (column, value) -> {
              if (column >= numeric) {
                int next = column - numeric + 1;
                starts[next] = Math.max(starts[next], (int) value + 1);
              }
            });
      }
      Arrays.parallelPrefix(starts, Integer::sum);
      return new Numeric(space, starts);
    }

    int width() {
      return starts[starts.length - 1];
    }

    void visit(int row, Vectors.CellVisitor visitor) {
      int numeric = starts[0];
      int[] categories = new int[starts.length - 1];
      rows.visit(
          row,
          (column, value) -> {
            if (column < numeric) {
              visitor.visit(column, value);
            } else {
              categories[column - numeric] = (int) value;
            }
          });
      for (int i = 0; i < categories.length; i++) {
        visitor.visit(starts[i] + categories[i], Math.sqrt(rows.mismatch(numeric + i) / 2));
      }
    }

    Vectors space(List<Mean> means) {
      SparseVectors.Row[] cells = means.stream().map(Mean::cells).toArray(SparseVectors.Row[]::new);
      Vectors sparse =
          new SparseVectors(cells, width(), width(), new double[0], Norm.SQUARED_EUCLIDEAN);
      if (rows instanceof SparseVectors || width() > rows.columns() + DENSE_CATEGORIES) {
        return sparse;
      }
      double[][] full = new double[cells.length][];
      Arrays.setAll(full, sparse::position);
      return new DenseVectors(full, width(), Norm.SQUARED_EUCLIDEAN);
    }
  }

  /** The mean of some rows, their scatter about it, and how far rounding may have moved it. */
  private record Mean(SparseVectors.Row cells, double scatter, double shift) {
    /** One column's sums over the rows that store a cell in it. */
    private static final class Sums {
      private double mean;
      private double largest;
      private double weight;
      private double scatter;
    }

    static Mean of(Numeric table, int[] rows, double[] weights) {
      double weight = Arrays.stream(Indices.pick(weights, rows)).sum();
      SortedMap<Integer, Sums> columns = new TreeMap<>();
      for (int row : rows) {
        double vote = weight > 0 ? weights[row] / weight : 1.0 / rows.length;
        table.visit(
            row,
            (column, value) -> {
              Sums sums = columns.computeIfAbsent(column, any -> new Sums());
              sums.mean += vote * value;
              sums.largest = Math.max(sums.largest, Math.abs(value));
              sums.weight += weights[row];
            });
      }
      for (int row : rows) {
        table.visit(
            row,
            (column, value) -> {
              Sums sums = columns.computeIfAbsent(column, any -> new Sums());
              sums.scatter += weights[row] * (value - sums.mean) * (value - sums.mean);
            });
      }
      double share = Eigen.ROUNDING * (rows.length + 2);
      double scatter = 0;
      double squares = 0;
      for (Sums sums : columns.values()) {
        double ofZeros = Math.max(0, (1 - share) * weight - sums.weight);
        scatter += sums.scatter + ofZeros * sums.mean * sums.mean;
        squares += sums.largest * sums.largest;
      }
      return new Mean(
          new SparseVectors.Row(
              columns.keySet().stream().mapToInt(column -> column).toArray(),
              columns.values().stream().mapToDouble(sums -> sums.mean).toArray()),
          scatter,
          share * Math.sqrt(squares));
    }
  }
}
