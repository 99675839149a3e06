package cohort.passes;

import cohort.constraint.Totals;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A pass that labels the rows without handing them out. It finds what a census cannot know exactly
 * where a kind is divided: the clusters' means and loads. If there are loads it also keeps the rows
 * whose cluster is most in doubt, so that moving a few of those can meet their limits.
 */
final class DryRun implements Fold<DryRun> {
  private static final long serialVersionUID = 1L;

  private static final int RESERVE = 8_000;
  private static final int LEAST_RESERVE_OF_A_CLUSTER = 40;

  private final Labeller labeller;
  private final RoleColumns roles;

  /** These three are by cluster. The outliers have the last, and a reserve is in neither other. */
  private final List<Counter> counters = new ArrayList<>();

  private final List<Mean> means = new ArrayList<>();
  private final List<Top<Row>> reserves = new ArrayList<>();

  DryRun(Quotas quotas) {
    labeller = new Labeller(quotas);
    roles = quotas.appraiser().roles;
    PricedCentres priced = quotas.appraiser().priced;
    int reserve = Math.max(LEAST_RESERVE_OF_A_CLUSTER, RESERVE / priced.width());
    for (int cluster = 0; cluster < priced.width(); cluster++) {
      counters.add(new Counter(roles));
      reserves.add(new Top<>(quotas.appraiser().forms.hasLoads() ? reserve : 0));
    }
    priced
        .centres()
        .forEach(
            centre -> means.add(new Mean(centre.position(), priced.rule().geometry().numeric())));
  }

  @Override
  public void add(Row row) {
    if (roles.isClient(row)) {
      int cluster = labeller.clusterOf(row);
      Optional<Row> dropped = reserves.get(cluster).offer(-labeller.margin(cluster), row.id(), row);
      if (dropped.isPresent()) {
        count(dropped.get(), cluster);
      }
    }
  }

  private void count(Row row, int cluster) {
    counters.get(cluster).add(row);
    if (cluster < means.size()) {
      means.get(cluster).add(row.position(), roles.weight(row));
    }
  }

  @Override
  public void merge(DryRun other) {
    for (int cluster = 0; cluster < counters.size(); cluster++) {
      counters.get(cluster).merge(other.counters.get(cluster));
      for (Row row : reserves.get(cluster).merge(other.reserves.get(cluster))) {
        count(row, cluster);
      }
    }
    IntStream.range(0, means.size()).forEach(each -> means.get(each).merge(other.means.get(each)));
  }

  /**
   * Places the rows in reserve so that the limits hold, if it can, and counts them there. Returns
   * those that change their cluster, by their ids. Call it once.
   */
  Map<Long, Integer> placeReserve(PricedCentres priced, Request request, Run run) {
    List<Row> rows = reserves.stream().flatMap(reserve -> reserve.items().stream()).toList();
    if (rows.isEmpty()) {
      return Map.of();
    }
    int[] before =
        IntStream.range(0, reserves.size())
            .flatMap(cluster -> reserves.get(cluster).items().stream().mapToInt(row -> cluster))
            .toArray();
    LinearForms forms = request.forms();
    double[][] others =
        counters.stream()
            .map(Counter::totals)
            .map(
                totals -> forms.forms().stream().mapToDouble(form -> form.amount(totals)).toArray())
            .toArray(double[][]::new);
    List<Bundle> bundles = rows.stream().map(row -> Bundle.of(row, 1, request)).toList();
    int[] after = Pieces.mend(bundles, before, others, priced, forms, run);
    Map<Long, Integer> moved = new HashMap<>();
    for (int place = 0; place < after.length; place++) {
      count(rows.get(place), after[place]);
      if (after[place] != before[place]) {
        moved.put(rows.get(place).id(), after[place]);
      }
    }
    return moved;
  }

  /** The totals of the real clusters. */
  List<Totals> totals() {
    return counters.stream().limit(means.size()).map(Counter::totals).toList();
  }

  List<Row> means() {
    return means.stream().map(mean -> Row.at(mean.position())).toList();
  }
}
