package cohort.core.solve;

import cohort.core.assign.general.Shortfall;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.improve.general.GeneralSearch;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Guarantee;
import cohort.core.model.Infeasible;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Payment;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves the models that no specialised assigner supports. It is a heuristic, without a factor. */
final class GeneralSolver {
  private static final String METHOD = "prices and repair";

  private final Model model;
  private final GeneralModel general;
  private final GeneralSearch search;
  private final int mostClusters;
  private final Effort effort;
  private final Run run;

  /** The numbers of clusters are those that the necessary conditions leave. */
  GeneralSolver(Model model, ClusterCount clusters, Effort effort, Run run) {
    this.model = model;
    this.effort = effort;
    mostClusters = clusters.most();
    this.run = run;
    general = new GeneralModel(model, clusters, run.workers());
    search = new GeneralSearch(general);
  }

  /**
   * Starts from the centres of a simpler model, if there are any, and asks for the reserve only if
   * that fails. Even without a search it goes on until the primitives hold, for nothing else may be
   * returned.
   */
  Solution solve(List<Centre> guide, Supplier<List<Centre>> reserve) {
    int clusters = guide.isEmpty() ? mostClusters : guide.size();
    run.workers().announce("placing the rows under all constraints");
    int scale = Math.max(1, effort.scale());
    Run strand =
        run.branch(scale * SearchBudgets.forClusters(GeneralBudgets.GENERAL_START, clusters));
    int patience = scale * GeneralBudgets.generalPatience(general.itemCount(), clusters);
    long pairs = (long) general.itemCount() * clusters;
    boolean once =
        effort == Effort.QUICK
            || (!guide.isEmpty()
                && model.objective() != Objective.RADIUS
                && pairs > scale * GeneralBudgets.PAIRS_FOR_ONE_DESCENT);
    boolean few = pairs > GeneralBudgets.PAIRS_FOR_MANY_STARTS || effort == Effort.NONE;
    Attempt first = search.start(guide, once ? 1 : few ? 2 : 2 * IteratedSearch.WIDTH, strand);
    List<Centre> other = first.isFeasible() ? List.of() : reserve.get();
    if (!other.isEmpty()) {
      first = IteratedSearch.cheapest(List.of(first, search.start(other, 1, strand)));
    }
    first = IteratedSearch.improve(first, patience, Attempt::isFeasible, strand, search::kick);
    if (!first.isFeasible()) {
      throw notFound(first);
    }
    if (once || effort == Effort.NONE) {
      return solution(first, first);
    }
    run.workers().announce("searching for better centres");
    Run onwards =
        run.branch(scale * SearchBudgets.forClusters(GeneralBudgets.GENERAL_SEARCH, clusters));
    return solution(IteratedSearch.improve(first, patience, onwards, search::kick), first);
  }

  /** One descent from the given centres; empty if it ends without keeping the primitives. */
  Optional<Solution> descend(List<Centre> guide) {
    return Optional.of(search.start(guide, 1, run))
        .filter(Attempt::isFeasible)
        .map(found -> solution(found, found));
  }

  private static Infeasible notFound(Attempt nearest) {
    List<Shortfall> broken = nearest.shortfalls();
    boolean loads = broken.stream().allMatch(Shortfall::isLoad);
    return Infeasible.notFound(
        broken.stream().map(shortfall -> shortfall.label().name()).toList(),
        "No %s was found, but the request is not proved impossible. In the nearest attempt %s.%s"
            + " Relax that, change -N, or try -search thorough.",
        loads ? "packing" : "clustering",
        Shortfall.describe(broken),
        loads ? " A row is never split." : "");
  }

  private Solution solution(Attempt best, Attempt first) {
    return solution(model, search.labels(best), best, METHOD, first.value());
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
            model.objective() == Objective.MEANS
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
