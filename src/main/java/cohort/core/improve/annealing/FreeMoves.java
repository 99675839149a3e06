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

  /** Where rows are away from home, one of so many trials starts a chain from one. */
  private static final int PER_STRAY = 8;

  /** Of so many trials, one is a double swap. A few rows have few single swaps that fit. */
  private static final int PER_DOUBLE_SWAP = 64;

  /** So many second steps are drawn to find one that makes up for a first. */
  private static final int SECOND_DRAWS = 12;

  /** A cluster's new centre is offered every item, and each offer is worth so many trials. */
  private static final int TRIALS_PER_OFFER = 4;

  /** So many swaps are priced to find an item's best. */
  private static final int PARTNERS = 64;

  private final Metropolis judge;
  private final State state;
  private final AnnealingModel model;
  private final SplittableRandom random;
  private final int[] labels;
  private final List<Tie> ties;
  private final Resiting resiting;
  private final SetMoves sets;
  private final Run run;

  FreeMoves(Metropolis judge, Run run) {
    this.judge = judge;
    this.run = run;
    state = judge.state;
    model = state.model;
    random = judge.random;
    labels = state.labels;
    ties = state.allTies().stream().flatMap(each -> each.all().stream()).toList();
    sets = new SetMoves(state, random);
    resiting = new Resiting(state, random);
  }

  /** The median of the items' least losses by a swap that breaks nothing. */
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
              boolean tells = loss < least && loss > Solution.ROUNDING * state.cost();
              least =
                  tells && state.maySwap(item, other, loss * (1 + Solution.ROUNDING))
                      ? loss
                      : least;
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
    int trials = model.trials();
    int[] strays = state.wishes.strays();
    int perResiting =
        model.general.model.objective().hasCentres()
            ? labels.length * TRIALS_PER_OFFER
            : Integer.MAX_VALUE;
    // Items come in turn, so that their rows are read in the order in which they are stored.
    int item = random.nextInt(labels.length);
    for (int trial = 1; trial <= trials; trial++) {
      if (trial % PER_CENTRE == 1) {
        run.spend(Math.min(trials, PER_CENTRE) * model.workOfTrial());
        judge.settle(CentreMoves.reassign(state, random), judge.allowance());
      }
      if (trial % perResiting == 0) {
        judge.settle(relocate(), judge.allowance());
      }
      if (strays.length > 0 && trial % PER_STRAY == 0) {
        int place = 2 * random.nextInt(strays.length / 2);
        int to = random.nextBoolean() ? strays[place + 1] : labels[partner(strays[place])];
        chain(strays[place], to);
      } else {
        tryAround(item, trial);
      }
      if (random.nextInt(4) == 0) {
        item = item + 1 == labels.length ? 0 : item + 1;
      }
    }
  }

  private void tryAround(int item, int trial) {
    if (!ties.isEmpty() && trial % PER_TIE == 0) {
      followTie(ties.get(random.nextInt(ties.size())));
    } else if (trial % PER_MOVE == 1) {
      boolean leaves = model.hasOutliers() && random.nextBoolean();
      move(item, leaves ? state.clusters : labels[partner(item)]);
    } else if (trial % PER_DOUBLE_SWAP == 2) {
      swapTwice(item, partner(item));
    } else {
      swap(item, partner(item));
    }
  }

  /**
   * Swaps two items, and then two more of their clusters that make up for it, if draws find any.
   */
  private void swapTwice(int item, int other) {
    int from = labels[item];
    int to = labels[other];
    if (from == to) {
      return;
    }
    double allowance = judge.allowance();
    state.move(item, to);
    state.move(other, from);
    for (int draw = 0; draw < SECOND_DRAWS && state.change() > allowance; draw++) {
      int third = state.members.in(from, random);
      int fourth = state.members.in(to, random);
      state.spend(AnnealingBudgets.FREE_TRIAL);
      if ((third != other || fourth != item)
          && state.maySwap(third, fourth, allowance - state.change())) {
        state.move(third, to);
        state.move(fourth, from);
      }
    }
    judge.settle(true, allowance);
  }

  /** Moves an item, and if that is not enough, one from its new cluster to any other. */
  private void chain(int item, int to) {
    int from = labels[item];
    if (from == to || !state.mayLeave(item)) {
      return;
    }
    double allowance = judge.allowance();
    state.move(item, to);
    for (int draw = 0; draw < SECOND_DRAWS && state.change() > allowance; draw++) {
      int other = state.members.in(to, random);
      int next = random.nextBoolean() ? from : labels[partner(other)];
      state.spend(2 * AnnealingBudgets.FREE_TRIAL);
      if (other != item && next != to && state.change() + state.price(other, next) <= allowance) {
        state.move(other, next);
      }
    }
    judge.settle(true, allowance);
  }

  /** Takes an item to the cluster of another in its tie, or away from it. */
  private void followTie(Tie tie) {
    int item = tie.items()[random.nextInt(tie.items().length)];
    int to = labels[tie.items()[random.nextInt(tie.items().length)]];
    if (to == labels[item] && (tie.kind() != Tie.Kind.FRIENDS || sets.followFriends())) {
      to = labels[partner(item)];
    }
    if (to == labels[item]) {
      return;
    }
    int set = model.sets.rows(model.sets.of(tie.link().rows()[0])).length;
    if (tie.kind() == Tie.Kind.TOGETHER && random.nextInt(2 * set) == 0) {
      judge.settle(sets.exchange(item, to, partnerIn(to, item)), judge.allowance());
    } else if (tie.kind() == Tie.Kind.FRIENDS && sets.followFriends() && random.nextInt(8) == 0) {
      judge.settle(sets.takeWithFriends(item, to), judge.allowance());
    } else if (random.nextInt(4) == 0) {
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
    // Single rows get anywhere by swaps, and many clusters would seldom all return to their sizes.
    boolean strays = labels.length == model.rows && state.placement.strainsSizes(item, to);
    if (from != to && state.mayLeave(item) && !strays) {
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
    return model.general.model.objective().hasCentres() && resiting.ofAnyCluster();
  }
}
