package cohort.core.construct.radius;

import cohort.core.model.Points;
import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Few sites that have every row within a distance: unicost set cover, by local search with row
 * weighting. A greedy cover gives up a site whenever it is complete. Each step then exchanges the
 * site that is missed least for the best one near an uncovered row, and uncovered rows gain weight
 * until they are worth covering. A step takes about the square of the rows that a site reaches. It
 * is a heuristic, without a factor.
 */
public final class SetCover {
  /** More pairs within reach would take too much memory. */
  private static final long MOST_PAIRS = 10_000_000;

  private final int[][] rowsOf;
  private final int[][] sitesOf;
  private final Run run;
  private final long[] weights;

  /** How many open sites reach each row. */
  private final int[] covers;

  /** The weight that a closed site would cover, or that only an open one covers. */
  private final long[] scores;

  private final long[] changedAt;
  private final IndexSet open;
  private final IndexSet uncovered;
  private long step;

  /** Work that has not been counted in the run yet. */
  private long work;

  /** Numbers in no order, to which any can be added or removed in constant time. */
  private static final class IndexSet {
    final int[] members;
    final int[] places;
    int size;

    IndexSet(int count) {
      members = new int[count];
      places = Indices.filled(count, -1);
    }

    void add(int value) {
      places[value] = size;
      members[size++] = value;
    }

    void remove(int value) {
      int last = members[--size];
      members[places[value]] = last;
      places[last] = places[value];
      places[value] = -1;
    }
  }

  private SetCover(int[][] rowsOf, int[][] sitesOf, Run run) {
    this.rowsOf = rowsOf;
    this.sitesOf = sitesOf;
    this.run = run;
    weights = new long[sitesOf.length];
    Arrays.fill(weights, 1);
    covers = new int[sitesOf.length];
    scores = Arrays.stream(rowsOf).mapToLong(rows -> rows.length).toArray();
    changedAt = new long[rowsOf.length];
    open = new IndexSet(rowsOf.length);
    uncovered = new IndexSet(sitesOf.length);
    IntStream.range(0, sitesOf.length).forEach(uncovered::add);
  }

  /**
   * The smallest cover that is found within the run's budget. Empty if some row has no site, or if
   * sites reach too many rows.
   *
   * @param enough a number of sites at which the search may end
   * @param patience how many steps in a row may find no smaller cover
   */
  public static Optional<int[]> of(Points points, double reach, int enough, int patience, Run run) {
    PointSet rows = points.space().gather(Indices.upTo(points.rows()));
    double[] distances = new double[points.rows()];
    int[][] rowsOf = new int[points.sites().length][];
    long pairs = 0;
    for (int site = 0; site < rowsOf.length && pairs <= MOST_PAIRS; site++) {
      run.spend(distances.length);
      rows.distancesTo(points.sites()[site], distances);
      rowsOf[site] =
          IntStream.range(0, distances.length).filter(row -> distances[row] <= reach).toArray();
      pairs += rowsOf[site].length;
    }
    if (pairs > MOST_PAIRS) {
      return Optional.empty();
    }
    int[][] sitesOf = transposed(rowsOf, points.rows());
    return Arrays.stream(sitesOf).anyMatch(sites -> sites.length == 0)
        ? Optional.empty()
        : Optional.of(new SetCover(rowsOf, sitesOf, run).search(enough, patience));
  }

  private static int[][] transposed(int[][] rowsOf, int rows) {
    int[] counts =
        Indices.counts(Arrays.stream(rowsOf).flatMapToInt(Arrays::stream).toArray(), rows);
    int[][] sitesOf = new int[rows][];
    Arrays.setAll(sitesOf, row -> new int[counts[row]]);
    for (int site = 0; site < rowsOf.length; site++) {
      for (int row : rowsOf[site]) {
        sitesOf[row][--counts[row]] = site;
      }
    }
    return sitesOf;
  }

  private int[] search(int enough, int patience) {
    while (uncovered.size > 0) {
      add(bestFor(uncovered.members[0], -1));
    }
    int[] best = Arrays.copyOf(open.members, open.size);
    int added = -1;
    for (long last = 0;
        best.length > enough && step - last < patience && !run.exhausted() && !run.isLate(); ) {
      step++;
      if (uncovered.size == 0) {
        best = Arrays.copyOf(open.members, open.size);
        last = step;
        remove(leastMissed(-1));
      } else if (open.size > 0) {
        int removed = leastMissed(added);
        remove(removed);
        added = bestFor(uncovered.members[run.random().nextInt(uncovered.size)], removed);
        add(added);
        weighUncovered();
      }
    }
    return best;
  }

  /** Among equals, the site that has been left alone longest. */
  private int leastMissed(int spared) {
    run.spend(open.size + work);
    work = 0;
    int best = open.members[0];
    for (int place = 1; place < open.size; place++) {
      int site = open.members[place];
      if (site != spared && (best == spared || isBetter(site, best, -1))) {
        best = site;
      }
    }
    return best;
  }

  private int bestFor(int row, int barred) {
    int best = sitesOf[row][0];
    for (int site : sitesOf[row]) {
      if (site != barred && (best == barred || isBetter(site, best, 1))) {
        best = site;
      }
    }
    return best;
  }

  private boolean isBetter(int site, int other, int sign) {
    long lead = sign * (scores[site] - scores[other]);
    return lead > 0 || (lead == 0 && changedAt[site] < changedAt[other]);
  }

  private void add(int site) {
    for (int row : rowsOf[site]) {
      if (++covers[row] == 1) {
        uncovered.remove(row);
      }
      rescore(row, site, covers[row], -weights[row]);
    }
    open.add(site);
    changedAt[site] = step;
  }

  private void remove(int site) {
    open.remove(site);
    changedAt[site] = step;
    for (int row : rowsOf[site]) {
      rescore(row, site, covers[row], weights[row]);
      if (--covers[row] == 0) {
        uncovered.add(row);
      }
    }
  }

  /**
   * A row's first cover changes what the closed sites offer, and its second what the first saves.
   */
  private void rescore(int row, int changed, int coversWithIt, long change) {
    if (coversWithIt <= 2) {
      work += sitesOf[row].length;
      for (int site : sitesOf[row]) {
        if (site != changed && (coversWithIt == 1 || open.places[site] >= 0)) {
          scores[site] += change;
        }
      }
    }
  }

  private void weighUncovered() {
    for (int place = 0; place < uncovered.size; place++) {
      int row = uncovered.members[place];
      weights[row]++;
      for (int site : sitesOf[row]) {
        scores[site]++;
      }
    }
  }
}
