package cohort.core.improve.annealing;

import cohort.core.assign.general.Ties;
import java.util.Arrays;

/**
 * What the annealing charges for broken primitives, and the schedule by which that changes.
 *
 * <p>Under tight limits no single move leads from one feasible state to another, so the limits are
 * penalised and not enforced. Each cluster has its own weight, which rises after a stage that it
 * ends outside its limits, and otherwise falls. An excess thus passes from cluster to cluster until
 * it finds room. The ties share one weight, and one that stays broken also gains on the others. The
 * weights fall ever less, so that the last stages are feasible.
 *
 * <p>A wish has a weight that rises while it is over its budget. It may never get there, so it
 * lifts all that is more important along with it, and stops at a ceiling that outweighs whatever is
 * less important.
 */
final class PenaltyWeights {
  /** Far above any cost, and far enough below overflow for sums of penalties. */
  static final double HIGHEST = 1e250;

  /**
   * Any miss counts for this many typical items more. Limits far tighter than an item are met only
   * by luck, and this makes a cluster keep them while its neighbours go on trying.
   */
  private static final double LEAST_MISS = 1.5;

  /** What a weight is multiplied by after one stage outside the limits. */
  private static final double RISE = 1.2;

  /** After each so many such stages in a row it rises faster, as costs may be of any size. */
  private static final double PATIENCE = 8;

  /**
   * At first a weight falls as fast as it rises. After this share of the stages it falls no more.
   */
  private static final double FALLING = 0.8;

  /**
   * A weight of this share of the temperature is hardly felt, and a lower one is slow to recover.
   */
  private static final double LOWEST = 0.2;

  /**
   * Among more clusters free moves lower the weights less, or some cluster would always miss.
   * Wishes need the full fall, since they gain only while limits give way.
   */
  private static final double FEW_CLUSTERS = 16;

  /** One typical item of a wish may weigh so many times as much as anything less important. */
  private static final double DOMINANCE = 300;

  /** For each typical item by which a cluster misses its limits. */
  final double[] ofCluster;

  /** For a broken tie, times that tie's own factor. */
  double ofTies;

  final double[] ofTie;

  /** For each unit by which a wish is over its budget. */
  final double[] ofWish;

  private final double[] units;

  /** The ceiling of the last wish's weight for one typical item. */
  private double ceiling;

  /** For how many stages in a row each cluster has missed, and then the ties and each wish. */
  private final int[] streaks;

  PenaltyWeights(AnnealingModel model, int clusters) {
    ofCluster = new double[clusters];
    ofTie = new double[model.general.items.ties().size()];
    Arrays.fill(ofTie, 1);
    units = model.wishes.stream().mapToDouble(WishModel::unit).toArray();
    ofWish = new double[units.length];
    streaks = new int[clusters + 1 + units.length];
    Arrays.fill(ofCluster, HIGHEST);
  }

  /** What is charged for a miss of so many typical items. */
  static double felt(double miss) {
    return miss > 0 ? miss + LEAST_MISS : 0;
  }

  /**
   * Sets every weight for one typical item.
   *
   * @param dearest the most that any move adds to the cost
   */
  void start(double weight, double dearest) {
    Arrays.fill(ofCluster, weight);
    ofTies = weight;
    Arrays.setAll(ofWish, wish -> weight / units[wish]);
    ceiling = DOMINANCE * Math.max(weight, dearest);
  }

  /** To be called after each stage, with the share of the stages that has passed. */
  void adjust(State state, double temperature, double progress) {
    double fall = Math.max(0, 1 - progress / FALLING);
    if (!state.model.isContiguous() && ofWish.length == 0) {
      fall *= Math.min(1, FEW_CLUSTERS / state.clusters);
    }
    double lowest = LOWEST * temperature;
    for (int cluster = 0; cluster < ofCluster.length; cluster++) {
      ofCluster[cluster] =
          adjusted(ofCluster[cluster], cluster, state.misses(cluster), fall, lowest);
    }
    Ties ties = state.placement.ties;
    ofTies = adjusted(ofTies, ofCluster.length, ties.total() > 0, fall, lowest);
    for (int tie = 0; tie < ofTie.length && ties.total() > 0; tie++) {
      ofTie[tie] *= ties.amount(tie) > 0 ? RISE : 1;
    }
    double lift = 1;
    double highest = ceiling;
    for (int wish = ofWish.length - 1; wish >= 0; wish--, highest *= DOMINANCE) {
      double before = ofWish[wish] * units[wish];
      int place = ofCluster.length + 1 + wish;
      double own = adjusted(before * lift, place, state.wishes.isOverBudget(wish), fall, lowest);
      ofWish[wish] = Math.min(highest, own) / units[wish];
      lift = Math.max(lift, Math.min(highest, own) / before);
    }
    for (int cluster = 0; cluster < ofCluster.length; cluster++) {
      ofCluster[cluster] *= lift;
    }
    ofTies *= lift;
  }

  private double adjusted(double weight, int place, boolean missed, double fall, double lowest) {
    streaks[place] = missed ? streaks[place] + 1 : 0;
    double rises = missed ? 1 + streaks[place] / PATIENCE : -fall;
    return Math.min(HIGHEST, Math.max(lowest, weight * StrictMath.pow(RISE, rises)));
  }
}
