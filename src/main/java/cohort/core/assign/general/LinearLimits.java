package cohort.core.assign.general;

import cohort.core.model.Amounts;
import cohort.core.model.Heap;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.LinearShare;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.model.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The resources and shares in one form: each item has an amount, and each cluster's total must lie
 * between two limits. A share becomes one or two {@link LinearShare}s. All amounts are whole
 * numbers, so totals in doubles are exact.
 */
public final class LinearLimits {
  /** The limit on the number of rows, which is always there, because no cluster may be empty. */
  static final int SIZE = 0;

  private static final Label SIZES = new Label("the size", "-N");
  private static final Ratio RARE = Ratio.of(1, 10);

  /** A limit's lower or upper end for a cluster. */
  @FunctionalInterface
  public interface End {
    double at(int entry, int site);
  }

  /** One limit. Times {@code userUnit}, a total is in rows or in the load's own unit. */
  public record Limit(Label label, End least, End most, double userUnit, boolean isLoad) {}

  private final Items items;
  private final List<Limit> limits = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();
  private final int outliers;

  /** By limit, for the loads that whole units do not hold exactly. */
  private final Map<Integer, RoundedLoad> rounded = new HashMap<>();

  /** No smaller cluster can keep all shares in whole rows. */
  private final int smallest;

  /** By item, and then by limit. */
  final double[] amounts;

  /** One over the size of a typical item's amount, which makes different limits comparable. */
  final double[] perItem;

  final int count;

  public LinearLimits(Model model, Items items) {
    this.items = items;
    Primitives primitives = model.primitives();
    smallest = smallestSize(primitives.shares(), model.rows());
    outliers = primitives.outliers();
    Heap.checkLimits(items.count(), primitives.resources().size() + 2 * primitives.shares().size());
    Optional<Resource> size = primitives.resources().stream().filter(Resource::isSize).findFirst();
    Resource sizes =
        size.orElse(
            new Resource(
                SIZES,
                new Amounts.Ones(model.rows()),
                Limits.of(BigDecimal.ONE),
                Limits.of(BigDecimal.valueOf(model.rows()))));
    // If the shares raise the minimum size, a miss of it must not be blamed on the sizes.
    add(
        smallest > Math.max(1, sizes.least().largest().intValue())
            ? new Resource(
                new Label(
                    "the size, which the shares need to be " + smallest + " or more,", "-share"),
                sizes.amounts(),
                sizes.least(),
                sizes.most())
            : sizes);
    primitives.resources().stream()
        .filter(resource -> !size.equals(Optional.of(resource)))
        .forEach(this::add);
    primitives.shares().forEach(this::add);
    primitives.shares().stream().filter(LinearLimits::isRare).forEach(this::addOneMember);
    count = limits.size();
    amounts = new double[Math.multiplyExact(items.count(), count)];
    perItem = new double[count];
    layOut();
  }

  /**
   * Limits that are linear already, for items that may all go anywhere. The first counts rows.
   *
   * @param columns each item's amount, by limit and then by item
   */
  public LinearLimits(List<Limit> limits, List<double[]> columns) {
    this(new Items(columns.get(0).length, List.of(), Map.of()), limits, columns, 0);
  }

  private LinearLimits(Items items, List<Limit> limits, List<double[]> columns, int outliers) {
    this.items = items;
    this.outliers = outliers;
    smallest = 1;
    this.limits.addAll(limits);
    this.columns.addAll(columns);
    count = limits.size();
    amounts = new double[Math.multiplyExact(items.count(), count)];
    perItem = new double[count];
    layOut();
  }

  /**
   * The limits of a wish, whose misses count in rows or in the load's own unit, and not in typical
   * items. The first limit has no ends, and any rows may stay out.
   */
  public static LinearLimits ofWish(Primitives rules, Items items) {
    List<Limit> limits = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    End none = (entry, site) -> Double.POSITIVE_INFINITY;
    limits.add(new Limit(SIZES, (entry, site) -> 0, none, 1, false));
    columns.add(new double[items.count()]);
    for (Resource each : rules.resources()) {
      limits.add(new Limit(each.label(), end(each.least()), end(each.most()), 1, true));
      columns.add(items.totals(each.amounts()::of));
    }
    for (Share share : rules.shares()) {
      for (LinearShare end : LinearShare.of(share.least(), share.most(), share.rounded())) {
        double whole = end.whole();
        limits.add(
            new Limit(
                share.label(),
                (entry, site) -> end.least() / whole,
                (entry, site) -> end.most() / whole,
                1,
                false));
        columns.add(
            items.totals(row -> end.amount(share.groups().ofRow()[row] == share.group()) / whole));
      }
    }
    LinearLimits all = new LinearLimits(items, limits, columns, Integer.MAX_VALUE);
    Arrays.fill(all.perItem, 1);
    return all;
  }

