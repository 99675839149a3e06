package cohort.core.certify.means;

import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.function.DoubleSupplier;

/** Chooses among the bounds for means by the shape of the data, and keeps the best. */
public final class MeansBound {
  /** With more numeric columns, even finding the principal axes for cells is not worth its time. */
  private static final int COLUMNS_TO_PROJECT = 64;

  /** Cells are tried if the columns that they leave out hold at most this share of the cost. */
  private static final double LOST_TO_CELLS = 0.05;

  /** An axis counts as a dimension if it holds more than this share of the cost. */
  private static final double DIMENSION = 0.03;

  /** In up to so many dimensions cells beat the other methods, and get most of the work. */
  private static final int DIMENSIONS_FOR_CELLS = 4;

  /** A search of cells takes about this much work for each of its rows and dimensions. */
  private static final long CELL_WORK = 220_000;

  /** Fewer patches than this would blur even the coarsest layout. */
  private static final int FEWEST_PATCHES = 400;

  /** With fewer patches for each cluster, most of the cost would lie within them. */
  private static final int PATCHES_PER_CLUSTER = 8;

  /**
   * In few dimensions, small parts and neighbours leave at least this share of the cost unproved.
   */
  private static final double LOOSE = 0.15;

  /** Parts with so many rows for each cluster lose only a few percent. */
  private static final int ROWS_FOR_TIGHT_PARTS = 25;

  /** Parts with fewer rows for each cluster show too little of a row's neighbours. */
  private static final int ROWS_FOR_NEIGHBOURS = 4;

  /** With less work for each row, no method would get beyond its preparations. */
  private static final long LEAST_WORK_PER_ROW = 500;

  private final RelaxedMeans problem;
  private final Fit fit;
  private final Goal goal;
  private final Run run;
  private Proved best = new Proved(0, Proof.PRINCIPAL_AXES, false);

  /** Whether the cells came so far that the other methods would not pass them. */
  private boolean cellsSuffice;

  /** A bound, its method, and whether that took the limits on a cluster's total into account. */
  public record Proved(double value, Proof proof, boolean keepsLimits) {}

  private MeansBound(RelaxedMeans problem, Fit fit, Goal goal, Run run) {
    this.problem = problem;
    this.fit = fit;
    this.goal = goal;
    this.run = run;
  }

  /** The best bound that the run's budget pays for. The solution only guides the searches. */
  public static Proved of(RelaxedMeans problem, Solution solution, Goal goal, Run run) {
    MeansBound bound =
        new MeansBound(problem, Fit.of(problem, solution.labels(), solution.means()), goal, run);
    bound.search();
    return bound.best;
  }

  private void search() {
    attempt(
        Proof.PRINCIPAL_AXES,
        false,
        () -> PrincipalAxes.bound(problem, run.branch(BoundBudgets.PRINCIPAL_AXES)));
    if (fit.typical() == 0) {
      return;
    }
    if (problem.space().numericColumns() <= COLUMNS_TO_PROJECT) {
      attempt(Proof.CELLS, true, this::byCells);
    }
    if (!cellsSuffice) {
      byPairs();
    }
  }

  /** Nothing, unless the rows lie in few dimensions. */
  private double byCells() {
    double cost = fit.typical() * problem.weight();
    Projection projection = new Projection(problem, goal.tolerance() * cost / 4, run);
    int dimensions = projection.dimensions(DIMENSION * cost);
    long half = run.remaining() / 2;
    boolean rivalled =
        SemidefiniteBound.work(problem, fit) < half
            || problem.rows() / new PartsBound(problem, fit).parts(half)
                > ROWS_FOR_TIGHT_PARTS * fit.clusters();
    long budget = run.remaining() / 8 * 7;
    if (dimensions > DIMENSIONS_FOR_CELLS) {
      budget = half / 2;
    } else if (rivalled && dimensions > 2) {
      budget = half;
    }
    long affordable = Math.max(FEWEST_PATCHES, budget / CELL_WORK / Math.max(2, dimensions));
    // Patches lose more than a hurried search does, unless they save much.
    int searched = 3 * affordable / 2 > problem.rows() ? problem.rows() : (int) affordable;
    if (projection.lost() > LOST_TO_CELLS * cost
        || searched < Math.min(problem.rows(), PATCHES_PER_CLUSTER * fit.clusters())) {
      return 0;
    }
    CellBound cells = new CellBound(problem, fit, goal, run.branch(budget));
    double value = cells.of(projection, searched);
    double gap = goal.cost() - value;
    cellsSuffice =
        (cells.settled() && projection.lost() < gap / 4)
            || (!rivalled && gap < LOOSE * goal.cost());
    return value;
  }

  /** The methods that work from the distances between rows, in any number of columns. */
  private void byPairs() {
    if (run.remaining() < problem.rows() * LEAST_WORK_PER_ROW) {
      return;
    }
    boolean whole = SemidefiniteBound.work(problem, fit) < run.remaining();
    PartsBound parts = new PartsBound(problem, fit);
    long steps = parts.steps(parts.parts(run.remaining()), run.remaining());
    byNeighbours(whole || steps >= 0 ? run.remaining() / 6 : run.remaining());
    if (whole) {
      attempt(
          Proof.SEMIDEFINITE,
          problem.isPartition(),
          () -> SemidefiniteBound.of(problem, fit, goal, run));
    } else if (steps >= 0) {
      attempt(Proof.PARTS, false, () -> parts.bound(parts.parts(run.remaining()), run));
    }
  }

  private void byNeighbours(long budget) {
    int count = 1;
    while (count < problem.rows() / (ROWS_FOR_NEIGHBOURS * fit.clusters())
        && NeighbourBound.work(problem, problem.rows() / count + 1) > budget / count) {
      count += 1 + count / 16;
    }
    int parts = count;
    if (NeighbourBound.work(problem, problem.rows() / parts) > budget) {
      return;
    }
    Run strand = run.branch(budget);
    attempt(
        Proof.NEIGHBOURS,
        parts == 1,
        () ->
            parts == 1
                ? NeighbourBound.ofTable(problem, fit, strand)
                : NeighbourBound.ofParts(problem, fit, parts, strand));
  }

  private void attempt(Proof proof, boolean keepsLimits, DoubleSupplier method) {
    if (goal.isMetBy(best.value)) {
      return;
    }
    double value;
    try {
      value = method.getAsDouble();
    } catch (Eigen.Unsettled e) {
      // Without its eigenvalues a method proves nothing, but the others still may.
      return;
    }
    if (value > best.value && Double.isFinite(value)) {
      best = new Proved(value, proof, keepsLimits);
    }
  }
}
