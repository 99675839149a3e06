package cohort.core.certify.means;

import cohort.core.space.PointSet;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A bound for many small clusters in any number of columns. A cluster of weight W costs the sum
 * over its rows of their weight times half their mean squared distance to its rows. A price p on
 * each cluster adds p / W for each unit of weight. Whatever its cluster, a unit of a row then pays
 * at least
 *
 * <pre>
 * R + (p - the sum over all rows of w max(0, R - half their squared distance)) / W
 * </pre>
 *
 * <p>for any radius R and the worst allowed W. The bound is the sum over the rows, less the price
 * of the most clusters. It also holds for rows that count several times, as each counts at least
 * once.
 */
final class NeighbourBound {
  /** This share covers the rounding of sums over millions of rows and columns. */
  private static final double MARGIN = 1e-8;

  private static final int ROWS_PER_TASK = 64;

  /** The price is chosen on so many rows. */
  private static final int SAMPLE = 48;

  /** The price is sought in steps of this factor, and at most so many of them. */
  private static final double PRICE_STEP = 1.3;

  private static final int MOST_PRICE_STEPS = 24;

  /** A radius is near enough to the best after so many steps of Newton's method. */
  private static final int RADIUS_STEPS = 6;

  private final RelaxedMeans problem;
  private final int[] rows;
  private final double[] weights;
  private final PointSet all;
  private final double weight;
  private final double lightest;
  private final double heaviest;

  /** The bound for some of the rows, whose total is the given one. */
  private NeighbourBound(RelaxedMeans problem, int[] rows, BoundedTotal total) {
    this.problem = problem;
    this.rows = rows;
    weights = Indices.pick(problem.weights(), rows);
    all = problem.space().gather(rows);
    weight = Arrays.stream(weights).sum();
    lightest = total.lightest(weights);
    heaviest = total.heaviest(weights);
  }

  /** The work for that many rows together. */
  static long work(RelaxedMeans problem, long rows) {
    return rows * (rows * (problem.distanceWork() + 7) + 20L * SAMPLE);
  }

  /** The bound for the whole table, which keeps the limits. */
  static double ofTable(RelaxedMeans problem, Fit fit, Run run) {
    NeighbourBound bound =
        new NeighbourBound(problem, Indices.upTo(problem.rows()), problem.total());
    double price = bound.bestPrice(fit, run);
    return total(problem, bound.shares(price, run), price);
  }

  /** The sum over that many disjoint parts, or over those that the run can afford. */
  static double ofParts(RelaxedMeans problem, Fit fit, int count, Run run) {
    int[][] parts = Parts.deal(problem, fit, count, run);
    double[] shares = new double[problem.rows()];
    double price = 0;
    int done = 0;
    for (int filled = 0; done < count && (done == 0 || !run.exhausted()); done++) {
      int[] rows = parts[done];
      NeighbourBound bound = new NeighbourBound(problem, rows, BoundedTotal.free(rows.length));
      price = done == 0 ? bound.bestPrice(fit, run) : price;
      System.arraycopy(bound.shares(price, run), 0, shares, filled, rows.length);
      filled += rows.length;
    }
    return total(problem, shares, done * price);
  }

  private static double total(RelaxedMeans problem, double[] shares, double price) {
    double kept = Selection.sumOfSmallest(shares, Math.max(0, shares.length - problem.outliers()));
    return kept + problem.ofClusters(problem.openingCost() * (1 - MARGIN) - price);
  }

  /** What each row pays at least. */
  private double[] shares(double price, Run run) {
    double[] shares = new double[rows.length];
    long work = work(problem, rows.length);
    run.spend(work);
    run.workers()
        .forEachRange(
            rows.length,
            ROWS_PER_TASK,
            work,
            (first, end) -> {
              double[] halves = new double[rows.length];
              int[] near = new int[rows.length];
              for (int i = first; i < end; i++) {
                shares[i] = share(i, halfDistances(i, halves), price, near);
              }
            });
    return shares;
  }

  private double[] halfDistances(int i, double[] out) {
    all.distancesTo(rows[i], out);
    for (int j = 0; j < out.length; j++) {
      out[j] *= (1 - MARGIN) / 2;
    }
    return out;
  }

  /** The formula for one row. */
  private double share(int i, double[] halves, double price, int[] near) {
    if (weights[i] == 0) {
      return 0;
    }
    double radius = radius(halves, price, near);
    double shortfall = 0;
    for (int j = 0; j < halves.length; j++) {
      double gap = radius - halves[j];
      shortfall += weights[j] * (gap + Math.abs(gap)) / 2;
    }
    double rest = price * (1 - MARGIN) - shortfall * (1 + MARGIN);
    // Without a least weight the limits are dropped, and then no row needs a second cluster.
    double worst = rest > 0 ? heaviest : lightest > 0 ? lightest : weights[i];
    return weights[i] * Math.max(0, radius * (1 - MARGIN) + rest / worst);
  }

  /** About the best radius: where the sum equals the price, unless a limit on W comes first. */
  private double radius(double[] halves, double price, int[] near) {
    if (heaviest < 1.05 * lightest) {
      return radiusOf(lightest, halves);
    }
    // Each step of Newton's method ends above the best radius, so the list of rows only shrinks.
    double radius = 2 * price * problem.clusters().most() / weight;
    double within = 0;
    int count = halves.length;
    for (int step = 0; step < RADIUS_STEPS; step++) {
      int before = step < 2 ? halves.length : count;
      count = 0;
      for (int i = 0; i < before; i++) {
        int j = step < 2 ? i : near[i];
        near[count] = j;
        count += halves[j] <= radius ? 1 : 0;
      }
      double sum = price;
      within = 0;
      for (int i = 0; i < count; i++) {
        sum += weights[near[i]] * halves[near[i]];
        within += weights[near[i]];
      }
      radius = sum / within;
    }
    return within < lightest
        ? radiusOf(lightest, halves)
        : within > heaviest ? radiusOf(heaviest, halves) : radius;
  }

  /** The radius within which rows of average weight would make up this much. */
  private double radiusOf(double wanted, double[] halves) {
    int count = (int) Math.ceil(wanted / weight * rows.length);
    return Selection.valueAt(halves, Math.max(1, Math.min(rows.length, count)) - 1);
  }

  /** Climbs from a cluster's cost in the known solution. The bound is concave in the price. */
  private double bestPrice(Fit fit, Run run) {
    int[] sample = Draws.distinct(rows.length, Math.min(rows.length, SAMPLE), run.random());
    double[][] halves =
        Arrays.stream(sample)
            .mapToObj(i -> halfDistances(i, new double[rows.length]))
            .toArray(double[][]::new);
    double sampled = Arrays.stream(Indices.pick(weights, sample)).sum();
    double opening = problem.openingCost() * rows.length / problem.rows();
    int[] near = new int[rows.length];
    DoubleUnaryOperator estimate =
        price -> {
          run.spend(5L * sample.length * rows.length);
          double sum = 0;
          for (int i = 0; i < sample.length; i++) {
            sum += share(sample[i], halves[i], price, near);
          }
          return sum / sampled * weight + problem.ofClusters(opening - price);
        };
    double price = fit.typical() * weight / fit.clusters() / 2;
    double value = estimate.applyAsDouble(price);
    double factor =
        estimate.applyAsDouble(price * PRICE_STEP) > value ? PRICE_STEP : 1 / PRICE_STEP;
    for (int step = 0; step < MOST_PRICE_STEPS; step++) {
      double next = estimate.applyAsDouble(price * factor);
      if (!(next > value)) {
        break;
      }
      value = next;
      price *= factor;
    }
    return price;
  }
}
