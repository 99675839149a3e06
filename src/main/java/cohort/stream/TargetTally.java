package cohort.stream;

import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Refusal;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.io.Line;
import cohort.settings.Options;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The pass before the last for a target clustering: what pairing each target with each centre
 * saves.
 */
final class TargetTally {
  private static final int MOST_TARGETS = 10_000;

  private final RoleCells roles;
  private final Function<Line, double[]> costs;
  private final double alpha;
  private final Map<String, double[]> changes = new TreeMap<>();

  TargetTally(RoleCells roles, Function<Line, double[]> costs, double alpha) {
    this.roles = roles;
    this.costs = costs;
    this.alpha = alpha;
  }

  void add(Line row) {
    String target = roles.text(row, Options.TARGET_COLUMN);
    if (roles.isClient(row) && !target.isEmpty()) {
      double[] own = costs.apply(row);
      double stray = alpha * own[Selection.least(own)] + 1 - alpha;
      add(target, Arrays.stream(own).map(cost -> Math.min(0, alpha * cost - stray)).toArray());
    }
  }

  private void add(String target, double[] change) {
    double[] totals = changes.computeIfAbsent(target, key -> new double[change.length]);
    Arrays.setAll(totals, cluster -> totals[cluster] + change[cluster]);
    if (changes.size() > MOST_TARGETS) {
      throw new Refusal(
          "The column of -target-attribute has more than %s values, too many to stream; leave out"
              + " -stream.",
          MOST_TARGETS);
    }
  }

  Placer placer(Placer.Till till, Run run) {
    int[] paired =
        changes.isEmpty()
            ? new int[0]
            : SemiSupervised.pair(changes.values().toArray(double[][]::new), run);
    Map<String, Integer> homes = new HashMap<>();
    changes.keySet().forEach(target -> homes.put(target, paired[homes.size()]));
    return (row, receiver) -> {
      double[] own = costs.apply(row);
      Integer home = homes.get(roles.text(row, Options.TARGET_COLUMN));
      Arrays.setAll(
          own, cluster -> alpha * own[cluster] + (home == null || home == cluster ? 0 : 1 - alpha));
      int cluster = Selection.least(own);
      till.pay(row, cluster, own[cluster]);
      receiver.accept(row, cluster);
    };
  }
}
