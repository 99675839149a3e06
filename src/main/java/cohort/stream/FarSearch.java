package cohort.stream;

import cohort.core.assign.Costs;
import cohort.core.model.Bounds;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.io.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Moves centres to far clusters where that pays, under size bounds or outliers. It is a swap search
 * on the coreset: it tries the site that promises the far rows most in place of the centres that
 * are missed least, recentres, and keeps the result if the {@link WeightedFlow} costs less. So a
 * far cluster gets no centre if it is cheaper as outliers, or too small for its minimum size.
 */
final class FarSearch {
  /** A smaller share of the cost is within the error of the sample. */
  private static final double LEAST_GAIN = 1e-3;

  /** Sites are tried in the order of their promise, so after this many failures little is left. */
  private static final int MOST_FAILURES = 8;

  /** The estimate of a centre's worth ignores the sizes, so several centres are tried. */
  private static final int CENTRES_TRIED = 4;

  private static final int MOST_RECENTRINGS = 8;

  private final Coreset coreset;
  private final List<Line> sites;
  private final RoleCells roles;
  private final Encoder encoder;
  private final StreamBounds limits;
  private final Run run;
  private final long[] weights;
  private final int firstFar;

  /** The site nearest to each far row. */
  private final List<Line> candidates;

  /** What each far row would pay at a site. */
  private final Function<Line, double[]> farCosts;

  FarSearch(
      Coreset coreset,
      List<Line> sites,
      RoleCells roles,
      Encoder encoder,
      StreamBounds limits,
      Run run) {
    this.coreset = coreset;
    this.sites = sites;
    this.roles = roles;
    this.encoder = encoder;
    this.limits = limits;
    this.run = run;
    weights = coreset.weights();
    firstFar = coreset.near().size();
    farCosts = encoder.costsAt(coreset.farRows(), limits.settings().squaresDistances());
    candidates = sitesNear(farCosts, coreset.far().size(), 1).sites().stream().distinct().toList();
  }

  private NearestSites sitesNear(Function<Line, double[]> costs, int places, int each) {
    NearestSites near = new NearestSites(roles, costs, places, each);
    sites.forEach(near::add);
    return near;
  }

  /** Starts from the best of some sets of centres, each of which has room for all rows. */
  SampleClusters improve(List<List<Line>> starts) {
    WeightedFlow best =
        starts.stream()
            .map(start -> recentred(flow(start)))
            .min(Comparator.comparingDouble(WeightedFlow::cost))
            .orElseThrow();
    List<Line> failed = new ArrayList<>();
    while (failed.size() < MOST_FAILURES) {
      Nearest nearest = nearest(best.costs());
      double[] promises = promises(nearest, failed);
      int pick = Selection.greatest(promises);
      if (promises[pick] <= LEAST_GAIN * best.cost()) {
        break;
      }
      WeightedFlow tried = recentred(withSite(best.centres(), candidates.get(pick), nearest));
      if (isBetter(tried, best)) {
        best = tried;
      } else {
        failed.add(candidates.get(pick));
      }
    }
    return best.clusters();
  }

  private WeightedFlow flow(List<Line> centres) {
    return new WeightedFlow(coreset, centres, encoder, limits, run);
  }

  private static boolean isBetter(WeightedFlow tried, WeightedFlow best) {
    return tried.cost() < (1 - LEAST_GAIN) * best.cost();
  }

  /** Each row's nearest centre, and what it pays there and at the next. */
  private record Nearest(int[] centre, double[] first, double[] second) {}

  /** No row pays more than the dearest that must stay, because it could be an outlier instead. */
  private Nearest nearest(Costs costs) {
    int[] centre = new int[costs.rows()];
    double[] first = new double[centre.length];
    double[] second = new double[centre.length];
    double[] own = new double[costs.clusters()];
    for (int row = 0; row < centre.length; row++) {
      costs.ofRow(row, own);
      centre[row] = Selection.least(own);
      first[row] = own[centre[row]];
      own[centre[row]] = Double.POSITIVE_INFINITY;
      second[row] = own[Selection.least(own)];
    }
    double cap = WeightedFlow.withOutlierPrice(new double[0], first, weights, limits.outliers())[0];
    Arrays.setAll(first, row -> Math.min(cap, first[row]));
    return new Nearest(centre, first, second);
  }

  /** What each candidate would save the far rows, apart from what a failed site would have. */
  private double[] promises(Nearest nearest, List<Line> failed) {
    double[] paid = Arrays.copyOfRange(nearest.first, firstFar, weights.length);
    for (Line site : failed) {
      double[] offered = farCosts.apply(site);
      Arrays.setAll(paid, row -> Math.min(paid[row], offered[row]));
    }
    double[] promises = new double[candidates.size()];
    for (int candidate = 0; candidate < promises.length; candidate++) {
      run.workers().checkStop();
      double[] offered = farCosts.apply(candidates.get(candidate));
      for (int row = 0; row < paid.length; row++) {
        promises[candidate] += weights[firstFar + row] * Math.max(0, paid[row] - offered[row]);
      }
    }
    return promises;
  }

  /** The cheapest way found to open the site, in place of a centre or besides them. */
  private WeightedFlow withSite(List<Line> centres, Line site, Nearest nearest) {
    double[] worth = new double[centres.size()];
    for (int row = 0; row < weights.length; row++) {
      worth[nearest.centre[row]] += weights[row] * (nearest.second[row] - nearest.first[row]);
    }
    List<List<Line>> options = new ArrayList<>();
    for (int place : Selection.smallest(worth, CENTRES_TRIED)) {
      List<Line> swapped = new ArrayList<>(centres);
      swapped.set(place, site);
      options.add(swapped);
    }
    if (centres.size() < limits.most()) {
      List<Line> more = new ArrayList<>(centres);
      more.add(site);
      options.add(more);
    }
    return options.stream()
        .map(this::inListOrder)
        .min(Comparator.comparingDouble(WeightedFlow::cost))
        .orElseThrow();
  }

  /** Under a list of sizes, also tries giving the largest entries to the centres with most rows. */
  private WeightedFlow inListOrder(List<Line> centres) {
    WeightedFlow given = flow(centres);
    Bounds bounds = limits.of(centres.size());
    if (bounds.isUniform()) {
      return given;
    }
    int[] centre = nearest(given.costs()).centre;
    double[] wanted = new double[centres.size()];
    for (int row = 0; row < weights.length; row++) {
      wanted[centre[row]] += weights[row];
    }
    int[] entries = bounds.handOut(wanted);
    int[] order = Indices.sortedBy(entries.length, each -> entries[each]);
    WeightedFlow sorted = flow(Arrays.stream(order).mapToObj(centres::get).toList());
    return sorted.cost() < given.cost() ? sorted : given;
  }

  /** The other centres must make up for one that has left, before a swap can be judged. */
  private WeightedFlow recentred(WeightedFlow start) {
    WeightedFlow best = start;
    for (int step = 0; step < MOST_RECENTRINGS; step++) {
      SampleClusters clusters = best.clusters();
      NearestSites near =
          sitesNear(
              encoder.costsAt(clusters.middles(), false),
              best.centres().size(),
              SampleClusters.CANDIDATES);
      WeightedFlow moved = flow(clusters.improvedBy(near::sitesNear, encoder));
      if (!isBetter(moved, best)) {
        return moved.cost() < best.cost() ? moved : best;
      }
      best = moved;
    }
    return best;
  }
}
