package cohort.core.certify;

import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What sites would gain by taking their best rows, within their bounds, at given multipliers. A
 * price kept for each site bounds that gain in one pass, so only the leading sites need a
 * selection.
 */
final class SiteOffers {
  private static final int SITES_PER_TASK = 16;

  /** Finding a price takes as long as so many visits to each row. */
  private static final int WORK_OF_A_PRICE = 5;

  /** The same for sorting a site's rows by group. */
  private static final int WORK_OF_A_MIX = 60;

  /**
   * The sites of the core that open, and the value of the multipliers as far as the core shows.
   *
   * @param slope how much of each row is left unserved
   * @param cutoff the dearest offer that is taken
   */
  record Choice(int[] sites, double value, double[] slope, double cutoff) {}

  /** A value that is a true bound if the candidates were all sites, and these by their offers. */
  record Survey(double value, int[] ranking) {}

  private final RowBlocks rows;
  private final Sites sites;
  private final Demand demand;
  private final int[] allRows;
  private final double[] loads;
  private final int usualRows;
  private final SiteFormula formula;
  private final Run run;
  private final @Nullable MixedOffer mixed;
  private final double[] prices;
  private final double[] ceilings;
  private long pairs;
  private int[] core = new int[0];
  private List<Catchment> catchments = List.of();

  SiteOffers(SiteProblem problem, Demand demand, int usualRows, Run run) {
    this.demand = demand;
    this.usualRows = usualRows;
    this.run = run;
    rows = new RowBlocks(problem);
    sites = problem.sites();
    allRows = Indices.upTo(problem.rows());
    loads = IntStream.range(0, problem.rows()).mapToDouble(problem.assigner()::load).toArray();
    formula = new SiteFormula(sites, loads, problem.mostClusters());
    mixed = problem.assigner().mix().map(MixedOffer::new).orElse(null);
    prices = new double[sites.count()];
    ceilings = new double[loads.length];
  }

  /** Makes these sites the core, each with the rows that it might take near these multipliers. */
  void focus(int[] chosen, double[] multipliers) {
    // A multiplier near zero may rise as if it were a quarter of the mean.
    double typical = Arrays.stream(multipliers).map(Math::abs).average().orElseThrow() / 4;
    core = chosen;
    catchments =
        run.workers()
            .map(
                core.length,
                (long) core.length * loads.length,
                i -> {
                  run.spend((long) WORK_OF_A_PRICE * loads.length);
                  Catchment whole = whole(core[i]);
                  return mixed != null
                      ? whole
                      : whole.narrowed(
                          multipliers, reprice(core[i], whole, multipliers), typical, usualRows);
                });
    pairs = catchments.stream().mapToLong(catchment -> catchment.rows().length).sum();
    // The narrowest quarter of the catchments would hold every row back, and their misses are few.
    double rise =
        Selection.valueAt(
            catchments.stream().mapToDouble(Catchment::rise).toArray(), core.length / 4);
    Arrays.setAll(
        ceilings,
        row ->
            multipliers[row] + rise * (Math.abs(multipliers[row]) + typical + Double.MIN_NORMAL));
  }

  /** Above this multiplier, the row would attract sites of the core that do not list it. */
  double ceiling(int row) {
    return ceilings[row];
  }

  /** The pairs of row and site that a step visits. */
  long pairs() {
    return pairs;
  }

  private Catchment whole(int site) {
    return new Catchment(allRows, rows.column(site), loads, Double.POSITIVE_INFINITY);
  }

  /** The best choice within the core. Its value is only a guide: it leaves out most pairs. */
  Choice choose(Openings openings, double[] multipliers) {
    run.spend(pairs + 40L * core.length + 30L * loads.length);
    double[] values = new double[core.length];
    forEach(core.length, pairs, i -> values[i] = estimate(i, multipliers));
    boolean[] exact = new boolean[core.length];
    // Each round makes at least one more value exact, so this ends. An exact value is never below
    // its estimate, so a few rounds are usually enough.
    for (int looked = 0; ; ) {
      Optional<int[]> open = openings.cheapest(core, values);
      if (open.isEmpty()) {
        return new Choice(
            new int[0],
            Double.POSITIVE_INFINITY,
            new double[loads.length],
            Double.POSITIVE_INFINITY);
      }
      if (Arrays.stream(open.get()).allMatch(i -> exact[i])) {
        return choice(open.get(), values, multipliers);
      }
      looked = Math.max(open.get().length, looked) * 3 / 2 + 1;
      int[] unsure = markNew(Indices.concat(open.get(), Selection.smallest(values, looked)), exact);
      run.spend(20L * core.length + 100L * open.get().length);
      forEach(
          unsure.length,
          WORK_OF_A_PRICE * pairs / core.length * unsure.length,
          place -> values[unsure[place]] = exact(unsure[place], multipliers));
    }
  }

