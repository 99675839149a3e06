package cohort.core.certify;

import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Proof;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.space.Vectors;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A lower bound for alike groups, whose cost is the sum of t² / m over groups and features, where t
 * is a group's total of the feature and m its rows. The least costs of the features, each taken by
 * itself, add up to a bound. A feature has the larger of two, and only the sizes enter either.
 *
 * <p><b>Whole counts.</b> Let the values be s (j - μ) for whole numbers j with the mean μ, as those
 * of any two-valued feature are. A group's total is then s d, where d is a whole number less m μ.
 * The d add up to 0, so for any price λ the cost is at least s² times the sum over the groups of
 * the least d² / m - λ d, among all such d and all allowed m. Bisection finds the best price, at
 * which the bound is exact if the sizes are fixed and the j unlimited. With outliers the d need not
 * add up to 0, and the price is 0. The root of the cost is the length of a projection of the
 * values, so values that miss the lattice lower it by at most the length of their errors.
 *
 * <p><b>Extreme values.</b> Some q groups hold the q largest values, and at best the smallest
 * values fill them up. That is a floor under the sum of the q largest totals. As all k totals add
 * up to 0, the same argument for the k - q smallest values gives another. The sorted totals thus
 * majorise the slopes of the least concave function above the floors, and have at least their sum
 * of squares, which is divided by the largest size. Outliers void this, as the extremes may be out.
 *
 * <p>The time is that of sorting each feature. The bound is 0 or near it where the features are
 * continuous and the groups large, and it does not see that features compete for the same rows.
 */
public final class AlikeBound {
  /** A finer lattice proves next to nothing. */
  private static final int MOST_STEPS = 20_000;

  /** Among more sizes, or more numbers of groups, some nearly always divide the totals evenly. */
  private static final int MOST_CHOICES = 64;

  /** How many steps a value may lie off a lattice. Its error is paid for in any case. */
  private static final double OFF_LATTICE = 1e-6;

  /** Totals are what is left of terms that cancel, so they err by a share of the terms' length. */
  private static final double ROUNDING = 1e-11;

  private static final int BISECTIONS = 60;

  private AlikeBound() {}

  /** A cost that no division into that many groups undercuts; 0 where nothing can be proved. */
  public static double of(Model model, int clusters) {
    return least(model, clusters, clusters);
  }

  /** The highest cost that differs from that bound by rounding only, and so is optimal. */
  public static double withRounding(Model model, int clusters) {
    double root = Math.sqrt(of(model, clusters)) + rounding(model);
    return root * root;
  }

  static boolean isMet(Model model, double cost, double bound) {
    return Math.abs(Math.sqrt(cost) - Math.sqrt(bound)) <= rounding(model);
  }

  private static double rounding(Model model) {
    Vectors features = model.vectors();
    double[] squares = {0};
    for (int row = 0; row < model.rows(); row++) {
      features.visit(row, (feature, value) -> squares[0] += value * value);
    }
    return 10 * ROUNDING * Math.sqrt(squares[0]);
  }

  /** The solution with a bound that holds for every number of groups that the model allows. */
  public static Solution certify(Model model, Solution solution) {
    double bound = least(model, model.clusters().least(), model.clusters().most());
    List<String> leftOut = new ArrayList<>(model.primitives().names());
    sizeLimits(model).forEach(size -> leftOut.remove(size.label().name()));
    return solution.withLowerBound(
        isMet(model, solution.cost(), bound) ? solution.cost() : bound,
        Proof.FEATURES,
        List.copyOf(leftOut));
  }

  private static double least(Model model, int fewest, int most) {
    List<Sizes> choices =
        IntStream.rangeClosed(fewest, Math.min(most, model.rows()))
            .boxed()
            .flatMap(groups -> Sizes.of(model, groups).stream())
            .limit(MOST_CHOICES + 1)
            .toList();
    if (choices.size() > MOST_CHOICES
        || model.points().weights().isPresent()
        || !(model.primitives().payment() instanceof Payment.Plain)) {
      return 0;
    }
    double[] bounds = new double[choices.size()];
    for (double[] values : byFeature(model)) {
      Feature feature = new Feature(values);
      Arrays.setAll(bounds, choice -> bounds[choice] + feature.bound(choices.get(choice)));
    }
    return Arrays.stream(bounds).min().orElse(0);
  }

