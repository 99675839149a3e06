package cohort.core.certify.means;

import cohort.core.certify.Candidates;
import cohort.core.certify.Column;
import cohort.core.certify.LagrangianBound;
import cohort.core.certify.Relaxation;
import cohort.core.certify.Relaxations;
import cohort.core.certify.Start;
import cohort.core.model.Model;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bound for means in few columns under every rule: cells that cover every possible mean serve
 * as the sites of a {@link LagrangianBound}.
 *
 * <p>Any clustering is a solution of that relaxation at no higher cost. Give each cluster the cell
 * that holds its mean, so that a cell may open several times. Rows of weight W cost as much at
 * their mean as at the cell's middle, less W times the squared distance between the two, which is
 * at most the cell's squared radius. So together they cost at least what {@link Cell#costs} charges
 * them. Under a reach, each of them lies within it of the mean, and so of the cell, since the
 * projection only shortens distances.
 *
 * <p>A wide cell charges too little. So stages alternate: cells with low offers are halved until
 * their width loses at most a grain, the multipliers climb, and the grain shrinks.
 */
final class RuledCells {
  /** The first grain, as a share of a cluster's cost. */
  private static final double FIRST_GRAIN = 0.2;

  private static final double SHRINKING = 0.5;

  /** Cells are halved if their offers lie up to so many grains above the least. */
  private static final double TO_HALVE = 2;

  private static final int ROUNDS_OF_A_STAGE = 3;

  /** A survey may take at most this share of the work that is left. */
  private static final int SURVEYS_LEFT = 12;

  /** About the work of a survey for each pair of row and cell. */
  private static final int WORK_OF_A_PAIR = 20;

  /** Rounding moves no row by this share of the table's width. */
  private static final double REACH_MARGIN = 1e-9;

  private final RelaxedMeans problem;
  private final Relaxations relaxations;
  private final Frame frame;
  private final Fit fit;
  private final double reach;
  private final Run run;

  private RuledCells(Model model, RelaxedMeans problem, Frame frame, Fit fit, Run run) {
    this.problem = problem;
    this.frame = frame;
    this.fit = fit;
    this.run = run;
    relaxations = new Relaxations(model, run);
    double radius =
        Math.sqrt(relaxations.reach()) * (1 + REACH_MARGIN)
            + REACH_MARGIN * Math.sqrt(frame.whole().squaredRadius());
    reach = radius * radius;
  }

  /** The problem and its fit are those of the model's rows, each by itself. */
  static double of(
      Model model, RelaxedMeans problem, Projection projection, Fit fit, Goal goal, Run run) {
    return projection.inTable(
        new RuledCells(model, problem, projection.frame(run), fit, run).search(goal));
  }

  private double search(Goal goal) {
    List<Cell> cells = List.of(frame.whole());
    double[] multipliers =
        over(cells)
            .items()
            .totals(row -> frame.weights()[row] * (fit.distances()[row] / 2 + fit.typical()));
    double best = 0;
    Run stages = run.branch(run.remaining() / 3 * 2);
    for (double grain = FIRST_GRAIN * goal.cost() / fit.clusters();
        !stages.exhausted() && !goal.isMetBy(best);
        grain *= SHRINKING) {
      cells = refined(cells, multipliers, grain, stages);
      Relaxation relaxation = over(cells);
      LagrangianBound.Climbed found =
          LagrangianBound.climb(
              relaxation, start(relaxation, multipliers, goal), ROUNDS_OF_A_STAGE, stages);
      multipliers = found.multipliers();
      best = Math.max(best, found.value());
      if (!(grain * fit.clusters() > goal.worthwhile() * (goal.cost() - best))) {
        break;
      }
    }
    Relaxation last = over(cells);
    return Math.max(best, LagrangianBound.of(last, start(last, multipliers, goal), run));
  }

  private Start start(Relaxation relaxation, double[] multipliers, Goal goal) {
    return Start.at(relaxation, fit.clusters(), multipliers, goal.cost());
  }

  private List<Cell> refined(List<Cell> cells, double[] multipliers, double grain, Run strand) {
    double weight = problem.weight() / fit.clusters();
    long most = run.remaining() / SURVEYS_LEFT / WORK_OF_A_PAIR / frame.rows();
    List<Cell> kept = new ArrayList<>();
    double level = Double.POSITIVE_INFINITY;
    for (List<Cell> open = cells; !open.isEmpty(); ) {
      double[] offers =
          LagrangianBound.offers(
              over(open), fit.clusters(), multipliers, level + TO_HALVE * grain, strand);
      for (int i = 0; i < offers.length; i++) {
        level = Math.min(level, offers[i] + weight * open.get(i).slack());
      }
      List<Cell> halves = new ArrayList<>();
      long room = most - kept.size() - open.size();
      for (int i : Indices.sortedBy(offers.length, cell -> offers[cell])) {
        Cell cell = open.get(i);
        if (weight * cell.slack() > grain && offers[i] < level + TO_HALVE * grain && room-- > 0) {
          halves.addAll(cell.halves());
        } else {
          kept.add(cell);
        }
      }
      open = halves;
    }
    return kept;
  }

  private Relaxation over(List<Cell> cells) {
    double[] openingCosts = new double[cells.size()];
    Arrays.fill(openingCosts, problem.openingCost());
    return relaxations.ofCost(
        new Candidates(
            cell -> column(cells.get(cell)),
            (long) cells.size() * frame.rows(),
            openingCosts,
            new int[0],
            Indices.filled(cells.size(), problem.clusters().most()),
            (cell, other) -> cells.get(cell).distance(cells.get(other))));
  }

  private Column column(Cell cell) {
    double[] costs = new double[frame.rows()];
    cell.costs(frame, 0, costs.length, costs);
    int[] rows =
        IntStream.range(0, costs.length)
            .filter(row -> reach == Double.POSITIVE_INFINITY || cell.nearest(frame, row) <= reach)
            .toArray();
    return new Column(Column.ANYWHERE, rows, Indices.pick(costs, rows));
  }
}
