package cohort.core.improve.exact;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.LinearLimits;
import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Tie;
import cohort.core.improve.annealing.WishModel;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.Centring;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Adjacency;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The price of every set of items, as a cluster or as the outliers. A set is the bits of an int.
 * Prices are by measure and then by set. The measures are each wish's amount, and last the cost,
 * which is infinite if the set breaks a primitive. Each measure of a clustering is the sum of its
 * sets' prices, except that a radius is the largest.
 */
final class Subsets {
  static final double INVALID = Double.POSITIVE_INFINITY;

  private final GeneralModel general;
  private final List<WishModel> wishes;
  private final Run run;
  private final Items items;
  private final int sets;
  private final Centring.Reach reach;

  /** What a cluster pays wherever it is centred. */
  private final double[][] anywhere;

  private final Map<Integer, double[]> costsBySite = new HashMap<>();
  private final Map<List<Integer>, double[][]> missesByLimits = new HashMap<>();

  Subsets(GeneralModel general, List<WishModel> wishes, Run run) {
    this.general = general;
    this.wishes = wishes;
    this.run = run;
    items = general.items;
    sets = 1 << items.count();
    reach = general.within(general.reach, row -> 0);
    anywhere = ties(false);
    general.model.primitives().adjacency().ifPresent(graph -> forbid(set -> isSplit(set, graph)));
    forbid(set -> set == 0);
  }

  private void forbid(IntPredicate broken) {
    IntStream.range(0, sets).filter(broken).forEach(set -> anywhere[wishes.size()][set] = INVALID);
  }

  static boolean has(int set, int item) {
    return ((set >>> item) & 1) == 1;
  }

  private boolean isSplit(int set, Adjacency graph) {
    int[] labels = new int[items.count()];
    Arrays.setAll(labels, row -> has(set, row) ? 0 : 1);
    return graph.pieces(labels).stream().filter(piece -> has(set, piece[0])).count() > 1;
  }

  /** The prices of staying out. */
  double[][] ofOutliers() {
    double[][] prices = ties(true);
    double[] rows = totals(items::size);
    for (int wish = 0; wish < wishes.size(); wish++) {
      WishModel model = wishes.get(wish);
      if (model.wish().isCoverage()) {
        double[] demands = totals(item -> model.demands()[item]);
        int free = model.wish().rules().outliers();
        double[] amounts = prices[wish];
        Arrays.setAll(amounts, set -> amounts[set] + (rows[set] > free ? demands[set] : 0));
      }
    }
    double[] costs = prices[wishes.size()];
    Arrays.setAll(costs, set -> rows[set] > general.limits.outliers() ? INVALID : costs[set]);
    return prices;
  }

  /** The prices of a cluster with that site and entry, in new arrays. */
  double[][] ofCluster(Centre centre) {
    int site = general.model.primitives().hasLimitsBySite() ? centre.site() : 0;
    double[][] misses =
        missesByLimits.computeIfAbsent(
            List.of(centre.entry(), site), key -> misses(centre.entry(), site));
    double[][] prices = Arrays.stream(anywhere).map(double[]::clone).toArray(double[][]::new);
    for (int measure = 0; measure < prices.length; measure++) {
      VectorMath.add(prices[measure], 1, misses[measure]);
    }
    VectorMath.add(prices[wishes.size()], 1, costsBySite.computeIfAbsent(centre.site(), this::at));
    return prices;
  }

  /** Each set's rows that have a target, but not this one. */
  double[] strays(Payment.Targets targets, int target) {
    return totals(
        item ->
            (double)
                Arrays.stream(Indices.pick(targets.ofRow(), items.rows(item)))
                    .filter(own -> own >= 0 && own != target)
                    .count());
  }

  private double[] totals(IntToDoubleFunction ofItem) {
    return joined(ofItem, false);
  }

  private double[] joined(IntToDoubleFunction ofItem, boolean takesLargest) {
    double[] joined = new double[sets];
    for (int item = 0; item < items.count(); item++) {
      double own = ofItem.applyAsDouble(item);
      for (int rest = 0; rest < 1 << item; rest++) {
        joined[rest | (1 << item)] =
            takesLargest ? Math.max(joined[rest], own) : joined[rest] + own;
      }
    }
    return joined;
  }