  private static double[][] byFeature(Model model) {
    Vectors features = model.vectors();
    double[][] values = new double[features.columns()][model.rows()];
    IntStream.range(0, model.rows())
        .forEach(row -> features.visit(row, (feature, value) -> values[feature][row] = value));
    return values;
  }

  private static List<Resource> sizeLimits(Model model) {
    return model.primitives().resources().stream().filter(Resource::isSize).toList();
  }

  /** The rows that one group may have. */
  private record Range(int least, int most) {}

  /**
   * What the limits on sizes leave open.
   *
   * @param ranges how many of the groups have each range
   * @param any the range that covers all of them
   * @param takeAll whether every row is in a group
   */
  private record Sizes(int groups, Map<Range, Integer> ranges, Range any, boolean takeAll) {
    /** Empty if that many groups cannot hold the rows. */
    static Optional<Sizes> of(Model model, int groups) {
      int rows = model.rows();
      int needed = rows - model.primitives().outliers();
      Map<Range, Integer> asked = new LinkedHashMap<>();
      if (model.primitives().listLength() == groups) {
        IntStream.range(0, groups).forEach(at -> asked.merge(range(model, at), 1, Integer::sum));
      } else {
        asked.put(range(model, -1), groups);
      }
      long floor = total(asked, Range::least);
      long room = total(asked, Range::most);
      if (floor > rows || room < needed || asked.keySet().stream().anyMatch(Sizes::isEmpty)) {
        return Optional.empty();
      }
      // A group takes what the others have no room for, and leaves what they need.
      Map<Range, Integer> ranges = new LinkedHashMap<>();
      asked.forEach(
          (range, count) ->
              ranges.merge(
                  new Range(
                      (int) Math.max(range.least, needed - room + range.most),
                      (int) Math.min(range.most, rows - floor + range.least)),
                  count,
                  Integer::sum));
      int least = ranges.keySet().stream().mapToInt(Range::least).min().orElseThrow();
      int most = ranges.keySet().stream().mapToInt(Range::most).max().orElseThrow();
      if (needed == rows && most == least + 1) {
        ranges.clear();
        ranges.put(new Range(least, least), groups - (rows - groups * least));
        ranges.put(new Range(most, most), rows - groups * least);
      }
      return Optional.of(new Sizes(groups, ranges, new Range(least, most), needed == rows));
    }

    private static long total(Map<Range, Integer> counts, ToLongFunction<Range> end) {
      return counts.entrySet().stream()
          .mapToLong(each -> end.applyAsLong(each.getKey()) * each.getValue())
          .sum();
    }

    private static boolean isEmpty(Range range) {
      return range.least > range.most;
    }

    /** The limits of one entry of the lists, or for -1 the loosest of all. */
    private static Range range(Model model, int entry) {
      BigDecimal least = BigDecimal.ONE;
      BigDecimal most = BigDecimal.valueOf(model.rows());
      for (Resource size : sizeLimits(model)) {
        Resource own = entry < 0 || size.varies(Limits.Scope.BY_SITE) ? size.loosest() : size;
        least = least.max(own.least().at(entry, 0));
        most = most.min(own.most().at(entry, 0));
      }
      return new Range(least.min(most.add(BigDecimal.ONE)).intValue(), most.intValue());
    }
  }

  /** One feature's values, in rising order. */
  private static final class Feature {
    private final int rows;

    /** The sums of the first so many values, taken from their mean. */
    private final double[] sums;

    private final int belowMean;
    private final double rounding;

    /** The lattice's step, which is 0 if there is none. */
    private final double step;

    /** The sum of all rows' places on the lattice. */
    private final long places;

    private final double latticeError;

    Feature(double[] values) {
      Arrays.sort(values);
      rows = values.length;
      double mean = Arrays.stream(values).average().orElseThrow();
      sums = new double[rows + 1];
      Arrays.setAll(sums, count -> count == 0 ? 0 : sums[count - 1] + (values[count - 1] - mean));
      belowMean = (int) Arrays.stream(values).filter(value -> value < mean).count();
      rounding = ROUNDING * Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
      step = step(values);
      long sum = 0;
      double errors = 0;
      for (int row = 0; step > 0 && row < rows; row++) {
        sum += Math.round((values[row] - values[0]) / step);
      }
      for (int row = 0; step > 0 && row < rows; row++) {
        double place = Math.round((values[row] - values[0]) / step) - (double) sum / rows;
        errors += (values[row] - step * place) * (values[row] - step * place);
      }
      places = sum;
      latticeError = Math.sqrt(errors);
    }

