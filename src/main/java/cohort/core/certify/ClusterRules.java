package cohort.core.certify;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The rules that each cluster keeps by itself, by number: first the limits, and then the ties. */
final class ClusterRules {
  /** A total that misses an end by less than this share of the largest amount keeps it. */
  private static final double TOLERANCE = 1e-8;

  private final List<Rule> all = new ArrayList<>();
  private final int limits;

  /** The numbers of each item's ties; empty if there are no ties at all. */
  private final int[][] tiesOf;

  ClusterRules(List<Rule.Limit> limits, List<Rule.Tie> ties, int items) {
    this.limits = limits.size();
    all.addAll(limits);
    all.addAll(ties);
    int[] members = ties.stream().flatMapToInt(tie -> Arrays.stream(tie.items())).toArray();
    int[] owners =
        IntStream.range(0, ties.size())
            .flatMap(tie -> Arrays.stream(ties.get(tie).items()).map(item -> this.limits + tie))
            .toArray();
    tiesOf =
        Arrays.stream(Indices.groups(members, ties.isEmpty() ? 0 : items))
            .map(mentions -> Indices.pick(owners, mentions))
            .toArray(int[][]::new);
  }

  /** Whether there is at most one rule besides the size. */
  boolean areFew() {
    return all.size() <= 2;
  }

  Rule get(int number) {
    return all.get(number);
  }

  /** About the work of finding the broken rules, for each item that is taken. */
  long workPerItem() {
    return 2L * limits
        + (tiesOf.length == 0 ? 0 : 30L * (1 + (all.size() - limits) / tiesOf.length));
  }

  /** The wanted rules that a cluster with these shares of items breaks, the worst first. */
  int[] broken(Taken taken, int site, IntPredicate wanted) {
    Map<Integer, Double> totals = new HashMap<>();
    for (int limit = 0; limit < limits; limit++) {
      if (wanted.test(limit)) {
        totals.put(limit, taken.total(all.get(limit)));
      }
    }
    for (int i = 0; i < taken.items().length && tiesOf.length > 0; i++) {
      int item = taken.items()[i];
      for (int tie : tiesOf[item]) {
        totals.merge(tie, taken.shares()[i] * all.get(tie).amount(item), Double::sum);
      }
    }
    int[] numbers = new int[totals.size()];
    double[] misses = new double[numbers.length];
    int count = 0;
    for (Map.Entry<Integer, Double> total : totals.entrySet()) {
      numbers[count] = total.getKey();
      misses[count] = miss(all.get(total.getKey()), total.getValue(), site);
      count += misses[count] > TOLERANCE && wanted.test(numbers[count]) ? 1 : 0;
    }
    return count == 0
        ? new int[0]
        : Indices.pick(numbers, Indices.sortedBy(count, i -> -misses[i]));
  }

  /**
   * What a little more of each item would add to the penalties of a cluster that has an even share
   * of all. Among interchangeable clusters such shares solve the relaxation, so these are its best
   * multipliers.
   */
  double[] marginalPenalties(int items, int clusters) {
    int[] every = Indices.upTo(items);
    double[] margins = new double[items];
    for (Rule rule : all) {
      if (Double.isFinite(rule.ends().penalty())) {
        int[] own = rule instanceof Rule.Tie tie ? tie.items() : every;
        double total = Arrays.stream(own).mapToDouble(rule::amount).sum() / clusters;
        if (miss(rule, total, Column.ANYWHERE) > 0) {
          double sign = total > rule.ends().priced(1, Column.ANYWHERE) ? 1 : -1;
          rule.addTo(margins, every, sign * rule.ends().penalty());
        }
      }
    }
    return margins;
  }

  private static double miss(Rule rule, double total, int site) {
    return Math.max(
            rule.ends().least().applyAsDouble(site) - total,
            total - rule.ends().most().applyAsDouble(site))
        / rule.unit();
  }

  /** Some items, with the share of each that a cluster takes. */
  record Taken(int[] items, double[] shares) {
    double total(Rule rule) {
      double total = 0;
      for (int i = 0; i < items.length; i++) {
        total += shares[i] * rule.amount(items[i]);
      }
      return total;
    }
  }
}
