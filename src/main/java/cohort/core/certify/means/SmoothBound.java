package cohort.core.certify.means;

import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.List;

/**
 * A smooth stand-in for the {@link CellFormula} over some of the cells, as a function of the
 * multipliers. Instead of the one least offer, each cell opens in proportion to exp(-offer /
 * temperature). The slope for a row is then 1, less how much of it the open cells take.
 */
final class SmoothBound implements QuasiNewton.Function {
  /** A cell whose offer is so many temperatures above the least opens too little to count. */
  private static final double NEGLIGIBLE = 14;

  private static final int TASKS = 4;

  private final RelaxedMeans problem;
  private final List<Knapsack> choices;
  private final Smoothing smoothing;
  private final Run run;

  /** The outliers are one more cluster, in which every row costs nothing. */
  private final Knapsack outliers;

  private final double[] offers;
  private final double[] openings;
  private int leader;
  private long work;

  /**
   * How far the function departs from the formula.
   *
   * @param temperature the rise of an offer that makes its cell open e times less
   * @param blurs within how much of its multiplier each row is taken in part
   * @param anchor the multipliers for which the cells and their rows were chosen
   * @param reaches how far from there a slope of 1 can pull each multiplier
   */
  record Smoothing(double temperature, double[] blurs, double[] anchor, double[] reaches) {}

  SmoothBound(
      RelaxedMeans problem, Frame frame, List<Knapsack> choices, Smoothing smoothing, Run run) {
    this.problem = problem;
    this.choices = choices;
    this.smoothing = smoothing;
    this.run = run;
    int[] rows = Indices.upTo(problem.outliers() > 0 ? frame.rows() : 0);
    BoundedTotal few = new BoundedTotal(frame.counts(), 0, problem.outliers());
    outliers = new Knapsack(rows, new double[rows.length], smoothing.blurs, few, 0);
    offers = new double[choices.size()];
    openings = new double[choices.size()];
  }

  /** How far each cell was open at the last multipliers. */
  double[] openings() {
    return openings;
  }

  @Override
  public double at(double[] multipliers, double[] gradient) {
    double value = ofRows(multipliers, gradient) + ofCells(multipliers);
    work = 80L * multipliers.length + outliers.work();
    for (int cell = 0; cell < openings.length; cell++) {
      if (openings[cell] > 0) {
        choices.get(cell).addShares(-openings[cell], gradient);
      }
      work += choices.get(cell).work();
    }
    run.spend(work);
    return value;
  }

  private double ofRows(double[] multipliers, double[] gradient) {
    double value = outliers.solve(multipliers, Double.POSITIVE_INFINITY);
    double spareUses = problem.uses() - 1;
    for (int row = 0; row < multipliers.length; row++) {
      double shift = multipliers[row] - smoothing.anchor[row];
      double pull = shift / smoothing.reaches[row];
      // A negative multiplier counts once for each use. That bend is rounded off just above 0.
      double bend = smoothing.blurs[row] / 4;
      double spare = Math.max(0, Math.min(spareUses, 1 - multipliers[row] / bend));
      value += multipliers[row] - pull * shift / 2;
      value += spare * (multipliers[row] + bend * (spare / 2 - 1));
      gradient[row] = 1 - pull + spare;
    }
    outliers.addShares(-1, gradient);
    return value;
  }

  private double ofCells(double[] multipliers) {
    double temperature = smoothing.temperature;
    double enough =
        choices.get(leader).solve(multipliers, Double.POSITIVE_INFINITY) + NEGLIGIBLE * temperature;
    run.workers()
        .forEach(
            TASKS,
            work / 4,
            task -> {
              int end = (task + 1) * offers.length / TASKS;
              for (int cell = task * offers.length / TASKS; cell < end; cell++) {
                offers[cell] = choices.get(cell).solve(multipliers, enough);
              }
            });
    leader = Selection.least(offers);
    double sum = 0;
    for (int cell = 0; cell < offers.length; cell++) {
      double above = (offers[cell] - offers[leader]) / temperature;
      openings[cell] = above < NEGLIGIBLE ? StrictMath.exp(-above) : 0;
      sum += openings[cell];
    }
    // Left to themselves, e to this power clusters would open.
    double wanted = StrictMath.log(sum) - (offers[leader] + problem.openingCost()) / temperature;
    ClusterCount allowed = problem.clusters();
    double count = Math.max(allowed.least(), Math.min(allowed.most(), StrictMath.exp(wanted)));
    for (int cell = 0; cell < offers.length; cell++) {
      openings[cell] *= count / sum;
    }
    return temperature * count * (StrictMath.log(count) - wanted - 1);
  }
}
