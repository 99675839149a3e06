package cohort.core.solve;

import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.verify.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.List;
import java.util.Optional;

/** The solver without its enumeration, which would hide the searches' faults on tiny tables. */
public final class Searches {
  private Searches() {}

  /** The number of clusters must not be one to derive. */
  public static Solution solve(Model asked, Search search, Run run) {
    Support.check(asked, search);
    int[] usable = Solver.usableSites(asked);
    Model model = asked.atSites(usable);
    List<Plan.Phase> phases =
        Planner.plan(model, Feasibility.check(model, run), search).phases().stream()
            .filter(phase -> !phase.name().equals(Enumeration.NAME))
            .toList();
    Solution found =
        new Certifier(search, asked.points().pairs(), run)
            .certify(model, new Plan(phases).run(Optional.empty(), run).orElseThrow());
    if (asked.objective().hasSites()) {
      found = found.atSites(found.memberships(), Indices.pick(usable, found.sites()));
    }
    Verifier.verify(asked, found);
    return found;
  }
}
