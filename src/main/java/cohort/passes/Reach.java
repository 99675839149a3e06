package cohort.passes;

import cohort.core.improve.Seeding;
import cohort.core.model.Objective;
import cohort.core.space.MappedSpace;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the even sample speaks for: the clients within a radius of some seeds, up to some weight.
 * Any other client is far. The sample holds too many or too few of those, so they are counted.
 */
record Reach(List<Row> seeds, Landmarks landmarks, double radius, double heaviest)
    implements Serializable {
  /** With this many sampled clients, the size of a seed's cluster is known to about a third. */
  private static final int WELL_SAMPLED = 10;

  /** The radius is a multiple of the distance that this share of the sample stays within. */
  private static final double USUAL_SHARE = 0.9;

  /** Three such distances cover a normal cluster, so ordinary data has almost no far clients. */
  private static final double MARGIN = 3;

  /** A client is heavy at this many times the weight that the usual share stays within. */
  private static final double HEAVY = 10;

  /**
   * Draws seeds from the sample, which should be a few for each cluster and one for each outlier.
   */
  static List<Row> drawSeeds(List<Row> rows, int count, CostRule rule, Run run) {
    Space space = rule.geometry().vectors(Row.positions(rows));
    int[] drawn =
        Seeding.rows(
            rule.objective() == Objective.MEDIAN ? space : MappedSpace.squared(space),
            rows.size(),
            Math.min(rows.size(), count),
            run);
    return Arrays.stream(drawn).mapToObj(rows::get).toList();
  }

  /** For a sample that holds the whole table. */
  static Reach everywhere(List<Row> seeds, Geometry geometry) {
    return new Reach(
        seeds,
        new Landmarks(geometry, Row.positions(seeds)),
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Leaves out the seeds that serve few sampled clients. Such a seed may lie in a small far
   * cluster, which would then count as near, with a size that is only a guess.
   */
  static Reach around(List<Row> drawn, List<Client> sample, Geometry geometry, RoleColumns roles) {
    Landmarks toDrawn = new Landmarks(geometry, Row.positions(drawn));
    int[] served =
        Indices.counts(
            sample.stream()
                .mapToInt(client -> Selection.least(client.mean(toDrawn::lengthsTo)))
                .toArray(),
            drawn.size());
    // Among very many seeds each serves few clients, and most must be kept all the same.
    int enough = Math.max(2, Math.min(WELL_SAMPLED, sample.size() / drawn.size() / 4));
    int most = Arrays.stream(served).max().orElseThrow();
    List<Row> seeds =
        IntStream.range(0, served.length)
            .filter(seed -> served[seed] >= Math.min(enough, most))
            .mapToObj(drawn::get)
            .toList();
    Reach all = everywhere(seeds, geometry);
    return new Reach(
        seeds,
        all.landmarks,
        MARGIN * usual(sample, all::length),
        HEAVY * usual(sample, client -> roles.weight(client.first())));
  }

  private static double usual(List<Client> sample, ToDoubleFunction<Client> measure) {
    double[] values = sample.stream().mapToDouble(measure).toArray();
    return Selection.valueAt(values, (int) (USUAL_SHARE * values.length));
  }

  /** The length to the nearest seed. */
  double length(Client client) {
    double[] all = client.mean(landmarks::lengthsTo);
    return all[Selection.least(all)];
  }

  boolean covers(Client client, RoleColumns roles) {
    return length(client) <= radius && roles.weight(client.first()) <= heaviest;
  }

  int nearestSeed(Client client) {
    return Selection.least(client.mean(landmarks::lengthsTo));
  }
}
