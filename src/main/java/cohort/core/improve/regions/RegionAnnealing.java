package cohort.core.improve.regions;

import cohort.core.improve.general.Attempt;
import cohort.core.work.Draws;
import cohort.core.work.RegionBudgets;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One annealing of connected regions, in stages of falling temperature.
 *
 * <p>Under tight limits no single move leads from one feasible plan to another, so the limits are
 * fined and not enforced. Each region has its own fine, which rises after a stage that it ends
 * outside its limits, and otherwise falls. An excess thus passes from region to region until it
 * finds room. The fines fall ever less, so that the last stages are feasible. The cheapest feasible
 * plan on the way is the result.
 */
final class RegionAnnealing {
  private static final double[] QUANTILES = Draws.exponentialQuantiles(1 << 12);

  /** Far above any cost, and far enough below overflow for sums of fines. */
  static final double HIGHEST_FINE = 1e280;

  /** The last temperature as a share of the first. */
  private static final double COOLING = 0.1;

  /** What a fine is multiplied by after one stage outside the limits. */
  private static final double RISE = 1.2;

  /** After each so many such stages in a row it rises faster, as costs may be of any size. */
  private static final double PATIENCE = 8;

  /** At first a fine falls as fast as it rises. After this share of the stages it falls no more. */
  private static final double FALLING = 0.8;

  /** A fine of this share of the temperature is hardly felt, and a lower one is slow to recover. */
  private static final double LOWEST_FINE = 0.2;

  /** How many moves a stage proposes for each row on a border. */
  private static final int SWEEPS = 16;

  /** How many rows a stage redraws for each move that it proposes. */
  private static final double REDRAWN = 0.2;

  /** How much work one proposal is. */
  private static final long PROPOSAL = 60;

  /** From so many border rows the typical move is estimated. */
  private static final int SAMPLE = 200;

  /** By how much a stage tries to lower a radius. */
  private static final double[] RADIUS_CUTS = {1e-9, 1e-9, 0.004, 0.015};

  private final RegionMap map;
  private final Plan plan;
  private final Run run;
  private final SplittableRandom random;
  private final BorderMoves moves;
  private final LargeMoves largeMoves;
  private final Snapshot snapshot;

  /** For how many stages in a row each region has missed its limits, and last of all the links. */
  private final int[] streaks;

  private Attempt best;
  private double temperature;

  /** The cost that a feasible plan must undercut to be noted. */
  private double toBeat;

  RegionAnnealing(RegionMap map, Attempt start, Run run) {
    this.map = map;
    this.run = run;
    random = run.random();
    best = start;
    plan = new Plan(map, start.labels(), start.centres(), run);
    moves = new BorderMoves(plan);
    largeMoves = new LargeMoves(plan, moves, random);
    snapshot = new Snapshot(plan);
    streaks = new int[plan.fines.length + 1];
  }

  /**
   * The best attempt met, which may be the start.
   *
   * @param heat the first temperature, in typical differences between neighbouring rows
   * @param kick whether a region is first moved elsewhere, at any cost
   * @param enough ends the annealing early
   */
  Attempt run(double heat, int stages, boolean kick, Predicate<Attempt> enough) {
    Arrays.fill(plan.fines, HIGHEST_FINE);
    plan.refresh();
    double first = heat * typical(this::gradient);
    double fine = typical(row -> Math.abs(costOfCrossing(row)));
    Arrays.fill(plan.fines, fine);
    plan.linkFine = fine;
    if (kick) {
      settle(largeMoves.relocate(), Double.POSITIVE_INFINITY);
    }
    // Without any feasible plan it is worth going on for a while, as the fines keep rising.
    for (int stage = 0;
        stage < (best.isFeasible() ? stages : RegionBudgets.regionStages(map.rows) * 5 / 4)
            && !enough.test(best);
        stage++) {
      double progress = Math.min(1, (double) stage / stages);
      temperature = first * StrictMath.pow(COOLING, progress);
      aim();
      plan.refresh();
      note();
      walk();
      if (snapshot.isNew()) {
        consider(snapshot.appraise(run));
      }
      adjustFines(Math.max(0, 1 - progress / FALLING));
    }
    consider(Appraisal.of(map, plan.labels, plan.centres(), run));
    return best;
  }

  private void consider(Attempt attempt) {
    best = attempt.cost() <= best.cost() ? attempt : best;
  }

