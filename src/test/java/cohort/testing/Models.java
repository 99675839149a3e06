package cohort.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.centres.MeansProblem;
import cohort.core.centres.SiteProblem;
import cohort.core.model.Amounts;
import cohort.core.model.Bounds;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Solution;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.core.solve.Searches;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Poses the tests' problems as models, and solves them the whole way through the core. */
public final class Models {
  public static final Label LABEL = new Label("the limit", "-limit");

  private Models() {}

  /** The problem's sizes and sites, with whatever further primitives are added. */
  public static Model of(
      SiteProblem problem, Objective objective, Consumer<Primitives.Builder> further) {
    Primitives.Builder primitives =
        new Primitives.Builder()
            .limit(size(problem.rows(), problem.sites().bounds(), Limits.Scope.BY_SITE));
    further.accept(primitives);
    Points points =
        new Points(
            problem.space(),
            problem.rows(),
            problem.sites().points(),
            problem.sites().openingCosts(),
            Optional.empty(),
            Indices.upTo(problem.space().size()));
    return new Model(points, objective, problem.clusters(), primitives.build());
  }

  public static Model of(SiteProblem problem) {
    return of(problem, Objective.MEDIAN, none -> {});
  }

  public static Model of(MeansProblem problem) {
    Primitives.Builder primitives =
        new Primitives.Builder()
            .limit(size(problem.rows(), problem.bounds(), Limits.Scope.BY_CLUSTER));
    return new Model(
        points(problem.space()), Objective.MEANS, problem.clusters(), primitives.build());
  }

  public static Resource size(int rows, Bounds bounds, Limits.Scope scope) {
    return new Resource(
        LABEL, new Amounts.Ones(rows), limits(bounds.min(), scope), limits(bounds.max(), scope));
  }

  public static Limits limits(int[] values, Limits.Scope scope) {
    List<BigDecimal> exact = Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList();
    return Set.copyOf(exact).size() == 1 ? Limits.of(exact.get(0)) : new Limits(scope, exact);
  }

  /**
   * By the searches alone. Also asserts the limits on sizes, which in the product the constraints
   * recount.
   */
  public static Solution solve(Model model, Effort effort, Search.Start start, long seed) {
    Solution solution =
        Searches.solve(
            model, new Search(effort, Certify.AUTO, start, Optional.empty()), Runs.seeded(seed));
    double[] sizes = solution.memberships().totals();
    for (Resource size :
        model.primitives().resources().stream().filter(Resource::isSize).toList()) {
      for (int cluster = 0; cluster < sizes.length; cluster++) {
        int entry = solution.entries()[cluster];
        int site = solution.sites().length == 0 ? 0 : solution.sites()[cluster];
        assertThat(sizes[cluster])
            .isBetween(
                size.least().at(entry, site).doubleValue() - 1e-9,
                solution.overfill() * size.most().at(entry, site).doubleValue());
      }
    }
    return solution;
  }

  /** The rows of one cluster as a bit mask. */
  public static int mask(int[] labels, int cluster) {
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] == cluster)
        .map(row -> 1 << row)
        .sum();
  }

  /** Every point is a row and a site, with neither weights nor opening costs. */
  public static Points points(Space space) {
    int[] all = Indices.upTo(space.size());
    return new Points(space, all.length, all, new double[all.length], Optional.empty(), all);
  }
}
