package cohort.core.certify;

import cohort.core.assign.Assignment;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.Layout;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Solution;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A lower bound for sums with sites as centres. Each row gets a multiplier in place of its duty to
 * be served, each site takes its best rows, and the best sites open. Any multipliers give a valid
 * bound.
 *
 * <p>They are improved along averaged subgradients, as in the volume algorithm of Barahona and
 * Anbil. Steps look only at a core of promising sites; only passes over all sites count for the
 * bound.
 */
public final class LagrangianBound {
  private static final int MOST_ROUNDS = 60;
  private static final int STEPS_PER_ROUND = 40;

  /**
   * Takes sites that the bound opened, and returns the cost of the best solution known after that.
   */
  @FunctionalInterface
  public interface Incumbent {
    double offer(int[] sites);
  }

  private record Point(
      double[] multipliers, double value, double[] slope, SiteOffers.Choice choice) {}

  private final SiteOffers offers;
  private final Demand demand;
  private final int[] all;
  private final Run run;
  private double[] direction;
  private double stride = 0.3;
  private double blend = 0.15;

  private LagrangianBound(SiteProblem problem, Demand demand, Run run) {
    offers = new SiteOffers(problem, run);
    this.demand = demand;
    this.run = run;
    all = Indices.upTo(problem.sites().count());
    direction = new double[0];
  }

  /**
   * Of the problem's assigner only the totals, loads and group limits count. The start is any
   * solution of it.
   */
  public static double of(
      SiteProblem problem, Demand demand, Layout start, Incumbent incumbent, Run run) {
    LagrangianBound search = new LagrangianBound(problem, demand, run);
    boolean whole = hasWholeCosts(problem, demand, run);
    CoreSites promising = new CoreSites(problem, start.sites());
    // Steep prices would draw all sites to one place, so flatter ones are tried as well.
    Point centre =
        DoubleStream.of(1, 0.25, 0)
            .mapToObj(share -> search.evaluate(search.all, firstMultipliers(start, demand, share)))
            .max(Comparator.comparingDouble(Point::value))
            .orElseThrow();
    double bound = centre.value;
    double target = start.cost();
    int[] core = start.sites();
    Point latest = centre;
    for (int round = 0, stale = 0;
        round < MOST_ROUNDS
            && stale < 6
            && !run.exhausted()
            && rounded(bound, whole) < target * (1 - Solution.ROUNDING);
        round++) {
      core = promising.next(latest.choice.ranking(), core);
      search.offers.store(core);
      // Close to the target, plain steps can land on it exactly, which averaged ones never do.
      boolean closing = round % 2 == 1 && target - centre.value < 2e-3 * target;
      Point found =
          search.evaluate(
              search.all,
              (closing ? search.close(core, centre, target) : search.climb(core, centre, target))
                  .multipliers);
      stale = found.value > bound + 2e-3 * (target - bound) ? 0 : stale + 1;
      bound = Math.max(bound, found.value);
      latest = found;
      // A fall means that the core missed some sites: they join it, and the steps start again.
      if (found.value < centre.value - (closing ? 0 : target - centre.value) * 0.1) {
        search.stride *= closing ? 1 : 0.7;
      } else {
        centre = found;
      }
      target = Math.min(target, incumbent.offer(found.choice.sites()));
    }
    return Math.max(0, rounded(bound, whole));
  }

  /** Sums of whole numbers are whole, so the bound may be rounded up. */
  private static double rounded(double bound, boolean whole) {
    return whole ? Math.ceil(bound * (1 - 1e-9)) : bound;
  }

  private static boolean hasWholeCosts(SiteProblem problem, Demand demand, Run run) {
    RowBlocks rows = new RowBlocks(problem);
    return demand.spare() == Math.rint(demand.spare())
        && IntStream.range(0, problem.sites().count())
            .allMatch(
                site -> {
                  run.workers().checkStop();
                  return DoubleStream.concat(
                          Arrays.stream(rows.column(site)),
                          DoubleStream.of(problem.sites().openingCost(site)))
                      .allMatch(cost -> cost == Math.rint(cost));
                });
  }

  private static double[] firstMultipliers(Layout start, Demand demand, double priceShare) {
    Assignment assignment = start.assignment();
    double typical = start.cost() / Indices.sum(demand.least());
    double dearest = Arrays.stream(assignment.rowCosts()).max().orElseThrow();
    return IntStream.range(0, demand.least().length)
        .mapToDouble(
            row -> {
              int label = assignment.labels()[row];
              return 0.2 * typical
                  + (label < 0
                      ? dearest
                      : assignment.rowCosts()[row] / demand.least()[row]
                          + priceShare * assignment.prices()[label]);
            })
        .toArray();
  }

  private Point evaluate(int[] candidates, double[] multipliers) {
    run.spend(30L * multipliers.length);
    SiteOffers.Choice choice = offers.choose(candidates, multipliers);
    double[] slope = demand.amounts(multipliers);
    double value = choice.value() + dot(slope, multipliers) - offers.rounding(multipliers, slope);
    Arrays.setAll(slope, row -> slope[row] - choice.taken()[row]);
    return new Point(multipliers, value, slope, choice);
  }

  private Point climb(int[] core, Point from, double target) {
    Point best = from;
    direction = direction.length == 0 ? from.slope.clone() : direction;
    for (int step = 0, misses = 0;
        step < STEPS_PER_ROUND && best.value < target && !run.exhausted();
        step++) {
      Point next = evaluate(core, along(best, direction, stride * (target - best.value)));
      boolean agrees = dot(direction, next.slope) >= 0;
      Arrays.setAll(direction, row -> blend * next.slope[row] + (1 - blend) * direction[row]);
      if (next.value > best.value) {
        best = next;
        stride = Math.min(2, agrees ? 1.15 * stride : stride);
        misses = 0;
      } else if (++misses % 5 == 0) {
        stride *= 0.66;
      }
    }
    blend = Math.max(0.01, 0.8 * blend);
    return best;
  }

  private Point close(int[] core, Point from, double target) {
    Point best = from;
    Point current = from;
    for (int step = 0;
        step < 2 * STEPS_PER_ROUND && best.value < target && !run.exhausted();
        step++) {
      current = evaluate(core, along(current, current.slope, 1.5 * (target - current.value)));
      best = current.value > best.value ? current : best;
    }
    return best;
  }

  /** As far as would raise the value by that much, if it kept rising at this slope. */
  private double[] along(Point from, double[] slope, double rise) {
    double length = rise / Math.max(1e-9, dot(slope, slope));
    double[] moved = new double[slope.length];
    // Where a row may be used many times over, a negative multiplier only ever loses.
    double floor = demand.spare() > 1 ? 0 : Double.NEGATIVE_INFINITY;
    Arrays.setAll(moved, row -> Math.max(floor, from.multipliers[row] + length * slope[row]));
    return moved;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
