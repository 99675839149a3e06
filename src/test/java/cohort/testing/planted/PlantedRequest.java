package cohort.testing.planted;

import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.core.space.DenseVectors;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A request with several kinds of constraint, whose limits were read off a planted clustering. */
public record PlantedRequest(
    double[][] points,
    Table table,
    Problem problem,
    Limitations limitations,
    double plantedCost,
    String description) {

  /** What a run gave: its cost as recounted here, and whether it keeps everything. */
  public record Result(double cost, double lowerBound, boolean holds, List<Integer> labels) {}

  /**
   * With {@code feasible} the planted clustering keeps every limit. Without, limits may also be
   * tighter than that, and then perhaps no clustering keeps them.
   */
  public static PlantedRequest draw(
      long seed, int rows, List<Objective> objectives, boolean feasible) {
    return new Planter(seed, rows, objectives, feasible).request();
  }

  public int clusters() {
    return problem.count().number();
  }

  public Objective objective() {
    return problem.cost().objective();
  }

  /** The same rows, objective and number of clusters. */
  public PlantedRequest withoutConstraints() {
    Problem free = problem.with(List.of());
    return new PlantedRequest(
        points, table, free, new Limitations(), plantedCost, description + ", all left out");
  }

  public Result run(Effort effort, Certify certify, int threads) {
    Search search = new Search(effort, certify, Search.Start.BEST_FIT, Optional.empty());
    Problem asked =
        new Problem(
            problem.cost(),
            problem.count(),
            problem.siteMarks(),
            problem.constraints(),
            problem.groups(),
            search,
            problem.seed(),
            threads);
    Outcome outcome = Pipeline.run(asked, table, DenseVectors.euclidean(points), stage -> {});
    int[] labels = outcome.labels();
    double[][] centres =
        objective() == Objective.MEANS
            ? Planter.means(points, labels, clusters())
            : Arrays.stream(outcome.centreRows())
                .mapToObj(row -> points[row])
                .toArray(double[][]::new);
    double[] distances = Planter.distances(points, labels, centres);
    double cost = Planter.cost(objective(), distances);
    boolean holds =
        limitations.holdFor(labels, clusters(), distances)
            && Math.abs(cost - outcome.solution().cost()) <= 1e-9 * (1 + cost);
    return new Result(
        cost, outcome.solution().lowerBound(), holds, Arrays.stream(labels).boxed().toList());
  }

  @Override
  public String toString() {
    return description;
  }
}
