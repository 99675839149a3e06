package cohort.report.charts;

import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.pipeline.Outcome;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a table that a chart shows.
 *
 * @param rows their places in the table, rising
 * @param labels the cluster of each, or {@link #OUTLIER} or {@link #SITE}
 * @param centres for each cluster, its centre's place among these rows; none if centres are means
 * @param borrowed the places among these rows of those that count in several clusters
 * @param all how many rows the table has
 */
record DrawnRows(int[] rows, int[] labels, int clusters, int[] centres, int[] borrowed, int all) {
  static final int OUTLIER = Memberships.NONE;

  /** The label of a row that is only a site. */
  static final int SITE = -2;

  /** More centres than this would hide the rows, and are not marked. */
  private static final int MOST_CENTRES = 300;

  /** About {@code most} rows at random, always the same ones. */
  static DrawnRows of(Outcome outcome, int most) {
    int clusters = outcome.solution().clusters();
    int[] labels = Indices.filled(outcome.rows().table().rows(), SITE);
    for (int client = 0; client < outcome.rows().count(); client++) {
      labels[outcome.rows().clients()[client]] = outcome.solution().labels()[client];
    }
    BitSet chosen = sample(labels, clusters, most);
    int[] centres = clusters <= MOST_CENTRES ? outcome.centreRows() : new int[0];
    Arrays.stream(centres).forEach(chosen::set);
    int[] rows = chosen.stream().filter(outcome.rows()::isPlaced).toArray();
    BitSet borrowed = new BitSet();
    if (outcome.mayOverlap()) {
      outcome
          .memberships()
          .forEach(
              (row, cluster, amount) -> {
                if (cluster != labels[row] && amount > 0) {
                  borrowed.set(row);
                }
              });
    }
    return new DrawnRows(
        rows,
        Indices.pick(labels, rows),
        clusters,
        Arrays.stream(centres).map(row -> Arrays.binarySearch(rows, row)).toArray(),
        IntStream.range(0, rows.length).filter(place -> borrowed.get(rows[place])).toArray(),
        outcome.rows().points().length);
  }

  /** A table with a row for each cluster. */
  static DrawnRows ofCentres(int clusters, int most) {
    int[] rows = sample(Indices.upTo(clusters), clusters, most).stream().toArray();
    return new DrawnRows(rows, rows, clusters, new int[0], new int[0], clusters);
  }

  /** Small clusters and the outliers get more than their share, so that they do not vanish. */
  private static BitSet sample(int[] labels, int clusters, int most) {
    int[] sizes = new int[clusters - SITE];
    Arrays.stream(labels).forEach(label -> sizes[label - SITE]++);
    double leastOfEach = most / (4.0 * sizes.length);
    SplittableRandom random = new SplittableRandom(1);
    BitSet chosen = new BitSet();
    for (int row = 0; row < labels.length; row++) {
      double chance =
          Math.max((double) most / labels.length, leastOfEach / sizes[labels[row] - SITE]);
      chosen.set(row, random.nextDouble() < chance);
    }
    return chosen;
  }

  /** The places among these rows of those whose label passes a test. */
  int[] where(IntPredicate label) {
    return IntStream.range(0, labels.length).filter(place -> label.test(labels[place])).toArray();
  }
}
