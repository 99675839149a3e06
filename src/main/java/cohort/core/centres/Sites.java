package cohort.core.centres;

import cohort.core.model.Bounds;
import cohort.core.work.Indices;
import java.util.Arrays;

/**
 * The places where a cluster may have its centre: each one's point, size bounds and opening cost.
 */
public record Sites(int[] points, Bounds bounds, double[] openingCosts) {
  /** The first {@code count} points, all on the same terms. */
  public static Sites uniform(int count, int min, int max, double openingCost) {
    double[] costs = new double[count];
    Arrays.fill(costs, openingCost);
    return new Sites(Indices.upTo(count), Bounds.uniform(count, min, max), costs);
  }

  public int count() {
    return points.length;
  }

  public int point(int site) {
    return points[site];
  }

  public int min(int site) {
    return bounds.min()[site];
  }

  public int max(int site) {
    return bounds.max()[site];
  }

  public double openingCost(int site) {
    return openingCosts[site];
  }

  public double openingCost(int[] open) {
    double total = 0;
    for (int site : open) {
      total += openingCosts[site];
    }
    return total;
  }

  public Sites pick(int[] chosen) {
    return new Sites(
        Indices.pick(points, chosen), bounds.pick(chosen), Indices.pick(openingCosts, chosen));
  }
}
