package cohort.core.certify;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.ClusterCount;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each site would gain by taking its best rows, within its bounds, at given multipliers. A
 * price kept for each site bounds that gain in one pass, so only the leading sites need a
 * selection.
 */
final class SiteOffers {
  private static final long MOST_STORED = 12_000_000;

  /** The most by which a few operations can be off, as a share of their largest operand. */
  private static final double TERM_ROUNDING = 2 * Math.ulp(1.0);

  /** The sites that open, their total value, and how much of each row they take. */
  record Choice(int[] sites, double value, double[] taken, int[] ranking) {}

  private final RowBlocks rows;
  private final Sites sites;
  private final ClusterCount count;
  private final double[] loads;
  private final double totalLoad;
  private final boolean unitLoads;
  private final Run run;
  private final @Nullable MixedOffer mixed;
  private final double[] prices;
  private final double[] @Nullable [] stored;

  SiteOffers(SiteProblem problem, Run run) {
    this.run = run;
    rows = new RowBlocks(problem);
    sites = problem.sites();
    long largest = Math.max(1, sites.bounds().loosest(1).max()[0]);
    int needed = (int) ((problem.assigner().leastPlaced(problem.rows()) + largest - 1) / largest);
    count = new ClusterCount(Math.max(problem.clusters().least(), needed), problem.mostClusters());
    loads = IntStream.range(0, problem.rows()).mapToDouble(problem.assigner()::load).toArray();
    totalLoad = Arrays.stream(loads).sum();
    unitLoads = Arrays.stream(loads).allMatch(load -> load == 1);
    mixed = problem.assigner().mix().map(MixedOffer::new).orElse(null);
    prices = new double[sites.count()];
    stored = new double[sites.count()][];
  }

  /** Keeps the distances of these sites at hand, as far as memory allows. */
  void store(int[] core) {
    double[] @Nullable [] before = stored.clone();
    Arrays.fill(stored, null);
    int kept = (int) Math.min(core.length, MOST_STORED / loads.length);
    run.workers()
        .forEach(
            kept,
            (long) kept * loads.length,
            i ->
                stored[core[i]] = before[core[i]] != null ? before[core[i]] : rows.column(core[i]));
  }

  private double[] column(int site) {
    double[] column = stored[site];
    return column != null ? column : rows.column(site);
  }

  /** The best choice among the candidates. The ranking lists them all, the more promising first. */
  Choice choose(int[] candidates, double[] multipliers) {
    long pairs = (long) candidates.length * loads.length;
    run.spend(pairs + 200L * candidates.length);
    double[] values = new double[candidates.length];
    int share = 16;
    run.workers()
        .forEach(
            (candidates.length + share - 1) / share,
            pairs,
            task -> {
              for (int i = task * share; i < Math.min(candidates.length, (task + 1) * share); i++) {
                values[i] = value(candidates[i], column(candidates[i]), multipliers);
              }
            });
    // Each round makes at least one more value exact, so this ends. An exact value is never below
    // its estimate, so a few rounds are usually enough.
    boolean[] exact = new boolean[candidates.length];
    int[] leaders;
    int[] unsure;
    int looked = count.most();
    do {
      leaders = Selection.smallest(values, count.most());
      unsure =
          Arrays.stream(leaders).allMatch(i -> exact[i])
              ? new int[0]
              : Arrays.stream(Selection.smallest(values, looked)).filter(i -> !exact[i]).toArray();
      looked += looked / 2 + 1;
      int[] batch = unsure;
      run.workers()
          .forEach(
              batch.length,
              8L * batch.length * loads.length,
              i -> {
                values[batch[i]] = reprice(candidates[batch[i]], multipliers);
                exact[batch[i]] = true;
              });
    } while (unsure.length > 0);
    int[] settled = leaders;
    int[] byValue =
        Indices.pick(settled, Indices.sortedBy(settled.length, i -> values[settled[i]]));
    int[] open =
        IntStream.range(0, byValue.length)
            .filter(rank -> rank < count.least() || values[byValue[rank]] < 0)
            .map(rank -> byValue[rank])
            .toArray();
    double[] taken = new double[loads.length];
    Arrays.stream(open).forEach(i -> take(candidates[i], multipliers, taken));
    int[] ranking =
        candidates.length < sites.count()
            ? new int[0]
            : Indices.pick(candidates, Indices.sortedBy(values.length, i -> values[i]));
    return new Choice(
        Indices.pick(candidates, open),
        Arrays.stream(open).mapToDouble(i -> values[i]).sum(),
        taken,
        ranking);
  }

