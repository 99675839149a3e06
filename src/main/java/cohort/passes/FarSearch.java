package cohort.passes;

import cohort.core.model.Group;
import cohort.core.model.Objective;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Moves centres to far clusters where that pays, under limits or outliers. It is a swap search on
 * the coreset: it tries the site that promises the far rows most in place of the centres that are
 * missed least, recentres, and keeps the result if its {@link Allocation} costs less. So a far
 * cluster gets no centre if it is cheaper as outliers, or too small for its minimums.
 */
final class FarSearch {
  /** A smaller share of the cost is within the error of the sample. */
  private static final double LEAST_GAIN = 1e-3;

  /** Sites are tried in the order of their promise, so after this many failures little is left. */
  private static final int MOST_FAILURES = 8;

  /** Failures may take about so many pairs of bundle and centre in all, for each step of a try. */
  private static final long PAIRS_FOR_FAILURES = 2_000_000;

  /** The estimate of a centre's worth ignores the limits, so several centres are tried. */
  private static final int CENTRES_TRIED = 4;

  private static final int MOST_RECENTRINGS = 8;

  private final Request request;
  private final List<Row> sites;
  private final Run run;
  private final List<Bundle> bundles;
  private final Vectors space;
  private final int firstFar;
  private final Landmarks farRows;

  /** The site nearest to each far row. */
  private final List<Row> candidates;

  FarSearch(Request request, Coreset coreset, List<Row> sites, Run run) {
    this.request = request;
    this.sites = sites;
    this.run = run;
    bundles = coreset.bundles(request);
    space = request.geometry().vectors(Row.positions(coreset.rows()));
    firstFar = coreset.near().size();
    farRows = new Landmarks(request.geometry(), Row.positions(coreset.farRows()));
    candidates = sitesNear(farRows, 1).sites().stream().distinct().toList();
  }

  private NearestSites sitesNear(Landmarks places, int each) {
    NearestSites near = new NearestSites(request.roles(), places, each);
    sites.forEach(near::add);
    return near;
  }

  /** Starts from the best of some sets of centres, each of which has room for all rows. */
  SampleClusters improve(List<List<Row>> starts) {
    Allocation best =
        starts.stream()
            .map(start -> recentred(allocate(start)))
            .min(Comparator.comparingDouble(Allocation::cost))
            .orElseThrow();
    List<Row> failed = new ArrayList<>();
    long affordable = PAIRS_FOR_FAILURES / bundles.size() / best.priced().clusters();
    while (failed.size() < Math.max(1, Math.min(MOST_FAILURES, affordable))) {
      Nearest nearest = nearest(best.priced());
      double[] promises = promises(nearest, failed);
      int pick = Selection.greatest(promises);
      if (promises[pick] <= LEAST_GAIN * best.cost()) {
        break;
      }
      Allocation tried = recentred(withSite(best.priced(), candidates.get(pick), nearest));
      if (isBetter(tried, best)) {
        best = tried;
      } else {
        failed.add(candidates.get(pick));
      }
    }
    return clusters(best);
  }

  private Allocation allocate(List<Row> centres) {
    return allocate(PricedCentres.of(centres, request.rule(), request.forms()));
  }

  private Allocation allocate(PricedCentres priced) {
    return Allocation.of(bundles, priced, request.forms(), Allocation.Precision.ROUGH, run);
  }

  private static boolean isBetter(Allocation tried, Allocation best) {
    return tried.cost() < (1 - LEAST_GAIN) * best.cost();
  }

  /** Each bundle's nearest centre, and what a row of it pays there and at the next. */
  private record Nearest(int[] centre, double[] first, double[] second) {}

  /** No row pays more than the dearest that must stay, because it could be an outlier instead. */
  private Nearest nearest(PricedCentres priced) {
    int[] centre = new int[bundles.size()];
    double[] first = new double[centre.length];
    double[] second = new double[centre.length];
    double[] own = new double[priced.clusters()];
    for (int place = 0; place < centre.length; place++) {
      Bundle bundle = bundles.get(place);
      Arrays.setAll(own, cluster -> bundle.paid(priced, cluster));
      centre[place] = Selection.least(own);
      first[place] = own[centre[place]];
      own[centre[place]] = Double.POSITIVE_INFINITY;
      second[place] = own[Selection.least(own)];
    }
    double cap = Allocation.dearestToStay(bundles, first, request.limits().outliers());
    Arrays.setAll(first, place -> Math.min(cap, first[place]));
    return new Nearest(centre, first, second);
  }

  /** What a row of each far bundle would pay at a site. */
  private double[] offers(Row site) {
    double[] offers = farRows.lengthsTo(site);
    Arrays.setAll(
        offers, far -> request.rule().paid(bundles.get(firstFar + far).weight(), offers[far]));
    return offers;
  }

