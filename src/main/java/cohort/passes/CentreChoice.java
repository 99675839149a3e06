package cohort.passes;

import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses centres on the samples, and spends a pass on better sites where centres are rows. */
final class CentreChoice {
  /** This share of far rows shapes the whole layout, so the full sample is solved as well. */
  private static final double LONG_TAIL = 0.01;

  /** So many sites are kept near each landmark, if only some rows are sites. */
  private static final int MOST_SITES_NEAR_A_LANDMARK = 16;

  /** A penalty for lying beyond the radius is so many times the cost of lying at it. */
  private static final double PENALTY = 1e4;

  private final Request request;
  private final Source source;
  private final EvenSample.Drawn sample;
  private final Coreset coreset;
  private final Run run;
  private final Consumer<String> progress;

  /** The rows that may become centres, besides the sampled clients that are sites themselves. */
  private final List<Row> sites;

  /** Far rows that must be in reach of a centre, where the radius counts. */
  private final List<FarSample.Far> extremes = new ArrayList<>();

  CentreChoice(
      Request request,
      Source source,
      EvenSample.Drawn sample,
      Coreset coreset,
      Run run,
      Consumer<String> progress) {
    this.request = request;
    this.source = source;
    this.sample = sample;
    this.coreset = coreset;
    this.run = run;
    this.progress = progress;
    sites =
        Stream.concat(
                markedSites().stream(), coreset.farRows().stream().filter(request.roles()::isSite))
            .toList();
    addExtremes(coreset.far(), coreset.seeds());
  }

  private List<Row> markedSites() {
    if (!request.roles().has(RoleColumns.SITES)) {
      return List.of();
    }
    int each = Math.min(MOST_SITES_NEAR_A_LANDMARK, request.clusters().most());
    NearestSites near =
        nearestSites("finding near sites", Row.positions(coreset.landmarks()), each);
    return Stream.concat(sample.sites().stream(), near.sites().stream()).toList();
  }

  private NearestSites nearestSites(String purpose, double[][] places, int each) {
    return source.fold(
        purpose,
        new NearestSites(request.roles(), new Landmarks(request.geometry(), places), each));
  }

  /**
   * Remembers far rows for the next choice, and says whether any is new. The farthest from these
   * centres are left out, as far as they can be outliers.
   */
  boolean addExtremes(List<FarSample.Far> found, List<Row> centres) {
    Reach reach = Reach.everywhere(centres, request.geometry());
    double[] lengths = found.stream().mapToDouble(far -> reach.length(far.client())).toArray();
    Set<Long> known =
        extremes.stream().map(far -> far.client().first().id()).collect(Collectors.toSet());
    long farther = 0;
    for (int place : Indices.sortedBy(lengths.length, each -> -lengths[each])) {
      FarSample.Far far = found.get(place);
      farther += far.count();
      if (farther > request.limits().outliers() && !known.contains(far.client().first().id())) {
        extremes.add(far);
      }
    }
    return extremes.size() > known.size();
  }

  /** The centres, without prices, and with the penalties that the radius calls for. */
  PricedCentres choose() {
    SampleProblem problem = sampleProblem();
    SampleClusters found =
        problem.solve(outliersAmong(coreset.nearRows().size(), coreset.lost()), progress);
    if (request.limitsTotals() && !request.mindsEveryRow() && !coreset.far().isEmpty()) {
      found = searchAmongFarRows(found, problem.sites());
    }
    // One pass must be left to count the rows.
    if (request.objective() != Objective.MEANS && !sample.isWhole() && source.passesLeft() > 1) {
      CostRule rule = within(request.limits().radius());
      NearestSites near =
          nearestSites("finding central sites", found.middles(rule), SampleClusters.CANDIDATES);
      found = found.improvedBy(near::sitesNear, rule);
    }
    double reach =
        request.objective() == Objective.RADIUS
            ? Math.min(request.limits().radius(), request.geometry().distance(found.farthest()))
            : request.limits().radius();
    return PricedCentres.of(
        withRoom(found.centres(), problem.sites()), within(reach), request.forms());
  }

  /** The request's costs with penalties beyond a distance. */
  CostRule within(double reach) {
    if (reach == Double.POSITIVE_INFINITY) {
      return request.rule();
    }
    double weight = sample.clients().stream().mapToDouble(request::weight).max().orElse(1);
    double atReach = weight * Math.max(reach, reach * reach);
    return request.rule().within(reach, PENALTY * (atReach > 0 ? atReach : 1));
  }

  /**
   * The solver in memory weighs what rows cost, but counts each as one in sizes and outliers. So
   * under those it gets no far rows, unless a radius needs them, and {@link FarSearch} sees to
   * them.
   */
  private SampleProblem sampleProblem() {
    List<FarSample.Far> far =
        request.mindsEveryRow() ? extremes : request.limitsTotals() ? List.of() : coreset.far();
    return new SampleProblem(request, coreset.nearRows(), far, sites, coreset.standsFor());
  }

  /**
   * A sample may hold more than its share of the outliers by chance, so it is allowed a few more,
   * except under a radius. Any far rows that it has lost are taken to be among them.
   */
  private int outliersAmong(int sampled, int lost) {
    double share =
        (double) request.limits().outliers() * sampled / (double) request.limits().rows();
    boolean exactly = sample.isWhole() || request.mindsEveryRow();
    double allowed = exactly ? Math.floor(share) : Math.ceil(share + 3 * Math.sqrt(share));
    return (int) Math.max(0, Math.min(sampled - 1, allowed) - lost);
  }

  private SampleClusters searchAmongFarRows(SampleClusters found, List<Row> usable) {
    List<List<Row>> starts = new ArrayList<>(List.of(withRoom(found.centres(), usable)));
    if (coreset.lost() > LONG_TAIL * coreset.near().size()) {
      SampleProblem whole = new SampleProblem(request, sample.clients(), List.of(), sites, 1);
      SampleClusters other = whole.solve(outliersAmong(sample.clients().size(), 0), progress);
      starts.add(withRoom(other.centres(), usable));
    }
    progress.accept("trying centres among the far rows");
    return new FarSearch(request, coreset, usable, run).improve(starts);
  }

  /** Adds sites if the sample needs fewer centres than the whole table does. */
  private List<Row> withRoom(List<Row> centres, List<Row> usable) {
    int needed = request.clusters().least();
    Set<Long> taken = centres.stream().map(Row::id).collect(Collectors.toSet());
    List<Row> chosen =
        Stream.concat(centres.stream(), usable.stream().filter(site -> !taken.contains(site.id())))
            .limit(Math.max(needed, centres.size()))
            .toList();
    if (chosen.size() < needed) {
      throw Infeasible.notFound(
          List.of(),
          "The %s sites cannot hold the %s rows; raise -max-size or add sites.",
          chosen.size(),
          request.limits().rows());
    }
    return chosen;
  }
}
