package cohort.core.improve.annealing;

import cohort.core.assign.general.Placement;
import cohort.core.work.Run;
import java.util.SplittableRandom;

/** The trials that keep regions connected: rows cross borders, and pairs of regions are redrawn. */
final class RegionMoves implements Moves {
  /** How many moves a stage proposes for each row on a border. */
  private static final int SWEEPS = 16;

  /** How many rows a stage redraws for each move that it proposes. */
  private static final double REDRAWN = 0.05;

  /** So many of a region's rows are drawn to find one that makes room for another. */
  private static final int EJECTION_DRAWS = 12;

  /** How much work one proposal is. */
  private static final long PROPOSAL = 60;

  private final Metropolis judge;
  private final State state;
  private final AnnealingModel model;
  private final SplittableRandom random;
  private final BorderMoves moves;
  private final LargeMoves largeMoves;
  private final Run run;

  RegionMoves(Metropolis judge, Run run) {
    this.judge = judge;
    this.run = run;
    state = judge.state;
    model = state.model;
    random = judge.random;
    moves = new BorderMoves(state);
    largeMoves = new LargeMoves(state, moves, random);
  }

  /**
   * How much more a row on a border prefers its region than its neighbour across the border does.
   * Unlike the cost of crossing, this leaves out what tight limits charge both of them alike.
   */
  @Override
  public double typicalLoss() {
    return Moves.typical(
        () -> {
          int row = state.members.onBorder(random);
          int other = state.members.across(row, random);
          return Math.abs(leaning(row, row, other) - leaning(other, row, other));
        },
        2 * state.members.borderSize());
  }

  private double leaning(int at, int row, int other) {
    double there = state.charges.distance(at, state.labels[other]);
    double here = state.charges.distance(at, state.labels[row]);
    return (there - here) * (model.general.isRadius() ? there + here : model.general.weight(row));
  }

  @Override
  public double typicalMove() {
    return Moves.typical(
        () -> {
          int row = state.members.onBorder(random);
          return Math.abs(state.charges.move(row, state.labels[row], regionAcross(row)));
        },
        2 * state.members.borderSize());
  }

  private int regionAcross(int row) {
    return state.labels[state.members.across(row, random)];
  }

  @Override
  public void walk() {
    int proposals = SWEEPS * (state.members.borderSize() + 1);
    for (int i = 0; i < proposals; i++) {
      if (model.hasOutliers() && i % 4 == 0) {
        propose(random.nextInt(model.rows), state.clusters);
      } else if (state.members.borderSize() > 0) {
        int row = state.members.onBorder(random);
        propose(row, regionAcross(row));
      }
    }
    state.spend(PROPOSAL * proposals);
    int rowsOfLargeMove = 2 * model.rows / state.clusters;
    double expected = Math.max(REDRAWN * proposals / rowsOfLargeMove, 1);
    for (int left = (int) (expected + random.nextDouble()); left > 0; left--) {
      run.workers().checkStop();
      judge.settle(largeMoves.ofRegions(), judge.allowance());
      judge.settle(CentreMoves.reassign(state, random), judge.allowance());
      judge.settle(largeMoves.ofTies(), judge.allowance());
    }
  }

  private void propose(int row, int to) {
    if (state.labels[row] == to) {
      return;
    }
    double allowance = judge.allowance();
    if (model.hasMates(row) && random.nextBoolean()) {
      judge.settle(moves.takeWithMates(row, to), allowance);
      return;
    }
    double price = state.priceBesidesLimits(row, to);
    double left = state.penaltyChange(state.labels[row], Placement.NONE, row);
    double joined = state.penaltyChange(to, row, Placement.NONE);
    if (price + left + joined <= allowance) {
      judge.settle(moves.take(row, to), allowance);
    } else if (price + Math.min(0, left) + Math.min(0, joined) <= allowance
        && to < state.clusters
        && random.nextBoolean()) {
      judge.settle(moves.take(row, to) && eject(to, row, allowance), allowance);
    }
  }

  /**
   * Passes another of a region's rows on, if that brings the trial within its allowance. Where
   * several limits are tight, few single moves keep them all.
   */
  private boolean eject(int region, int newcomer, double allowance) {
    for (int draw = 0; draw < EJECTION_DRAWS; draw++) {
      int row = state.members.in(region, random);
      state.spend(PROPOSAL / 6);
      if (row != newcomer && state.members.isOnBorder(row)) {
        int to = regionAcross(row);
        state.spend(PROPOSAL);
        if (state.change() + state.price(row, to) <= allowance) {
          return moves.take(row, to);
        }
      }
    }
    return false;
  }

  @Override
  public boolean relocate() {
    return largeMoves.relocate();
  }
}
