package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.model.Mix;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Another assigner with a list of size bounds, one for each cluster, where any centre may take any
 * entry. Exact if there are few ways to hand them out; otherwise the largest go to the centres that
 * attract most, and pairs are exchanged while that helps.
 */
public final class ListedSizes implements Assigner {
  private static final int MOST_ORDERS = 120;

  private final Bounds list;
  private final Assigner inner;
  private final List<int[]> all;

  public ListedSizes(Bounds list, Assigner inner) {
    this.list = list;
    this.inner = inner;
    all = list.count() > MOST_ORDERS ? List.of() : orders();
  }

  private boolean triesAll() {
    return !all.isEmpty() && all.size() <= MOST_ORDERS;
  }

  @Override
  public int outliers() {
    return inner.outliers();
  }

  @Override
  public Assigner onSample(int[] sample, int rows) {
    return new ListedSizes(list.scaled(sample.length, rows), inner.onSample(sample, rows));
  }

  @Override
  public Optional<Mix> mix() {
    return inner.mix();
  }

  @Override
  public boolean searchesSizes() {
    return true;
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public boolean isExact(int clusters) {
    return triesAll() && inner.isExact(clusters);
  }

  /** The different ways to hand out the entries; one more than the limit if there are more. */
  private List<int[]> orders() {
    List<int[]> orders = List.of(new int[0]);
    for (int place = 0; place < list.count(); place++) {
      orders =
          orders.stream()
              .flatMap(
                  order ->
                      IntStream.range(0, list.count())
                          .filter(entry -> isNextOfItsKind(entry, order))
                          .mapToObj(entry -> Indices.concat(order, entry)))
              .limit(MOST_ORDERS + 1L)
              .toList();
    }
    return orders;
  }

  private boolean isNextOfItsKind(int entry, int[] used) {
    return Indices.find(used, entry) < 0
        && IntStream.range(0, entry)
            .allMatch(earlier -> !isAlike(earlier, entry) || Indices.find(used, earlier) >= 0);
  }

  private boolean isAlike(int entry, int other) {
    return list.min()[entry] == list.min()[other] && list.max()[entry] == list.max()[other];
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    double[] attracted = Assignment.nearest(costs, run).memberships().totals();
    int[] order =
        list.handOut(
            IntStream.range(0, attracted.length)
                .mapToDouble(
                    cluster ->
                        hint.sizes()[cluster] > 0 ? hint.sizes()[cluster] : attracted[cluster])
                .toArray());
    BiFunction<int[], Double, Optional<Assignment>> attempt =
        (entries, limit) ->
            inner.assignBelow(costs, list.pick(entries), Hint.of(hint.prices()), limit, run);
    Optional<Assignment> best = attempt.apply(order, ceiling);
    boolean exhaustive = triesAll();
    for (int trial = 0;
        trial < (exhaustive ? all.size() : best.isEmpty() ? 0 : order.length * order.length);
        trial++) {
      int[] other =
          exhaustive
              ? all.get(trial)
              : exchanged(order, trial / order.length, trial % order.length);
      Optional<Assignment> better =
          Arrays.equals(other, order)
              ? Optional.empty()
              : attempt.apply(other, best.map(Assignment::cost).orElse(ceiling));
      best = better.isPresent() ? better : best;
      order = better.isPresent() ? other : order;
    }
    return best;
  }

  private int[] exchanged(int[] order, int first, int second) {
    int[] other = order.clone();
    if (first < second && !isAlike(order[first], order[second])) {
      other[first] = order[second];
      other[second] = order[first];
    }
    return other;
  }

  /** The cluster for each entry of the list, if the sizes can be matched to it. */
  public static Optional<int[]> match(Bounds list, int[] sizes) {
    int[] clusters = Indices.filled(list.count(), -1);
    int[] tightestFirst = Indices.sortedBy(list.count(), entry -> list.max()[entry]);
    for (int cluster : Indices.sortedBy(sizes.length, candidate -> sizes[candidate])) {
      Arrays.stream(tightestFirst)
          .filter(
              entry ->
                  clusters[entry] < 0
                      && list.min()[entry] <= sizes[cluster]
                      && sizes[cluster] <= list.max()[entry])
          .findFirst()
          .ifPresent(entry -> clusters[entry] = cluster);
    }
    return Optional.of(clusters).filter(found -> Indices.find(found, -1) < 0);
  }
}
