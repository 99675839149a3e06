package cohort.core.certify;

import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.Arrays;

/**
 * Improves the multipliers within a core of sites, along averaged subgradients, as in the volume
 * algorithm of Barahona and Anbil, "The volume algorithm: producing primal solutions with a
 * subgradient method" (2000).
 */
final class Ascent {
  /** Multipliers, and what the core makes of them. */
  record Point(double[] multipliers, SiteOffers.Choice choice) {
    double value() {
      return choice.value();
    }
  }

  private final SiteOffers offers;
  private final Openings openings;
  private final Demand demand;
  private final double floor;
  private final Run run;

  /** How often each site was open of late, as a share of the steps. */
  private final double[] openness;

  private double[] direction = new double[0];
  private double stride = 0.3;
  private double blend = 0.15;

  Ascent(SiteOffers offers, Openings openings, Demand demand, Run run) {
    this.offers = offers;
    this.openings = openings;
    this.demand = demand;
    this.run = run;
    // Where a row may be used many times over, a negative multiplier only ever loses.
    floor = demand.spare() > 1 ? 0 : Double.NEGATIVE_INFINITY;
    openness = new double[openings.zones().ofSite().length];
  }

  Point at(double[] multipliers) {
    return new Point(multipliers, offers.choose(openings, multipliers));
  }

  double[] openness() {
    return openness;
  }

  /** After steps that went too far for the core. */
  void slowDown() {
    stride *= 0.7;
  }

  Point climb(Point from, double target, int steps) {
    Point best = from;
    direction = direction.length == 0 ? from.choice.slope().clone() : direction;
    for (int step = 0, misses = 0;
        step < steps && best.value() < target && !run.exhausted();
        step++) {
      Point next = at(along(best, direction, stride * (target - best.value())));
      double[] slope = next.choice.slope();
      boolean agrees = VectorMath.dot(direction, slope) >= 0;
      Arrays.setAll(direction, row -> blend * slope[row] + (1 - blend) * direction[row]);
      Arrays.setAll(openness, site -> (1 - blend) * openness[site]);
      for (int site : next.choice.sites()) {
        openness[site] += blend;
      }
      if (next.value() > best.value()) {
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

  /** Close to the target, plain steps can land on it exactly, which averaged ones never do. */
  Point close(Point from, double target, int steps) {
    Point best = from;
    Point current = from;
    for (int step = 0; step < steps && best.value() < target && !run.exhausted(); step++) {
      current = at(along(current, current.choice.slope(), 1.5 * (target - current.value())));
      best = current.value() > best.value() ? current : best;
    }
    return best;
  }

  /** As far as would raise the value by that much, if it kept rising at this slope. */
  private double[] along(Point from, double[] slope, double rise) {
    double length = rise / Math.max(1e-9, VectorMath.dot(slope, slope));
    double[] moved = new double[slope.length];
    for (int item = 0; item < moved.length; item++) {
      double ceiling = Math.min(offers.ceiling(item), demand.ceiling(item));
      moved[item] =
          Math.max(floor, Math.min(ceiling, from.multipliers[item] + length * slope[item]));
    }
    return moved;
  }
}
