package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The prices that are kept for each site, and the offers that they prove over whole columns. A site
 * gets better ones only while its offer is too low, and tries those of a neighbour first.
 */
final class SitePrices {
  /** So many sites lie near enough to each other to share prices. */
  private static final int NEIGHBOURS = 12;

  /** Finding more neighbourhoods would take longer than they save. */
  private static final int MOST_NEIGHBOURHOODS = 400;

  /** A site's programme is widened at most so often by the items that its prices attract. */
  private static final int MOST_SIFTS = 4;

  private final Relaxation relaxation;
  private final Candidates sites;
  private final int usual;
  private final Run run;
  private final Prices[] prices;
  private final int[] neighbourhood;
  private final int neighbourhoods;

  /** A cluster has about {@code usual} items. */
  SitePrices(Relaxation relaxation, int usual, Run run) {
    this.relaxation = relaxation;
    this.usual = usual;
    this.run = run;
    sites = relaxation.sites();
    prices = new Prices[sites.count()];
    Arrays.fill(prices, Prices.NONE);
    neighbourhoods = Math.min(MOST_NEIGHBOURHOODS, 1 + sites.count() / NEIGHBOURS);
    // A single limit is priced about as quickly as a neighbour's prices are tried.
    neighbourhood =
        relaxation.rules().areFew()
            ? Arrays.stream(Indices.upTo(prices.length))
                .map(site -> site % neighbourhoods)
                .toArray()
            : Zones.around(sites, Zones.spread(sites, neighbourhoods), run).ofSite();
  }

  Prices of(int site) {
    return prices[site];
  }

  void set(int site, Prices better) {
    prices[site] = better;
  }

  Column column(int site) {
    Column column = sites.column(site);
    run.spend(100 + Math.max(column.length(), sites.meanLength()));
    return column;
  }

  /** The candidates' offers, of which any below the cutoff are about the best there are. */
  double[] offers(int[] candidates, double[] multipliers, double cutoff) {
    SiteFormula formula = new SiteFormula(relaxation, multipliers);
    double[] offers = new double[candidates.length];
    int[][] groups = Indices.groups(Indices.pick(neighbourhood, candidates), neighbourhoods);
    run.workers()
        .forEach(
            groups.length,
            2 * sites.meanLength() * candidates.length,
            group -> {
              Prices last = Prices.NONE;
              for (int i : groups[group]) {
                Offer offer = new Offer(candidates[i], column(candidates[i]), formula, multipliers);
                if (offer.value < cutoff
                    && !last.equals(Prices.NONE)
                    && !relaxation.rules().areFew()) {
                  offer.attempt(last);
                }
                if (offer.value < cutoff) {
                  offer.sift(cutoff);
                  last = prices[candidates[i]];
                }
                offers[i] = offer.value;
              }
            });
    return offers;
  }

  /** Finds the best prices of a site with this column. */
  void settle(int site, Column column, SiteFormula formula, double[] multipliers) {
    new Offer(site, column, formula, multipliers).sift(Double.POSITIVE_INFINITY);
  }

  /** The best offer of one site so far. */
  private final class Offer {
    private final int site;
    private final Column column;
    private final SiteFormula formula;
    private final double[] multipliers;
    private double value = Double.NEGATIVE_INFINITY;

    /** The items' costs under the prices of that offer. */
    private double[] priced;

    Offer(int site, Column column, SiteFormula formula, double[] multipliers) {
      this.site = site;
      this.column = column;
      this.formula = formula;
      this.multipliers = multipliers;
      priced = column.costs();
      attempt(prices[site]);
    }

    /** Keeps these prices if they are better, and returns the items' costs under them. */
    double[] attempt(Prices other) {
      double[] costs = other.costs(column);
      double offer = formula.offer(site, column, other, costs);
      run.spend(column.length() + other.work(column));
      if (offer > value) {
        value = offer;
        priced = costs;
        prices[site] = other;
      }
      return costs;
    }

    /**
     * Solves the programme over the cheapest items, and again with those that its prices attract.
     */
    void sift(double cutoff) {
      BitSet listed = new BitSet();
      Arrays.stream(Selection.smallest(reduced(priced), Catchment.length(usual)))
          .forEach(listed::set);
      for (int sift = 0, before = -1;
          sift < MOST_SIFTS && value < cutoff && listed.cardinality() > before;
          sift++) {
        before = listed.cardinality();
        SiteProgram.Solved solved =
            new SiteProgram(relaxation.rules(), column.pick(listed.stream().toArray()))
                .solve(multipliers);
        run.spend(solved.work() + 4L * column.length());
        double[] reduced = reduced(attempt(solved.prices()));
        for (int i = 0; i < reduced.length; i++) {
          if (reduced[i] < 0) {
            listed.set(i);
          }
        }
      }
    }

    private double[] reduced(double[] costs) {
      double[] reduced = new double[costs.length];
      for (int i = 0; i < reduced.length; i++) {
        reduced[i] = costs[i] - multipliers[column.items()[i]];
      }
      return reduced;
    }
  }
}
