package cohort.core.construct.weak;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.CentreCosts;
import cohort.core.construct.Construction;
import cohort.core.improve.sites.FacilitySearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Group;
import cohort.core.model.Guarantee;
import cohort.core.model.Memberships;
import cohort.core.model.OverlapRule;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Arutyunova and Schmidt, "Achieving anonymity via weak lower bound constraints for k-median and
 * k-means", 2021, section 4. Centres are sites. The subroutine for centre costs is local search, so
 * the factor starts from 2 x 5 instead of 2 x 4, and none is claimed for squared distances.
 */
public final class WeakBounds {
  public static final String METHOD = "the algorithm of Arutyunova and Schmidt (2021)";

  private WeakBounds() {}

  /** The problem has the full minimum sizes. */
  public static Cover construct(SiteProblem problem, OverlapRule overlap, Run run) {
    Cover weak =
        topUp(
            problem,
            CentreCosts.search(problem, CentreCosts.of(problem, 1, run), run).partition(),
            run);
    return switch (overlap.mode()) {
      case ANY -> weak;
      case TWO, FRACTIONAL -> Thinning.apply(problem, weak, overlap, run);
      case NONE ->
          separate(
              problem,
              Thinning.apply(problem, weak, new OverlapRule(OverlapRule.Mode.TWO, 0), run),
              overlap);
    };
  }

  /** Without overlap, the factor compares with the best partition that meets the full minimums. */
  public static Guarantee guarantee(Space space, OverlapRule overlap) {
    return Construction.ifMetric(space, 2 * FacilitySearch.FACTOR * overlap.loss(1));
  }

  /** Lemma 4: a cluster that is too small also takes the nearest rows that it does not have. */
  static Cover topUp(SiteProblem problem, Partition nearest, Run run) {
    List<TreeSet<Integer>> clusters =
        new Cover(nearest.sites(), nearest.memberships()).clustersOfRows();
    RowBlocks rows = new RowBlocks(problem);
    int[][] members = nearest.members();
    for (int cluster = 0; cluster < members.length; cluster++) {
      run.spend(problem.rows());
      double[] distances = rows.column(nearest.sites()[cluster]);
      Arrays.stream(members[cluster]).forEach(row -> distances[row] = Double.POSITIVE_INFINITY);
      for (int row :
          Selection.smallest(
              distances,
              Math.max(
                  0, problem.sites().min(nearest.sites()[cluster]) - members[cluster].length))) {
        clusters.get(row).add(cluster);
      }
    }
    return Cover.of(
        problem,
        nearest.sites(),
        row -> clusters.get(row).stream().map(cluster -> new Memberships.Share(row, cluster, 1)));
  }

  /** Algorithm 2: a cluster opens if enough of its rows are still free, and then takes them all. */
  static Cover separate(SiteProblem problem, Cover twice, OverlapRule overlap) {
    List<TreeSet<Integer>> clusters = twice.clustersOfRows();
    Group[] groups = twice.memberships().groups();
    int[] labels = Indices.filled(problem.rows(), Memberships.NONE);
    List<Integer> open = new ArrayList<>();
    for (int cluster = 0; cluster < groups.length; cluster++) {
      int[] free =
          Arrays.stream(groups[cluster].rows())
              .filter(row -> labels[row] == Memberships.NONE)
              .toArray();
      boolean opens = free.length >= overlap.relax(problem.sites().min(twice.sites()[cluster]));
      if (opens) {
        open.add(cluster);
      }
      for (int row : free) {
        if (opens) {
          labels[row] = cluster;
        } else if (clusters.get(row).last() == cluster) {
          labels[row] =
              Collections.min(
                  open,
                  Comparator.comparingDouble(other -> problem.distance(row, twice.sites()[other])));
        }
      }
    }
    return Cover.of(
        problem, twice.sites(), row -> Stream.of(new Memberships.Share(row, labels[row], 1)));
  }
}
