package cohort.pipeline;

import cohort.constraint.Rows;
import cohort.core.model.BadData;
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
        weights(problem, rows).map(weights -> Arrays.copyOf(weights, tableRows.length)),
        tableRows);
  }

  /** The clients' weights: those of the table, times those of a column. */
  private static Optional<double[]> weights(Problem problem, Rows rows) {
    double[] weights = new double[rows.count()];
    Arrays.fill(weights, 1);
    rows.table()
        .weights()
        .ifPresent(own -> Arrays.setAll(weights, client -> checked(own, rows.clients()[client])));
    problem
        .cost()
        .weights()
        .map(
            role ->
                rows.numbers(role, rows.clients(), "a weight from 0 to 1e20", Compiler::isWeight))
        .ifPresent(column -> Arrays.setAll(weights, client -> weights[client] * column[client]));
    return Arrays.stream(weights).allMatch(weight -> weight == 1)
        ? Optional.empty()
        : Optional.of(weights);
  }

  private static double checked(double[] weights, int row) {
    if (!isWeight(weights[row])) {
      throw new BadData(
          "Row %s has the instance weight %s; give every row a weight from 0 to 1e20.",
          Message.rows(row), weights[row]);
    }
    return weights[row];
  }

  private static boolean isWeight(double value) {
    return value >= 0 && value <= 1e20;
  }
}
