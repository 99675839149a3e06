package cohort.core.improve.annealing;

import cohort.core.improve.general.Attempt;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Run;
import java.util.function.Predicate;

/**
 * One annealing, in stages of falling temperature. After each the centres and the {@link
 * PenaltyWeights} are adjusted. The best feasible state on the way is the result.
 */
final class Annealing {
  /** The first and the last temperature, in typical losses, and the stages between them. */
  record Cooling(double first, double last, int stages) {}

  /** Free moves begin with so many stages of descent. */
  private static final int COLD_STAGES = 3;

  /** By how much a stage tries to lower a radius. */
  private static final double[] RADIUS_CUTS = {1e-9, 1e-9, 0.004, 0.015};

  private final AnnealingModel model;
  private final State state;
  private final Metropolis judge;
  private final Moves moves;
  private final Run run;
  private Attempt best;

  Annealing(AnnealingModel model, Attempt start, Run run) {
    this.model = model;
    this.run = run;
    best = start;
    state = new State(model, start.labels(), start.centres(), run);
    judge = new Metropolis(state, run.random());
    moves = model.isContiguous() ? new RegionMoves(judge, run) : new FreeMoves(judge, run);
  }

  /**
   * The best attempt met, which may be the start.
   *
   * @param kick whether a cluster is first moved elsewhere, at any cost
   * @param enough ends the annealing early
   */
  Attempt run(Cooling cooling, boolean kick, Predicate<Attempt> enough) {
    state.refresh();
    state.weights.setAll(orMeanCost(moves.typicalMove()));
    // What a change typically loses shows only near a local optimum.
    for (int stage = 0; stage < COLD_STAGES && !model.isContiguous(); stage++) {
      walk();
    }
    double first = cooling.first * orMeanCost(moves.typicalLoss());
    int stages = cooling.stages;
    if (kick) {
      judge.settle(moves.relocate(), Double.POSITIVE_INFINITY);
    }
    // Without any feasible state it is worth going on for a while, as the penalties keep rising.
    for (int stage = 0;
        stage < (best.isFeasible() ? stages : AnnealingBudgets.stages(model.rows) * 5 / 4)
            && !enough.test(best);
        stage++) {
      double progress = Math.min(1, (double) stage / stages);
      judge.temperature = first * StrictMath.pow(cooling.last / cooling.first, progress);
      walk();
      state.weights.adjust(state, judge.temperature, progress);
    }
    consider(Appraisal.of(model, state.labels, state.centres(), run));
    return best;
  }

  private void walk() {
    aim();
    state.refresh();
    judge.note();
    moves.walk();
    if (judge.snapshot.isNew()) {
      consider(judge.snapshot.appraise(run));
    }
  }

  private double orMeanCost(double typical) {
    return typical > 0 ? typical : state.cost() > 0 ? state.cost() / model.rows : 1;
  }

  private void consider(Attempt attempt) {
    best = attempt.cost() <= best.cost() ? attempt : best;
  }

  /** A radius is lowered by asking for a shorter reach, so that any feasible state is better. */
  private void aim() {
    boolean shortens = best.isFeasible() && model.general.isRadius();
    judge.toBeat = best.isFeasible() && !shortens ? best.toBeat() : Double.POSITIVE_INFINITY;
    if (shortens) {
      state.reachAtMost(best.value() * (1 - RADIUS_CUTS[run.random().nextInt(RADIUS_CUTS.length)]));
    }
  }
}
