package cohort.pipeline;

import cohort.constraint.Breach;
import cohort.constraint.Broken;
import cohort.constraint.Rows;
import cohort.constraint.Rule;
import cohort.constraint.Tally;
import cohort.constraint.Violation;
import cohort.core.model.Blend;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Solution;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A recounted solution, with what is needed to read it against the table.
 *
 * @param problem the problem that was solved, which lacks the defaults if they made it impossible
 * @param tallies every limit but the counts of faults of soft rules. They hold unless their rule is
 *     soft or a plan is scored
 * @param broken what is broken of each soft rule, the most important first
 * @param violations the hard rules that a scored plan breaks
 * @param clusterNames the {@link ClusterNames name} of each cluster that has more than its number
 * @param distances how far each clustered client lies from its centre; infinite if that is unlisted
 * @param usableSites at how many sites a cluster could keep the site's own limits
 * @param openingCost the part of the cost that the centres add
 * @param blend the parts of the cost, if there are targets
 * @param before the plan in force, scored under the same request, if a soft pin names it
 */
public record Outcome(
    Problem problem,
    Rows rows,
    Model model,
    Solution solution,
    List<Tally> tallies,
    List<Broken> broken,
    List<Violation> violations,
    Map<Integer, String> clusterNames,
    IntToDoubleFunction distances,
    int usableSites,
    double openingCost,
    Optional<Blend> blend,
    Optional<Outcome> before) {

  Outcome with(Solution other) {
    return with(other, before);
  }

  Outcome after(Optional<Outcome> old) {
    return with(solution, old);
  }

  private Outcome with(Solution other, Optional<Outcome> old) {
    return new Outcome(
        problem,
        rows,
        model,
        other,
        tallies,
        broken,
        violations,
        clusterNames,
        distances,
        usableSites,
        openingCost,
        blend,
        old);
  }

  /** A name for every cluster, if there are pins, sites of their own, or a plan with names. */
  public Optional<Map<Integer, String>> namesIfAny() {
    boolean pinned =
        problem.constraints().stream().anyMatch(each -> each.rule().equals(Optional.of(Rule.PIN)));
    boolean planned = problem.plan().filter(plan -> !plan.read(rows).names().isEmpty()).isPresent();
    return pinned || planned || rows.hasOwnSites()
        ? Optional.of(ClusterNames.completed(clusterNames, solution.clusters()))
        : Optional.empty();
  }

  /** What each cluster goes by in a table or a chart: bare numbers only if none has a name. */
  public List<String> captions() {
    return clusterNames.isEmpty()
        ? IntStream.range(0, solution.clusters()).mapToObj(String::valueOf).toList()
        : List.copyOf(ClusterNames.completed(clusterNames, solution.clusters()).values());
  }

  /** The same for a heading, where a bare number would not do. */
  public List<String> titles() {
    String noun = model.objective().hasCentres() ? "Cluster " : "Group ";
    return captions().stream().map(each -> each.matches("\\d+") ? noun + each : each).toList();
  }

  /** What a row that stays out is called. */
  public String leftOutAs() {
    return problem.isSoft(Rule.MAX_RADIUS) ? "out of reach" : "in no cluster";
  }

  /** The table's rows that left their pin, if pins are soft. */
  public Optional<Set<Integer>> moved() {
    return movedFrom().map(Map::keySet);
  }

  /** The same, each with that pin. */
  public Optional<Map<Integer, String>> movedFrom() {
    return broken.stream()
        .filter(wish -> wish.rule() == Rule.PIN)
        .findFirst()
        .map(
            pins ->
                pins.breaches().stream()
                    .collect(
                        Collectors.toMap(
                            each -> each.rows().get(0), Breach::subject, (first, again) -> first)));
  }

  Outcome withRemark(String remark) {
    return with(solution.withRemark(remark));
  }

  /** Each table row's cluster; -1 for an outlier, or a row that is only a site. */
  public int[] labels() {
    int[] all = Indices.filled(rows.table().rows(), Memberships.NONE);
    for (int client = 0; client < rows.count(); client++) {
      all[rows.clients()[client]] = solution.labels()[client];
    }
    return all;
  }

  /** The same without the sites that came from a table of their own. */
  public int[] ownLabels() {
    return Arrays.copyOf(labels(), rows.table().cells().ownRows());
  }

  /** The memberships of the table's rows. */
  public Memberships memberships() {
    return new Memberships(
        solution.clusters(),
        labels(),
        solution.memberships().shares().stream()
            .map(
                share ->
                    new Memberships.Share(
                        rows.clients()[share.row()], share.cluster(), share.amount()))
            .toList());
  }

  /** The table's rows that are the centres; none if those are means. */
  public int[] centreRows() {
    return Indices.pick(rows.sites(), solution.sites());
  }

  /** The centres as positions in the space; none if they are rows, or there are none. */
  public List<double[]> means() {
    return model.objective().hasCentres() ? List.of(solution.means()) : List.of();
  }

  /** Whether a row may count in several clusters. */
  public boolean mayOverlap() {
    return model.primitives().payment().sharesRows();
  }

  /** The first limit on a size or a load, which the hosts show beside each cluster. */
  public Optional<Tally> mainTotal() {
    return tallies.stream()
        .filter(
            tally -> tally.measure() == Tally.Measure.SIZE || tally.measure() == Tally.Measure.LOAD)
        .findFirst();
  }

  /** Each cluster's value of the {@link #mainTotal}, or else its size without limits. */
  public List<Tally.Value> mainValues() {
    return mainTotal()
        .map(Tally::values)
        .orElseGet(
            () ->
                Arrays.stream(solution.memberships().totals())
                    .mapToObj(size -> new Tally.Value(size, 0, Double.POSITIVE_INFINITY))
                    .toList());
  }
}
