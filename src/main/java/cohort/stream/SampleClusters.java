package cohort.stream;

import cohort.core.model.Group;
import cohort.core.space.Vectors;
import cohort.core.work.Selection;
import cohort.io.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The clusters of the sample. The whole file has rows nearer to their middles than the sample does,
 * and in many columns that is worth a percent or two.
 */
record SampleClusters(Vectors space, List<Line> centres, List<Group> members, boolean squared) {
  /** How many sites near each middle are worth trying. */
  static final int CANDIDATES = 8;

  private static final int WEISZFELD_STEPS = 30;

  /** About where each cluster would have its centre if that could be anywhere. */
  double[][] middles() {
    return members.stream().map(this::middle).toArray(double[][]::new);
  }

  private double[] middle(Group cluster) {
    if (cluster.total() == 0) {
      return space.position(cluster.rows()[0]);
    }
    double[] middle = cluster.centre(space);
    for (int step = 0; step < WEISZFELD_STEPS && !squared; step++) {
      double[] distances = distances(cluster, middle);
      double floor = 1e-6 * cluster.weigh(distances) / cluster.total();
      if (floor == 0) {
        break;
      }
      Arrays.setAll(distances, i -> cluster.amounts()[i] / Math.max(floor, distances[i]));
      middle = new Group(cluster.rows(), distances).centre(space);
    }
    return middle;
  }

  /** Gives each cluster in turn the candidate that serves it best, unless another has that one. */
  List<Line> improvedBy(IntFunction<List<Line>> candidates, Encoder encoder) {
    List<Line> chosen = new ArrayList<>(centres);
    for (int cluster = 0; cluster < chosen.size(); cluster++) {
      Group rows = members.get(cluster);
      List<Line> offered =
          Stream.concat(
                  Stream.of(chosen.get(cluster)),
                  candidates.apply(cluster).stream()
                      .filter(
                          site ->
                              chosen.stream().noneMatch(taken -> taken.number() == site.number())))
              .toList();
      chosen.set(
          cluster,
          offered.get(
              Selection.least(
                  offered.stream()
                      .mapToDouble(site -> cost(rows, encoder.position(site)))
                      .toArray())));
    }
    return chosen;
  }

  private double cost(Group cluster, double[] centre) {
    return cluster.weigh(
        Arrays.stream(distances(cluster, centre))
            .map(distance -> squared ? distance * distance : distance)
            .toArray());
  }

  private double[] distances(Group cluster, double[] position) {
    double[] distances = new double[cluster.rows().length];
    space.distances(cluster.rows(), position, distances);
    return distances;
  }
}
