package cohort.core.improve.annealing;

import cohort.core.assign.general.Tie;
import cohort.core.model.Solution;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Run;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The trials where any item may join any cluster: mostly swaps with near items, which change the
 * cost and the totals least, and also moves, and moves that a tie suggests.
 */
final class FreeMoves implements Moves {
  /** Of so many trials, one moves a single item. */
  private static final int PER_MOVE = 8;

  /** Of so many partners, one is any item, and the others are near ones. */
  private static final int PER_STRANGER = 4;

  /** Where there are ties, one of so many trials starts from one. */
  private static final int PER_TIE = 6;

  /** After so many trials the centres get one. */
  private static final int PER_CENTRE = 1_000;

  /** So many swaps are priced to find an item's best. */
  private static final int PARTNERS = 64;

  private final Metropolis judge;
  private final State state;
  private final AnnealingModel model;
  private final SplittableRandom random;
  private final int[] labels;
  private final List<Tie> ties;
  private final Run run;

  FreeMoves(Metropolis judge, Run run) {
    this.judge = judge;
    this.run = run;
    state = judge.state;
    model = state.model;
    random = judge.random;
    labels = state.labels;
    ties = model.general.items.ties();
  }

  /** The median of the items' least losses by a swap. */
  @Override
  public double typicalLoss() {
    return Moves.typical(
        () -> {
          int item = random.nextInt(labels.length);
          double least = Double.POSITIVE_INFINITY;
          for (int i = 0; i < PARTNERS; i++) {
            int other = partner(item);
            if (labels[other] != labels[item]) {
              double loss = state.charges.swap(item, labels[item], other, labels[other]);
              // Rows that are copies of each other lose nothing, and tell nothing.
              least = loss > Solution.ROUNDING * state.cost() ? Math.min(least, loss) : least;
            }
          }
          return least;
        },
        2 * labels.length);
  }

  @Override
  public double typicalMove() {
    return Moves.typical(
        () -> {
          int item = random.nextInt(labels.length);
          int to = labels[partner(item)];
          return to == labels[item] ? 0 : Math.abs(state.charges.move(item, labels[item], to));
        },
        8 * labels.length);
  }

  private int partner(int item) {
    int[] near = model.near[item];
    return random.nextInt(PER_STRANGER) == 0
        ? random.nextInt(labels.length)
        : near[random.nextInt(near.length)];
  }

  @Override
  public void walk() {
    int trials = AnnealingBudgets.freeTrials(labels.length);
    // Items come in turn, so that their rows are read in the order in which they are stored.
    int item = random.nextInt(labels.length);
    for (int trial = 0; trial < trials; trial++) {
      if (trial % PER_CENTRE == 0) {
        run.spend(PER_CENTRE * AnnealingBudgets.FREE_TRIAL);
        judge.settle(CentreMoves.reassign(state, random), judge.allowance());
      }
      if (!ties.isEmpty() && trial % PER_TIE == 0) {
        followTie(ties.get(random.nextInt(ties.size())));
      } else if (trial % PER_MOVE == 1) {
        boolean leaves = model.hasOutliers() && random.nextBoolean();
        move(item, leaves ? state.clusters : labels[partner(item)]);
      } else {
        swap(item, partner(item));
      }
      if (random.nextInt(4) == 0) {
        item = item + 1 == labels.length ? 0 : item + 1;
      }
    }
  }

  /** Takes an item to the cluster of another in its tie, or away from it. */
  private void followTie(Tie tie) {
    int item = tie.items()[random.nextInt(tie.items().length)];
    int to = labels[tie.items()[random.nextInt(tie.items().length)]];
    if (to == labels[item]) {
      to = tie.kind() == Tie.Kind.CONFLICT ? random.nextInt(state.clusters) : to;
    }
    if (to == labels[item]) {
      return;
    }
    if (random.nextInt(4) == 0) {
      move(item, to);
    } else {
      swap(item, partnerIn(to, item));
    }
  }

  /** An item of a cluster, which is a near one if a few draws find any. */
  private int partnerIn(int cluster, int item) {
    for (int draw = 0; draw < 4; draw++) {
      int other = partner(item);
      if (labels[other] == cluster) {
        return other;
      }
    }
    return state.members.in(cluster, random);
  }

  private void move(int item, int to) {
    int from = labels[item];
    if (from != to && (from == state.clusters || state.members.size(from) > 1)) {
      double allowance = judge.allowance();
      if (state.price(item, to) <= allowance) {
        state.move(item, to);
        judge.settle(true, allowance);
      }
    }
  }

  private void swap(int item, int other) {
    int from = labels[item];
    if (from != labels[other]) {
      double allowance = judge.allowance();
      if (state.maySwap(item, other, allowance)) {
        state.move(item, labels[other]);
        state.move(other, from);
        judge.settle(true, allowance);
      }
    }
  }

  @Override
  public boolean relocate() {
    return false;
  }
}
