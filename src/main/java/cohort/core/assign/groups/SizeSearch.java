package cohort.core.assign.groups;

import cohort.core.assign.groups.GroupFlow.Result;
import cohort.core.model.Bounds;
import cohort.core.model.Mix;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the cluster sizes for a {@link GroupFlow}. Apart from rounding, the cost is convex in the
 * sizes, so each size follows its slope with a step that shrinks whenever the slope changes sign.
 */
public final class SizeSearch {
  private static final int MOST_TO_TRY_ALL = 300;
  private static final int MOST_STEPS = 24;

  /** Up to this much work for one round, rows are also passed between every two clusters. */
  private static final long SMALL = 400_000;

  private final GroupFlow flow;
  private final Bounds bounds;
  private final int rows;
  private final int granule;
  private Optional<Result> best = Optional.empty();

  private SizeSearch(GroupFlow flow, Bounds bounds) {
    this.flow = flow;
    this.bounds = bounds;
    rows = flow.mix.rows();
    granule = flow.mix.granule();
  }

  /**
   * The cheapest flow found from the starting sizes. It may give up on undercutting the ceiling.
   */
  public static Optional<Result> cheapest(
      GroupFlow flow, Bounds bounds, double[] start, double ceiling) {
    if (!flow.mix.dependsOnSize()) {
      return flow.solve(bounds, ceiling);
    }
    SizeSearch search = new SizeSearch(flow, bounds);
    if (triesAll(flow.mix, bounds.count())) {
      search.tryAll(new int[0], search.rows, ceiling);
    } else {
      search.followSlopes(start, ceiling);
      if (flow.work() * bounds.count() * bounds.count() <= SMALL
          && search.cost() < 1.05 * ceiling) {
        search.passBetweenPairs();
      }
    }
    return search.best;
  }

  /** The flow for exactly these sizes, or for any within the bounds if the limits allow that. */
  public static Optional<Result> at(GroupFlow flow, Bounds bounds, int[] sizes) {
    return flow.solve(
        flow.mix.dependsOnSize() ? new Bounds(sizes, sizes) : bounds, Double.POSITIVE_INFINITY);
  }

  /** Whether there are few enough ways to share the rows among the clusters. */
  static boolean triesAll(Mix mix, int clusters) {
    int units = mix.rows() / mix.step();
    double ways = 1;
    for (int i = 1; i < clusters && ways < 1e9; i++) {
      ways *= (double) Math.max(1, units - i) / i;
    }
    return ways <= MOST_TO_TRY_ALL;
  }

  private double cost() {
    return best.map(Result::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<Result> tryOut(int[] sizes, double ceiling) {
    Optional<Result> result = flow.solve(new Bounds(sizes, sizes), ceiling);
    best = result.filter(found -> found.cost() < cost()).or(() -> best);
    return result;
  }

  private void tryAll(int[] chosen, int left, double ceiling) {
    int cluster = chosen.length;
    boolean last = cluster == bounds.count() - 1;
    int step = flow.mix.step();
    int most = Math.min(bounds.max()[cluster], left - step * (bounds.count() - 1 - cluster));
    for (int size = last ? left : step; size <= most && cost() > 0; size += step) {
      if (size >= bounds.min()[cluster] && last) {
        tryOut(Indices.concat(chosen, size), Math.min(ceiling, cost()));
      } else if (size >= bounds.min()[cluster]) {
        tryAll(Indices.concat(chosen, size), left - size, ceiling);
      }
    }
  }

  private void followSlopes(double[] start, double ceiling) {
    double[] wanted = start.clone();
    double[] steps =
        Arrays.stream(start)
            .map(size -> Math.max(granule, 0.08 * Math.max(size, 0.3 * rows / start.length)))
            .toArray();
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_STEPS && cost() > 0; round++) {
      int[] sizes = fit(wanted, granule);
      Optional<Result> result =
          tryOut(sizes, Double.POSITIVE_INFINITY).or(() -> best).or(this::tryEvenSizes);
      if (result.isEmpty() || !turn(result.get(), steps)) {
        return;
      }
      Arrays.setAll(wanted, cluster -> result.get().sizes()[cluster] + steps[cluster]);
      if (round % 3 == 2) {
        double gain = before - cost();
        if (cost() - 3 * gain > ceiling || (round > 6 && gain < 2e-4 * cost())) {
          return;
        }
        before = cost();
      } else if (round == 0) {
        before = cost();
      }
    }
  }

  private int[] fit(double[] wanted, int unit) {
    return SizeFit.closeGaps(SizeFit.of(wanted, bounds, rows, unit), bounds, flow.mix::suits);
  }

  private Optional<Result> tryEvenSizes() {
    double[] even = new double[bounds.count()];
    Arrays.fill(even, (double) rows / even.length);
    return tryOut(fit(even, granule), Double.POSITIVE_INFINITY)
        .or(() -> tryOut(fit(even, 1), Double.POSITIVE_INFINITY));
  }

  /** Points each step down its slope, and says whether any is still large enough to matter. */
  private boolean turn(Result at, double[] steps) {
    double[] slopes = at.slopes();
    double level = Arrays.stream(slopes).average().orElseThrow();
    for (int pass = 0; pass < 3; pass++) {
      double last = level;
      level =
          IntStream.range(0, slopes.length)
              .filter(cluster -> canMove(at, cluster, last))
              .mapToDouble(cluster -> slopes[cluster])
              .average()
              .orElse(level);
    }
    boolean moving = false;
    for (int cluster = 0; cluster < steps.length; cluster++) {
      double down = slopes[cluster] < level ? 1 : -1;
      boolean free = canMove(at, cluster, level);
      steps[cluster] *= down * steps[cluster] < 0 ? -0.5 : free ? 1.3 : 1;
      moving |= free && Math.abs(steps[cluster]) >= 0.5 * granule;
    }
    return moving;
  }

  private boolean canMove(Result at, int cluster, double level) {
    return at.slopes()[cluster] < level
        ? at.sizes()[cluster] + granule <= bounds.max()[cluster]
        : at.sizes()[cluster] - granule >= bounds.min()[cluster];
  }

  private void passBetweenPairs() {
    int count = bounds.count();
    int[] amounts = flow.mix.step() > 1 ? new int[] {granule} : new int[] {1, Math.max(2, granule)};
    // Each round but the last finds cheaper sizes, of which there are finitely many.
    for (double before = Double.POSITIVE_INFINITY; cost() < before && cost() > 0; ) {
      before = cost();
      for (int pair = 0; pair < count * count; pair++) {
        for (int amount : amounts) {
          int[] sizes = best.orElseThrow().sizes().clone();
          sizes[pair / count] -= amount;
          sizes[pair % count] += amount;
          if (pair / count != pair % count
              && sizes[pair / count] >= bounds.min()[pair / count]
              && sizes[pair % count] <= bounds.max()[pair % count]) {
            tryOut(sizes, cost());
          }
        }
      }
    }
  }
}
