package cohort.stream;

import cohort.core.assign.service.SemiSupervised;
import cohort.core.model.Blend;
import cohort.core.model.Refusal;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.io.Line;
import cohort.settings.Options;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The pass before the last for a target clustering: what pairing each target with each centre
 * costs.
 */
final class TargetTally {
  private static final int MOST_TARGETS = 10_000;

  private final RoleCells roles;
  private final Function<Line, double[]> costs;
  private final double alpha;
  private final Map<String, double[]> extras = new TreeMap<>();
  private double distances;
  private long strays;

  TargetTally(RoleCells roles, Function<Line, double[]> costs, double alpha) {
    this.roles = roles;
    this.costs = costs;
    this.alpha = alpha;
  }

  void add(Line row) {
    String target = roles.text(row, Options.TARGET_COLUMN);
    if (roles.isClient(row) && !target.isEmpty()) {
      double[] own = costs.apply(row);
      SemiSupervised.addRow(
          extras.computeIfAbsent(target, key -> new double[own.length + 1]), own, penalty());
    }
    if (extras.size() > MOST_TARGETS) {
      throw new Refusal(
          "The column of -target-attribute has more than %s values, too many to stream; leave out"
              + " -stream.",
          MOST_TARGETS);
    }
  }

  Placer placer(Placer.Till till, Run run) {
    int[] paired =
        extras.isEmpty()
            ? new int[0]
            : SemiSupervised.pair(extras.values().toArray(double[][]::new), run);
    Map<String, Integer> homes = new HashMap<>();
    extras.keySet().forEach(target -> homes.put(target, paired[homes.size()]));
    return (row, receiver) -> {
      double[] own = costs.apply(row);
      int nearest = Selection.least(own);
      int home = homes.getOrDefault(roles.text(row, Options.TARGET_COLUMN), nearest);
      int cluster = home < own.length && own[home] - own[nearest] <= penalty() ? home : nearest;
      int strayed = cluster == home ? 0 : 1;
      distances += own[cluster];
      strays += strayed;
      till.pay(row, cluster, alpha * own[cluster] + (1 - alpha) * strayed);
      receiver.accept(row, cluster);
    };
  }

  /** What leaving its target costs a row, in distances. */
  private double penalty() {
    return (1 - alpha) / alpha;
  }

  /** The parts of what the rows that have been placed pay. */
  Blend blend() {
    return new Blend(alpha, distances, 0, strays);
  }
}