    private static double step(double[] sorted) {
      double width = sorted[sorted.length - 1] - sorted[0];
      int steps = 1;
      for (int row = 1; width > 0 && row < sorted.length; row++) {
        double at = (sorted[row] - sorted[0]) / width;
        // Only a multiple of the steps so far keeps the earlier values on the lattice.
        for (int soFar = steps; Math.abs(at * steps - Math.rint(at * steps)) > OFF_LATTICE; ) {
          steps += soFar;
          if (steps > MOST_STEPS) {
            return 0;
          }
        }
      }
      return width / steps;
    }

    double bound(Sizes sizes) {
      double counts = step > 0 ? step * Math.sqrt(ofWholeCounts(sizes)) - latticeError : 0;
      double extremes = sizes.takeAll ? Math.sqrt(ofExtremes(sizes)) : 0;
      double root = Math.max(0, Math.max(counts, extremes) - rounding);
      return root * root;
    }

    /** In squared steps. */
    private double ofWholeCounts(Sizes sizes) {
      if (sizes.ranges.keySet().stream().anyMatch(at -> at.most - at.least >= MOST_CHOICES)) {
        return 0;
      }
      double best = 0;
      double price = 0;
      double change = 1;
      for (int round = 0; round < (sizes.takeAll ? BISECTIONS : 1); round++) {
        double value = 0;
        double excess = 0;
        for (Map.Entry<Range, Integer> groups : sizes.ranges.entrySet()) {
          Choice choice = cheapest(groups.getKey(), price);
          value += groups.getValue() * choice.value;
          excess += groups.getValue() * choice.excess;
        }
        best = Math.max(best, value);
        price += excess > 0 ? -change : change;
        change /= 2;
      }
      return best;
    }

    /** A group's d, and its d² / m - λ d. */
    private record Choice(double excess, double value) {}

    private Choice cheapest(Range range, double price) {
      Choice best = new Choice(0, Double.POSITIVE_INFINITY);
      for (int size = range.least; size <= range.most; size++) {
        // Whole numbers keep this exactly 0 where the size divides the total evenly.
        double fraction = (double) ((size * (places % rows)) % rows) / rows;
        double excess = Math.rint(fraction + price * size / 2) - fraction;
        double value = excess * excess / size - price * excess;
        best = value < best.value ? new Choice(excess, value) : best;
      }
      return best;
    }

    private double ofExtremes(Sizes sizes) {
      int groups = sizes.groups;
      double[] floors = new double[groups + 1];
      for (int top = 1; top < groups; top++) {
        int bottom = groups - top;
        double withLargest = largest(top) + sums[fill(sizes, top, belowMean)];
        double withSmallest = sums[bottom] + largest(fill(sizes, bottom, rows - belowMean));
        floors[top] = Math.max(withLargest, -withSmallest);
      }
      return squaredSlopesAbove(floors) / sizes.any.most;
    }

    private double largest(int count) {
      return sums[rows] - sums[rows - count];
    }

    /** How many rows some groups hold besides one each, as near to those wanted as may be. */
    private int fill(Sizes sizes, int some, int wanted) {
      long others = sizes.groups - (long) some;
      long least = Math.max((long) some * sizes.any.least, rows - others * sizes.any.most);
      long most = Math.min((long) some * sizes.any.most, rows - others * sizes.any.least);
      return (int) Math.max(least - some, Math.min(most - some, wanted));
    }

    /** The sum of the squared slopes, over each unit, of the least concave function above. */
    private static double squaredSlopesAbove(double[] floors) {
      int[] corners = new int[floors.length];
      int last = 0;
      for (int next = 1; next < floors.length; next++) {
        while (last > 0
            && slope(floors, corners[last - 1], corners[last])
                <= slope(floors, corners[last], next)) {
          last--;
        }
        corners[++last] = next;
      }
      double sum = 0;
      for (int corner = 1; corner <= last; corner++) {
        double slope = slope(floors, corners[corner - 1], corners[corner]);
        sum += (corners[corner] - corners[corner - 1]) * slope * slope;
      }
      return sum;
    }

    private static double slope(double[] heights, int from, int to) {
      return (heights[to] - heights[from]) / (to - from);
    }
  }
}
