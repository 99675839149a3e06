package cohort.core.certify.means;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The bound from cells, for rows in few columns. A large table is searched with one row for each
 * patch of neighbours. The multipliers are then shared out, and the formula is evaluated on all
 * rows.
 */
final class CellBound {
  /** Patches that only put the rows in order have about so many rows. */
  private static final int ROWS_IN_ORDER = 8;

  private final RelaxedMeans problem;
  private final Fit fit;
  private final Goal goal;
  private final Run run;
  private boolean settled;

  CellBound(RelaxedMeans problem, Fit fit, Goal goal, Run run) {
    this.problem = problem;
    this.fit = fit;
    this.goal = goal;
    this.run = run;
  }

  /** Whether finer cells would have closed little more of the gap. */
  boolean settled() {
    return settled;
  }

  /** The bound from a search with at most that many rows. */
  double of(Projection projection, int searched) {
    Frame table = projection.frame(run);
    boolean merges = searched < table.rows();
    int[][] patches = Patches.of(table, merges ? searched : table.rows() / ROWS_IN_ORDER, run);
    int[] order = Arrays.stream(patches).flatMapToInt(Arrays::stream).toArray();
    int[][] groups =
        merges
            ? patches
            : Arrays.stream(order).mapToObj(row -> new int[] {row}).toArray(int[][]::new);
    Frame all = table.pick(order);
    Frame frame = merges ? table.merge(groups) : all;
    double hidden = merges ? scatterWithin(table, groups, frame) : 0;
    CellSearch search = start(frame, groups, all.whole());
    improve(search, groups, hidden);
    CellFormula.Certificate proof = search.best();
    if (merges) {
      double[] shared = shareOut(table, groups, frame, proof.multipliers(), search.openings());
      proof =
          new CellFormula.Certificate(proof.cells(), proof.prices(), Indices.pick(shared, order));
    }
    return projection.inTable(CellFormula.evaluate(problem, all, proof, run));
  }

  /** A multiplier starts at a blend of the row's own cost and that of a typical row. */
  private CellSearch start(Frame frame, int[][] groups, Cell whole) {
    double[] weights = problem.weights();
    // Rows without weight still need a scale, as the limits give them a price.
    double extra = problem.weight() / problem.rows() / 10;
    double[] sizes = new double[weights.length];
    Arrays.setAll(
        sizes,
        row -> (weights[row] * fit.distances()[row] + (weights[row] + extra) * fit.typical()) / 2);
    double[] scales = Frame.sums(sizes, groups);
    CellSearch.Scale scale =
        new CellSearch.Scale(scales, Arrays.stream(scales).sum(), fit.clusters());
    return new CellSearch(problem, frame, scale, whole, run);
  }

  /** The hidden part of the cost is the rows' scatter within their groups. */
  private void improve(CellSearch search, int[][] groups, double hidden) {
    BooleanSupplier spent =
        () -> run.remaining() <= search.formulaWork() * problem.rows() / groups.length;
    while (!spent.getAsBoolean()) {
      double grain = search.grain();
      // After the lists have filled up, one more round measures what the last climb gained.
      boolean last = search.isFull();
      search.round(spent);
      double value = search.bestValue() + hidden;
      double grains = grain * fit.clusters();
      if (last || goal.isMetBy(value - hidden)) {
        return;
      }
      if (!(grains > goal.worthwhile() * Math.max(goal.cost() - value, hidden))) {
        settled = hidden < goal.cost() - value;
        return;
      }
    }
  }

  private static double scatterWithin(Frame table, int[][] groups, Frame merged) {
    double sum = 0;
    for (int group = 0; group < groups.length; group++) {
      double[] centre = merged.position(group);
      for (int row : groups[group]) {
        sum += table.weights()[row] * table.distance(row, centre);
      }
    }
    return sum;
  }

  /**
   * Gives each row what it pays at the mean of the cells that take its group, and its share of the
   * rest of the group's multiplier. A cell that takes a whole group then offers what it did before.
   */
  private static double[] shareOut(
      Frame table, int[][] groups, Frame merged, double[] multipliers, OpenCells open) {
    double[][] centres = merged.columns().clone();
    for (int axis : Indices.upTo(merged.axes())) {
      centres[axis] = open.meanByRow(cell -> open.cells().get(cell).middle(axis), centres[axis]);
    }
    double[] prices =
        open.meanByRow(cell -> open.choices().get(cell).price(), new double[groups.length]);
    double[] shared = new double[table.rows()];
    for (int group : Indices.upTo(groups.length)) {
      double[] centre = Arrays.stream(centres).mapToDouble(column -> column[group]).toArray();
      double weight = merged.weights()[group];
      double rest = multipliers[group] - paid(merged, group, centre, prices[group]);
      for (int row : groups[group]) {
        double share = weight > 0 ? table.weights()[row] / weight : 1.0 / groups[group].length;
        shared[row] = paid(table, row, centre, prices[group]) + share * rest;
      }
    }
    return shared;
  }

  private static double paid(Frame frame, int row, double[] centre, double price) {
    return frame.weights()[row] * frame.distance(row, centre)
        - price * frame.total().amounts()[row];
  }
}
