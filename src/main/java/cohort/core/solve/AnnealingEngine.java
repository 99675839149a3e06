package cohort.core.solve;

import cohort.core.assign.general.Shortfall;
import cohort.core.certify.AlikeBound;
import cohort.core.improve.annealing.AnnealingSearch;
import cohort.core.improve.general.Attempt;
import cohort.core.model.Adjacency;
import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Memberships;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.CostListener;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.OutOfTime;
import cohort.core.work.Run;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The engine for connected clusters, friends and alike groups. It anneals a clustering that keeps
 * the other primitives, which on a fine map is nearly the answer. It has no factor.
 */
final class AnnealingEngine implements Engine<Attempt> {
  private final Model model;
  private final AnnealingSearch search;
  private final Optional<Guide> guide;
  private final Effort effort;

  /** A cost that is as good as any. */
  private final double bound;

  private AnnealingEngine(
      Model model, ClusterCount possible, Optional<Guide> guide, Effort effort, Run run) {
    this.model = model;
    this.guide = guide;
    this.effort = effort;
    search = new AnnealingSearch(model, possible, run);
    bound =
        model.objective().hasCentres() || possible.least() < possible.most()
            ? 0
            : AlikeBound.withRounding(model, possible.most());
  }

  /** Even without a search it goes on until the primitives hold. */
  static Solution solve(
      Model model, ClusterCount possible, Optional<Guide> guide, Effort effort, Run run) {
    run.workers().announce("annealing");
    AnnealingEngine engine = new AnnealingEngine(model, possible, guide, effort, run);
    Driver.Found<Attempt> found = Driver.search(engine, run).orElseThrow(OutOfTime::new);
    if (!found.best().isFeasible()) {
      throw run.isLate() ? new OutOfTime() : engine.notFound(found.best());
    }
    String method =
        model.primitives().adjacency().isPresent() ? "mended regions" : "annealed swaps";
    Attempt best =
        run.inTime(strand -> engine.atBestSites(found.best(), strand)).orElse(found.best());
    return GeneralEngine.solution(
        model, engine.search.labels(best), best, method, found.first().value());
  }

  /** The annealing offers a cluster only sites near its rows, and never two at a time. */
  private Attempt atBestSites(Attempt found, Run run) {
    if (!model.objective().hasSites() || isEnough(found, run)) {
      return found;
    }
    Memberships labels = Memberships.of(found.centres().size(), search.labels(found));
    Attempt moved = search.atSites(found, PlanCentres.bestSites(model, labels, run), run);
    return moved.beats(found) ? shown(moved, run) : found;
  }

  @Override
  public Schedule schedule() {
    int scale = Math.max(1, effort.scale());
    int patience = scale * AnnealingBudgets.patience(model.rows());
    long budget = scale * AnnealingBudgets.work(model.rows());
    // The alternative to a first plan is a refusal, but a try for the number of clusters may fail.
    Repair repair = new Repair(effort == Effort.NONE ? budget / 3 : 3 * budget, patience);
    return new Schedule(
        1,
        scale * search.work(),
        search.workOfKick(),
        effort.restarts() ? patience : 0,
        scale * GeneralBudgets.IDLE_KICKS,
        Optional.of(repair));
  }

  @Override
  public Attempt start(int index, Run run) {
    Attempt connected =
        guide
            .filter(given -> given.labels().length > 0)
            .map(
                given ->
                    given.kind() == Guide.Kind.NEARLY_VALID
                        ? search.mend(given.labels(), given.centres(), run)
                        : search.adopt(given.labels(), given.centres(), run))
            .orElseGet(() -> search.seed(true, run));
    return shown(
        search.polish(connected, effort == Effort.QUICK, attempt -> isEnough(attempt, run), run),
        run);
  }

  @Override
  public Attempt kick(Attempt from, Run run) {
    return shown(search.kick(from, attempt -> isEnough(attempt, run), run), run);
  }

  /** An annealing may end with its first valid plan. */
  private boolean isEnough(Attempt attempt, Run run) {
    return attempt.isFeasible() && (effort == Effort.NONE || run.isLate() || isOptimal(attempt));
  }

  @Override
  public boolean isOptimal(Attempt state) {
    return state.meets(bound);
  }

  private static Attempt shown(Attempt attempt, Run run) {
    if (attempt.isFeasible()) {
      run.found(CostListener.ALL_ROWS, attempt.value());
    }
    return attempt;
  }

  @Override
  public boolean isValid(Attempt state) {
    return state.isFeasible();
  }

  private Infeasible notFound(Attempt nearest) {
    return Infeasible.notFound(
        Stream.concat(
                model.primitives().adjacency().stream().map(Adjacency::label),
                nearest.shortfalls().stream().map(Shortfall::label))
            .map(Label::name)
            .toList(),
        "No clustering was found%s, but the request is not proved impossible. In the nearest"
            + " attempt %s. %s.",
        Message.of(
            model.primitives().adjacency().isPresent()
                ? " in which every cluster is connected"
                : ""),
        Shortfall.describe(nearest.shortfalls()),
        Shortfall.remedy(nearest.shortfalls(), "Relax that, change -N, or try -search thorough"));
  }
}
