package cohort.core.solve;

import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.space.MappedSpace;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Requests without wishes whose answers break a model's wishes little. The annealing moves centres
 * slowly, so on a large table it needs a start that has them where the wishes want them.
 */
final class WishGuides {
  /** A row at the edge of the reach costs this share of one beyond it, which breaks ties. */
  private static final double WITHIN_REACH = 0.01;

  private WishGuides() {}

  /** Maximal coverage as a median problem, in which every row beyond reach costs the same. */
  static Model coverage(Model model, ClusterCount possible) {
    double reach = model.primitives().reach().orElseThrow().distance();
    Points all = model.points();
    double scale = reach > 0 ? WITHIN_REACH / reach : 0;
    Points stepped =
        new Points(
            new MappedSpace(all.space(), distance -> distance <= reach ? scale * distance : 1),
            all.rows(),
            all.sites(),
            new double[all.sites().length],
            all.weights(),
            all.tableRows());
    return new Model(
        stepped,
        Objective.MEDIAN,
        ClusterCount.exactly(possible.most()),
        new Primitives.Builder().build());
  }

  /**
   * The rules with the wished limits on totals, as near as can hold, and with each row tied to a
   * near friend; empty if there are neither.
   */
  static Optional<Model> nearest(Model model, ClusterCount possible) {
    List<Resource> wished =
        model.primitives().wishes().stream()
            .flatMap(wish -> wish.rules().resources().stream())
            .map(resource -> possible(resource, possible))
            .toList();
    List<Link> pairs = Friendships.nearest(model, possible);
    Primitives.Builder rules = model.primitives().assignable();
    wished.forEach(rules::limit);
    pairs.forEach(rules::merge);
    return wished.isEmpty() && pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(model.with(rules.build()).with(possible));
  }

  /**
   * If the maximums cannot hold the rows, the excess is least when no cluster is below its maximum.
   * If the rows cannot fill the minimums, the lack is least when none is above its minimum.
   */
  private static Resource possible(Resource wished, ClusterCount clusters) {
    // A wish keeps the fractions of its limits on sizes, and flows need whole rows.
    Amounts amounts =
        wished.amounts() instanceof Amounts.Loads loads
            ? Amounts.of(loads.values())
            : wished.amounts();
    BigDecimal total = amounts.total();
    if (sum(wished.most(), clusters.most(), Comparator.reverseOrder()).compareTo(total) < 0) {
      return new Resource(wished.label(), amounts, wished.most(), Limits.of(total));
    }
    if (sum(wished.least(), clusters.least(), Comparator.naturalOrder()).compareTo(total) > 0) {
      return new Resource(wished.label(), amounts, Limits.of(BigDecimal.ZERO), wished.least());
    }
    return new Resource(wished.label(), amounts, wished.least(), wished.most());
  }

  private static BigDecimal sum(Limits limits, int clusters, Comparator<BigDecimal> order) {
    List<BigDecimal> sorted = limits.values().stream().sorted(order).toList();
    return IntStream.range(0, clusters)
        .mapToObj(place -> sorted.get(Math.min(place, sorted.size() - 1)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
