package cohort.core.certify;

import cohort.core.assign.general.Items;
import cohort.core.model.Limits;
import cohort.core.model.LinearShare;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.model.Units;
import cohort.core.model.Wish;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * States primitives as linear rules on one cluster, which every valid cluster keeps.
 *
 * <ul>
 *   <li>A resource limits a total. If its amounts are whole in some unit, so are its ends. With at
 *       most k clusters, each also holds what the k - 1 others and the outliers have no room for,
 *       and with at least k it leaves the others their minimums. A list counts as its loosest
 *       entry.
 *   <li>A share allows certain pairs of a size and a count of members. Their convex hull is tighter
 *       than the two ratios, since rows are whole.
 *   <li>Of a set that is apart, a cluster holds at most one row.
 *   <li>A cluster holds a row no more than it holds that row's friends.
 * </ul>
 *
 * <p>A wish's rules have penalties, such that the clusters' breaches add up to no more than the
 * amount broken. A set of m + 1 rows that should be together has m rules, one for each row that a
 * cluster could hold without the first, at 1/m of the weight: a cluster that breaks any is a
 * further place of the set.
 */
final class LinearRules {
  private static final double HARD = Double.POSITIVE_INFINITY;

  /** Sums of loads are off by less than this share of their total. */
  private static final double SUM_ROUNDING = 1e-9;

  private final Model model;
  private final Items items;
  private final double[] sizes;
  private final List<Rule.Limit> limits = new ArrayList<>();
  private final List<Rule.Tie> ties = new ArrayList<>();

  /** With the model's own primitives, which are hard. */
  LinearRules(Model model, Items items) {
    this.model = model;
    this.items = items;
    sizes = items.totals(row -> 1);
    Primitives hard = model.primitives();
    int[] possible = possibleSizes();
    if (!hard.payment().sharesRows()) {
      // The sizes come first, so that no cluster is empty.
      int most = possible.length == 0 ? 1 : possible[possible.length - 1];
      limit(sizes, Rule.Ends.of(possible.length == 0 ? model.rows() + 1 : possible[0], most, HARD));
    }
    hard.resources().forEach(this::keep);
    hard.shares().forEach(share -> keep(share, possible));
    tie(hard, link -> HARD);
  }

  ClusterRules build() {
    return new ClusterRules(limits, ties, items.count());
  }

  private void limit(double[] amounts, Rule.Ends ends) {
    limits.add(Rule.Limit.of(amounts, 1, sizes, 0, ends));
  }

  /** The sizes, in rising order, at which the loosest limits on sizes and all shares can hold. */
  private int[] possibleSizes() {
    int least = 1;
    int most = model.rows();
    for (Resource resource : model.primitives().resources()) {
      if (resource.isSize()) {
        Rule.Ends ends = hardEnds(resource, sizes);
        least = Math.max(least, (int) ends.least().applyAsDouble(Column.ANYWHERE));
        most = Math.min(most, (int) ends.most().applyAsDouble(Column.ANYWHERE));
      }
    }
    List<Share> shares = model.primitives().shares();
    return IntStream.rangeClosed(least, most)
        .filter(size -> shares.stream().allMatch(share -> share.low(size) <= share.high(size)))
        .toArray();
  }

  private void keep(Resource resource) {
    if (resource.isSize()
        && !resource.varies(Limits.Scope.BY_SITE)
        && !model.primitives().payment().sharesRows()) {
      return;
    }
    double[] amounts = items.totals(resource.amounts()::of);
    limit(amounts, hardEnds(resource, amounts));
  }

  private Rule.Ends hardEnds(Resource resource, double[] amounts) {
    Units units = Units.of(resource.amounts(), Units.FOR_DOUBLES);
    ToDoubleFunction<Long> plain =
        whole -> BigDecimal.valueOf(whole, units.decimals()).doubleValue();
    ToDoubleFunction<BigDecimal> up =
        end -> units.margin() > 0 ? end.doubleValue() : plain.applyAsDouble(units.least(end));
    ToDoubleFunction<BigDecimal> down =
        end -> units.margin() > 0 ? end.doubleValue() : plain.applyAsDouble(units.most(end));
    if (model.primitives().payment().sharesRows()) {
      return new Rule.Ends(least(resource, up), most(resource, down), HARD);
    }
    double total = resource.amounts().total().doubleValue();
    double margin = resource.amounts().countsRows() ? 0 : SUM_ROUNDING * total;
    // An item has at least one row, so the outliers hold no more than so many items do.
    int out = Math.min(amounts.length, model.primitives().outliers());
    double spared =
        resource.amounts().countsRows()
            ? out == 0 ? 0 : model.primitives().outliers()
            : Arrays.stream(amounts).sorted().skip(amounts.length - out).sum();
    double floor =
        total
            - spared
            - (model.clusters().most() - 1) * down.applyAsDouble(resource.most().largest())
            - margin;
    double ceiling =
        total
            - (model.clusters().least() - 1) * up.applyAsDouble(resource.least().smallest())
            + margin;
    return new Rule.Ends(
        least(resource, end -> Math.max(floor, up.applyAsDouble(end))),
        most(resource, end -> Math.min(ceiling, down.applyAsDouble(end))),
        HARD);
  }

  private static IntToDoubleFunction least(
      Resource resource, ToDoubleFunction<BigDecimal> convert) {
    return bySite(resource.least(), resource.least().smallest(), convert);
  }

  private static IntToDoubleFunction most(Resource resource, ToDoubleFunction<BigDecimal> convert) {
    return bySite(resource.most(), resource.most().largest(), convert);
  }