  /** What each candidate would save the far rows, apart from what a failed site would have. */
  private double[] promises(Nearest nearest, List<Row> failed) {
    double[] paid = Arrays.copyOfRange(nearest.first, firstFar, bundles.size());
    for (Row site : failed) {
      double[] offered = offers(site);
      Arrays.setAll(paid, far -> Math.min(paid[far], offered[far]));
    }
    double[] promises = new double[candidates.size()];
    for (int candidate = 0; candidate < promises.length; candidate++) {
      run.workers().checkStop();
      double[] offered = offers(candidates.get(candidate));
      for (int far = 0; far < paid.length; far++) {
        promises[candidate] += rows(firstFar + far) * Math.max(0, paid[far] - offered[far]);
      }
    }
    return promises;
  }

  private double rows(int bundle) {
    return (double) bundles.get(bundle).rows();
  }

  /** The cheapest way found to open the site, in place of a centre or besides them. */
  private Allocation withSite(PricedCentres priced, Row site, Nearest nearest) {
    List<Row> centres = priced.centres();
    double[] worth = new double[centres.size()];
    for (int place = 0; place < bundles.size(); place++) {
      worth[nearest.centre[place]] += rows(place) * (nearest.second[place] - nearest.first[place]);
    }
    List<PricedCentres> options = new ArrayList<>();
    for (int place : Selection.smallest(worth, CENTRES_TRIED)) {
      List<Row> swapped = new ArrayList<>(centres);
      swapped.set(place, site);
      options.add(new PricedCentres(swapped, priced.rule(), priced.prices()));
    }
    if (centres.size() < request.clusters().most()) {
      List<Row> more = new ArrayList<>(centres);
      more.add(site);
      options.add(PricedCentres.of(more, priced.rule(), request.forms()));
    }
    return options.stream()
        .map(this::inListOrder)
        .min(Comparator.comparingDouble(Allocation::cost))
        .orElseThrow();
  }

  /** Under lists of limits, also tries giving the largest sizes to the centres with most rows. */
  private Allocation inListOrder(PricedCentres priced) {
    List<Row> centres = priced.centres();
    Allocation given = allocate(priced);
    LinearForms forms = request.forms();
    if (!forms.hasLists()) {
      return given;
    }
    int count = centres.size();
    int[] centre = nearest(given.priced()).centre;
    double[] wanted = new double[count];
    for (int place = 0; place < centre.length; place++) {
      wanted[centre[place]] += rows(place);
    }
    int[] byWant = Indices.sortedBy(count, cluster -> wanted[cluster]);
    int[] byAllowance =
        Indices.sortedBy(
            count, entry -> forms.least(0, entry, count) + forms.most(0, entry, count));
    List<Row> handedOut = new ArrayList<>(centres);
    IntStream.range(0, count)
        .forEach(rank -> handedOut.set(byAllowance[rank], centres.get(byWant[rank])));
    Allocation sorted = allocate(handedOut);
    return sorted.cost() < given.cost() ? sorted : given;
  }

  /** The other centres must make up for one that has left, before a swap can be judged. */
  private Allocation recentred(Allocation start) {
    Allocation best = start;
    for (int step = 0; step < MOST_RECENTRINGS; step++) {
      Allocation moved =
          allocate(
              new PricedCentres(recentre(clusters(best)), request.rule(), best.priced().prices()));
      if (!isBetter(moved, best)) {
        return moved.cost() < best.cost() ? moved : best;
      }
      best = moved;
    }
    return best;
  }

  private List<Row> recentre(SampleClusters clusters) {
    double[][] middles = clusters.middles(request.rule());
    if (request.objective() == Objective.MEANS) {
      return Arrays.stream(middles).map(Row::at).toList();
    }
    NearestSites near =
        sitesNear(new Landmarks(request.geometry(), middles), SampleClusters.CANDIDATES);
    return clusters.improvedBy(near::sitesNear, request.rule()).centres();
  }

  private SampleClusters clusters(Allocation allocation) {
    Map<Integer, List<Allocation.Part>> byCluster =
        allocation.placed().stream().collect(Collectors.groupingBy(Allocation.Part::cluster));
    List<Group> members = new ArrayList<>();
    for (int cluster = 0; cluster < allocation.priced().clusters(); cluster++) {
      List<Allocation.Part> parts = byCluster.getOrDefault(cluster, List.of());
      members.add(
          new Group(
              parts.stream().mapToInt(Allocation.Part::bundle).toArray(),
              parts.stream()
                  .mapToDouble(part -> (double) part.rows() * bundles.get(part.bundle()).weight())
                  .toArray()));
    }
    return new SampleClusters(space, allocation.priced().centres(), members);
  }
}
