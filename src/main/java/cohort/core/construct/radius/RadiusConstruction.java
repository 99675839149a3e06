package cohort.core.construct.radius;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.Construction;
import cohort.core.model.Memberships;
import java.util.stream.IntStream;

/** What a published algorithm returned, with a radius that no solution can undercut. */
public record RadiusConstruction(Construction built, double lowerBound) {
  /** The largest distance from a clustered row to its site. */
  public static double radius(SiteProblem problem, Partition partition) {
    return IntStream.range(0, problem.rows())
        .filter(row -> partition.labels()[row] != Memberships.NONE)
        .mapToDouble(row -> problem.distance(row, partition.siteOf(row)))
        .max()
        .orElse(0);
  }
}
