package cohort.core.aggregate;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Simulated annealing among neighbouring groups: rows move and change places, groups split,
 * dissolve into their neighbours, and form from their neighbours' spare rows. Every state keeps the
 * rules. Densities differ by orders of magnitude in real tables, so each row's temperature is in
 * proportion to its own spacing. Where people have several rows, half of the proposals move a
 * person's rows in a group as one.
 */
final class GroupAnnealing {
  private static final int STAGES = 50;

  /** One proposal in this many for each row of a group changes the number of groups. */
  private static final int RARITY = 40;

  /** A dissolving group offers each of its rows to so many others. */
  private static final int OFFERS = 12;

  /** Bounds the tables of groups by categories, where a few groups are very large. */
  private static final int MOST_CELLS = 4_000_000;

  private static final double[] QUANTILES = Draws.exponentialQuantiles(1 << 10);

  private final GroupState state;
  private final MoveCosts moveCosts;
  private final GroupRules rules;
  private final int minimum;
  private final Run run;
  private final SplittableRandom random;
  private final Bisection bisection;
  private final int[] pointOf;
  private final int[][] near;
  private final double[] spacing;
  private final double heat;
  private double temperature;

  /** Whether the proposals at hand move people rather than rows. */
  private boolean byPerson;

  /** The temperature falls from {@code hot} to {@code cold} in the course of so much work. */
  record Schedule(double hot, double cold, long work) {}

  GroupAnnealing(GroupLoss loss, List<int[]> start, GroupRules rules, Run run) {
    this.rules = rules;
    this.run = run;
    minimum = rules.minimum();
    random = run.random();
    int rows = loss.rows();
    state =
        new GroupState(
            loss, start, 2 + Math.min(rows / minimum, 2 * start.size() + MOST_CELLS / rows));
    moveCosts = state.moveCosts;
    heat = loss.heat();
    bisection = new Bisection(loss, rules, run);
    NearRows neighbours = new NearRows(loss, rules, rows / start.size(), run);
    pointOf = neighbours.pointOf;
    near = neighbours.near;
    spacing = neighbours.spacing;
  }

  /** Cools down, and ends with moves that only improve. The groups may be worse than before. */
  List<int[]> cool(Schedule schedule) {
    long begun = state.work();
    for (int stage = 1; stage <= STAGES; stage++) {
      temperature =
          stage == STAGES
              ? 0
              : heat
                  * schedule.hot
                  * StrictMath.pow(schedule.cold / schedule.hot, (double) stage / STAGES);
      while (state.work() - begun < schedule.work * stage / STAGES) {
        propose();
      }
    }
    return state.groups();
  }

  private void propose() {
    run.workers().checkStop();
    byPerson = rules.repeatsPeople() && random.nextBoolean();
    sweep(RARITY * Math.min(minimum, near.length / RARITY + 1));
    int row = random.nextInt(near.length);
    if (random.nextBoolean()) {
      dissolve(row);
    } else {
      form(row);
    }
  }

  /** Rows take turns, since those of one group lie together in memory. */
  private void sweep(int count) {
    int row = random.nextInt(near.length);
    for (int i = 0; i < count; i++) {
      moveOrExchange(row);
      row = row + 1 == near.length ? 0 : row + 1;
    }
    state.charge(count);
  }

  /** The most that a move may add to the loss this time. */
  private double tolerance(long draw, double scale) {
    return temperature * scale * QUANTILES[(int) draw & (QUANTILES.length - 1)];
  }

  private void conclude(double change, int leader) {
    conclude(change < tolerance(random.nextInt(), spacing[leader]));
  }

  private void conclude(boolean accepted) {
    if (accepted && state.keeps(rules)) {
      state.keep();
    } else {
      state.undo();
    }
  }

  private void moveOrExchange(int row) {
    // One draw serves four choices: a neighbour, the nearer more often, a member, the tolerance and
    // the kind of move.
    long draw = random.nextLong();
    double place = (draw & 0xFFFF) / 65_536.0;
    int here = state.groupOf[row];
    int there = state.groupOf[near[row][(int) (place * (0.3 + 0.7 * place) * near[row].length)]];
    if (here == there) {
      return;
    }
    if (byPerson) {
      moveOrExchangePeople(row, there, draw);
      return;
    }
    if (state.sizes[here] > minimum && draw < 0) {
      move(row, here, there, tolerance(draw >>> 44, spacing[row]));
      return;
    }
    int other =
        state.members[there][(int) ((((draw >>> 16) & 0xFFFFFFFL) * state.sizes[there]) >>> 28)];
    if (pointOf[row] == pointOf[other] && !rules.limitsValues()) {
      return;
    }
    double tolerance =
        tolerance(draw >>> 44, spacing[row] < spacing[other] ? spacing[row] : spacing[other]);
    if (moveCosts.exchanging(row, here, other, there, tolerance) < tolerance) {
      state.shift(row, there);
      state.shift(other, here);
      conclude(true);
    }
  }

