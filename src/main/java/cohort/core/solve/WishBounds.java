package cohort.core.solve;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.LinearLimits;
import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Tie;
import cohort.core.certify.LagrangianBound;
import cohort.core.certify.Relaxation;
import cohort.core.certify.Relaxations;
import cohort.core.certify.Start;
import cohort.core.improve.annealing.WishModel;
import cohort.core.improve.general.Centre;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.model.Wish;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Bounds what the best clustering breaks of each wish, and finds what else is then known of it.
 *
 * <p>The best clustering breaks the first wish no more than a given solution does. If that amount
 * is proved least, or is within the allowance, the same holds for the second wish, and so on. Up to
 * the first wish without such a proof, and for that one too, the best clustering therefore keeps a
 * wish that the solution keeps, and leaves out no more weight than the solution does. Later bounds
 * may take these as hard rules. Otherwise the bound for a wish ignores the other wishes, which can
 * only lower it.
 *
 * <p>A {@link WishModel} rounds amounts, so that those which differ by less than its quantum count
 * as equal, and an amount is least to that precision. A hard rule allows no such difference. So
 * whether the solution keeps a wish, and what weight it leaves out, are counted again exactly.
 *
 * @param least for each wish an amount that the best clustering breaks at least
 * @param rest the model in which the kept wishes are hard, and which lists only the others
 * @param weightOut the most weight that the best clustering leaves out; may be infinite
 */
record WishBounds(double[] least, Model rest, double weightOut) {
  static WishBounds of(Model model, Solution solution, Run run) {
    List<Wish> wishes = model.primitives().wishes();
    double[] least = new double[wishes.size()];
    double weightOut = Double.POSITIVE_INFINITY;
    if (wishes.isEmpty()) {
      return new WishBounds(least, model, weightOut);
    }
    List<Centre> centres = Guide.of(model, solution, Guide.Kind.ROUGH).centres();
    double[] excesses = WishModel.excesses(model, solution.labels(), centres, run);

    Primitives.Builder hard = model.primitives().withoutWishes();
    List<Wish> open = new ArrayList<>();
    boolean settled = true;
    for (int rank = 0; rank < least.length; rank++) {
      Wish wish = wishes.get(rank);
      double amount = wish.allowance() + excesses[rank];
      if (excesses[rank] > 0) {
        least[rank] =
            solution.bound().proof() == Proof.ENUMERATION
                ? amount
                : bound(
                    model.with(hard.build()),
                    wish,
                    amount,
                    run.branch(run.remaining() / (least.length - rank)));
      }
      if (settled
          && amount == 0
          && wish.canBeHard()
          && isKept(wish, model, solution.labels(), centres)) {
        hard.add(wish.rules(), label -> true);
      } else {
        open.add(wish);
      }
      if (settled && wish.isCoverage() && wish.rules().outliers() == 0) {
        weightOut = Math.max(wish.allowance(), weightOut(model, solution.labels()));
      }
      settled &= excesses[rank] == 0 || least[rank] >= amount * (1 - Solution.ROUNDING);
    }
    open.forEach(hard::wish);
    return new WishBounds(least, model.with(hard.build()), weightOut);
  }

  /** By the measure of hard rules, which is exact. */
  private static boolean isKept(Wish wish, Model model, int[] labels, List<Centre> centres) {
    Primitives rules = wish.rules().withoutWishes().leaveOut(model.rows()).build();
    Items rows =
        new Items(
            model.rows(),
            List.of(),
            Map.of(
                Tie.Kind.TOGETHER, rules.together(),
                Tie.Kind.APART, rules.apart(),
                Tie.Kind.FRIENDS, rules.friends()));
    Placement placement =
        new Placement(
            new LinearLimits(model.with(rules), rows),
            centres.size(),
            Arrays.stream(labels).map(label -> label < 0 ? centres.size() : label).toArray());
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      placement.moveTo(cluster, centres.get(cluster).entry(), centres.get(cluster).site());
    }
    return placement.violation() == 0;
  }

  private static double weightOut(Model model, int[] labels) {
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] < 0)
        .mapToDouble(model.points()::weight)
        .sum();
  }

  /** Up to its own outliers, coverage counts as unbroken, which no relaxation can express. */
  private static double bound(Model hard, Wish wish, double amount, Run run) {
    if (wish.isCoverage() && wish.rules().outliers() > 0) {
      return 0;
    }
    Relaxation relaxation = new Relaxations(hard, run).ofWish(wish);
    Start start = Start.ofWish(relaxation, hard.clusters().most(), amount);
    return Math.max(0, LagrangianBound.of(relaxation, start, run));
  }
}
