package cohort.core.solve;

import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Numbers;
import cohort.core.model.Ratio;
import java.util.List;

/**
 * What a group's size says about limits on its share. The clusters' shares average to that of all
 * their rows, which the outliers can move a little.
 */
public record ShareCheck(Label label, String group, Ratio least, Ratio most) {
  /** Refuses limits that some cluster must break. */
  public void check(long members, long rows, long outliers) {
    long spared = Math.min(outliers, members);
    Ratio lowest = Ratio.of(members - spared, rows - spared);
    Ratio highest = Ratio.of(members, rows - Math.min(outliers, rows - members));
    boolean tooMany = lowest.compareTo(most) > 0;
    if (tooMany || highest.compareTo(least) < 0) {
      double nearest = 100 * (tooMany ? lowest : highest).value();
      throw Infeasible.because(
          List.of(label),
          "the group '%s' has %s of the %s training rows, %s than %s, so some cluster must break"
              + " that share; relax %s to allow %s%%.",
          group,
          members,
          rows,
          tooMany ? "more" : "less",
          (tooMany ? most : least).describe(),
          label.mostOption(),
          Numbers.format((tooMany ? Math.ceil(100 * nearest) : Math.floor(100 * nearest)) / 100));
    }
  }
}
