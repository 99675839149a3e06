package cohort.core.improve.annealing;

import cohort.core.assign.general.Ties;
import cohort.core.improve.general.Centre;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The wishes of a state, in their order of importance. Each has a budget, and what it breaks beyond
 * that is penalised like the miss of a limit.
 */
final class Wishes {
  /** How far each wish may exceed its allowance without a penalty. */
  final double[] budgets;

  private final Breach[] breaches;
  private final double[] weights;

  /** Each wish's excess over its allowance. */
  final double[] excesses;

  Wishes(AnnealingModel model, int[] labels, int clusters, double[] weights) {
    this.weights = weights;
    breaches =
        model.wishes.stream()
            .map(wish -> new Breach(wish, labels, clusters))
            .toArray(Breach[]::new);
    budgets = new double[breaches.length];
    excesses = new double[breaches.length];
  }

  void recount(List<Centre> centres, Run run) {
    for (int wish = 0; wish < breaches.length; wish++) {
      breaches[wish].recount(centres, run);
      excesses[wish] = breaches[wish].excess();
    }
  }

  boolean isOverBudget(int wish) {
    return excesses[wish] > budgets[wish];
  }

  boolean areWithinBudgets() {
    for (int wish = 0; wish < breaches.length; wish++) {
      if (isOverBudget(wish)) {
        return false;
      }
    }
    return true;
  }

  /** What it adds to the penalties if an item moves, and another or none takes its place. */
  double price(int item, int to, int other) {
    double price = 0;
    for (int wish = 0; wish < breaches.length; wish++) {
      price += penaltyChange(wish, breaches[wish].excessAfter(item, to, other));
    }
    return price;
  }

  private double penaltyChange(int wish, double excess) {
    return weights[wish]
        * (Math.max(excess, budgets[wish]) - Math.max(excesses[wish], budgets[wish]));
  }

  /** Moves an item, and returns what that adds to the penalties. */
  double move(int item, int to) {
    for (Breach breach : breaches) {
      breach.move(item, to);
    }
    return update();
  }

  /** The same for a cluster that gets another centre. */
  double moveTo(int cluster, Centre centre) {
    for (Breach breach : breaches) {
      breach.moveTo(cluster, centre);
    }
    return update();
  }

  private double update() {
    double change = 0;
    for (int wish = 0; wish < breaches.length; wish++) {
      double excess = breaches[wish].excess();
      change += penaltyChange(wish, excess);
      excesses[wish] = excess;
    }
    return change;
  }

  /** Whether a cluster would break no wish further at another site. */
  boolean fitAsWell(int cluster, Centre centre, int site) {
    return Arrays.stream(breaches).allMatch(breach -> breach.fitsAsWell(cluster, centre, site));
  }

  Stream<Ties> ties() {
    return Arrays.stream(breaches).map(Breach::ties);
  }

  /** The items that are away from home, each followed by its home. */
  int[] strays() {
    return Arrays.stream(breaches).flatMapToInt(Breach::strays).toArray();
  }
}
