package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.LinearLimits;
import cohort.core.assign.general.Tie;
import cohort.core.improve.general.Centre;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Wish;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A wish as limits and ties on the model's items.
 *
 * @param tieWeights what each tie counts for
 * @param demands what each item counts for if it stays out; empty unless the wish is for coverage
 * @param unit about what one item counts for
 * @param quantum amounts are rounded to multiples of this, so that equal ones compare as equal
 */
public record WishModel(
    Wish wish,
    LinearLimits limits,
    double[] tieWeights,
    double[] demands,
    double unit,
    double quantum) {
  /** Sums in doubles keep so many digits, even after many moves. */
  private static final int DIGITS = 11;

  public static WishModel of(Wish wish, GeneralModel general) {
    Primitives rules = wish.rules();
    Items items =
        general.items.tiedBy(
            Map.of(
                Tie.Kind.TOGETHER, rules.together(),
                Tie.Kind.APART, rules.apart(),
                Tie.Kind.FRIENDS, rules.friends()));
    double[] weights = items.ties().stream().mapToDouble(tie -> tie.link().weight()).toArray();
    double[] demands = wish.isCoverage() ? items.totals(general.points::weight) : new double[0];
    double[] sizes =
        Stream.of(
                Arrays.stream(weights),
                rules.resources().stream()
                    .flatMapToDouble(
                        each ->
                            IntStream.range(0, general.model.rows())
                                .mapToDouble(each.amounts()::of)),
                Arrays.stream(demands))
            .flatMapToDouble(each -> each)
            .filter(size -> size > 0)
            .toArray();
    double largest = sizes.length == 0 ? general.model.rows() : Arrays.stream(sizes).sum();
    return new WishModel(
        wish,
        LinearLimits.ofWish(rules, items),
        weights,
        demands,
        Arrays.stream(sizes).average().orElse(1),
        StrictMath.pow(10, Math.ceil(StrictMath.log10(largest)) - DIGITS));
  }

  /**
   * How far a clustering, with -1 for the rows that stay out, breaks each wish beyond its
   * allowance.
   */
  public static double[] excesses(Model model, int[] labels, List<Centre> centres, Run run) {
    GeneralModel general = new GeneralModel(model, model.clusters(), run.workers());
    int[] byItem = new int[general.itemCount()];
    Arrays.setAll(
        byItem, item -> Math.floorMod(labels[general.items.rows(item)[0]], centres.size() + 1));
    return model.primitives().wishes().stream()
        .mapToDouble(
            wish -> {
              Breach breach = new Breach(of(wish, general), byItem, centres.size());
              breach.recount(centres, run);
              return breach.excess();
            })
        .toArray();
  }

  /** How far an amount lies above the allowance. */
  public double excess(double amount) {
    return Math.max(0, quantum * Math.rint((amount - wish.allowance()) / quantum));
  }
}
