package cohort.pipeline;

import cohort.constraint.Constraint;
import cohort.constraint.Rows;
import cohort.constraint.SoftRule;
import cohort.core.model.ClusterCount;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.model.SiteLink;
import cohort.core.model.Wish;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns a problem and a table into the model that the solvers work on. */
final class Compiler {
  private Compiler() {}

  static Model compile(Problem problem, Rows rows, Space space) {
    Primitives primitives = primitives(problem, rows);
    Points points = points(problem, rows, space);
    Model model =
        new Model(
            points,
            objective(problem, primitives),
            clusters(problem, points, primitives),
            primitives);
    if (!model.objective().hasCentres() && points.weights().isPresent()) {
      throw AlikeGroups.unweighted(Message.of("An instance weight other than 1"));
    }
    if (model.objective() == Objective.MEANS && !model.hasMeans()) {
      throw new Refusal(
          "A mean is the best centre only under the Euclidean distance; use that, or else"
              + " %s any distance, as does -objective squared.",
          Hint.ANY_DISTANCE);
    }
    return model;
  }

  private static Primitives primitives(Problem problem, Rows rows) {
    Primitives.Builder hard = new Primitives.Builder();
    problem.constraints().stream()
        .filter(each -> !problem.isSoft(each))
        .forEach(each -> each.compile(rows, hard));
    problem.soft().forEach(soft -> hard.wish(wish(soft, problem.constraints(), rows, hard)));
    Primitives primitives = hard.build();
    if (!problem.soft().isEmpty() && primitives.payment().sharesRows()) {
      throw new Refusal(
          "-soft is not supported where rows count in several clusters, because what breaks is"
              + " counted by each row's one cluster; leave one of the two out.");
    }
    return primitives;
  }

  private static Wish wish(
      SoftRule soft, List<Constraint> constraints, Rows rows, Primitives.Builder hard) {
    Primitives.Builder wished = new Primitives.Builder();
    constraints.stream()
        .filter(each -> each.yieldsWith(soft.rule()))
        .forEach(each -> each.compileSoft(rows, wished, hard));
    Primitives rules = wished.build();
    if (!rules.siteLinks().isEmpty()) {
      SiteLink link = rules.siteLinks().get(0);
      throw new Refusal(
          "%s is not supported for a row that is only a site, because such a link decides which"
              + " sites open, and %s names the site in row %s; remove that, or keep the rule hard.",
          soft.rule(), link.cause(), Message.rows(rows.sites()[link.site()]));
    }
    return new Wish("the soft rule '" + soft.rule().word() + "'", soft.allowance(), rules);
  }

  /** Limits by site also tie the centres to sites, so that they cannot be means. */
  private static Objective objective(Problem problem, Primitives primitives) {
    boolean tied = primitives.hasLimitsBySite();
    return tied && problem.objective() == Objective.MEANS ? Objective.SQUARED : problem.objective();
  }

  private static ClusterCount clusters(Problem problem, Points points, Primitives primitives) {
    Problem.Count count = problem.count();
    if (count.number() == 0 && primitives.payment().sharesRows()) {
      throw new Refusal(
          "Where rows count in several clusters, no limit says how many there are; %s.",
          Hint.GIVE_CLUSTERS);
    }
    int least = 1;
    long useful = points.rows();
    if (primitives.payment() instanceof Payment.Ranked ranked) {
      // Where a row uses several centres, there can be more of them than rows.
      least = ranked.weights().length;
      useful = Indices.sum(ranked.needs());
    }
    if (count.number() > 0 && !count.atMost()) {
      return ClusterCount.exactly(count.number());
    }
    long most = Math.min(useful, points.sites().length);
    return new ClusterCount(
        least,
        (int) (count.number() == 0 ? most : Math.min(count.number(), most)),
        problem.derivesCount());
  }

  private static Points points(Problem problem, Rows rows, Space space) {
    int[] tableRows = rows.points();
    int[] pointOfRow = new int[rows.table().rows()];
    for (int point = 0; point < tableRows.length; point++) {
      pointOfRow[tableRows[point]] = point;
    }
    double[] openingCosts = new double[rows.sites().length];
    Arrays.fill(openingCosts, problem.cost().openingCost());
    return new Points(
        rows.count() == pointOfRow.length ? space : space.subset(tableRows),
        rows.count(),
        Indices.pick(pointOfRow, rows.sites()),
        problem
            .cost()
            .openingCosts()
            .map(role -> rows.quantities(role, rows.sites()))
            .orElse(openingCosts),
        Optional.of(rows.weights())
            .filter(weights -> Arrays.stream(weights).anyMatch(weight -> weight != 1))
            .map(weights -> Arrays.copyOf(weights, tableRows.length)),
        tableRows);
  }
}
