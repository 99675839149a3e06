package cohort.core.construct.lower;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.SizeAssigner;
import cohort.core.model.Bounds;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Phase IV of Wu et al.: capacitated facility location in which the rows that a position lacks are
 * the demand. A position supplies its spare rows for free, and a minimum's worth more if its
 * penalty is paid to close it. A closed position covers its own demand first, or it could give away
 * more than it has.
 */
final class CapacitatedInstance {
  /** What is decided about a position. */
  enum Fate {
    KEPT,
    CLOSED,
    UNDECIDED
  }

  /** So many rows go from one position to another. */
  record Shipment(int from, int to, int rows) {}

  /**
   * The cheapest shipments under some decisions. An undecided position charges its penalty by the
   * row, which makes the cost a lower bound; {@code bought} counts the rows charged in that way.
   */
  record Plan(List<Fate> fates, List<Shipment> shipments, int[] bought, double cost) {}

  private record Supply(int position, int rows, boolean charged) {}

  private final Positions positions;

  CapacitatedInstance(Positions positions) {
    this.positions = positions;
  }

  /** Closing every position that lacks rows leaves no demand, so it is always feasible. */
  List<Fate> closeTheShort() {
    return IntStream.range(0, positions.count())
        .mapToObj(position -> positions.spare(position) < 0 ? Fate.CLOSED : Fate.KEPT)
        .toList();
  }

  /** Empty if the supply falls short. */
  Optional<Plan> plan(List<Fate> fates, Run run) {
    run.spend(64L * fates.size());
    int[] needy =
        IntStream.range(0, fates.size())
            .filter(position -> fates.get(position) != Fate.CLOSED && positions.spare(position) < 0)
            .toArray();
    double penalties =
        IntStream.range(0, fates.size())
            .filter(position -> fates.get(position) == Fate.CLOSED)
            .mapToDouble(positions::penalty)
            .sum();
    int[] bought = new int[fates.size()];
    if (needy.length == 0) {
      return Optional.of(new Plan(fates, List.of(), bought, penalties));
    }
    int[] demand =
        IntStream.range(0, needy.length)
            .flatMap(kind -> IntStream.generate(() -> kind).limit(-positions.spare(needy[kind])))
            .toArray();
    List<Supply> supplies = supplies(fates);
    Bounds bounds =
        new Bounds(new int[supplies.size()], supplies.stream().mapToInt(Supply::rows).toArray());
    if (!bounds.admit(demand.length)) {
      return Optional.empty();
    }
    run.spend(8L * needy.length * supplies.size());
    double[][] table =
        Arrays.stream(needy)
            .mapToObj(to -> supplies.stream().mapToDouble(supply -> unitCost(supply, to)).toArray())
            .toArray(double[][]::new);
    Assignment flow = SizeAssigner.assign(Costs.ofTable(table, demand), bounds, run);
    Map<List<Integer>, Integer> amounts = new LinkedHashMap<>();
    for (int unit = 0; unit < demand.length; unit++) {
      Supply supply = supplies.get(flow.labels()[unit]);
      amounts.merge(List.of(supply.position, needy[demand[unit]]), 1, Integer::sum);
      bought[supply.position] += supply.charged ? 1 : 0;
    }
    List<Shipment> shipments =
        amounts.entrySet().stream()
            .map(
                entry ->
                    new Shipment(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
            .toList();
    return Optional.of(new Plan(fates, shipments, bought, penalties + flow.cost()));
  }

  private List<Supply> supplies(List<Fate> fates) {
    List<Supply> supplies = new ArrayList<>();
    for (int position = 0; position < fates.size(); position++) {
      int free =
          fates.get(position) == Fate.CLOSED
              ? positions.rows(position).length
              : positions.spare(position);
      if (free > 0) {
        supplies.add(new Supply(position, free, false));
      }
      if (fates.get(position) == Fate.UNDECIDED) {
        supplies.add(new Supply(position, positions.minimum(), true));
      }
    }
    return supplies;
  }

  private double unitCost(Supply supply, int to) {
    return positions.apart(supply.position, to)
        + (supply.charged ? positions.penalty(supply.position) / supply.rows : 0);
  }
}