  /** Measures each set as cluster 0, with the other items in cluster 1, by one move a set. */
  private double[] measure(Placement placement, IntToDoubleFunction ofSet) {
    double[] values = new double[sets];
    for (int step = 1; step < sets; step++) {
      int set = step ^ (step >>> 1);
      int item = Integer.numberOfTrailingZeros(step);
      placement.move(item, has(set, item) ? 0 : 1);
      values[set] = ofSet.applyAsDouble(set);
    }
    return values;
  }

  private double[][] misses(int entry, int site) {
    double[][] misses = new double[wishes.size() + 1][];
    for (int measure = 0; measure < misses.length; measure++) {
      LinearLimits limits = measure < wishes.size() ? wishes.get(measure).limits() : general.limits;
      run.spend(10L * sets * limits.count());
      Placement placement = new Placement(limits, 2, Indices.filled(items.count(), 1));
      misses[measure] = measure(placement, set -> placement.violationAt(0, entry, site));
    }
    return withLastHard(misses);
  }

  private static double[][] withLastHard(double[][] amounts) {
    double[] last = amounts[amounts.length - 1];
    Arrays.setAll(last, set -> last[set] > 0 ? INVALID : 0);
    return amounts;
  }

  private double[][] ties(boolean staysOut) {
    double[][] amounts = new double[wishes.size() + 1][];
    Arrays.setAll(
        amounts,
        measure ->
            measure < wishes.size()
                ? ties(wishes.get(measure).limits(), wishes.get(measure).tieWeights(), staysOut)
                : ties(
                    LinearLimits.ofWish(new Primitives.Builder().build(), items),
                    items.ties().stream().mapToDouble(tie -> 1).toArray(),
                    staysOut));
    return withLastHard(amounts);
  }

  /** With one cluster, the other items stay out, where they are apart from everyone. */
  private double[] ties(LinearLimits limits, double[] weights, boolean staysOut) {
    run.spend(10L * sets * weights.length);
    Placement placement = new Placement(limits, 1, Indices.filled(items.count(), 1));
    List<Tie> ties = placement.ties.all();
    return measure(
        placement,
        set -> {
          double sum = 0;
          for (int tie = 0; tie < weights.length; tie++) {
            sum += weights[tie] * part(ties.get(tie), placement.ties.amount(tie), set, staysOut);
          }
          return sum;
        });
  }

  /** The part of a tie's amount that falls to a set, so that the parts of a clustering add up. */
  private static int part(Tie tie, int amount, int set, boolean staysOut) {
    boolean hasFirst = has(set, tie.items()[0]);
    return switch (tie.kind()) {
      case CONFLICT, APART -> staysOut ? 0 : amount;
      case TOGETHER -> hasFirst ? 0 : amount;
      case FRIENDS -> !hasFirst ? 0 : staysOut ? 1 : amount;
    };
  }

  private double[] at(int site) {
    double[] costs = new double[sets];
    if (!general.model.objective().hasSites()) {
      double[] broken = anywhere[wishes.size()];
      Arrays.setAll(costs, set -> broken[set] == INVALID ? INVALID : atMean(rows(set)));
      return costs;
    }
    Centre centre = Centre.atSite(site, 0);
    double[] paid = joined(item -> paid(items.rows(item), centre), general.isRadius());
    Arrays.setAll(costs, set -> paid[set] + general.points.openingCosts()[site]);
    return costs;
  }

  private double atMean(int[] rows) {
    Centre mean = centre(Centre.atSite(0, 0), rows);
    return general.model.objective().hasCentres()
        ? paid(rows, mean) + general.points.openingCosts()[0]
        : rows.length * VectorMath.dot(mean.position(), mean.position());
  }

  /** Without other candidates a site stays, and a mean moves to its rows. */
  Centre centre(Centre given, int[] rows) {
    return general.centring.best(given, rows, new int[0], reach, run);
  }

  private double paid(int[] rows, Centre centre) {
    run.spend(rows.length);
    double[] costs = new double[rows.length];
    general.centring.gather(rows).costsAt(centre, costs);
    double paid = 0;
    for (int i = 0; i < rows.length; i++) {
      if (reach.beyond(rows[i], centre.site(), costs[i]) > 0) {
        return INVALID;
      }
      paid =
          general.isRadius() ? Math.max(paid, costs[i]) : paid + general.weight(rows[i]) * costs[i];
    }
    return paid;
  }

  int[] rows(int set) {
    return IntStream.range(0, general.model.rows())
        .filter(row -> has(set, items.of(row)))
        .toArray();
  }
}
