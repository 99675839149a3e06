package cohort.core.improve.annealing;

import cohort.core.assign.general.Tie;
import cohort.core.assign.general.Ties;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The random changes that go beyond one row, made on trial. Each says whether it changed anything
 * that may be kept.
 */
final class LargeMoves {
  /** The borders of larger regions are fine enough for single moves, unless they miss a limit. */
  private static final int LARGE_PAIR = 600;

  /** A large move looks at so many rows to find a region that misses its limits. */
  private static final int LOOKS = 3;

  private final State state;
  private final AnnealingModel model;
  private final BorderMoves moves;
  private final Redrawing redrawing;
  private final List<Ties> allTies;
  private final SplittableRandom random;

  LargeMoves(State state, BorderMoves moves, SplittableRandom random) {
    this.state = state;
    this.moves = moves;
    this.random = random;
    model = state.model;
    allTies = state.allTies();
    redrawing = new Redrawing(state, random);
  }

  /** Redraws two neighbouring regions, or moves one elsewhere. */
  boolean ofRegions() {
    if (state.members.borderSize() == 0) {
      return relocate();
    }
    int row = onBorder();
    int first = state.labels[row];
    int second = state.labels[state.members.across(row, random)];
    if (state.members.size(first) + state.members.size(second) > LARGE_PAIR
        && !state.misses(first)) {
      return false;
    }
    if (Math.max(first, second) == state.clusters || random.nextInt(4) == 0) {
      return relocate();
    }
    redrawing.redraw(first, second);
    return true;
  }

  private int onBorder() {
    int row = state.members.onBorder(random);
    for (int look = 1; look < LOOKS && !state.misses(state.labels[row]); look++) {
      row = state.members.onBorder(random);
    }
    return row;
  }

  /** Dissolves a region, and founds it again at a random row. */
  boolean relocate() {
    int region = random.nextInt(state.clusters);
    int heir = state.clusters;
    if (state.members.borderSize() > 0 && !(model.hasOutliers() && random.nextInt(4) == 0)) {
      int row = onBorder();
      region = state.labels[row];
      heir = state.labels[state.members.across(row, random)];
    } else if (!model.hasOutliers()) {
      return false;
    }
    return region < state.clusters && redrawing.relocate(region, heir, random.nextInt(model.rows));
  }

  /** Mends a broken tie by a corridor to one of its rows, from a region in which it would hold. */
  boolean ofTies() {
    if (allTies.isEmpty()) {
      return false;
    }
    Ties ties = allTies.get(random.nextInt(allTies.size()));
    List<Tie> all = ties.all();
    int start = ties.total() == 0 ? -1 : random.nextInt(all.size());
    for (int i = 0; start >= 0 && i < all.size(); i++) {
      int tie = (start + i) % all.size();
      state.spend(5);
      if (ties.amount(tie) > 0) {
        int[] rows = all.get(tie).items();
        int first = random.nextInt(rows.length);
        int row =
            IntStream.range(0, rows.length)
                .map(place -> rows[(first + place) % rows.length])
                .filter(each -> ties.charge(tie, each, state.labels[each]) > 0)
                .findFirst()
                .orElse(rows[0]);
        return moves.reach(row, region -> ties.charge(tie, row, region) == 0, random);
      }
    }
    return false;
  }
}