  private static IntToDoubleFunction bySite(
      Limits ends, BigDecimal loosest, ToDoubleFunction<BigDecimal> convert) {
    double anywhere = convert.applyAsDouble(loosest);
    if (ends.scope() != Limits.Scope.BY_SITE) {
      return site -> anywhere;
    }
    double[] values = ends.values().stream().mapToDouble(convert).toArray();
    return site -> site == Column.ANYWHERE ? anywhere : values[site];
  }

  private double[] members(Share share) {
    return items.totals(row -> share.groups().ofRow()[row] == share.group() ? 1 : 0);
  }

  private void keep(Share share, int[] possible) {
    double[] members = members(share);
    hull(members, 1, possible, share::low);
    hull(members, -1, possible, size -> -share.high(size));
  }

  /** Each edge below the points (size, least count) is a rule on the sign times the members. */
  private void hull(double[] members, int sign, int[] possible, IntUnaryOperator least) {
    long[] xs = new long[possible.length + 1];
    long[] ys = new long[xs.length];
    int count = 0;
    for (int size : possible) {
      long y = least.applyAsInt(size);
      while (count > 1
          && (ys[count - 1] - ys[count - 2]) * (size - xs[count - 1])
              >= (y - ys[count - 1]) * (xs[count - 1] - xs[count - 2])) {
        count--;
      }
      xs[count] = size;
      ys[count++] = y;
    }
    if (count == 1) {
      xs[1] = xs[0] + 1;
      ys[count++] = ys[0];
    }
    for (int edge = 0; edge + 1 < count; edge++) {
      long run = xs[edge + 1] - xs[edge];
      long rise = ys[edge + 1] - ys[edge];
      Rule.Ends ends = Rule.Ends.of((double) (run * ys[edge] - rise * xs[edge]), HARD, HARD);
      limits.add(Rule.Limit.of(members, (double) (sign * run), sizes, (double) -rise, ends));
    }
  }

  private int[] itemsOf(int[] rows) {
    return Arrays.stream(rows).map(items::of).toArray();
  }

  private void tie(Primitives rules, ToDoubleFunction<Link> penalty) {
    for (Link link : rules.apart()) {
      ties.add(Rule.Tie.of(itemsOf(link.rows()), new int[0], 1, penalty.applyAsDouble(link)));
    }
    for (Link link : rules.friends()) {
      int[] all = itemsOf(link.rows());
      int[] friends = Arrays.stream(all, 1, all.length).distinct().toArray();
      ties.add(Rule.Tie.of(Indices.pick(all, new int[1]), friends, 0, penalty.applyAsDouble(link)));
    }
  }

  /**
   * Adds what whole rows imply for the rows of one pin: no more of them share a cluster than the
   * lightest that fit under a maximum, and a cluster needs as many other rows as the heaviest take
   * to reach a minimum.
   */
  private void round(Resource resource, Payment.Targets pins) {
    Rule.Ends ends = hardEnds(resource, items.totals(resource.amounts()::of));
    double margin = SUM_ROUNDING * resource.amounts().total().doubleValue();
    int[] rising = Indices.sortedBy(model.rows(), resource.amounts()::of);
    for (int pin : Indices.upTo(pins.count())) {
      int[] own = Arrays.stream(rising).filter(row -> pins.ofRow()[row] == pin).toArray();
      double room = ends.most().applyAsDouble(Column.ANYWHERE) + margin;
      double lack = ends.least().applyAsDouble(Column.ANYWHERE) - margin;
      int fitting = 0;
      for (int row : own) {
        room -= resource.amounts().of(row);
        lack -= resource.amounts().of(row);
        fitting += room >= 0 ? 1 : 0;
      }
      int needed = 0;
      for (int place = rising.length - 1; place >= 0 && lack > 0; place--) {
        if (pins.ofRow()[rising[place]] != pin) {
          lack -= resource.amounts().of(rising[place]);
          needed++;
        }
      }
      if (fitting < own.length) {
        ties.add(Rule.Tie.of(itemsOf(own), new int[0], fitting, HARD));
      }
      if (needed > 0) {
        limit(
            items.totals(row -> pins.ofRow()[row] == pin ? 0 : 1),
            Rule.Ends.of(needed, HARD, HARD));
      }
    }
  }

  /** Adds the rules of a wish. */
  LinearRules wish(Wish wish) {
    Primitives rules = wish.rules();
    wish.pins()
        .ifPresent(pins -> model.primitives().resources().forEach(each -> round(each, pins)));
    for (Resource resource : rules.resources()) {
      limit(
          items.totals(resource.amounts()::of),
          new Rule.Ends(
              least(resource, BigDecimal::doubleValue),
              most(resource, BigDecimal::doubleValue),
              1));
    }
    for (Share share : rules.shares()) {
      for (LinearShare end : LinearShare.of(share.least(), share.most(), share.rounded())) {
        Rule.Ends ends = Rule.Ends.of(end.least(), end.most(), 1 / end.whole());
        limits.add(Rule.Limit.of(members(share), end.whole(), sizes, -end.part(), ends));
      }
    }
    tie(rules, Link::weight);
    for (Link link : rules.together()) {
      int[] all = itemsOf(link.rows());
      for (int i = 1; i < all.length; i++) {
        ties.add(
            Rule.Tie.of(
                new int[] {all[i]}, new int[] {all[0]}, 0, link.weight() / (all.length - 1)));
      }
    }
    return this;
  }
}
