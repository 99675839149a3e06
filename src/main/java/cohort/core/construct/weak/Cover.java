package cohort.core.construct.weak;

import cohort.core.centres.SiteProblem;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Open sites, and clusters around them that may overlap. */
public record Cover(int[] sites, Memberships memberships) {
  /** Each row's nearest site among those it belongs to most is its main one. */
  static Cover of(SiteProblem problem, int[] sites, IntFunction<Stream<Memberships.Share>> ofRow) {
    Comparator<Memberships.Share> mainFirst =
        Comparator.<Memberships.Share>comparingDouble(share -> -share.amount())
            .thenComparingDouble(share -> problem.distance(share.row(), sites[share.cluster()]));
    Memberships all =
        Memberships.ofShares(
            sites.length, problem.rows(), row -> ofRow.apply(row).sorted(mainFirst).toList());
    int[] used = all.byFirstRow();
    return new Cover(Indices.pick(sites, used), all.renumbered(used));
  }

  /** Each row's clusters, in rising order. */
  List<TreeSet<Integer>> clustersOfRows() {
    List<TreeSet<Integer>> clusters =
        Stream.generate(TreeSet<Integer>::new).limit(memberships.labels().length).toList();
    memberships.forEach((row, cluster, amount) -> clusters.get(row).add(cluster));
    return clusters;
  }

  public double cost(SiteProblem problem) {
    double[] total = {0};
    memberships.forEach(
        (row, cluster, amount) -> total[0] += amount * problem.distance(row, sites[cluster]));
    return total[0];
  }
}
