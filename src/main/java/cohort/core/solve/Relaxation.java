package cohort.core.solve;

import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.space.MappedSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A simpler model whose optimum, times {@code scale}, is no higher than that of the model it came
 * from. The lower bounds keep one total, outliers, for sites the radius, and on small tables one
 * column's groups.
 *
 * @param leftOut what messages call the constraints that were dropped or loosened
 */
record Relaxation(Model model, double scale, List<String> leftOut) {
  /** A pair beyond the maximum radius costs so many times as much. */
  private static final double PENALTY = 100;

  /** This is wider than the rounding that a solution is allowed at the radius. */
  private static final double REACH_MARGIN = 1e-6;

  static Relaxation withoutGroups(Model full) {
    return of(full, false);
  }

  /** Limits on groups stay where the bound can handle them. */
  static Relaxation withGroups(Model full) {
    return of(full, true);
  }

  private static Relaxation of(Model full, boolean keepsGroups) {
    Primitives primitives = full.primitives();
    FastPath fast = new FastPath(full);
    Payment payment = primitives.payment();
    Primitives.Builder kept = new Primitives.Builder().leaveOut(primitives.outliers());
    Optional<Resource> total = oneTotal(full, fast.totals());
    total.ifPresent(
        resource ->
            kept.limit(resource.varies(Limits.Scope.BY_CLUSTER) ? resource.loosest() : resource));
    if (keepsGroups
        && primitives.outliers() == 0
        && total.filter(resource -> !resource.isSize()).isEmpty()
        && fast.mix().isPresent()) {
      primitives.resources().stream()
          .filter(resource -> !fast.totals().contains(resource))
          .forEach(kept::limit);
      primitives.shares().forEach(kept::limit);
    }
    if (payment.sharesRows()) {
      kept.pay(payment);
    }
    boolean penalisesReach =
        primitives.reach().isPresent()
            && (full.objective() == Objective.MEDIAN || full.objective() == Objective.SQUARED);
    Points points = penalisesReach ? penalised(full) : full.points();
    Model model =
        new Model(
            payment instanceof Payment.Expected expected
                ? points.weightedBy(expected.probabilities())
                : points,
            penalisesReach ? Objective.MEDIAN : full.objective(),
            full.clusters(),
            kept.build());
    return new Relaxation(
        model, payment.costScale(), leftOut(primitives, model.primitives(), penalisesReach));
  }

  /** The costs as distances, with a steep penalty beyond the radius, which no solution pays. */
  private static Points penalised(Model full) {
    double reach =
        full.costOf(full.primitives().reach().orElseThrow().distance() * (1 + REACH_MARGIN));
    Points points = full.points();
    return new Points(
        new MappedSpace(full.unweightedCosts(), cost -> cost > reach ? PENALTY * cost : cost),
        points.rows(),
        points.sites(),
        points.openingCosts(),
        points.weights(),
        points.tableRows());
  }

  /** The size if it is limited. A load serves only for a sum over all rows. */
  private static Optional<Resource> oneTotal(Model model, List<Resource> totals) {
    boolean takesLoads =
        model.primitives().outliers() == 0 && model.objective() != Objective.RADIUS;
    return totals.stream()
        .filter(resource -> resource.isSize() || takesLoads)
        .min(Comparator.comparing(resource -> !resource.isSize()));
  }

  private static List<String> leftOut(Primitives full, Primitives kept, boolean keepsReach) {
    Primitives dropped =
        new Primitives(
            full.resources().stream()
                .filter(
                    resource ->
                        !kept.resources().contains(resource)
                            && !kept.resources().contains(resource.loosest()))
                .toList(),
            kept.shares().isEmpty() ? full.shares() : List.of(),
            full.together(),
            full.apart(),
            full.friends(),
            full.siteLinks(),
            full.adjacency(),
            keepsReach ? Optional.empty() : full.reach(),
            full.requiredSites(),
            0,
            new Payment.Plain(),
            List.of());
    List<String> names = new ArrayList<>(dropped.names());
    for (Resource resource : full.resources()) {
      if (resource.listLength() > 0 && !dropped.resources().contains(resource)) {
        names.add("the differences between the listed limits on " + resource.label().name());
      }
    }
    full.wishes().forEach(wish -> names.add(wish.name()));
    if (full.payment() instanceof Payment.Targets) {
      names.add("the targets");
    }
    return names;
  }
}
