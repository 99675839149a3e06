package cohort.passes;

import cohort.core.work.Selection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The second pass: counts the clients beyond the even sample's {@link Reach}, so that no small far
 * cluster is left to chance, and adds up the table's totals. Each ring of distances has a {@link
 * Grid} of its own, so many or very distant clients cannot crowd out the others. Within one ring, a
 * cluster that lies among more scattered clients than the grid has cells is counted together with
 * its neighbours.
 *
 * <p>Parts that are folded apart must not divide an object.
 */
final class FarSample implements Fold<FarSample> {
  private static final long serialVersionUID = 1L;

  /** The narrowest cells are a millionth of their ring's distance, which is 20 doublings. */
  private static final int FINEST = 20;

  /** A larger object is thinned to this many rows, to bound the memory of a cell. */
  private static final int MOST_KEPT_ROWS = 32;

  /** A far client, and how many clients of the table it stands for. */
  record Far(Client client, long count) {}

  /** The clients whose distance, and whose weight if it is heavy, are the same power of four. */
  private record Ring(int distance, int weight) implements Serializable {}

  private final RoleColumns roles;
  private final Counter table;
  private final Reach reach;
  private final int cellsPerRing;
  private final long seed;
  private final Map<Ring, Grid> rings = new HashMap<>();
  private final List<Row> pending = new ArrayList<>();
  private final long[] nearCounts;

  FarSample(RoleColumns roles, Reach reach, int cellsPerRing, long seed) {
    this.roles = roles;
    table = new Counter(roles);
    this.reach = reach;
    this.cellsPerRing = cellsPerRing;
    this.seed = seed;
    nearCounts = new long[reach.seeds().size()];
  }

  @Override
  public void add(Row row) {
    if (roles.isClient(row)) {
      table.add(row);
      if (pending.size() == Passes.MOST_POSITIONS
          || (!pending.isEmpty() && !Client.isSame(pending.get(0), row, roles))) {
        countPending();
      }
      pending.add(row);
    }
  }

  private void countPending() {
    if (pending.isEmpty()) {
      return;
    }
    Client client = new Client(pending);
    pending.clear();
    double[] lengths = client.mean(reach.landmarks()::lengthsTo);
    int nearest = Selection.least(lengths);
    double distance = lengths[nearest];
    double weight = roles.weight(client.first());
    boolean heavy = weight > reach.heaviest();
    if (distance <= reach.radius() && !heavy) {
      nearCounts[nearest]++;
      return;
    }
    Ring ring =
        new Ring(
            powerOfFour(Math.max(distance, reach.radius())),
            heavy ? powerOfFour(weight) : Integer.MIN_VALUE);
    grid(ring)
        .add(
            new Grid.Cell(
                thinned(client),
                client.mean(row -> row.position().clone()),
                Top.chance(seed + 2, client.first().id()),
                1));
  }

  private static int powerOfFour(double value) {
    return Math.floorDiv(Math.getExponent(value), 2);
  }

  private static Client thinned(Client client) {
    int size = client.rows().size();
    int kept = Math.min(size, MOST_KEPT_ROWS);
    return new Client(
        IntStream.range(0, kept).mapToObj(i -> client.rows().get(i * size / kept)).toList(), size);
  }

  private Grid grid(Ring ring) {
    return rings.computeIfAbsent(ring, key -> new Grid(2 * ring.distance - FINEST, cellsPerRing));
  }

  @Override
  public void merge(FarSample other) {
    other.countPending();
    Arrays.setAll(nearCounts, each -> nearCounts[each] + other.nearCounts[each]);
    table.merge(other.table);
    other.rings.forEach((ring, grid) -> grid(ring).merge(grid));
  }

  /** In the order of their ids. */
  List<Far> far() {
    countPending();
    return rings.values().stream()
        .flatMap(grid -> grid.cells().stream())
        .map(cell -> new Far(cell.client(), cell.count()))
        .sorted(Comparator.comparingLong(far -> far.client().first().id()))
        .toList();
  }

  /** How many clients within the reach are nearest to each seed. */
  long[] nearCounts() {
    countPending();
    return nearCounts;
  }

  Counter table() {
    return table;
  }
}
