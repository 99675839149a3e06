package cohort.core.certify;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class SiteProgramTest {
  private static final double HARD = Double.POSITIVE_INFINITY;

  /** The later solves start from the basis of the one before. */
  @Property(tries = 40, seed = "1")
  void itsPricesProveTheOptimumOfAGeneralSolver(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 5 + random.nextInt(25);
    double[] kept = random.doubles(items, 0, 0.5).toArray();
    List<Rule.Limit> limits =
        IntStream.range(0, 1 + random.nextInt(4)).mapToObj(any -> limit(kept, random)).toList();
    List<Rule.Tie> ties =
        IntStream.range(0, random.nextInt(8)).mapToObj(any -> tie(items, random)).toList();
    List<Rule> all = new ArrayList<>(limits);
    all.addAll(ties);
    Column column = new Column(0, Indices.upTo(items), random.doubles(items).toArray());
    SiteProgram program = new SiteProgram(new ClusterRules(limits, ties, items), column);

    for (int solve = 0; solve < 3; solve++) {
      double[] multipliers = random.doubles(items, 0, 2 * random.nextDouble(0.1, 1)).toArray();
      Prices prices = program.solve(multipliers).prices();
      double proved =
          SiteFormula.gain(column.items(), prices.costs(column), multipliers) - prices.worth(0);

      double optimum = optimum(all, column.costs(), multipliers);
      assertThat(proved).isBetween(optimum - 1e-6, optimum + 1e-9);
    }
  }

  /** Amounts of either sign. A hard limit allows the given shares, and a soft one need not. */
  private static Rule.Limit limit(double[] kept, Random random) {
    double[] amounts = random.doubles(kept.length, -1, 3).toArray();
    double penalty = penalty(random);
    double total =
        IntStream.range(0, kept.length).mapToDouble(item -> amounts[item] * kept[item]).sum()
            * (penalty == HARD ? 1 : random.nextDouble(5));
    Rule.Ends ends =
        Rule.Ends.of(
            random.nextInt(4) == 0 ? -HARD : total - random.nextDouble(),
            random.nextInt(4) == 0 ? HARD : total + random.nextDouble(),
            penalty);
    return Rule.Limit.of(amounts, 1, new double[kept.length], 0, ends);
  }

  /** Two items that are apart, or an item with two friends, which is soft. */
  private static Rule.Tie tie(int items, Random random) {
    int[] some = random.ints(0, items).distinct().limit(3).toArray();
    return random.nextBoolean()
        ? Rule.Tie.of(Arrays.copyOf(some, 2), new int[0], 1, penalty(random))
        : Rule.Tie.of(Arrays.copyOf(some, 1), Arrays.copyOfRange(some, 1, 3), 0, 0.3);
  }

  private static double penalty(Random random) {
    return random.nextBoolean() ? HARD : random.nextDouble();
  }

  private static double optimum(List<Rule> rules, double[] costs, double[] multipliers) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Variable> shares =
        IntStream.range(0, costs.length)
            .mapToObj(i -> model.addVariable().lower(0).upper(1).weight(costs[i] - multipliers[i]))
            .toList();
    for (Rule rule : rules) {
      Rule.Ends ends = rule.ends();
      Expression total =
          model
              .addExpression()
              .lower(Math.max(-1e3, ends.least().applyAsDouble(0)))
              .upper(Math.min(1e3, ends.most().applyAsDouble(0)));
      IntStream.range(0, costs.length).forEach(i -> total.set(shares.get(i), rule.amount(i)));
      if (ends.penalty() < HARD) {
        total.set(model.addVariable().lower(0).weight(ends.penalty()), 1);
        total.set(model.addVariable().lower(0).weight(ends.penalty()), -1);
      }
    }
    return model.minimise().getValue();
  }
}
