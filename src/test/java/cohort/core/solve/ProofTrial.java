package cohort.core.solve;

import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Proof;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.solve.AllClusterings.Clustering;
import cohort.core.solve.ProofTally.Count;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * One tiny request against brute force. The solver enumerates it, so the relaxations' bounds and
 * proofs of impossibility are also asked for directly.
 */
public final class ProofTrial {
  /** Three requests in five have no wish. */
  static final RandomRequest.Recipe ANY =
      new RandomRequest.Recipe(
          List.of(
              Objective.MEDIAN,
              Objective.MEDIAN,
              Objective.SQUARED,
              Objective.SQUARED,
              Objective.RADIUS,
              Objective.MEANS,
              Objective.MEANS,
              Objective.ALIKE),
          -2,
          2,
          7,
          9);

  private static final Search SEARCH = Search.of(Effort.NORMAL);

  private final RandomRequest request;
  private final AllClusterings oracle;
  private final ProofTally tally;
  private final Run run;

  private ProofTrial(RandomRequest request, ProofTally tally, Run run) {
    this.request = request;
    this.tally = tally;
    this.run = run;
    oracle = new AllClusterings(request);
  }

  /** Adds the request that a seed stands for to the tally. */
  public static void run(long seed, ProofTally tally) {
    RandomRequest request = new RandomRequest(seed, ANY);
    tally.add(Count.REQUESTS, true, request);
    try (Workers workers = new Workers(1, stage -> {})) {
      ProofTrial trial = new ProofTrial(request, tally, new Run(workers, seed));
      trial.checkSolver();
      trial.checkRelaxations();
    } catch (RuntimeException fault) {
      // Links that contradict each other are a mistake even where their rows could stay out.
      boolean contradicts = fault instanceof Refusal && fault.toString().contains("contradict");
      tally.add(
          contradicts ? Count.CONTRADICTORY : Count.CRASHES,
          true,
          request + " " + fault + Arrays.stream(fault.getStackTrace()).limit(6).toList());
    }
  }

  private void checkSolver() {
    boolean possible = oracle.best.isPresent();
    try {
      Solution found = Solver.solve(request.model, SEARCH, run);
      double rounding = oracle.rounding(found.cost());
      boolean optimal =
          oracle
              .recount(found)
              .filter(own -> Math.abs(own.cost() - found.cost()) <= rounding)
              .filter(own -> oracle.compare(own, oracle.best.orElseThrow(), rounding) == 0)
              .isPresent();
      tally.add(Count.OPTIMAL, optimal, request);
      tally.add(Count.WRONG_RESULTS, !optimal || found.gap() != 0, request);
      oracle.best.ifPresent(best -> checkBound(found, best));
    } catch (Infeasible failure) {
      tally.add(Count.UNPROVED, !possible && !failure.isProved(), request);
      tally.add(
          failure.isProved() ? Count.REFUTED_IMPOSSIBILITIES : Count.WRONG_RESULTS,
          possible,
          request + " " + failure.getMessage());
    }
    tally.add(possible ? Count.POSSIBLE : Count.IMPOSSIBLE, true, request);
  }

  private void checkRelaxations() {
    boolean possible = oracle.best.isPresent();
    int[] usable;
    Model model;
    try {
      usable = Solver.usableSites(request.model);
      model = request.model.atSites(usable);
      tally.add(Count.WRONG_RESULTS, Conflicts.areProved(model, run) == possible, request);
      refuteWithoutEnumeration(model);
    } catch (Infeasible proof) {
      tally.add(Count.REFUTED_IMPOSSIBILITIES, possible, request + " " + proof.getMessage());
      return;
    }
    tally.add(Count.UNPROVED_WITHOUT_ENUMERATION, !possible, request);
    if (possible) {
      Clustering best = oracle.best.get();
      Certifier certifier = new Certifier(SEARCH, model.points().pairs(), run);
      Solution bounded = certifier.certify(model, oracle.solution(best, usable));
      tally.addGap(bounded.lowerBound(), best.cost());
      checkBound(bounded, best);
      checkBound(
          certifier.certify(model, oracle.solution(oracle.first.orElseThrow(), usable)), best);
    }
  }

  /** Every proof of impossibility that larger tables rely on. Each throws {@link Infeasible}. */
  private void refuteWithoutEnumeration(Model model) {
    Model narrowed = model.with(Feasibility.check(model, run));
    if (Conflicts.byRelaxation(narrowed, run.branch(BoundBudgets.BOUND))) {
      throw Infeasible.unexplained();
    }
  }

  /** Every bound that a solution carries, against the optimum's cost and amounts. */
  private void checkBound(Solution solution, Clustering best) {
    Proof proof = solution.bound().proof();
    tally.add(
        Count.BOUNDS_ABOVE_THE_OPTIMUM,
        solution.lowerBound() > best.cost() + oracle.rounding(best.cost()),
        request + " " + proof + " " + solution.lowerBound() + " for " + best.cost());
    double[] least = solution.bound().broken();
    for (int wish = 0; wish < least.length; wish++) {
      double amount = Math.max(request.allowances.get(wish), best.amounts()[wish]);
      tally.add(
          Count.BOUNDS_ABOVE_THE_OPTIMUM,
          least[wish] > amount + 1e-9 * request.soft.get(wish).unit(),
          request + " wish " + wish + " " + least[wish] + " for " + amount);
    }
  }
}