  private void layOut() {
    for (int limit = 0; limit < count; limit++) {
      double squares = 0;
      int present = 0;
      for (int item = 0; item < items.count(); item++) {
        double amount = columns.get(limit)[item];
        amounts[item * count + limit] = amount;
        squares += amount * amount;
        present += amount == 0 ? 0 : 1;
      }
      perItem[limit] = present == 0 ? 1 : Math.sqrt(present / squares);
    }
    columns.clear();
  }

  /**
   * The prices treat rows as divisible, so what follows from whole rows is stated beside the
   * shares.
   */
  private static int smallestSize(List<Share> shares, int rows) {
    return IntStream.range(1, rows)
        .filter(size -> shares.stream().allMatch(share -> share.low(size) <= share.high(size)))
        .findFirst()
        .orElse(rows);
  }

  private static boolean isRare(Share share) {
    return share.low(1) == 1 && share.least().compareTo(RARE) < 0;
  }

  /**
   * Any share above zero takes a whole row, which in a small cluster is far more than that share.
   */
  private void addOneMember(Share share) {
    add(
        new Limit(
            share.label(), (entry, site) -> 1, (entry, site) -> Double.POSITIVE_INFINITY, 1, false),
        row -> share.groups().ofRow()[row] == share.group() ? 1 : 0);
  }

  private void add(Resource resource) {
    Units units = Units.of(resource.amounts(), Units.FOR_DOUBLES);
    if (units.margin() > 0) {
      rounded.put(limits.size(), new RoundedLoad(resource, units, items));
    }
    long floor = resource.isSize() ? smallest : 0;
    End least = end(resource.least(), limit -> Math.max(floor, units.least(limit)));
    add(
        new Limit(
            resource.label(),
            least,
            end(resource.most(), units::most),
            StrictMath.pow(10, -units.decimals()),
            !resource.amounts().countsRows()),
        row -> (double) units.amounts()[row]);
  }

  private static End end(Limits limits) {
    double[] values = limits.values().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    return (entry, site) -> values[limits.place(entry, site)];
  }

  private static End end(Limits limits, ToLongFunction<BigDecimal> convert) {
    long[] values = limits.inUnits(limits.values().size(), convert);
    return (entry, site) -> (double) values[limits.place(entry, site)];
  }

  private void add(Share share) {
    int[] groups = share.groups().ofRow();
    Ratio least = share.least().coarsened(groups.length, !share.rounded());
    Ratio most = share.most().coarsened(groups.length, share.rounded());
    for (LinearShare end : LinearShare.of(least, most, share.rounded())) {
      add(
          new Limit(
              share.label(),
              (entry, site) -> end.least(),
              (entry, site) -> end.most(),
              1 / end.whole(),
              false),
          row -> end.amount(groups[row] == share.group()));
    }
  }

  private void add(Limit limit, IntToDoubleFunction ofRow) {
    limits.add(limit);
    columns.add(items.totals(ofRow));
  }

  public Items items() {
    return items;
  }

  /** How many limits each cluster has. */
  public int count() {
    return count;
  }

  public double amount(int item, int limit) {
    return amounts[item * count + limit];
  }

  /** The middle of the range of sizes for an entry of the lists. */
  public double middleSize(int entry) {
    return (least(SIZE, entry, 0) + most(SIZE, entry, 0)) / 2;
  }

  /** How many rows may stay out. */
  public int outliers() {
    return outliers;
  }

  @Nullable RoundedLoad rounded(int limit) {
    return rounded.get(limit);
  }

  Limit limit(int limit) {
    return limits.get(limit);
  }

  double least(int limit, int entry, int site) {
    return limits.get(limit).least.at(entry, site);
  }

  double most(int limit, int entry, int site) {
    return limits.get(limit).most.at(entry, site);
  }
}
