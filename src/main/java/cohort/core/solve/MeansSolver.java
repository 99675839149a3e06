package cohort.core.solve;

import cohort.core.centres.MeansProblem;
import cohort.core.improve.means.Means;
import cohort.core.model.Centres;
import cohort.core.model.Group;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.work.Run;
import java.util.List;

/** Solves k-means under size bounds. */
public final class MeansSolver {
  private MeansSolver() {}

  public static Solution solve(MeansProblem problem, Effort effort, Run run) {

    MeansEngine.Searched searched;
    if (effort == Effort.NONE) {
      Means seeded = MeansStarts.seed(problem, run);
      searched = new MeansEngine.Searched(List.of(seeded), seeded);
    } else {
      searched =
          MeansEngine.improve(
              problem, branch -> List.of(MeansStarts.seed(problem, branch)), effort, run);
    }
    Origin origin =
        new Origin(
            MeansStarts.method(problem),
            searched.starts().get(0).cost(),
            new Guarantee.None("k-means is solved by local search alone"),
            List.of());
    return finish(problem, searched.best(), origin, run);
  }

  /** Centres the clusters, and numbers them by their first rows unless a list of bounds did. */
  static Solution finish(MeansProblem problem, Means best, Origin origin, Run run) {
    Memberships found = best.assignment().memberships();
    Memberships memberships =
        problem.bounds().isUniform() ? found.renumbered(found.byFirstRow()) : found;
    double[][] means = Means.centres(problem, memberships, run.untimed());
    Group[] groups = memberships.groups();
    double cost = 0;
    for (int cluster = 0; cluster < means.length; cluster++) {
      double[] distances = new double[groups[cluster].rows().length];
      problem.space().distances(groups[cluster].rows(), means[cluster], distances);
      cost += problem.weighted(groups[cluster]).weigh(distances);
    }
    return new Solution(memberships, new Centres.AtMeans(means), cost, origin);
  }
}
