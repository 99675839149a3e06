package cohort.core.solve;

import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.work.GeneralBudgets;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;

/** Easier requests that a fast path answers, to show the other searches where to start. */
final class Guides {
  /** An easier request, and what its answer is to the real one. */
  record Easier(String name, Plan plan, Guide.Kind kind) {}

  private Guides() {}

  /** The request with no primitive but the sizes and the outliers; empty if it has no fast path. */
  static Optional<Easier> sizesAlone(Model model, ClusterCount possible, Effort effort) {
    Primitives primitives = model.primitives();
    Effort spent = effort.restarts() ? Effort.NORMAL : effort;
    Optional<Resource> asked = sizes(model);
    boolean many = possible.most() > GeneralBudgets.CLUSTERS_TO_LIST_ALL;
    Optional<Resource> sizes = many ? asked.or(() -> impliedSizes(model, possible.most())) : asked;
    int outliers = primitives.outliers();
    // Means have no fast path with outliers. Under a minimum size, no centre is lost to one.
    if (many
        && outliers > 0
        && model.objective() == Objective.MEANS
        && sizes.filter(Resource::hasMinimum).isPresent()) {
      outliers = 0;
      sizes =
          sizes.map(
              given ->
                  within(
                      given,
                      given.least().smallest().doubleValue(),
                      given.most().largest().doubleValue(),
                      model.rows(),
                      possible.most()));
    }
    boolean relaxes =
        effort == spent
            && sizes.equals(asked)
            && outliers == primitives.outliers()
            && !primitives.hasLists()
            && primitives.payment() instanceof Payment.Plain;
    return fastPath(model, model.objective(), sizes, outliers, possible, spent)
        .map(
            plan ->
                new Easier("sizes alone", plan, relaxes ? Guide.Kind.RELAXED : Guide.Kind.ROUGH));
  }

  /** The sizes under the least radius, as a start for a reach that is hard to keep. */
  static Optional<Plan> covering(Model model, ClusterCount possible) {
    boolean worthwhile =
        model.primitives().reach().isPresent()
            && model.objective() != Objective.RADIUS
            && possible.most() <= GeneralBudgets.CLUSTERS_TO_COVER;
    return worthwhile
        ? fastPath(
            model,
            Objective.RADIUS,
            sizes(model),
            model.primitives().outliers(),
            possible,
            Effort.NORMAL)
        : Optional.empty();
  }

  private static Optional<Resource> sizes(Model model) {
    return model.primitives().resources().stream()
        .filter(Resource::isSize)
        .findFirst()
        .map(Resource::loosest);
  }

  /**
   * The sizes that the tightest load would allow if all rows were alike. Centres move only among
   * their neighbours afterwards, so each part of the table must get its share of them here.
   */
  private static Optional<Resource> impliedSizes(Model model, int clusters) {
    return model.primitives().resources().stream()
        .filter(
            resource ->
                resource.amounts() instanceof Amounts.Loads
                    && resource.amounts().total().signum() > 0)
        .map(
            load -> {
              double perRow = load.amounts().total().doubleValue() / model.rows();
              return within(
                  load,
                  load.least().smallest().doubleValue() / perRow,
                  load.most().largest().doubleValue() / perRow,
                  model.rows(),
                  clusters);
            })
        .min(
            Comparator.comparing(
                sizes -> sizes.most().largest().subtract(sizes.least().smallest())));
  }

  /** Limits on sizes, widened as far as that many clusters need to hold all rows. */
  private static Resource within(
      Resource source, double least, double most, int rows, int clusters) {
    double even = (double) rows / clusters;
    return new Resource(
        source.label(),
        new Amounts.Ones(rows),
        Limits.of(BigDecimal.valueOf(Math.max(1, Math.floor(Math.min(least, even))))),
        Limits.of(BigDecimal.valueOf(Math.min(rows, Math.ceil(Math.max(most, even))))));
  }

  private static Optional<Plan> fastPath(
      Model model,
      Objective objective,
      Optional<Resource> sizes,
      int outliers,
      ClusterCount possible,
      Effort effort) {
    Primitives.Builder kept = new Primitives.Builder().leaveOut(outliers);
    sizes.ifPresent(kept::limit);
    Points points =
        objective == Objective.RADIUS ? model.points().withOpeningCostsTimes(0) : model.points();
    ClusterCount count =
        new ClusterCount(
            points.hasOpeningCosts() ? possible.least() : possible.most(), possible.most());
    return Planner.fastPath(new Model(points, objective, count, kept.build()), effort);
  }
}
