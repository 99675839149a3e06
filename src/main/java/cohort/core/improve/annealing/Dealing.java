package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.improve.general.Centre;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives the items that have no cluster one, where any cluster may take any item. The limits are
 * left to the annealing.
 */
final class Dealing {
  /** An item of alike groups chooses among no more, so that many groups take no longer. */
  private static final int CHOICES = 200;

  private final AnnealingModel model;
  private final Items items;
  private final List<Centre> centres;
  private final ClusterCosts costs;
  private final int[] labels;
  private final Run run;

  private Dealing(AnnealingModel model, int[] given, List<Centre> centres, Run run) {
    this.model = model;
    this.centres = centres;
    this.run = run;
    items = model.general.items;
    costs = ClusterCosts.of(model, centres);
    labels = given.clone();
  }

  /** Labels in which no cluster is empty. There must be as many items as centres. */
  static int[] complete(AnnealingModel model, int[] given, List<Centre> centres, Run run) {
    Dealing dealing = new Dealing(model, given, centres, run);
    if (model.general.model.objective().hasCentres()
        || Arrays.stream(given).anyMatch(label -> label != Mending.FREE)) {
      dealing.toNearest();
    } else {
      dealing.inRounds();
    }
    dealing.fillEmpty();
    return dealing.labels;
  }

  private void toNearest() {
    double[] distances = new double[centres.size()];
    for (int item = 0; item < labels.length; item++) {
      if (labels[item] == Mending.FREE) {
        int row = items.rows(item)[0];
        run.spend(4L * distances.length);
        Arrays.setAll(distances, cluster -> costs.distance(row, cluster));
        int nearest = Selection.least(distances);
        boolean far = distances[nearest] > model.general.reach && model.hasOutliers();
        labels[item] = far ? centres.size() : nearest;
      }
    }
  }

  /**
   * Deals all items anew, the largest and most extreme first. Each joins the group that it offsets
   * best, among those that are least full.
   */
  private void inRounds() {
    double[] norms =
        Arrays.stream(model.itemTotals).mapToDouble(each -> VectorMath.dot(each, each)).toArray();
    double step = 1 + Arrays.stream(norms).max().orElseThrow();
    double[] fills = new double[centres.size()];
    double[] changes = new double[CHOICES];
    int[] open = new int[0];
    int count = 0;
    for (int item :
        Indices.sortedBy(norms.length, each -> -norms[each] - step * items.size(each))) {
      if (count == 0) {
        double least = fills[Selection.least(fills)];
        open =
            Arrays.stream(Draws.shuffled(fills.length, run.random()))
                .filter(cluster -> fills[cluster] <= least)
                .toArray();
        count = open.length;
      }
      int first = Math.max(0, count - CHOICES);
      for (int place = first; place < count; place++) {
        changes[place - first] = costs.change(item, open[place], 1);
      }
      run.spend(20L * (count - first));
      int chosen = first + Selection.least(changes, count - first);
      labels[item] = open[chosen];
      open[chosen] = open[--count];
      costs.follow(item, labels[item], 1);
      fills[labels[item]] += items.size(item) / room(labels[item]);
    }
  }

  /** The middle of a cluster's range of sizes. */
  private double room(int cluster) {
    return model.general.limits.middleSize(centres.get(cluster).entry());
  }

  private void fillEmpty() {
    int[] sizes = Indices.counts(labels, centres.size() + 1);
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      if (sizes[cluster] == 0) {
        int empty = cluster;
        run.spend(10L * labels.length);
        int[] spare =
            IntStream.range(0, labels.length)
                .filter(item -> sizes[labels[item]] > 1 || labels[item] == centres.size())
                .toArray();
        int item =
            spare[
                Selection.least(
                    Arrays.stream(spare)
                        .mapToDouble(each -> costs.distance(items.rows(each)[0], empty))
                        .toArray())];
        sizes[labels[item]]--;
        labels[item] = cluster;
        sizes[cluster]++;
      }
    }
  }
}
