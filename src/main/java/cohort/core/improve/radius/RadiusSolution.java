package cohort.core.improve.radius;

import cohort.core.assign.Costs;
import cohort.core.assign.MappedCosts;

/** Open sites, a radius within which they can serve the rows, and cluster sizes that achieve it. */
public record RadiusSolution(int[] sites, double radius, int[] sizes) {
  /**
   * The distances, except that one beyond the radius costs more than all rows inside it together.
   */
  Costs within(Costs distances, int rows) {
    double outside = radius == 0 ? 1 : 2.0 * radius * rows;
    return new MappedCosts(distances, distance -> distance <= radius ? distance : outside);
  }
}
