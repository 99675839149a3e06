package cohort.core.improve.annealing;

import cohort.core.improve.general.Attempt;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One annealing, in stages of falling temperature. After each the centres and the {@link
 * PenaltyWeights} are adjusted. The best feasible state on the way is the result.
 */
final class Annealing {
  /**
   * How to anneal.
   *
   * @param first the first temperature, in typical losses
   * @param last the last one
   * @param boldness from 0 to 1, how far the first temperature is raised towards the dearest move
   * @param firmness from 0 to 1, the same for the first penalties
   * @param pushed in the first half, the wishes from this one on have no budget
   */
  record Course(
      double first, double last, int stages, double boldness, double firmness, int pushed) {}

  /** Free moves begin with so many stages of descent. */
  private static final int COLD_STAGES = 3;

  /** For this share of the stages, wishes may be pushed below what is known to be possible. */
  private static final double PUSHING = 0.5;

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
  Attempt run(Course course, boolean kick, Predicate<Attempt> enough) {
    state.refresh();
    double move = orMeanCost(moves.typicalMove());
    double dearest =
        model.wishes.isEmpty() && course.firmness == 0 ? move : Math.max(move, dearestMove());
    state.weights.start(between(move, dearest, course.firmness), dearest);
    // What a change typically loses shows only near a local optimum.
    for (int stage = 0;
        stage < COLD_STAGES && !model.isContiguous() && !enough.test(best);
        stage++) {
      walk(course.pushed);
    }
    double loss = orMeanCost(moves.typicalLoss());
    double first = between(course.first * loss, dearest, course.boldness);
    if (kick) {
      judge.settle(moves.relocate(), Double.POSITIVE_INFINITY);
    }
    // Without any feasible state it is worth going on for a while, as the penalties keep rising.
    for (int stage = 0;
        stage < (best.isFeasible() ? course.stages : AnnealingBudgets.stages(model.rows) * 5 / 4)
            && !enough.test(best);
        stage++) {
      double progress = Math.min(1, (double) stage / course.stages);
      judge.temperature = between(first, course.last * loss, progress);
      walk(progress < PUSHING ? course.pushed : model.wishes.size());
      state.weights.adjust(state, judge.temperature, progress);
    }
    consider(present());
    return best;
  }

  /** The attempt at which the annealing stands. */
  Attempt present() {
    return Appraisal.of(model, state.labels, state.centres(), run);
  }

  private static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }

  /** Estimated from one random move of each item. */
  private double dearestMove() {
    double dearest = Arrays.stream(model.general.points.openingCosts()).max().orElseThrow();
    for (int item = 0; item < state.labels.length; item++) {
      int to = run.random().nextInt(state.clusters);
      dearest = Math.max(dearest, Math.abs(state.charges.move(item, state.labels[item], to)));
    }
    return dearest;
  }

  private void walk(int pushed) {
    aim(pushed);
    state.refresh();
    judge.note();
    // This one is exact, and a later one may rest on means that have shifted.
    appraise();
    moves.walk();
    if (!model.hasSites() && !model.isContiguous() && model.primitives.wishesCoverage()) {
      IntStream.range(0, state.clusters).forEach(state::dropUnreached);
      judge.settle(true, Double.POSITIVE_INFINITY);
    }
    appraise();
  }

  private void appraise() {
    if (judge.snapshot.isNew()) {
      consider(judge.snapshot.appraise(run));
    }
  }

  private double orMeanCost(double typical) {
    return typical > 0 ? typical : state.cost() > 0 ? state.cost() / model.rows : 1;
  }

  private void consider(Attempt attempt) {
    best = attempt.isNoWorseThan(best) ? attempt : best;
  }

  /**
   * Gives the wishes the budgets that the best state needs. Once those are settled, a radius is
   * lowered by asking for a shorter reach, so that any feasible state is better.
   */
  private void aim(int pushed) {
    boolean known = best.isFeasible();
    Arrays.setAll(state.wishes.budgets, wish -> known && wish < pushed ? best.excesses()[wish] : 0);
    boolean shortens =
        known && model.general.isRadius() && Arrays.equals(state.wishes.budgets, best.excesses());
    judge.aim(best.breaches(), known && !shortens ? best.toBeat() : Double.POSITIVE_INFINITY);
    state.reachAtMost(
        shortens
            ? best.value() * (1 - RADIUS_CUTS[run.random().nextInt(RADIUS_CUTS.length)])
            : Double.POSITIVE_INFINITY);
  }
}
