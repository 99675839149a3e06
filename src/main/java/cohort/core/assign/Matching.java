package cohort.core.assign;

import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Gives each cluster one of the places offered to it, and no place twice, at the least total price.
 *
 * <p>A price has levels, and a later one decides only where the earlier ones tie, so no penalty has
 * to be large enough and no cost is rounded away beside one. All levels but the last must be whole
 * numbers. This is the Hungarian method on a sparse graph: one shortest augmenting path for each
 * cluster, which ends at once where its best place is free.
 */
public final class Matching {
  private final List<List<Offer>> offers;
  private final Run run;
  private final Offer[] taken;
  private final Map<Integer, Integer> holders = new HashMap<>();
  private final Map<Integer, double[]> dualPrices = new HashMap<>();

  /** A place that a cluster could take. */
  public record Offer(int place, double[] price) {}

  /** A path that ends with a cluster taking an offer. */
  private record Path(double[] length, int cluster, Offer offer) {}

  private Matching(List<List<Offer>> offers, Run run) {
    this.offers = offers;
    this.run = run;
    taken = new Offer[offers.size()];
  }

  /** The offer that each cluster takes. There must be a way to serve them all. */
  public static List<Offer> cheapest(List<List<Offer>> offers, Run run) {
    Matching matching = new Matching(offers, run);
    Arrays.stream(Indices.upTo(offers.size())).forEach(matching::augment);
    return List.of(matching.taken);
  }

  private void augment(int start) {
    PriorityQueue<Path> queue =
        new PriorityQueue<>(
            Comparator.comparing(Path::length, Arrays::compare)
                .thenComparing(path -> holders.containsKey(path.offer.place)));
    Set<Integer> reached = new HashSet<>();
    Deque<Path> settled = new ArrayDeque<>();
    extend(start, new double[offers.get(start).get(0).price.length], queue);
    while (true) {
      Path path = queue.remove();
      if (reached.add(path.offer.place)) {
        settled.push(path);
        Integer holder = holders.get(path.offer.place);
        if (holder == null) {
          break;
        }
        extend(holder, plus(path.length, -1, priced(taken[holder])), queue);
      }
    }
    Path last = settled.element();
    int wanted = last.offer.place;
    // A path was settled after the one that it extends, so the latest first are the steps in turn.
    for (Path path : settled) {
      int place = path.offer.place;
      dualPrices.merge(
          place, plus(last.length, -1, path.length), (old, rise) -> plus(old, 1, rise));
      if (place == wanted) {
        wanted = path.cluster == start ? Integer.MIN_VALUE : taken[path.cluster].place;
        taken[path.cluster] = path.offer;
        holders.put(place, path.cluster);
      }
    }
  }

  private void extend(int cluster, double[] length, PriorityQueue<Path> queue) {
    run.spend(offers.get(cluster).size());
    for (Offer offer : offers.get(cluster)) {
      queue.add(new Path(plus(length, 1, priced(offer)), cluster, offer));
    }
  }

  private double[] priced(Offer offer) {
    double[] dual = dualPrices.get(offer.place);
    return dual == null ? offer.price : plus(offer.price, 1, dual);
  }

  private static double[] plus(double[] first, int sign, double[] second) {
    double[] sum = new double[first.length];
    // Adding zero turns -0 into 0, which would otherwise compare as less.
    Arrays.setAll(sum, level -> first[level] + sign * second[level] + 0.0);
    return sum;
  }
}
