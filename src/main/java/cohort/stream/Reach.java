package cohort.stream;

import cohort.core.improve.Seeding;
import cohort.core.space.MappedSpace;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.io.Line;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The part of the space that the even sample speaks for: all within a radius of some seeds. A
 * client beyond it is far. The sample holds too many or too few of those, so they are counted.
 */
record Reach(List<Line> seeds, Function<Line, double[]> distances, double radius) {
  /** With this many sampled clients, the size of a seed's cluster is known to about a third. */
  private static final int WELL_SAMPLED = 10;

  /** The radius is a multiple of the distance that this share of the sample stays within. */
  private static final double USUAL_SHARE = 0.9;

  /** Three such distances cover a normal cluster, so ordinary data has almost no far clients. */
  private static final double MARGIN = 3;

  /** Draws seeds from the sample, which should be one for each cluster and each outlier. */
  static List<Line> drawSeeds(
      List<Line> rows, int count, boolean squared, Encoder encoder, Run run) {
    Space space = encoder.vectors(rows);
    int[] drawn =
        Seeding.rows(
            squared ? MappedSpace.squared(space) : space,
            rows.size(),
            Math.min(rows.size(), count),
            run);
    return Arrays.stream(drawn).mapToObj(rows::get).toList();
  }

  /** For a sample that holds the whole file. */
  static Reach everywhere(List<Line> seeds, Encoder encoder) {
    return new Reach(seeds, encoder.costsAt(seeds, false), Double.POSITIVE_INFINITY);
  }

  /**
   * Leaves out the seeds that serve few sampled clients. Such a seed may lie in a small far
   * cluster, which would then count as near, with a size that is only a guess.
   */
  static Reach around(List<Line> drawn, List<Client> sample, Encoder encoder) {
    Function<Line, double[]> toDrawn = encoder.costsAt(drawn, false);
    int[] served =
        Indices.counts(
            sample.stream().mapToInt(client -> Selection.least(client.mean(toDrawn))).toArray(),
            drawn.size());
    // Among very many seeds each serves few clients, and most must be kept all the same.
    int enough = Math.max(2, Math.min(WELL_SAMPLED, sample.size() / drawn.size() / 4));
    int most = Arrays.stream(served).max().orElseThrow();
    List<Line> seeds =
        IntStream.range(0, served.length)
            .filter(seed -> served[seed] >= Math.min(enough, most))
            .mapToObj(drawn::get)
            .toList();
    Reach all = everywhere(seeds, encoder);
    double[] distances = sample.stream().mapToDouble(all::distance).toArray();
    double usual = Selection.valueAt(distances, (int) (USUAL_SHARE * distances.length));
    return new Reach(seeds, all.distances, MARGIN * usual);
  }

  /** The distance to the nearest seed. */
  double distance(Client client) {
    double[] all = client.mean(distances);
    return all[Selection.least(all)];
  }

  boolean covers(Client client) {
    return distance(client) <= radius;
  }
}
