package cohort.core.construct.lower;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.construct.lower.CapacitatedInstance.Fate;
import cohort.core.construct.lower.CapacitatedInstance.Plan;
import cohort.core.construct.lower.CapacitatedInstance.Shipment;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lemma 7 of Wu et al.: from a capacitated plan back to clusters of the minimum size. Rows left at
 * a closed position pass to its nearest neighbour until enough have gathered to open one.
 */
final class PlanToClusters {
  private final Positions positions;
  private final List<List<Integer>> held;
  private final boolean[] open;
  private final List<Integer> stranded = new ArrayList<>();

  private PlanToClusters(Positions positions, Plan plan) {
    this.positions = positions;
    held =
        IntStream.range(0, positions.count())
            .<List<Integer>>mapToObj(
                position ->
                    new ArrayList<>(Arrays.stream(positions.rows(position)).boxed().toList()))
            .toList();
    open = new boolean[positions.count()];
    IntStream.range(0, open.length)
        .forEach(position -> open[position] = plan.fates().get(position) == Fate.KEPT);
  }

  static Partition from(Positions positions, Plan plan) {
    PlanToClusters clusters = new PlanToClusters(positions, plan);
    plan.shipments().forEach(clusters::ship);
    clusters.leavesFirst().forEach(clusters::settle);
    clusters.stranded.forEach(clusters::rescue);
    return clusters.partition();
  }

  /** The paper lets any rows go; those that lose least do. */
  private void ship(Shipment shipment) {
    SiteProblem problem = positions.problem();
    List<Integer> source = held.get(shipment.from());
    source.sort(
        Comparator.comparingDouble(
            row ->
                problem.distance(row, positions.site(shipment.to()))
                    - problem.distance(row, positions.site(shipment.from()))));
    List<Integer> leaving = source.subList(0, shipment.rows());
    held.get(shipment.to()).addAll(leaving);
    leaving.clear();
  }

  /**
   * Links shorten along a chain of neighbours, so the longest link first is a topological order.
   */
  private List<Integer> leavesFirst() {
    Comparator<Integer> byLink =
        Comparator.<Integer>comparingDouble(
                position -> positions.apart(position, positions.neighbour(position)))
            .thenComparingInt(position -> Math.min(position, positions.neighbour(position)))
            .thenComparingInt(position -> Math.max(position, positions.neighbour(position)));
    return IntStream.range(0, open.length).boxed().sorted(byLink.reversed()).toList();
  }

  private void settle(int position) {
    int neighbour = positions.neighbour(position);
    open[position] |= size(position) >= positions.minimum();
    if (open[position] || size(position) == 0) {
      return;
    }
    if (open[neighbour] || positions.neighbour(neighbour) != position) {
      pass(position, neighbour);
    } else if (size(position) + size(neighbour) >= positions.minimum()) {
      int fuller = size(position) > size(neighbour) ? position : neighbour;
      pass(position + neighbour - fuller, fuller);
      open[fuller] = true;
    } else {
      stranded.add(position);
    }
  }

  /** Two closed positions that are each other's neighbours, and too small together. */
  private void rescue(int position) {
    int nearest =
        Selection.least(
            IntStream.range(0, open.length)
                .mapToDouble(
                    other ->
                        open[other] ? positions.apart(position, other) : Double.POSITIVE_INFINITY)
                .toArray());
    if (open[nearest]) {
      pass(position, nearest);
    } else {
      // Nothing is open, which takes a distance that is no metric. All other rows then come here.
      open[position] = true;
    }
  }

  private int size(int position) {
    return held.get(position).size();
  }

  private void pass(int from, int to) {
    held.get(to).addAll(held.get(from));
    held.get(from).clear();
  }

  private Partition partition() {
    int[] siteOfRow = new int[positions.problem().rows()];
    IntStream.range(0, open.length)
        .forEach(
            position ->
                held.get(position).forEach(row -> siteOfRow[row] = positions.site(position)));
    return Partition.ofRowSites(siteOfRow);
  }
}
