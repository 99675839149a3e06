package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.SparseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.data.Column;
import cohort.data.DenseCells;
import cohort.data.Measurement;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random request of a few rows, its optimum by brute force, and a random clustering to guide the
 * searches. It has weights, loads, categories, missing values, repeated rows, outliers, overlap and
 * opening costs.
 */
record TinyMeans(RelaxedMeans problem, double optimum, Fit fit) {
  /** A request that can be met, and whose guide has a cost. */
  static TinyMeans draw(Random random) {
    while (true) {
      boolean overlaps = random.nextInt(5) == 0;
      int rows = 2 + random.nextInt(overlaps ? 4 : 7);
      int numeric = random.nextInt(4);
      double unit = Math.pow(10, random.nextInt(3) == 0 ? random.nextInt(-60, 60) : 0);
      Vectors space = space(table(rows, numeric, unit, random), numeric, random);
      double[][] table =
          IntStream.range(0, rows).mapToObj(space::position).toArray(double[][]::new);
      int most = 1 + random.nextInt(Math.min(rows, overlaps ? 3 : 4));
      RelaxedMeans problem =
          new RelaxedMeans(
              space,
              amounts(rows, random.nextBoolean(), random),
              new ClusterCount(random.nextBoolean() ? most : 1, most),
              total(rows, most, overlaps, random),
              overlaps || random.nextInt(3) > 0 ? 0 : random.nextInt(rows / 2 + 1),
              overlaps ? Math.min(most, 2 + random.nextInt(2)) : 1,
              overlaps || random.nextInt(4) > 0 ? 0 : unit * unit * random.nextDouble(3));
      double optimum = optimum(problem, table);
      Fit fit = guide(problem, table, random);
      if (Double.isFinite(optimum) && problem.weight() > 0 && fit.typical() > 0) {
        return new TinyMeans(problem, optimum, fit);
      }
    }
  }

