package cohort.core.construct.radius;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.radius.FixedCentres;
import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A heuristic for capacities that differ by site, or sites apart from the rows. It proves nothing.
 */
record GreedyCapacities(SiteProblem problem, Run run) implements BlackBox {
  @Override
  public double stretch() {
    return 3;
  }

  @Override
  public boolean isProved() {
    return false;
  }

  @Override
  public Optional<int[]> solve(Task task, double threshold) {
    int[] free =
        IntStream.range(0, problem.sites().count())
            .filter(site -> Indices.find(task.taken(), site) < 0)
            .toArray();
    if (task.clusters() == 0 || free.length == 0) {
      return Optional.empty();
    }
    SiteProblem part =
        problem
            .restrictedTo(task.rows(), free)
            .withoutMinimums()
            .withClusters(ClusterCount.atMost(task.clusters()));
    int[] near = new int[0];
    for (int head :
        FarthestFirst.traverse(
                part.space(), Indices.upTo(part.rows()), part.mostClusters(), -1, run)
            .rows()) {
      near = Indices.concat(near, part.closedSiteNear(head, near));
    }
    FixedCentres fixed = new FixedCentres(part, run);
    return SiteChoice.near(part, near, run)
        .flatMap(sites -> fixed.smallestRadius(sites, Math.nextUp(stretch() * threshold)))
        .map(
            layout ->
                Indices.pick(
                    Indices.pick(free, layout.sites()), fixed.assignWithin(layout).labels()));
  }
}
