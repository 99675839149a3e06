package cohort.core.improve.regions;

import cohort.core.assign.general.Shortfall;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.model.Primitives;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a plan into an attempt, with its exact cost and with words for what it breaks. */
final class Appraisal {
  private Appraisal() {}

  /** The attempt with these regions, each at its best centre. */
  static Attempt of(RegionMap map, int[] labels, List<Centre> centres, Run run) {
    Plan plan = new Plan(map, labels, centres, run);
    // Centres must keep their rows within reach at any cost.
    Arrays.fill(plan.fines, RegionAnnealing.HIGHEST_FINE);
    plan.refresh();
    double[] paid = new double[labels.length];
    Arrays.setAll(paid, row -> plan.charges.distance(row, labels[row]));
    return new Attempt(
        plan.centres(),
        plan.labels,
        new double[0][],
        paid,
        map.general.isRadius() ? Arrays.stream(paid).max().orElseThrow() : plan.cost(),
        plan.violation(),
        plan.isFeasible() ? List.of() : shortfalls(plan));
  }

  private static List<Shortfall> shortfalls(Plan plan) {
    List<Shortfall> shortfalls = new ArrayList<>(Shortfall.of(plan.placement));
    Primitives primitives = plan.map.primitives;
    primitives.together().stream()
        .filter(
            link -> Arrays.stream(link.rows()).map(row -> plan.labels[row]).distinct().count() > 1)
        .findFirst()
        .ifPresent(
            link ->
                shortfalls.add(
                    new Shortfall(
                        link.label(), false, "the rows of " + link.cause() + " stayed apart")));
    long far = IntStream.range(0, plan.labels.length).filter(plan::isBeyondReach).count();
    if (far > 0) {
      shortfalls.addAll(Shortfall.unreached(primitives, far));
    }
    return shortfalls;
  }
}