  /** Those of the places that were not yet marked, each once. */
  private static int[] markNew(int[] places, boolean[] marked) {
    IntStream.Builder fresh = IntStream.builder();
    for (int place : places) {
      if (!marked[place]) {
        marked[place] = true;
        fresh.add(place);
      }
    }
    return fresh.build().toArray();
  }

  private double estimate(int place, double[] multipliers) {
    int site = core[place];
    return sites.openingCost(site)
        + catchments.get(place).gain(multipliers, prices[site])
        - prices[site] * limit(site);
  }

  private double exact(int place, double[] multipliers) {
    reprice(core[place], catchments.get(place), multipliers);
    return mixed != null
        ? underMix(mixed, core[place], catchments.get(place), multipliers)
        : estimate(place, multipliers);
  }

  /** The bound on the site that its price stands for. */
  private double limit(int site) {
    return prices[site] > 0 ? sites.max(site) : sites.min(site);
  }

  private Choice choice(int[] open, double[] values, double[] multipliers) {
    double[] taken = new double[loads.length];
    for (int place : open) {
      int site = core[place];
      Catchment catchment = catchments.get(place);
      run.spend(2L * catchment.rows().length);
      if (mixed == null) {
        catchment.take(multipliers, prices[site], limit(site), taken);
      } else {
        for (int row :
            mixed.best(catchment.reduced(multipliers), sites.min(site), sites.max(site)).rows()) {
          taken[row]++;
        }
      }
    }
    double[] offers = Indices.pick(values, open);
    double[] slope = demand.amounts(multipliers);
    double value = formula.bound(Arrays.stream(offers).sum(), multipliers, slope);
    Arrays.setAll(slope, row -> slope[row] - taken[row]);
    // Where fewer sites open than may, any further one with a gain would open too.
    boolean room = open.length < formula.mostClusters();
    return new Choice(
        Indices.pick(core, open),
        value,
        slope,
        Arrays.stream(offers).reduce(room ? 0 : Double.NEGATIVE_INFINITY, Math::max));
  }

  /** Visits every row for each candidate. Offers below the cutoff get their best price. */
  Survey survey(int[] candidates, Openings openings, double[] multipliers, double cutoff) {
    double[] values = new double[candidates.length];
    forEach(
        candidates.length,
        (long) candidates.length * loads.length,
        i -> {
          run.spend(2L * loads.length + 100);
          int site = candidates[i];
          Catchment whole = whole(site);
          values[i] = formula.offer(site, whole.costs(), multipliers, prices[site]);
          if (values[i] < cutoff) {
            double before = prices[site];
            if (reprice(site, whole, multipliers) != before) {
              values[i] = formula.offer(site, whole.costs(), multipliers, prices[site]);
            }
            values[i] = mixed != null ? underMix(mixed, site, whole, multipliers) : values[i];
          }
        });
    double offers =
        openings
            .cheapest(candidates, values)
            .map(open -> Arrays.stream(Indices.pick(values, open)).sum())
            .orElse(Double.POSITIVE_INFINITY);
    return new Survey(
        formula.bound(offers, multipliers, demand.amounts(multipliers)),
        Indices.pick(candidates, Indices.sortedBy(values.length, i -> values[i])));
  }

  private double reprice(int site, Catchment catchment, double[] multipliers) {
    prices[site] = catchment.price(multipliers, sites.min(site), sites.max(site));
    run.spend((prices[site] == 0 ? 1L : WORK_OF_A_PRICE) * catchment.rows().length);
    return prices[site];
  }

  private double underMix(MixedOffer mix, int site, Catchment whole, double[] multipliers) {
    run.spend((long) WORK_OF_A_MIX * loads.length);
    double value =
        sites.openingCost(site)
            + mix.best(whole.reduced(multipliers), sites.min(site), sites.max(site)).value();
    return Double.isInfinite(value)
        ? value
        : value - formula.sumRounding(Math.abs(value) - 2 * whole.gain(multipliers, 0));
  }

  private void forEach(int count, long pairs, IntConsumer task) {
    run.workers()
        .forEachRange(
            count,
            SITES_PER_TASK,
            pairs,
            (first, end) -> {
              for (int i = first; i < end; i++) {
                task.accept(i);
              }
            });
  }
}
