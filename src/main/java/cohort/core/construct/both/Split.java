package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.Medoid;
import cohort.core.model.Group;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * Appendix A of Rösner and Schmidt, "Privacy preserving clustering with constraints", 2018:
 * facility location where every row is a site, all sites have the same terms, and the maximum is at
 * least twice the minimum. Clusters that meet the minimum are cut into as few parts as fit the
 * maximum, and each part takes its best member as its centre. Both bounds hold exactly.
 */
final class Split {
  private Split() {}

  static boolean appliesTo(SiteProblem problem) {
    Sites sites = problem.sites();
    return problem.everyRowIsASite()
        && !problem.limitsClusters()
        && problem.clusters().least() == 1
        && sites.bounds().isUniform()
        && sites.min(0) > 0
        && 2L * sites.min(0) <= sites.max(0)
        && Arrays.stream(sites.openingCosts()).distinct().count() == 1;
  }

  static Partition apply(SiteProblem problem, Partition lowerBounded, Run run) {
    int[] siteOfRow = new int[problem.rows()];
    for (int[] members : lowerBounded.members()) {
      cut(problem, members, (members.length - 1) / problem.sites().max(0) + 1, siteOfRow, run);
    }
    return Partition.ofRowSites(siteOfRow);
  }

  /** The proof allows any even cut. This one runs across the cluster's longest direction. */
  private static void cut(SiteProblem problem, int[] rows, int parts, int[] siteOfRow, Run run) {
    if (parts == 1) {
      int centre = Medoid.cheapest(problem, Group.of(rows), rows, run);
      Arrays.stream(rows).forEach(row -> siteOfRow[row] = centre);
      return;
    }
    int end = farthest(problem, rows, rows[0]);
    int otherEnd = farthest(problem, rows, end);
    int[] along =
        Indices.pick(
            rows,
            Indices.sortedBy(
                rows.length,
                i -> problem.distance(rows[i], end) - problem.distance(rows[i], otherEnd)));
    int middle = (int) ((long) rows.length * (parts / 2) / parts);
    cut(problem, Arrays.copyOf(along, middle), parts / 2, siteOfRow, run);
    cut(problem, Arrays.copyOfRange(along, middle, rows.length), parts - parts / 2, siteOfRow, run);
  }

  private static int farthest(SiteProblem problem, int[] rows, int from) {
    return rows[
        Selection.least(
            Arrays.stream(rows).mapToDouble(row -> -problem.distance(row, from)).toArray())];
  }
}