  /** A radius is lowered by asking for a shorter reach, so that any feasible plan is better. */
  private void aim() {
    boolean shortens = best.isFeasible() && map.general.isRadius();
    toBeat = best.isFeasible() && !shortens ? best.toBeat() : Double.POSITIVE_INFINITY;
    if (shortens) {
      plan.reachAtMost(best.value() * (1 - RADIUS_CUTS[random.nextInt(RADIUS_CUTS.length)]));
    }
  }

  private double costOfCrossing(int row) {
    int to = plan.labels[plan.regionRows.across(row, random)];
    return plan.costOfMove(row, to, plan.charges.distance(row, to));
  }

  /**
   * How much more a row on a border prefers its region than its neighbour across the border does.
   * Unlike the cost of crossing, this leaves out what tight limits charge both of them alike.
   */
  private double gradient(int row) {
    int other = plan.regionRows.across(row, random);
    return Math.abs(leaning(row, row, other) - leaning(other, row, other));
  }

  private double leaning(int at, int row, int other) {
    Charges charges = plan.charges;
    return charges.paid(row, charges.distance(at, plan.labels[other]))
        - charges.paid(row, charges.distance(at, plan.labels[row]));
  }

  /** The median of a measure's positive values on the borders, or else a row's mean cost. */
  private double typical(IntToDoubleFunction measure) {
    double[] values =
        IntStream.range(0, Math.min(SAMPLE, 2 * plan.regionRows.borderSize()))
            .mapToDouble(i -> measure.applyAsDouble(plan.regionRows.onBorder(random)))
            .filter(value -> value > 0)
            .toArray();
    if (values.length > 0) {
      return Selection.valueAt(values, values.length / 2);
    }
    return plan.cost() > 0 ? plan.cost() / map.rows : 1;
  }

  private void walk() {
    int proposals = SWEEPS * (plan.regionRows.borderSize() + 1);
    for (int i = 0; i < proposals; i++) {
      if (map.hasOutliers() && i % 4 == 0) {
        propose(random.nextInt(map.rows), plan.regions);
      } else if (plan.regionRows.borderSize() > 0) {
        int row = plan.regionRows.onBorder(random);
        propose(row, plan.labels[plan.regionRows.across(row, random)]);
      }
    }
    plan.spend(PROPOSAL * proposals);
    int rowsOfLargeMove = 2 * map.rows / plan.regions;
    double expected = Math.max(REDRAWN * proposals / rowsOfLargeMove, 1);
    for (int left = (int) (expected + random.nextDouble()); left > 0; left--) {
      run.workers().checkStop();
      settle(largeMoves.ofRegions(), allowance());
      settle(largeMoves.ofCentres(), allowance());
      settle(largeMoves.ofLinks(), allowance());
    }
  }

  /** How much worse the next move may make the plan, by Metropolis's rule. */
  private double allowance() {
    return temperature * QUANTILES[random.nextInt(QUANTILES.length)];
  }

  private void propose(int row, int to) {
    if (plan.labels[row] == to) {
      return;
    }
    double allowance = allowance();
    if (map.mates[row].length > 0 && random.nextBoolean()) {
      settle(moves.takeWithMates(row, to), allowance);
    } else if (plan.price(row, to) <= allowance) {
      settle(moves.take(row, to), allowance);
    }
  }

  private void settle(boolean made, double allowance) {
    if (made && plan.change() <= allowance) {
      snapshot.track();
      plan.keep();
      note();
    } else {
      plan.undo();
    }
  }

  private void note() {
    if (plan.isFeasible() && plan.cost() < toBeat) {
      toBeat = plan.cost();
      snapshot.take();
    }
  }

  private void adjustFines(double fall) {
    for (int region = 0; region < plan.fines.length; region++) {
      plan.fines[region] = adjusted(plan.fines[region], region, plan.misses(region), fall);
    }
    plan.linkFine = adjusted(plan.linkFine, plan.fines.length, plan.brokenLinks() > 0, fall);
  }

  private double adjusted(double fine, int place, boolean missed, double fall) {
    streaks[place] = missed ? streaks[place] + 1 : 0;
    double rises = missed ? 1 + streaks[place] / PATIENCE : -fall;
    return Math.min(
        HIGHEST_FINE, Math.max(LOWEST_FINE * temperature, fine * StrictMath.pow(RISE, rises)));
  }
}
