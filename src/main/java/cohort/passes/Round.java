package cohort.passes;

import cohort.core.model.Objective;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One census with the allocation of its bundles, and what they say about the next round.
 *
 * @param means where the centres would move to; the centres themselves if those are rows
 * @param gain what that move would save
 * @param shift the largest distance by which a centre would move
 * @param radius a distance from those new centres that no row exceeds
 */
record Round(
    Census census,
    Allocation allocation,
    List<Row> means,
    double gain,
    double shift,
    double radius) {
  static Round of(Census census, Request request, Run run) {
    PricedCentres priced = census.appraiser().priced;
    Allocation allocation =
        Allocation.of(
            census.bundles(request), priced, request.forms(), Allocation.Precision.EXACT, run);
    List<Row> centres = new ArrayList<>(priced.centres());
    double[] shifts = new double[centres.size()];
    double gain = 0;
    if (request.objective() == Objective.MEANS) {
      List<Mean> means = allocation.means();
      for (int cluster = 0; cluster < shifts.length; cluster++) {
        centres.set(cluster, Row.at(means.get(cluster).position()));
        shifts[cluster] = priced.length(centres.get(cluster).position(), cluster);
        gain += means.get(cluster).weight() * shifts[cluster] * shifts[cluster];
      }
    }
    double[] farthest = allocation.farthest();
    Arrays.setAll(farthest, cluster -> farthest[cluster] + shifts[cluster]);
    return new Round(
        census, allocation, centres, gain, largest(shifts, request), largest(farthest, request));
  }

  private static double largest(double[] lengths, Request request) {
    return request.geometry().distance(Arrays.stream(lengths).max().orElseThrow());
  }

  /** A distance from the present centres that no row exceeds. */
  double radiusBeforeMoving(Request request) {
    return largest(allocation.farthest(), request);
  }

  /**
   * What the rows lose, at the prices of the census, by not going where those would send them. It
   * is large if the prices were off, and then the kinds were too coarse where it mattered.
   */
  double regret() {
    PricedCentres priced = census.appraiser().priced;
    List<Kind> kinds = census.kinds();
    double regret = 0;
    for (Allocation.Part part : allocation.parts()) {
      if (part.bundle() < kinds.size()) {
        Bundle bundle = allocation.bundles().get(part.bundle());
        double least = bundle.charge(priced, kinds.get(part.bundle()).first());
        regret += (double) part.rows() * (bundle.charge(priced, part.cluster()) - least);
      }
    }
    return regret;
  }

  /** A round that seems to keep the limits beats one that does not, and otherwise the cheaper. */
  boolean beats(Round other, Request request) {
    if (holds(request) != other.holds(request)) {
      return holds(request);
    }
    boolean byRadius =
        request.objective() == Objective.RADIUS
            || (request.limits().limitsRadius() && !holds(request));
    return byRadius ? radius < other.radius : cost() < other.cost();
  }

  private boolean holds(Request request) {
    return allocation.missed().isEmpty() && radius <= request.limits().radius();
  }

  double cost() {
    return allocation.cost() - gain;
  }
}
