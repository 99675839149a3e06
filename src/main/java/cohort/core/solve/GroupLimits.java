package cohort.core.solve;

import cohort.core.assign.ListedSizes;
import cohort.core.assign.groups.Fairness;
import cohort.core.assign.groups.Mix;
import cohort.core.model.Bounds;
import cohort.core.model.Feasibility;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.model.SiteChoice;
import cohort.core.model.SiteProblem;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.stream.IntStream;

/** Checks a problem's feasibility, also under its limits on groups. */
final class GroupLimits {
  private GroupLimits() {}

  /** The problem with the sizes that its rule implies. Refuses it if it is infeasible. */
  static SiteProblem impose(SiteProblem asked, Run run) {
    if (asked.rule() instanceof ListedSizes listed) {
      Feasibility.checkEveryCluster(asked.rows(), listed.leastPlaced(asked.rows()), listed.list());
      impose(asked.withRule(listed.inner()), run);
      return asked;
    }
    Feasibility.check(asked, run);
    if (!(asked.rule() instanceof Mix mix)) {
      return asked;
    }
    checkGroups(mix);
    SiteProblem implied = mix.imposeOn(asked);
    Bounds bounds = implied.sites().bounds();
    if (IntStream.range(0, bounds.count()).anyMatch(site -> bounds.min()[site] > bounds.max()[site])
        || SiteChoice.near(implied, new int[0], run).isEmpty()) {
      if (!losesNothing(mix)) {
        throw new Refusal(
            "No clustering was found: to be sure of both fairness and -group-min-size, clusters get"
                + " at least %s rows, which the maximum size does not allow; raise the maximum, or"
                + " leave out one of the two.",
            bounds.smallestMin());
      }
      String exact =
          mix.fairness() == Fairness.EXACT
              ? " Exactly fair clusters come in multiples of "
                  + asked.rows() / mix.groups().fairParts()
                  + " rows; -fairness proportional allows any size."
              : "";
      throw new Refusal(
          "The limits on the groups call for at most %s of at least %s rows, and those cannot hold"
              + " the %s training rows within the maximum size of every site; raise the maximum or"
              + " relax the limits.%s",
          Numbers.count(implied.mostClusters(), "cluster"),
          bounds.smallestMin(),
          asked.rows(),
          exact);
    }
    Feasibility.checkMemory(
        (int)
            Math.min(Integer.MAX_VALUE / 64, (long) implied.mostClusters() * mix.groups().count()));
    return implied;
  }

  private static void checkGroups(Mix mix) {
    int[] sizes = mix.groups().sizes();
    long rows = Indices.sum(sizes);
    for (int group = 0; group < sizes.length; group++) {
      String name = mix.groups().names().get(group);
      if (sizes[group] < mix.least()[group]) {
        throw new Refusal(
            "The group '%s' has %s in the training data, fewer than its minimum of %s; lower"
                + " -group-min-size, or name only the other groups in it.",
            name, Numbers.count(sizes[group], "row"), mix.least()[group]);
      }
      if ((long) sizes[group] * mix.diversity() > rows) {
        throw new Refusal(
            "The group '%s' has %s of the %s training rows, more than 1/%s, so some cluster must"
                + " hold more than that share of it; lower -diversity to %s.",
            name, sizes[group], rows, mix.diversity(), rows / sizes[group]);
      }
    }
  }

  /** False where the implied sizes are larger than the rule strictly needs. */
  static boolean losesNothing(Rule rule) {
    return !(rule instanceof Mix mix
        && mix.fairness() == Fairness.PROPORTIONAL
        && Indices.sum(mix.least()) > 0);
  }

  /** Whether one assignment takes many flows. */
  static boolean searchesSizes(Rule rule) {
    return rule instanceof ListedSizes || (rule instanceof Mix mix && mix.dependsOnSize());
  }
}
