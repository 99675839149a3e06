package cohort.core.solve;

import cohort.core.centres.SiteChoice;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Bounds;
import cohort.core.model.Heap;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.work.Run;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a problem whose rows no set of sites can hold, or whose costs do not fit in memory. */
final class SiteChecks {
  private SiteChecks() {}

  /**
   * Returns the problem with its implied bounds. Sizes that differ by site are a knapsack problem,
   * which the cheap checks do not settle.
   */
  static SiteProblem checked(Model model, SiteProblem asked, Run run) {
    SiteProblem problem = asked.withImpliedBounds();
    Bounds bounds = problem.sites().bounds();
    boolean contradictory =
        IntStream.range(0, bounds.count())
            .anyMatch(site -> bounds.min()[site] > bounds.max()[site]);
    if (contradictory || SiteChoice.any(problem, run).isEmpty()) {
      throw noSetOfSites(model, problem);
    }
    // Without a limit, the opening costs decide, and the engine checks each number it meets.
    if (problem.limitsClusters()) {
      Heap.checkPairs(
          (long) problem.mostClusters()
              * problem.assigner().mix().map(mix -> mix.least().length).orElse(1));
    }
    return problem;
  }

  private static Infeasible noSetOfSites(Model model, SiteProblem problem) {
    List<Label> labels =
        Stream.concat(
                model.primitives().resources().stream().map(Resource::label),
                model.primitives().shares().stream().map(Share::label))
            .toList();
    if (problem.assigner().mix().isEmpty()) {
      return Infeasible.because(
          labels,
          "no set of %s sites can hold exactly %s rows: every set with room for them has minimum"
              + " sizes that add up to more; lower the sites' minimum sizes or raise their maximum"
              + " sizes.",
          model.clusters().describe(),
          model.rows());
    }
    int step = problem.assigner().mix().get().step();
    return Infeasible.because(
        labels,
        "the limits on the groups call for at most %s of at least %s rows, and %s clusters like"
            + " that cannot hold the %s training rows within the maximum size of every site; raise"
            + " the maximum, change -N or relax the limits.%s",
        Numbers.count(problem.mostClusters(), "cluster"),
        problem.sites().bounds().smallestMin(),
        model.clusters().describe(),
        model.rows(),
        step == 1
            ? ""
            : Message.of(
                " Exactly fair clusters come in multiples of %s rows; -fairness proportional"
                    + " allows any size.",
                step));
  }
}
