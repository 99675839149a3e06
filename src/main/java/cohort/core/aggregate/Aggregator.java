package cohort.core.aggregate;

import cohort.core.model.GroupLimits;
import cohort.core.model.Infeasible;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;

/**
 * Puts rows in any number of groups that keep the limits, with a small loss. {@link Admission}
 * finds the rows that can be released, {@link GroupSearch} groups each stratum, and {@link
 * Suppression} spends what is left of the outliers.
 */
public final class Aggregator {
  private Aggregator() {}

  /**
   * The groups, numbered by their first rows. {@code effort} multiplies the search.
   *
   * @throws Infeasible if the limits cannot be kept
   */
  public static Memberships group(GroupLoss loss, GroupLimits limits, double effort, Run run) {
    Admission admission = new Admission(loss.rows(), limits, run);
    Admission.Admitted admitted = admission.admit();
    List<int[]> all = GroupSearch.groups(loss, admitted.rules(), admitted.occupied(), effort, run);
    List<int[]> groups = new Suppression(loss, admission, effort, run).improve(all);
    int[] labels = Indices.filled(loss.rows(), Memberships.NONE);
    for (int group = 0; group < groups.size(); group++) {
      for (int row : groups.get(group)) {
        labels[row] = group;
      }
    }
    Memberships found = Memberships.of(groups.size(), labels);
    return found.renumbered(found.byFirstRow());
  }
}