  private void moveOrExchangePeople(int row, int there, long draw) {
    int here = state.groupOf[row];
    int other = state.members[there][random.nextInt(state.sizes[there])];
    boolean exchange = draw >= 0 || size(here) <= minimum;
    int[] back = exchange ? companions(other) : new int[0];
    int[] forth = companions(row);
    double change = moveAll(forth, there) + moveAll(back, here);
    if (change < tolerance(draw >>> 44, spacing[row] * forth.length) && state.keeps(rules)) {
      if (!exchange) {
        splitIfLarge(there);
      }
      state.keep();
    } else {
      state.undo();
    }
  }

  /** The rows of this row's person in its group. */
  private int[] companions(int row) {
    int[] person = rules.person();
    return Arrays.stream(state.rowsOf(state.groupOf[row]))
        .filter(other -> person[other] == person[row])
        .toArray();
  }

  private double moveAll(int[] rows, int group) {
    double change = 0;
    for (int row : rows) {
      change += state.move(row, group);
    }
    return change;
  }

  /** Moves a row, or its person if the proposal is about people. */
  private double send(int row, int group) {
    return byPerson ? moveAll(companions(row), group) : state.move(row, group);
  }

  /** A group's rows, or its people if the proposal is about them. */
  private int size(int group) {
    if (!byPerson) {
      return state.sizes[group];
    }
    int[] people = Indices.pick(rules.person(), state.rowsOf(group));
    Arrays.sort(people);
    return Order.different(people);
  }

  private void move(int row, int here, int there, double tolerance) {
    double change = moveCosts.joining(row, there) - moveCosts.leaving(row, here);
    if (change < tolerance) {
      state.shift(row, there);
      if (state.keeps(rules)) {
        splitIfLarge(there);
        state.keep();
      } else {
        state.undo();
      }
    }
  }

  /** Splitting never adds to the loss. */
  private double splitIfLarge(int group) {
    int size = size(group);
    // A group that has grown far beyond two has failed to split before, so it is tried less often.
    if (size < 2 * minimum
        || random.nextInt(size - 2 * minimum + 1) > 1
        || state.emptyGroup() < 0) {
      return 0;
    }
    int empty = state.emptyGroup();
    state.charge(4 * state.sizes[group]);
    Optional<Bisection.Cut> cut = bisection.cut(state.rowsOf(group));
    return cut.isPresent() ? moveAll(cut.get().first(), empty) : 0;
  }

  private void dissolve(int leader) {
    int group = state.groupOf[leader];
    int[] rows = state.rowsOf(group);
    double change = 0;
    for (int row : rows) {
      if (state.groupOf[row] != group) {
        continue;
      }
      int best = bestOther(row);
      if (best < 0) {
        state.undo();
        return;
      }
      change += send(row, best);
    }
    for (int row : rows) {
      change += splitIfLarge(state.groupOf[row]);
    }
    conclude(change, leader);
  }

  private int bestOther(int row) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, tried = 0, last = -1; i < near[row].length && tried < OFFERS; i++) {
      int group = state.groupOf[near[row][i]];
      if (group != state.groupOf[row] && group != last && group != best) {
        double cost = moveCosts.joining(row, group);
        best = cost < least ? group : best;
        least = Math.min(least, cost);
        last = group;
        tried++;
      }
    }
    state.charge(OFFERS);
    return best;
  }

  /**
   * Gathers the leader's nearest rows: first those that bring the values it needs, then any that
   * fit.
   */
  private void form(int leader) {
    int group = state.emptyGroup();
    if (group < 0) {
      return;
    }
    double change = take(leader, group);
    for (int i = 0; i < near[leader].length && rules.limitsValues(); i++) {
      double excess = rules.excess(state.rowsOf(group));
      if (excess == 0) {
        break;
      }
      if (excessWith(near[leader][i], group) < excess) {
        change += take(near[leader][i], group);
      }
    }
    for (int i = 0; i < near[leader].length && size(group) < minimum; i++) {
      if (!rules.limitsValues() || excessWith(near[leader][i], group) == 0) {
        change += take(near[leader][i], group);
      }
    }
    conclude(change, leader);
  }

  private double excessWith(int row, int group) {
    int[] rows = state.rowsOf(group);
    return rules.excess(
        byPerson && state.groupOf[row] != group
            ? Indices.concat(rows, companions(row))
            : Indices.concat(rows, row));
  }

  /** Moves the row if its group can spare it, or can refill from another that can spare one. */
  private double take(int row, int forming) {
    int from = state.groupOf[row];
    if (from == forming) {
      return 0;
    }
    if (size(from) > minimum) {
      return send(row, forming);
    }
    int[] around = near[state.members[from][random.nextInt(state.sizes[from])]];
    for (int i = 0; i < around.length / 2; i++) {
      int group = state.groupOf[around[i]];
      if (group != forming && size(group) > minimum) {
        return send(row, forming) + send(around[i], from);
      }
    }
    return 0;
  }
}
