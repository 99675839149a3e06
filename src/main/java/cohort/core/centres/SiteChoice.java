package cohort.core.centres;

import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds sites that can hold the rows: their minimums add up to no more than the rows, and their
 * maximums to no fewer. With bounds per site this is a knapsack problem.
 */
public final class SiteChoice {
  private SiteChoice() {}

  /** A set of sites as a linked list, with the rows it needs and the rows it has room for. */
  private record Chosen(int site, long need, long room, @Nullable Chosen rest) {}

  /** Some set of sites that can hold the rows. Empty only if no set can. */
  public static Optional<int[]> any(SiteProblem problem, Run run) {
    return near(problem, new int[0], run);
  }

  /**
   * The preferred sites if they can hold the rows, or else a set that can and favours them. Empty
   * only if no set can.
   */
  public static Optional<int[]> near(SiteProblem problem, int[] preferred, Run run) {
    if (problem.admits(preferred)) {
      return Optional.of(preferred);
    }
    int[] others = Draws.shuffled(problem.sites().count(), run.random());
    // A boxed distinct() would take half a second on a million sites, and could not be stopped.
    BitSet first = new BitSet();
    Arrays.stream(preferred).forEach(first::set);
    int[] order =
        Indices.concat(
            Arrays.stream(preferred).distinct().toArray(),
            Arrays.stream(others).filter(site -> !first.get(site)).toArray());
    int[] greedy = greedy(problem, order, preferred.length);
    return problem.admits(greedy) ? Optional.of(greedy) : exact(problem, order, run);
  }

  private static int[] greedy(SiteProblem problem, int[] order, int preferred) {
    Sites sites = problem.sites();
    int[] chosen = new int[problem.mostClusters()];
    int count = 0;
    long need = 0;
    long room = 0;
    for (int i = 0; i < order.length && count < chosen.length; i++) {
      boolean wanted =
          i < preferred
              || room < problem.assigner().leastPlaced(problem.rows())
              || count < problem.clusters().least();
      if (wanted && need + sites.min(order[i]) <= problem.assigner().mostPlaced(problem.rows())) {
        chosen[count++] = order[i];
        need += sites.min(order[i]);
        room += sites.max(order[i]);
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  /** For each number of sites, keeps the sets that no other beats in both need and room. */
  private static Optional<int[]> exact(SiteProblem problem, int[] order, Run run) {
    List<List<Chosen>> fronts =
        new ArrayList<>(Collections.nCopies(problem.mostClusters() + 1, List.of()));
    fronts.set(0, List.of(new Chosen(-1, 0, 0, null)));
    for (int site : order) {
      for (int count = fronts.size() - 1; count > 0; count--) {
        List<Chosen> grown = new ArrayList<>(fronts.get(count));
        for (Chosen smaller : fronts.get(count - 1)) {
          Chosen set =
              new Chosen(
                  site,
                  smaller.need + problem.sites().min(site),
                  smaller.room + problem.sites().max(site),
                  smaller);
          if (set.need > problem.assigner().mostPlaced(problem.rows())) {
            break;
          }
          if (set.room >= problem.assigner().leastPlaced(problem.rows())
              && problem.clusters().allows(count)) {
            return Optional.of(list(set, count));
          }
          grown.add(set);
        }
        run.spend(16L * grown.size());
        fronts.set(count, unbeaten(grown));
      }
    }
    return Optional.empty();
  }

  private static List<Chosen> unbeaten(List<Chosen> sets) {
    sets.sort(Comparator.comparingLong(Chosen::need).thenComparingLong(set -> -set.room));
    List<Chosen> front = new ArrayList<>();
    for (Chosen set : sets) {
      if (front.isEmpty() || set.room > front.get(front.size() - 1).room) {
        front.add(set);
      }
    }
    return front;
  }

  private static int[] list(Chosen set, int count) {
    return Stream.iterate(set, link -> Objects.requireNonNull(link.rest))
        .limit(count)
        .mapToInt(Chosen::site)
        .toArray();
  }
}
