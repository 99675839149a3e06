package cohort.core.solve;

import cohort.core.certify.LagrangianBound;
import cohort.core.certify.Relaxation;
import cohort.core.certify.Relaxations;
import cohort.core.certify.Start;
import cohort.core.improve.annealing.WishModel;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import cohort.core.model.Wish;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.List;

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
    double[] excesses =
        WishModel.excesses(
            model, solution.labels(), Guide.of(model, solution, Guide.Kind.ROUGH).centres(), run);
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
      if (settled && amount == 0 && wish.canBeHard()) {
        hard.add(wish.rules(), label -> true);
      } else {
        open.add(wish);
      }
      if (settled && wish.isCoverage() && wish.rules().outliers() == 0) {
        weightOut = amount;
      }
      settled &= excesses[rank] == 0 || least[rank] >= amount * (1 - Solution.ROUNDING);
    }
    open.forEach(hard::wish);
    return new WishBounds(least, model.with(hard.build()), weightOut);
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
