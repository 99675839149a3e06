package cohort.core.certify;

import cohort.core.work.Selection;
import java.util.Arrays;

/**
 * How much of each item the clusters take between them: from {@code least[item]} up to {@code
 * spare} more, unless it stays out.
 *
 * @param absences what it costs to leave each item out; infinite if that may not be
 * @param sizes what each item that stays out takes of the room for outliers
 * @param room the total size of the items that may stay out; negative if none may
 */
record Demand(int[] least, double spare, double[] absences, double[] sizes, double room) {
  /** The items' amounts that owe least. Those that stay out are a fractional knapsack. */
  double[] amounts(double[] multipliers) {
    double[] amounts = new double[least.length];
    for (int item = 0; item < amounts.length; item++) {
      amounts[item] = least[item] + (multipliers[item] < 0 ? spare : 0);
    }
    if (room >= 0) {
      leaveOut(multipliers, amounts);
    }
    return amounts;
  }

  private void leaveOut(double[] multipliers, double[] amounts) {
    double[] losses = new double[amounts.length];
    Arrays.setAll(losses, item -> (absences[item] - multipliers[item]) / sizes[item]);
    // This also clears the NaN of an item that neither weighs nor gains anything.
    Arrays.setAll(losses, item -> losses[item] < 0 ? losses[item] : 0);
    double last = Selection.weighted(losses.clone(), sizes.clone(), losses.length, room);
    double left = room;
    double tied = 0;
    for (int item = 0; item < amounts.length; item++) {
      left -= losses[item] < last ? sizes[item] : 0;
      tied += losses[item] == last ? sizes[item] : 0;
    }
    double share = tied > left ? Math.max(0, left) / tied : 1;
    for (int item = 0; item < amounts.length; item++) {
      if (losses[item] < 0 && losses[item] <= last) {
        amounts[item] = losses[item] < last ? 0 : 1 - share;
      }
    }
  }

  /** A higher multiplier gains nothing, as the item would simply stay out. */
  double ceiling(int item) {
    return room == Double.POSITIVE_INFINITY ? absences[item] : Double.POSITIVE_INFINITY;
  }

  /** What an item owes for this amount of it, and for the rest staying out. */
  double owed(int item, double amount, double multiplier) {
    return amount * multiplier + (amount < 1 ? (1 - amount) * absences[item] : 0);
  }
}
