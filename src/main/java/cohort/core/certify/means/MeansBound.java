package cohort.core.certify.means;

import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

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

  /** Under further rules each cell takes longer, so that there must be fewer rows and cells. */
  private static final int DIMENSIONS_FOR_RULED_CELLS = 3;

  private static final int ROWS_FOR_RULED_CELLS = 4_000;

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

  private final Model model;
  private final Goal goal;
  private final Run run;
  private Proved best = new Proved(0, Proof.PRINCIPAL_AXES, new Primitives.Builder().build());

  /** Whether the cells came so far that the other methods would not pass them. */
  private boolean cellsSuffice;

  /** A bound, its method, and the primitives that this took into account. */
  public record Proved(double value, Proof proof, Primitives kept) {}

  /** The items that a method works on, with their own fit and goal. */
  private record View(MergedRows items, RelaxedMeans problem, Fit fit, Goal goal) {
    View(MergedRows items, Solution solution, Goal goal) {
      this(
          items, items.problem(), items.fit(solution.labels(), solution.means()), items.goal(goal));
    }
  }

  private MeansBound(Model model, Goal goal, Run run) {
    this.model = model;
    this.goal = goal;
    this.run = run;
  }

  /**
   * The best bound that the run's budget pays for, before the payment's scale. The solution only
   * guides the searches.
   */
  public static Proved of(Model model, Solution solution, Goal goal, Run run) {
    MeansBound bound = new MeansBound(model, goal, run);
    bound.search(solution);
    return bound.best;
  }

  private void search(Solution solution) {
    RelaxedMeans rows = RelaxedMeans.of(model);
    View merged = new View(MergedRows.of(rows, model.primitives().together()), solution, goal);
    attempt(
        merged,
        Proof.PRINCIPAL_AXES,
        kept(merged, false),
        () -> PrincipalAxes.bound(merged.problem, run.branch(BoundBudgets.PRINCIPAL_AXES)));
    if (merged.fit.typical() == 0) {
      return;
    }
    if (rows.space().numericColumns() <= COLUMNS_TO_PROJECT
        && !byRuledCells(new View(MergedRows.none(rows), solution, goal))) {
      // Cells count categories in full, and merging may lose half of their cost.
      View view =
          merged.items.merges() && !rows.space().isNumeric()
              ? new View(MergedRows.none(rows), solution, goal)
              : merged;
      boolean followed =
          hasFurtherRules(view)
              && SemidefiniteBound.work(merged.problem, merged.fit) < run.remaining() / 2;
      attempt(view, Proof.CELLS, kept(view, true), () -> byCells(view, followed));
    }
    if (!cellsSuffice) {
      byPairs(merged);
    }
  }

  /** Whether cells as sites suit the model, and so have run in place of the plain ones. */
  private boolean byRuledCells(View rows) {
    if (!hasFurtherRules(rows) || rows.problem.rows() > ROWS_FOR_RULED_CELLS) {
      return false;
    }
    double cost = rows.fit.typical() * rows.problem.weight();
    Projection projection = new Projection(rows.problem, goal.tolerance() * cost / 4, run);
    if (projection.dimensions(DIMENSION * cost) > DIMENSIONS_FOR_RULED_CELLS
        || projection.lost() > LOST_TO_CELLS * cost) {
      return false;
    }
    Run strand = run.branch(run.remaining() / 4 * 3);
    attempt(
        rows,
        Proof.CELLS,
        model.primitives(),
        () -> RuledCells.of(model, rows.problem, projection, rows.fit, goal, strand));
    return true;
  }

  /** What a method keeps that knows only the items, and perhaps their one limited total. */
  private Primitives kept(View view, boolean keepsTotal) {
    Primitives.Builder kept = new Primitives.Builder();
    if (view.items.merges()) {
      model.primitives().together().forEach(kept::merge);
    }
    RelaxedMeans.limited(model).filter(total -> keepsTotal).ifPresent(kept::limit);
    return kept.build();
  }

  /** Whether the semidefinite bound would keep rules that the cells over these items do not. */
  private boolean hasFurtherRules(View view) {
    Primitives all = model.primitives();
    Primitives kept = kept(view, true);
    return all.resources().size() > kept.resources().size()
        || all.together().size() > kept.together().size()
        || all.reach().isPresent()
        || !Stream.of(all.shares(), all.apart(), all.friends()).allMatch(List::isEmpty);
  }

  /**
   * Nothing, unless the rows lie in few dimensions. If a method that keeps more rules is to follow,
   * the cells leave it half of the work.
   */
  private double byCells(View view, boolean followed) {
    RelaxedMeans problem = view.problem;
    Fit fit = view.fit;
    double cost = fit.typical() * problem.weight();
    if (cost == 0) {
      return 0;
    }
    Projection projection = new Projection(problem, view.goal.tolerance() * cost / 4, run);
    int dimensions = projection.dimensions(DIMENSION * cost);
    long half = run.remaining() / 2;
    boolean rivalled =
        SemidefiniteBound.work(problem, fit) < half
            || problem.rows() / new PartsBound(problem, fit).parts(half)
                > ROWS_FOR_TIGHT_PARTS * fit.clusters();
    long budget = run.remaining() / 8 * 7;
    if (dimensions > DIMENSIONS_FOR_CELLS) {
      budget = half / 2;
    } else if (followed || (rivalled && dimensions > 2)) {
      budget = half;
    }
    long affordable = Math.max(FEWEST_PATCHES, budget / CELL_WORK / Math.max(2, dimensions));
    // Patches lose more than a hurried search does, unless they save much.
    int searched = 3 * affordable / 2 > problem.rows() ? problem.rows() : (int) affordable;
    if (projection.lost() > LOST_TO_CELLS * cost
        || searched < Math.min(problem.rows(), PATCHES_PER_CLUSTER * fit.clusters())) {
      return 0;
    }
    CellBound cells = new CellBound(problem, fit, view.goal, run.branch(budget));
    double value = cells.of(projection, searched);
    double gap = view.goal.cost() - value;
    cellsSuffice =
        !followed
            && ((cells.settled() && projection.lost() < gap / 4)
                || (!rivalled && gap < LOOSE * goal.cost()));
    return value;
  }

  /** The methods that work from the distances between rows, in any number of columns. */
  private void byPairs(View view) {
    RelaxedMeans problem = view.problem;
    Fit fit = view.fit;
    if (run.remaining() < problem.rows() * LEAST_WORK_PER_ROW) {
      return;
    }
    boolean whole = SemidefiniteBound.work(problem, fit) < run.remaining();
    PartsBound parts = new PartsBound(problem, fit);
    long steps = parts.steps(parts.parts(run.remaining()), run.remaining());
    byNeighbours(view, whole || steps >= 0 ? run.remaining() / 6 : run.remaining());
    if (whole) {
      PairRules rules = new PairRules(model, view.items);
      attempt(
          view,
          Proof.SEMIDEFINITE,
          rules.kept(),
          () -> SemidefiniteBound.of(problem, rules, fit, view.goal, run));
    } else if (steps >= 0) {
      attempt(
          view,
          Proof.PARTS,
          kept(view, false),
          () -> parts.bound(parts.parts(run.remaining()), run));
    }
  }

  private void byNeighbours(View view, long budget) {
    RelaxedMeans problem = view.problem;
    Fit fit = view.fit;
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
        view,
        Proof.NEIGHBOURS,
        kept(view, parts == 1),
        () ->
            parts == 1
                ? NeighbourBound.ofTable(problem, fit, strand)
                : NeighbourBound.ofParts(problem, fit, parts, strand));
  }

  private void attempt(View view, Proof proof, Primitives kept, DoubleSupplier method) {
    if (goal.isMetBy(best.value)) {
      return;
    }
    double value;
    try {
      value = view.items.inTable(method.getAsDouble());
    } catch (Eigen.Unsettled e) {
      // Without its eigenvalues a method proves nothing, but the others still may.
      return;
    }
    if (value > best.value && Double.isFinite(value)) {
      best = new Proved(value, proof, kept);
    }
  }
}
