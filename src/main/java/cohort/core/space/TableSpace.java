package cohort.core.space;

import cohort.core.work.Indices;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Distances from clients to centres that are looked up in a table. It need be neither full nor
 * symmetric nor a metric, and takes memory for its entries only. A pair without an entry lies at
 * {@link #missing}, beyond every entry, so that a reach can rule it out.
 *
 * <p>Searches also ask how far two clients are apart, or two centres, to choose what to try. Those
 * distances are estimated by way of the entries, and no cost or bound depends on them.
 */
public final class TableSpace implements Space {
  /** A missing pair is so many times as long as any other, so that searches shun it. */
  private static final double MISSING = 8;

  /** A centre's distances to the others are estimated from about so many entries at most. */
  private static final int ENTRIES_TO_ESTIMATE = 50_000;

  /** Some points in rising order, with a distance for each. */
  public record Entries(int[] points, double[] distances) {
    private double of(int point, double absent) {
      int place = Arrays.binarySearch(points, point);
      return place < 0 ? absent : distances[place];
    }
  }

  private final Entries[] ofClient;
  private final Entries[] ofCentre;
  private final BitSet clients;
  private final BitSet centres;
  private final double longest;
  private final double missing;

  /** Each point's nearest centre among its entries, or -1. */
  private final int[] nearest;

  private final AtomicReferenceArray<@Nullable Entries> estimates;

  /**
   * A point may be a client, a centre or both.
   *
   * @param ofClient for every point its entries, which are empty unless it is a client
   */
  public TableSpace(Entries[] ofClient, BitSet clients, BitSet centres) {
    this(
        ofClient,
        clients,
        centres,
        Arrays.stream(ofClient)
            .flatMapToDouble(own -> Arrays.stream(own.distances))
            .max()
            .orElse(0));
  }

  private TableSpace(Entries[] ofClient, BitSet clients, BitSet centres, double longest) {
    this.ofClient = ofClient;
    this.clients = clients;
    this.centres = centres;
    this.longest = longest;
    missing = longest > 0 ? MISSING * longest : 1;
    ofCentre = transposed(ofClient);
    nearest =
        Arrays.stream(ofClient)
            .mapToInt(
                own -> own.points.length == 0 ? -1 : own.points[Selection.least(own.distances)])
            .toArray();
    estimates = new AtomicReferenceArray<>(ofClient.length);
  }

  private static Entries[] transposed(Entries[] all) {
    int[] counts = new int[all.length];
    Arrays.stream(all).flatMapToInt(own -> Arrays.stream(own.points)).forEach(to -> counts[to]++);
    Entries[] other = new Entries[all.length];
    Arrays.setAll(other, to -> new Entries(new int[counts[to]], new double[counts[to]]));
    for (int from = all.length - 1; from >= 0; from--) {
      for (int place = 0; place < all[from].points.length; place++) {
        int to = all[from].points[place];
        other[to].points[--counts[to]] = from;
        other[to].distances[counts[to]] = all[from].distances[place];
      }
    }
    return other;
  }

  /** The centres that a point has an entry for. */
  public Entries ofClient(int point) {
    return ofClient[point];
  }

  /** The clients that have an entry for a point. */
  public Entries ofCentre(int point) {
    return ofCentre[point];
  }

  /** The longest distance that the table holds. */
  public double longest() {
    return longest;
  }

  public double missing() {
    return missing;
  }

  @Override
  public int size() {
    return ofClient.length;
  }

  @Override
  public boolean isMetric() {
    return false;
  }

  @Override
  public double distance(int from, int to) {
    if (centres.get(to) && clients.get(from)) {
      return ofClient[from].of(to, missing);
    }
    if (from == to) {
      return 0;
    }
    if (centres.get(to)) {
      return estimates(to).of(from, missing);
    }
    if (!clients.get(from)) {
      return ofClient[to].of(from, missing);
    }
    int via = nearest[to];
    return Math.min(missing, ofClient[from].of(via, missing) + ofClient[to].of(via, missing));
  }

  /** A run of clients reads a centre's entries once, and many centres read a client's once. */
  @Override
  public PointSet gather(int[] points) {
    PointSet oneByOne = Space.super.gather(points);
    boolean isRun =
        points.length > 0
            && IntStream.range(0, points.length)
                .allMatch(i -> points[i] == points[0] + i && clients.get(points[i]));
    boolean areCentres = Arrays.stream(points).allMatch(centres::get);
    int[] order = areCentres ? Indices.sortedBy(points.length, i -> points[i]) : new int[0];
    int[] sorted = Indices.pick(points, order);
    boolean areDistinct =
        IntStream.range(1, sorted.length).allMatch(i -> sorted[i - 1] < sorted[i]);
    return new PointSet() {
      @Override
      public void distancesTo(int point, double[] out) {
        if (!isRun || !centres.get(point)) {
          oneByOne.distancesTo(point, out);
          return;
        }
        Arrays.fill(out, 0, points.length, missing);
        Entries own = ofCentre[point];
        int first = Arrays.binarySearch(own.points, points[0]);
        for (int i = first < 0 ? -first - 1 : first;
            i < own.points.length && own.points[i] - points[0] < points.length;
            i++) {
          out[own.points[i] - points[0]] = own.distances[i];
        }
      }

      @Override
      public void distancesFrom(int point, double[] out) {
        Entries own = ofClient[point];
        if (!areCentres
            || !areDistinct
            || !clients.get(point)
            || own.points.length > points.length) {
          oneByOne.distancesFrom(point, out);
          return;
        }
        Arrays.fill(out, 0, points.length, missing);
        for (int i = 0; i < own.points.length; i++) {
          int place = Arrays.binarySearch(sorted, own.points[i]);
          if (place >= 0) {
            out[order[place]] = own.distances[i];
          }
        }
      }
    };
  }

  /** The shortest ways from a centre to the others by way of one of its clients. */
  private Entries estimates(int centre) {
    Entries known = estimates.get(centre);
    if (known != null) {
      return known;
    }
    Entries own = ofCentre[centre];
    Map<Integer, Double> ways = new TreeMap<>();
    long entries = Arrays.stream(own.points).mapToLong(each -> ofClient[each].points.length).sum();
    int wanted =
        (int)
            Math.max(
                1,
                own.points.length
                    * Math.min(1, (double) ENTRIES_TO_ESTIMATE / Math.max(1, entries)));
    for (int place : Selection.smallest(own.distances, Math.min(own.points.length, wanted))) {
      Entries onward = ofClient[own.points[place]];
      for (int i = 0; i < onward.points.length; i++) {
        ways.merge(onward.points[i], own.distances[place] + onward.distances[i], Math::min);
      }
    }
    Entries found =
        new Entries(
            ways.keySet().stream().mapToInt(point -> point).toArray(),
            ways.values().stream().mapToDouble(way -> way).toArray());
    estimates.set(centre, found);
    return found;
  }

  /** Different points with some centres stay a table, so that their entries can be listed. */
  @Override
  public Space subset(int[] points) {
    Map<Integer, Integer> places = new HashMap<>();
    IntStream.range(0, points.length).forEach(place -> places.put(points[place], place));
    if (places.size() < points.length || Arrays.stream(points).noneMatch(centres::get)) {
      return Space.super.subset(points);
    }
    Entries[] kept = new Entries[points.length];
    BitSet keptClients = new BitSet();
    BitSet keptCentres = new BitSet();
    for (int place = 0; place < points.length; place++) {
      Entries own = ofClient[points[place]];
      int[] renumbered = Arrays.stream(own.points).map(to -> places.getOrDefault(to, -1)).toArray();
      int[] order =
          Arrays.stream(Indices.sortedBy(renumbered.length, i -> renumbered[i]))
              .filter(i -> renumbered[i] >= 0)
              .toArray();
      kept[place] =
          new Entries(Indices.pick(renumbered, order), Indices.pick(own.distances, order));
      keptClients.set(place, clients.get(points[place]));
      keptCentres.set(place, centres.get(points[place]));
    }
    return new TableSpace(kept, keptClients, keptCentres, longest);
  }
}
