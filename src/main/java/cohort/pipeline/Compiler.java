package cohort.pipeline;

import cohort.constraint.Rows;
import cohort.core.model.ClusterCount;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.util.Arrays;
import java.util.Optional;

/** Turns a problem and a table into the model that the solvers work on. */
final class Compiler {
  private Compiler() {}

  static Model compile(Problem problem, Rows rows, Space space) {
    Primitives.Builder builder = new Primitives.Builder();
    problem.constraints().forEach(constraint -> constraint.compile(rows, builder));
    Primitives primitives = builder.build();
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
