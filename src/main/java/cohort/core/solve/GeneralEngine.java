package cohort.core.solve;

import cohort.core.assign.general.Shortfall;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralDecomposition;
import cohort.core.improve.general.GeneralModel;
import cohort.core.improve.general.GeneralSearch;
import cohort.core.improve.neighbourhoods.NeighbourhoodSearch;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Infeasible;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Origin;
import cohort.core.model.Part;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The engine for the models that no specialised assigner supports. It has no factor. */
final class GeneralEngine implements Engine<Attempt> {
  private static final String METHOD = "prices and repair";

  /** Under a time limit, a cover leaves the rest of the time to the descent from it. */
  private static final double TIME_FOR_A_COVER = 0.5;

  private final GeneralModel general;
  private final GeneralSearch search;
  private final Optional<Guide> guide;
  private final Effort effort;
  private final boolean isTry;

  private GeneralEngine(
      Model model,
      ClusterCount possible,
      Optional<Guide> guide,
      Effort effort,
      boolean isTry,
      Run run) {
    this.guide = guide;
    this.effort = effort;
    this.isTry = isTry;
    general = new GeneralModel(model, possible, run.workers());
    search = new GeneralSearch(general);
  }

  /**
   * Even without a search it goes on until the primitives hold, for nothing else may be returned.
   *
   * @param isTry whether the caller has another way, so that it should give up soon
   */
  static Solution solve(
      Model model,
      ClusterCount possible,
      Optional<Guide> guide,
      Effort effort,
      boolean isTry,
      Run run) {
    run.workers().announce("placing the rows under all constraints");
    GeneralEngine engine = new GeneralEngine(model, possible, guide, effort, isTry, run);
    Driver.Found<Attempt> found =
        engine
            .validGuide(run.untimed())
            .map(answer -> new Driver.Found<>(answer, answer))
            .or(() -> Driver.search(engine, run))
            .orElseThrow(OutOfTime::new);
    if (!found.best().isFeasible()) {
      throw run.isLate() ? new OutOfTime() : notFound(found.best());
    }
    return solution(
        model, engine.search.labels(found.best()), found.best(), METHOD, found.first().value());
  }

  /** If the answer to an easier request keeps the other primitives too, they cost nothing. */
  private Optional<Attempt> validGuide(Run run) {
    return guide
        .filter(given -> given.kind() == Guide.Kind.RELAXED && effort != Effort.NONE)
        .filter(
            given ->
                Arrays.stream(general.model.primitives().requiredSites())
                    .allMatch(site -> Indices.find(Centre.sites(given.centres()), site) >= 0))
        .flatMap(
            given ->
                Optional.of(search.appraise(given.centres(), given.labels(), run))
                    .filter(
                        attempt ->
                            attempt.isFeasible()
                                && Arrays.equals(search.labels(attempt), given.labels())));
  }

  private int clusters() {
    return guide.map(given -> given.centres().size()).orElse(general.clusters.most());
  }

  private boolean hasParts(int clusters) {
    return effort.restarts()
        && general.listsNearCentres(clusters)
        && !general.isRadius()
        && Part.canBeCutFrom(general.model);
  }

  @Override
  public Schedule schedule() {
    int clusters = clusters();
    int scale = Math.max(1, effort.scale());
    int patience = scale * GeneralBudgets.generalPatience(general.itemCount(), clusters);
    long pairs = (long) general.itemCount() * clusters;
    boolean dear = pairs > scale * GeneralBudgets.PAIRS_FOR_ONE_DESCENT;
    boolean once =
        effort == Effort.QUICK
            || (guide.isPresent()
                && !general.isRadius()
                && (dear || general.listsNearCentres(clusters)));
    int starts =
        pairs > GeneralBudgets.PAIRS_FOR_MANY_STARTS || effort == Effort.NONE
            ? 2
            : 2 * IteratedSearch.WIDTH;
    long toRepair = scale * SearchBudgets.forClusters(GeneralBudgets.GENERAL_START, clusters);
    boolean kicks = effort.restarts() && !hasParts(clusters) && !(once && dear);
    return new Schedule(
        once ? 1 : starts,
        scale * SearchBudgets.forClusters(GeneralBudgets.GENERAL_SEARCH, clusters),
        0,
        kicks ? patience : 0,
        // A radius stays level for long, and then falls in one step.
        general.isRadius() ? Long.MAX_VALUE : scale * GeneralBudgets.IDLE_KICKS,
        Optional.of(
            new Repair(isTry ? toRepair / GeneralBudgets.PARTS_FOR_A_TRY : toRepair, patience)));
  }

