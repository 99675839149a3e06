package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What sites would gain by taking their best items, under the rules, at given multipliers. The
 * prices kept for each site bound that gain in one pass, so only the leading sites need their
 * programmes solved.
 */
final class SiteOffers {
  private static final int SITES_PER_TASK = 16;

  /** A core with so few entries keeps its whole columns. */
  private static final long ENTRIES_TO_KEEP_WHOLE = 12_000;

  /**
   * The sites of the core that open, and the value of the multipliers as far as the core shows.
   *
   * @param slope how much of each item is left unserved
   * @param cutoff the dearest offer that is taken
   */
  record Choice(int[] sites, double value, double[] slope, double cutoff) {}

  /** The candidates' offers, and their value, which is a true bound if they were all sites. */
  record Survey(double value, int[] candidates, double[] offers) {
    int[] ranking() {
      return Indices.pick(candidates, Indices.sortedBy(offers.length, i -> offers[i]));
    }
  }

  private final Relaxation relaxation;
  private final Candidates sites;
  private final int usual;
  private final Run run;
  private final SitePrices prices;
  private final double[] ceilings;
  private long pairs;
  private int[] core = new int[0];
  private List<Catchment> catchments = List.of();

  /** A cluster has about {@code usual} items. */
  SiteOffers(Relaxation relaxation, int usual, Run run) {
    this.relaxation = relaxation;
    this.usual = usual;
    this.run = run;
    sites = relaxation.sites();
    prices = new SitePrices(relaxation, usual, run);
    ceilings = new double[relaxation.itemCount()];
  }

  /** Makes these sites the core, each with the items that it might take near these multipliers. */
  void focus(int[] chosen, double[] multipliers) {
    // A multiplier near zero may rise as if it were a quarter of the mean.
    double typical = Arrays.stream(multipliers).map(Math::abs).average().orElseThrow() / 4;
    SiteFormula formula = new SiteFormula(relaxation, multipliers);
    boolean whole = sites.meanLength() * chosen.length <= ENTRIES_TO_KEEP_WHOLE;
    core = chosen;
    catchments =
        run.workers()
            .map(
                core.length,
                10 * sites.meanLength() * core.length,
                i -> {
                  int site = core[i];
                  Column column = prices.column(site);
                  // A site that opens several times needs other items for each.
                  if (whole || sites.copies()[site] > sites.count()) {
                    return new Catchment(
                        relaxation.rules(), column, prices.of(site), Double.POSITIVE_INFINITY);
                  }
                  prices.settle(site, column, formula, multipliers);
                  run.spend(3L * column.length());
                  return Catchment.near(
                      relaxation.rules(), column, prices.of(site), multipliers, typical, usual);
                });
    pairs = catchments.stream().mapToLong(Catchment::length).sum();
    // The narrowest quarter of the catchments would hold every item back, and their misses are few.
    double rise =
        Selection.valueAt(
            catchments.stream().mapToDouble(Catchment::rise).toArray(), core.length / 4);
    Arrays.setAll(
        ceilings,
        item ->
            multipliers[item] + rise * (Math.abs(multipliers[item]) + typical + Double.MIN_NORMAL));
  }

  /** Above this multiplier, the item would attract sites of the core that do not list it. */
  double ceiling(int item) {
    return ceilings[item];
  }

  /** The pairs of item and site that a step visits. */
  long pairs() {
    return pairs;
  }

  /** The best choice within the core. Its value is only a guide: it leaves out most pairs. */
  Choice choose(Openings openings, double[] multipliers) {
    run.spend(pairs + 40L * core.length + 30L * multipliers.length);
    double[] values = new double[core.length];
    forEach(core.length, pairs, i -> values[i] = estimate(i, multipliers));
    BitSet exact = new BitSet();
    // Each round makes at least one more value exact, so this ends. An exact value is never below
    // its estimate, so a few rounds are usually enough.
    for (int looked = 0; ; ) {
      Optional<int[]> open = openings.cheapest(core, values);
      if (open.isEmpty()) {
        double never = Double.POSITIVE_INFINITY;
        return new Choice(new int[0], never, new double[multipliers.length], never);
      }
      if (Arrays.stream(open.get()).allMatch(exact::get)) {
        return choice(open.get(), values, multipliers);
      }
      looked = Math.max(open.get().length, looked) * 3 / 2 + 1;
      int[] unsure = markNew(Indices.concat(open.get(), Selection.smallest(values, looked)), exact);
      run.spend(20L * core.length + 100L * open.get().length);
      forEach(
          unsure.length,
          10 * pairs / core.length * unsure.length,
          i -> {
            prices.set(core[unsure[i]], catchments.get(unsure[i]).reprice(multipliers, run));
            values[unsure[i]] = estimate(unsure[i], multipliers);
          });
    }
  }

  /** Those of the places that were not yet marked, each once. */
  private static int[] markNew(int[] places, BitSet marked) {
    IntStream.Builder fresh = IntStream.builder();
    for (int place : places) {
      if (!marked.get(place)) {
        marked.set(place);
        fresh.add(place);
      }
    }
    return fresh.build().toArray();
  }

  private double estimate(int place, double[] multipliers) {
    return sites.openingCosts()[core[place]] + catchments.get(place).estimate(multipliers);
  }

  private Choice choice(int[] open, double[] values, double[] multipliers) {
    double[] offers = Indices.pick(values, open);
    double[] slope = relaxation.demand().amounts(multipliers);
    double value = new SiteFormula(relaxation, multipliers).bound(offers, slope);
    for (int place : open) {
      catchments.get(place).serve(slope);
    }
    // Where fewer sites open than may, any further one with a gain would open too.
    boolean room = open.length < relaxation.count().most();
    return new Choice(
        Indices.pick(core, open),
        value,
        slope,
        Arrays.stream(offers).reduce(room ? 0 : Double.NEGATIVE_INFINITY, Math::max));
  }

  /** Visits each candidate's whole column. Offers below the cutoff get their best prices. */
  Survey survey(int[] candidates, Openings openings, double[] multipliers, double cutoff) {
    SiteFormula formula = new SiteFormula(relaxation, multipliers);
    double[] offers = prices.offers(candidates, multipliers, cutoff);
    double value =
        openings
            .cheapest(candidates, offers)
            .map(
                open ->
                    formula.bound(
                        Indices.pick(offers, open), relaxation.demand().amounts(multipliers)))
            .orElse(Double.POSITIVE_INFINITY);
    return new Survey(value, candidates, offers);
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