  /**
   * The most by which rounding can have raised a bound, apart from what each site's value already
   * allows for. One far row makes some multipliers huge, and then this is far from negligible.
   */
  double rounding(double[] multipliers, double[] amounts) {
    double inSites = 0;
    double inTotal = 0;
    for (int row = 0; row < multipliers.length; row++) {
      inSites += Math.abs(multipliers[row]);
      inTotal += Math.abs(multipliers[row]) * amounts[row];
    }
    return TERM_ROUNDING * count.most() * inSites + sumRounding(inTotal);
  }

  /** The most by which a sum over the rows can be off, given the total size of its terms. */
  private double sumRounding(double size) {
    return (loads.length + count.most() + 4) * Math.ulp(1.0) / 2 * size;
  }

  /** A lower bound on the site's value, which is exact but for rounding at its best price. */
  private double value(int site, double[] distances, double[] multipliers) {
    double price = prices[site];
    double even = 0;
    double odd = 0;
    int row = 0;
    for (; row + 1 < distances.length; row += 2) {
      double first = distances[row] - multipliers[row] + price * loads[row];
      double second = distances[row + 1] - multipliers[row + 1] + price * loads[row + 1];
      even += first - Math.abs(first);
      odd += second - Math.abs(second);
    }
    double last =
        row < distances.length
            ? Math.min(0, distances[row] - multipliers[row] + price * loads[row])
            : 0;
    double gained = (even + odd) / 2 + last;
    double worth = price * (price > 0 ? sites.max(site) : sites.min(site));
    double rounding =
        sumRounding(sites.openingCost(site) - gained + Math.abs(worth))
            + TERM_ROUNDING * Math.abs(price) * totalLoad;
    return sites.openingCost(site) + gained - worth - rounding;
  }

  private double reprice(int site, double[] multipliers) {
    run.spend((unitLoads ? 5L : 60L) * loads.length);
    double[] distances = column(site);
    double[] each = new double[loads.length];
    double attracted = 0;
    for (int row = 0; row < each.length; row++) {
      each[row] = distances[row] - multipliers[row];
      attracted += each[row] < 0 ? loads[row] : 0;
    }
    double size = Math.max(sites.min(site), Math.min(sites.max(site), attracted));
    prices[site] =
        size == attracted
            ? 0
            : unitLoads ? -Selection.valueAt(each, (int) size - 1) : -marginalPerLoad(each, size);
    if (mixed != null) {
      run.spend(60L * loads.length);
      double value =
          sites.openingCost(site) + mixed.best(each, sites.min(site), sites.max(site)).value();
      double gains = -Arrays.stream(each).filter(cost -> cost < 0).sum();
      return Double.isInfinite(value) ? value : value - sumRounding(Math.abs(value) + 2 * gains);
    }
    return value(site, distances, multipliers);
  }

  private double marginalPerLoad(double[] each, double size) {
    double filled = 0;
    double ratio = 0;
    for (int row :
        Indices.sortedBy(
            each.length,
            candidate ->
                loads[candidate] == 0
                    ? Double.POSITIVE_INFINITY
                    : each[candidate] / loads[candidate])) {
      if (filled < size && loads[row] > 0) {
        filled += loads[row];
        ratio = each[row] / loads[row];
      }
    }
    return ratio;
  }

  /** Adds the site's rows to the tally. Those exactly at its price share what room is left. */
  private void take(int site, double[] multipliers, double[] taken) {
    run.spend(2L * taken.length);
    double[] distances = column(site);
    if (mixed != null) {
      double[] each = new double[taken.length];
      Arrays.setAll(each, row -> distances[row] - multipliers[row]);
      Arrays.stream(mixed.best(each, sites.min(site), sites.max(site)).rows())
          .forEach(row -> taken[row]++);
      return;
    }
    double price = prices[site];
    double room = price > 0 ? sites.max(site) : sites.min(site);
    double tied = 0;
    int[] edge = new int[0];
    for (int row = 0; row < taken.length; row++) {
      double priced = distances[row] - multipliers[row] + price * loads[row];
      double noise = 1e-13 * Math.abs(price) * loads[row];
      if (priced < -noise) {
        taken[row]++;
        room -= loads[row];
      } else if (priced <= noise && edge.length < 1_000) {
        edge = Indices.concat(edge, row);
        tied += loads[row];
      }
    }
    for (int row : edge) {
      taken[row] += tied > 0 ? Math.max(0, Math.min(1, room / tied)) : 0;
    }
  }
}