  @Override
  public Attempt start(int index, Run run) {
    if (index == 0 && guide.isPresent()) {
      return search.from(guide.get().centres(), guide.get().labels(), run);
    }
    // More clusters cost less, but fewer may be all that fits.
    ClusterCount count = general.clusters;
    return search.fromSeeds(
        index % 2 == 0 ? count.most() : run.random().nextInt(count.least(), count.most() + 1), run);
  }

  @Override
  public Optional<Attempt> reserve(Run run) {
    return Guides.covering(general.model, general.clusters)
        .flatMap(
            plan ->
                plan.run(Optional.empty(), run.withoutProgress().withTimeShare(TIME_FOR_A_COVER)))
        .map(
            found ->
                search.from(
                    Guide.of(general.model, found, Guide.Kind.ROUGH).centres(), new int[0], run));
  }

  @Override
  public Attempt kick(Attempt from, Run run) {
    return search.kick(from, run);
  }

  @Override
  public boolean isValid(Attempt state) {
    return state.isFeasible();
  }

  @Override
  public Optional<Restriction<Attempt>> restrict(Attempt from) {
    int clusters = from.centres().size();
    if (!hasParts(clusters)) {
      return Optional.empty();
    }
    long perCluster = GeneralBudgets.NEIGHBOURHOODS_PER_CLUSTER;
    return Optional.of(
        new Restriction<>(
            new NeighbourhoodSearch(SearchBudgets.NEIGHBOURHOOD, perCluster, 2 * effort.scale()),
            1,
            effort.times(perCluster * clusters),
            (state, run) -> {
              GeneralDecomposition parts = new GeneralDecomposition(general, state, run);
              return new Split<>(parts, parts::attempt);
            }));
  }

  private static Infeasible notFound(Attempt nearest) {
    List<Shortfall> broken = nearest.shortfalls();
    boolean loads = broken.stream().allMatch(Shortfall::isLoad);
    return Infeasible.notFound(
        broken.stream().map(shortfall -> shortfall.label().name()).toList(),
        "No %s was found, but the request is not proved impossible. In the nearest attempt %s.%s"
            + " %s.",
        loads ? "packing" : "clustering",
        Shortfall.describe(broken),
        loads ? " A row is never split." : "",
        Shortfall.remedy(broken, "Relax that, change -N, or try -search thorough"));
  }

  /** The solution of an attempt whose rows have these labels, and which a method began. */
  static Solution solution(
      Model model, int[] labels, Attempt best, String method, double firstCost) {
    List<Centre> found = best.centres();
    Memberships memberships = memberships(model, labels, found.size());
    int[] order =
        model.primitives().hasLists()
            ? Indices.sortedBy(found.size(), cluster -> found.get(cluster).entry())
            : memberships.byFirstRow();
    List<Centre> centres = Arrays.stream(order).mapToObj(found::get).toList();
    Origin origin =
        new Origin(
            method,
            firstCost,
            new Guarantee.None("this combination of constraints is met by a heuristic"),
            List.of());
    Solution solution =
        new Solution(
            memberships.renumbered(order),
            !model.objective().hasSites()
                ? new Centres.AtMeans(
                    centres.stream().map(Centre::position).toArray(double[][]::new))
                : new Centres.AtSites(centres.stream().mapToInt(Centre::site).toArray()),
            best.value(),
            origin);
    return (model.primitives().hasLists()
            ? solution.withEntries(centres.stream().mapToInt(Centre::entry).toArray())
            : solution)
        .scaled(model.primitives().payment().costScale());
  }

  private static Memberships memberships(Model model, int[] labels, int clusters) {
    if (!(model.primitives().payment() instanceof Payment.Expected expected)) {
      return Memberships.of(clusters, labels);
    }
    return Memberships.ofShares(
        clusters,
        labels.length,
        row ->
            labels[row] < 0
                ? List.of()
                : List.of(new Memberships.Share(row, labels[row], expected.probabilities()[row])));
  }
}
