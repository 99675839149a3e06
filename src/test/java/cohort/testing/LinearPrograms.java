package cohort.testing;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Optima from a general solver. */
public final class LinearPrograms {
  private LinearPrograms() {}

  /**
   * The cheapest amounts in [0, 1] with each row's total in [1, most] and each cluster's minimum
   * met.
   */
  public static double overlapping(double[][] costs, int[] min, double most) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> clusters =
        Arrays.stream(min).mapToObj(least -> model.addExpression().lower(least)).toList();
    for (double[] row : costs) {
      Expression total = model.addExpression().lower(1).upper(Math.min(most, min.length));
      for (int cluster = 0; cluster < min.length; cluster++) {
        Variable amount = model.addVariable().lower(0).upper(1).weight(row[cluster]);
        total.set(amount, 1);
        clusters.get(cluster).set(amount, 1);
      }
    }
    return model.minimise().getValue();
  }

  /**
   * The cheapest divided rows such that each cluster has the minimum and no group more than its
   * share.
   */
  public static double mixed(double[][] costs, int[] groupOfRow, int min, double share) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> rows =
        Stream.generate(() -> model.addExpression().level(1)).limit(costs.length).toList();
    for (int cluster = 0; cluster < costs[0].length; cluster++) {
      Expression size = model.addExpression().lower(min);
      List<Expression> excess =
          Stream.generate(() -> model.addExpression().upper(0))
              .limit(Arrays.stream(groupOfRow).max().orElseThrow() + 1L)
              .toList();
      for (int row = 0; row < costs.length; row++) {
        Variable amount = model.addVariable().lower(0).weight(costs[row][cluster]);
        rows.get(row).set(amount, 1);
        size.set(amount, 1);
        for (int group = 0; group < excess.size(); group++) {
          excess.get(group).set(amount, (group == groupOfRow[row] ? 1 : 0) - share - 1e-9);
        }
      }
    }
    return model.minimise().getValue();
  }

  /**
   * The linear relaxation of a sum at sites, under limits that are the same for all clusters,
   * shares, links, friends and a reach.
   */
  public static double relaxed(Model request) {
    Primitives rules = request.primitives();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> rows =
        Stream.generate(() -> model.addExpression().level(1)).limit(request.rows()).toList();
    Expression count =
        model.addExpression().lower(request.clusters().least()).upper(request.clusters().most());
    double reach = rules.reach().map(AllowedPairs::distance).orElse(Double.POSITIVE_INFINITY);
    for (int site : request.points().sites()) {
      Variable open = model.addVariable().lower(0).upper(1);
      count.set(open, 1);
      List<Variable> taken = new ArrayList<>();
      for (int row = 0; row < request.rows(); row++) {
        double distance = request.points().space().distance(row, site);
        taken.add(model.addVariable().lower(0).upper(distance <= reach ? 1 : 0).weight(distance));
        rows.get(row).set(taken.get(row), 1);
        model.addExpression().upper(0).set(taken.get(row), 1).set(open, -1);
      }
      keep(
          rules,
          (amounts, most) -> {
            Expression total = model.addExpression().upper(0).set(open, -most);
            for (int row = 0; row < taken.size(); row++) {
              total.set(taken.get(row), amounts.applyAsDouble(row));
            }
          });
    }
    return model.minimise().getValue();
  }

  /** States each rule as each row's amount, and the most that a cluster may have of them. */
  private static void keep(Primitives rules, ObjDoubleConsumer<IntToDoubleFunction> atMost) {
    for (Resource each : rules.resources()) {
      atMost.accept(each.amounts()::of, each.most().largest().doubleValue());
      atMost.accept(row -> -each.amounts().of(row), -each.least().smallest().doubleValue());
    }
    for (Share share : rules.shares()) {
      IntToDoubleFunction member = row -> share.groups().ofRow()[row] == share.group() ? 1 : 0;
      atMost.accept(row -> member.applyAsDouble(row) - plain(share.most()), 1e-9);
      atMost.accept(row -> plain(share.least()) - member.applyAsDouble(row), 1e-9);
    }
    rules.apart().forEach(link -> atMost.accept(row -> mentions(link, row), 1));
    // Over all sites, a row that never exceeds its one partner equals it.
    Stream.concat(rules.friends().stream(), rules.together().stream().flatMap(Link::chain))
        .forEach(link -> atMost.accept(row -> row == link.rows()[0] ? 1 : -mentions(link, row), 0));
  }

  private static double plain(Ratio ratio) {
    return ratio.numerator().doubleValue() / ratio.denominator().doubleValue();
  }

  private static int mentions(Link link, int row) {
    return Arrays.stream(link.rows()).anyMatch(each -> each == row) ? 1 : 0;
  }
}
