package cohort.core.improve.means;

import cohort.core.model.Bounds;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Makes sizes fit by passing each row that is too many towards the nearest cluster that lacks one,
 * along the clusters that lie between them. A step takes time linear in the clusters, where an
 * exact path takes their square. Exact steps on a band then improve on these ways.
 */
final class Handover {
  private final DenseVectors space;
  private final double[][] centres;
  private final int[] labels;
  private final int[][] members;
  private final Run run;

  private Handover(DenseVectors space, double[][] centres, int[] labels, Run run) {
    this.space = space;
    this.centres = centres;
    this.labels = labels;
    this.run = run;
    members = Indices.groups(labels, centres.length);
  }

  /** Changes the labels. The bounds must be able to hold all rows. */
  static void fit(DenseVectors space, double[][] centres, int[] labels, Bounds bounds, Run run) {
    Handover handover = new Handover(space, centres, labels, run);
    int[][] members = handover.members;
    IntPredicate overfull = cluster -> members[cluster].length > bounds.max()[cluster];
    IntPredicate canSpare = cluster -> members[cluster].length > bounds.min()[cluster];
    IntPredicate hasRoom = cluster -> members[cluster].length < bounds.max()[cluster];
    for (int cluster = 0; cluster < centres.length; cluster++) {
      while (members[cluster].length < bounds.min()[cluster]) {
        int giver = handover.nearest(cluster, overfull);
        handover.pass(giver < 0 ? handover.nearest(cluster, canSpare) : giver, cluster);
      }
    }
    for (int cluster = 0; cluster < centres.length; cluster++) {
      while (overfull.test(cluster)) {
        handover.pass(cluster, handover.nearest(cluster, hasRoom));
      }
    }
  }

  /** The nearest cluster that passes a test, or -1. */
  private int nearest(int to, IntPredicate test) {
    run.spend(2L * centres.length);
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int cluster = 0; cluster < centres.length; cluster++) {
      double distance = test.test(cluster) ? space.between(centres[to], centres[cluster]) : least;
      if (distance < least) {
        least = distance;
        nearest = cluster;
      }
    }
    return nearest;
  }

  /** Under squared distances, two moves by way of a centre between the ends cost less than one. */
  private void pass(int from, int to) {
    run.spend(4L * centres.length);
    int via = -1;
    double least = space.between(centres[from], centres[to]);
    for (int cluster = 0; cluster < centres.length; cluster++) {
      double first = space.between(centres[from], centres[cluster]);
      double both = first < least ? first + space.between(centres[cluster], centres[to]) : least;
      if (both < least) {
        least = both;
        via = cluster;
      }
    }
    if (via < 0) {
      move(from, to);
    } else {
      pass(from, via);
      pass(via, to);
    }
  }

  private void move(int from, int to) {
    int place =
        Selection.least(
            Arrays.stream(members[from])
                .mapToDouble(
                    row ->
                        space.squaredDistance(row, centres[to])
                            - space.squaredDistance(row, centres[from]))
                .toArray());
    int row = members[from][place];
    members[from] = Indices.pick(members[from], Indices.allBut(members[from].length, place));
    members[to] = Indices.concat(members[to], row);
    labels[row] = to;
  }
}
