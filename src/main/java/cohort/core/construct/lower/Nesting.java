package cohort.core.construct.lower;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.CentreCosts;
import cohort.core.construct.Construction;
import cohort.core.improve.sites.FacilitySearch;
import cohort.core.model.Guarantee;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;

/**
 * Section 3 of Arutyunova and Schmidt, "Achieving anonymity via weak lower bound constraints for
 * k-median and k-means", 2021. Clusters that meet their minimums but are too many are merged along
 * an unconstrained solution. With one minimum the result costs at most 2 x the first solution + the
 * second; with minimums by site, 3 x the first + 2 x the second.
 */
public final class Nesting {
  private Nesting() {}

  /** For a problem without maximum sizes and opening costs. */
  public static Construction construct(SiteProblem problem, Run run) {
    Construction fine = LowerBoundedLocation.solve(problem, run);
    Partition coarse = CentreCosts.search(problem, problem.sites().openingCosts(), run).partition();
    Guarantee guarantee =
        fine.guarantee() instanceof Guarantee.Factor factor
            ? new Guarantee.Factor(2 * factor.times() + FacilitySearch.FACTOR)
            : fine.guarantee();
    return new Construction(
        nest(problem, fine.partition(), coarse),
        "the nesting of Arutyunova and Schmidt (2021)",
        guarantee,
        1,
        List.of());
  }

  static Partition nest(SiteProblem problem, Partition fine, Partition coarse) {
    int[] sizes = fine.sizes();
    int[] parents =
        Arrays.stream(fine.sites())
            .map(site -> problem.nearestAmong(site, coarse.sites()))
            .toArray();
    int[][] children = Indices.groups(parents, coarse.sites().length);
    int[] centres = new int[children.length];
    for (int parent = 0; parent < children.length; parent++) {
      int site = coarse.sites()[parent];
      int[] own = Indices.pick(fine.sites(), children[parent]);
      // A child's minimum is met by its own rows alone, so it can stand in for a demanding parent.
      boolean filled =
          Indices.sum(Indices.pick(sizes, children[parent])) >= problem.sites().min(site);
      centres[parent] = filled || own.length == 0 ? site : own[problem.nearestAmong(site, own)];
    }
    return Partition.ofRowSites(Indices.pick(centres, Indices.pick(parents, fine.labels())));
  }
}
