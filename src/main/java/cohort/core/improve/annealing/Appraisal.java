package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.assign.general.Shortfall;
import cohort.core.improve.general.Attempt;
import cohort.core.improve.general.Centre;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a state into an attempt, with its exact cost and with words for what it breaks. */
final class Appraisal {
  private Appraisal() {}

  /** The attempt with these clusters, each at the best centre that keeps its rows within reach. */
  static Attempt of(AnnealingModel model, int[] labels, List<Centre> centres, Run run) {
    State state = new State(model, labels, centres, run);
    state.refresh();
    Items items = model.general.items;
    double[] paid = new double[labels.length];
    for (int row = 0; row < model.rows; row++) {
      int item = items.of(row);
      paid[item] = Math.max(paid[item], state.charges.distance(row, labels[item]));
    }
    return new Attempt(
        state.centres(),
        state.labels,
        new double[0][],
        paid,
        model.general.isRadius() ? Arrays.stream(paid).max().orElseThrow() : state.cost(),
        state.violation(),
        state.wishes.excesses,
        state.isFeasible() ? List.of() : shortfalls(state));
  }

  private static List<Shortfall> shortfalls(State state) {
    List<Shortfall> shortfalls = new ArrayList<>(Shortfall.of(state.placement));
    Items items = state.model.general.items;
    int[] far =
        IntStream.range(0, state.model.rows)
            .filter(row -> state.isBeyondReach(items.of(row)))
            .toArray();
    if (far.length > 0) {
      shortfalls.addAll(Shortfall.unreached(state.model.general.model, far));
    }
    return shortfalls;
  }
}