  static double[][] table(int rows, int numeric, double unit, Random random) {
    int columns = numeric + (numeric == 0 || random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0);
    boolean grid = random.nextBoolean();
    double origin = random.nextInt(4) == 0 ? 1e6 : 0;
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double value = grid ? random.nextInt(3) : random.nextGaussian();
        table[row][column] = column < numeric ? unit * (origin + value) : random.nextInt(3);
      }
      table[row] = table[random.nextInt(5) == 0 ? random.nextInt(row + 1) : row];
    }
    return table;
  }

  /**
   * The rows in full, or sparse, or with missing cells that are filled in as for a user's table.
   */
  static Vectors space(double[][] table, int numeric, Random random) {
    int width = table[0].length;
    int form = random.nextInt(4);
    if (form == 0) {
      SparseVectors.Row[] rows =
          Arrays.stream(table).map(TinyMeans::sparse).toArray(SparseVectors.Row[]::new);
      return new SparseVectors(rows, width, numeric, new double[0], Norm.SQUARED_EUCLIDEAN);
    }
    if (form > 1) {
      return new DenseVectors(table, numeric, Norm.SQUARED_EUCLIDEAN);
    }
    double[][] cells = Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
    List<Column> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      cells[random.nextInt(1, cells.length)][column] = Double.NaN;
      columns.add(
          column < numeric
              ? Column.numeric(column, "x" + column)
              : new Column(column, "x" + column, Column.Kind.CATEGORY, List.of("a", "b", "c")));
    }
    Table gappy = new Table(columns, new DenseCells(cells, width), Optional.empty());
    Metric metric = Metric.of(Metric.Kind.EUCLIDEAN, Metric.Scale.NONE);
    return ((Vectors) Measurement.of(gappy, metric, Map.of()).space())
        .under(Norm.SQUARED_EUCLIDEAN);
  }

  private static SparseVectors.Row sparse(double[] row) {
    int[] columns = IntStream.range(0, row.length).filter(column -> row[column] != 0).toArray();
    return new SparseVectors.Row(columns, Indices.pick(row, columns));
  }

  /** Ones, or quarters from 0 to 3, whose sums are exact. */
  static double[] amounts(int rows, boolean ones, Random random) {
    return random.ints(rows, 0, 13).mapToDouble(quarters -> ones ? 1 : quarters / 4.0).toArray();
  }

  private static BoundedTotal total(int rows, int clusters, boolean overlaps, Random random) {
    double[] amounts = amounts(rows, overlaps || random.nextInt(3) > 0, random);
    double sum = Arrays.stream(amounts).sum();
    if (overlaps) {
      return new BoundedTotal(amounts, 1 + random.nextInt(rows), sum);
    }
    double least = random.nextInt(3) == 0 ? 0 : Math.floor(sum / clusters) - random.nextInt(2);
    double most = random.nextBoolean() ? sum : Math.ceil(sum / clusters) + random.nextInt(2);
    return new BoundedTotal(amounts, Math.max(0, least), Math.min(sum, most));
  }

  private static Fit guide(RelaxedMeans problem, double[][] table, Random random) {
    int clusters = problem.clusters().most();
    int[] labels = IntStream.range(0, table.length).map(row -> row % clusters).toArray();
    labels[table.length - 1] = problem.outliers() > 0 ? -1 : labels[table.length - 1];
    double[][] centres = new double[clusters][];
    Arrays.setAll(centres, cluster -> table[random.nextInt(table.length)]);
    return Fit.of(problem, labels, centres);
  }

  private static double optimum(RelaxedMeans problem, double[][] table) {
    double[] costs = new double[1 << table.length];
    Arrays.setAll(costs, mask -> mask == 0 ? Double.POSITIVE_INFINITY : cost(problem, table, mask));
    ClusterCount count = problem.clusters();
    return problem.uses() > 1
        ? cover(problem, costs, 0, new int[table.length])
        : BruteForce.withOutliers(
            table.length,
            problem.outliers(),
            count.most(),
            count,
            Double::sum,
            (any, mask) -> costs[mask]);
  }

  /** The cheapest further clusters with which every row counts once or more, but not too often. */
  private static double cover(RelaxedMeans problem, double[] costs, int chosen, int[] uses) {
    boolean done =
        problem.clusters().allows(chosen)
            && Arrays.stream(uses).allMatch(times -> times >= 1 && times <= problem.uses());
    double best = done ? 0 : Double.POSITIVE_INFINITY;
    for (int mask = 1; mask < costs.length && chosen < problem.clusters().most(); mask++) {
      if (costs[mask] < best) {
        int[] more = uses.clone();
        for (int row = 0; row < more.length; row++) {
          more[row] += mask >> row & 1;
        }
        best = Math.min(best, costs[mask] + cover(problem, costs, chosen + 1, more));
      }
    }
    return best;
  }

  /** Numbers are summed over pairs of rows, which needs no mean and so loses no digits. */
  static double cost(RelaxedMeans problem, double[][] table, int mask) {
    int[] rows = BruteForce.rowsOf(mask).toArray();
    double[] weights = problem.weights();
    double total = Arrays.stream(rows).mapToDouble(row -> problem.total().amounts()[row]).sum();
    if (total < problem.total().least() || total > problem.total().most()) {
      return Double.POSITIVE_INFINITY;
    }
    double weight = Arrays.stream(rows).mapToDouble(row -> weights[row]).sum();
    double cost = problem.openingCost();
    for (int column = 0; column < table[0].length && weight > 0; column++) {
      double pairs = 0;
      double commonest = 0;
      for (int first : rows) {
        double alike = 0;
        for (int second : rows) {
          double gap = table[first][column] - table[second][column];
          pairs += weights[first] * weights[second] * gap * gap;
          alike += gap == 0 ? weights[second] : 0;
        }
        commonest = Math.max(commonest, alike);
      }
      cost += column < problem.space().numericColumns() ? pairs / (2 * weight) : weight - commonest;
    }
    return cost;
  }

  /**
   * A goal above the optimum, which no valid bound meets, so that only the budget ends a search.
   */
  Goal goal() {
    double cost = 1.5 * optimum + fit.typical() / 1_000;
    return new Goal(cost, 0, 1e-4);
  }
}
