package cohort.core.solve;

import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Solution;
import cohort.core.verify.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The way of every model through the core: check, construct and improve, certify, verify. */
public final class Solver {
  private Solver() {}

  /**
   * A solution whose shape and cost have been recounted.
   *
   * @throws Infeasible if none exists, or none was found
   */
  public static Solution solve(Model asked, Search search, Run run) {
    run.workers().checkStop();
    Support.check(asked, search);
    Run timed = run.withTimeLimit(search.timeLimit());
    int[] usable = usableSites(asked);
    Model plain = withoutSingleRank(asked);
    Model model = plain.atSites(usable);
    ClusterCount possible =
        timed.inTime(strand -> Feasibility.check(model, strand)).orElseThrow(() -> noneYet(search));
    Solution solution;
    try {
      solution =
          timed
              .inTime(strand -> find(model, possible, search, strand))
              .orElseThrow(() -> noneYet(search));
    } catch (Infeasible failure) {
      throw search.isTry() || failure.isExplained()
          ? failure
          : Conflicts.explain(failure, plain, search.effort(), timed);
    }
    if (timed.isLate()) {
      solution =
          solution.withRemark(
              "The -time-limit cut the search short, so more time may give a lower cost and a"
                  + " proof.");
    }
    Model counted =
        model.with(
            model.clusters().derived() ? ClusterCount.exactly(solution.clusters()) : possible);
    solution = new Certifier(search, asked.entries(), timed).certify(counted, solution);
    if (asked.objective().hasSites()) {
      solution = solution.atSites(solution.memberships(), Indices.pick(usable, solution.sites()));
    }
    Verifier.verify(asked, solution);
    return solution;
  }

  /**
   * A lower bound alone. The bounds are tight only when they start from a good solution, so a quick
   * search looks for one, without the rules that need annealing.
   */
  public static Solution.LowerBound bound(Model model, Search search, Run run) {
    if (!new Certifier(search, model.entries(), run).attempts(model)) {
      return Solution.LowerBound.NONE;
    }
    Primitives all = model.primitives();
    Primitives kept = all.assignable().build();
    Search quick = search.effort() == Effort.THOROUGH ? search : search.with(Effort.QUICK);
    try {
      Solution.LowerBound bound = solve(model.with(kept), quick, run.withoutProgress()).bound();
      Set<String> leftOut = new LinkedHashSet<>(all.names());
      leftOut.removeAll(kept.names());
      leftOut.addAll(bound.leftOut());
      all.wishes().forEach(wish -> leftOut.add(wish.name()));
      return new Solution.LowerBound(bound.value(), bound.proof(), List.copyOf(leftOut));
    } catch (Infeasible none) {
      return Solution.LowerBound.NONE;
    }
  }

  private static Solution find(Model model, ClusterCount possible, Search search, Run run) {
    if (model.clusters().derived()) {
      return new ClusterCountSearch(model, search, run).solve(possible);
    }
    Plan plan = Planner.plan(model, possible, search);
    run.workers().announce("plan: " + plan);
    return plan.run(Optional.empty(), run).orElseThrow();
  }

  private static Infeasible noneYet(Search search) {
    return Infeasible.notFound(
        List.of(),
        "No valid clustering was found yet when the -time-limit of %s s ended, but the request is"
            + " not proved impossible; allow more time.",
        Numbers.format(search.timeLimit()));
  }

  /** Paying in full for one centre is the plain request, and ranks go with no other primitive. */
  private static Model withoutSingleRank(Model model) {
    return model.primitives().payment() instanceof Payment.Ranked ranked
            && Arrays.equals(ranked.weights(), new double[] {1})
        ? model.with(new Primitives.Builder().build())
        : model;
  }

  /** The sites whose own limits some cluster could keep. The others can never open. */
  public static int[] usableSites(Model model) {
    int[] usable = Feasibility.sitesWithRoom(model);
    if (model.primitives().shares().isEmpty() && model.primitives().resources().size() < 2) {
      return usable;
    }
    Optional<Bounds> implied =
        new FastPath(model.with(model.primitives().assignable().build()).atSites(usable))
            .atSites()
            .map(problem -> problem.withImpliedBounds().sites().bounds());
    int[] roomy =
        IntStream.range(0, usable.length)
            .filter(
                site -> implied.isEmpty() || implied.get().min()[site] <= implied.get().max()[site])
            .toArray();
    // If the groups fit at no site, the planner says why.
    return roomy.length == 0 ? usable : Indices.pick(usable, roomy);
  }
}
