package cohort.core.aggregate;

import cohort.core.work.AggregationBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Spends spare outliers on the rows that cost most. A trial leaves some out and groups their strata
 * anew, and is kept only if the loss falls. Rows that can then return at no cost do so. The choice
 * is greedy, and promises no optimum.
 */
final class Suppression {
  /** A smaller part of the loss than this may be rounding, and is no gain. */
  private static final double NOISE = 1e-12;

  private final GroupLoss loss;
  private final Admission admission;
  private final double effort;
  private final Run run;

  Suppression(GroupLoss loss, Admission admission, double effort, Run run) {
    this.loss = loss;
    this.admission = admission;
    this.effort = effort;
    this.run = run;
  }

  List<int[]> improve(List<int[]> start) {
    List<int[]> groups = start;
    int batch = Integer.MAX_VALUE;
    int skipped = 0;
    for (int trial = 0;
        trial < AggregationBudgets.suppressionTrials(loss.rows()) && admission.spare(groups) > 0;
        trial++) {
      int[] costly = costliest(groups);
      batch = Math.min(batch, Math.min(admission.spare(groups), costly.length - skipped));
      if (batch == 0) {
        break;
      }
      Optional<List<int[]>> found =
          without(groups, Arrays.copyOfRange(costly, skipped, skipped + batch));
      if (found.isPresent() && loss.of(found.get()) < (1 - NOISE) * loss.of(groups)) {
        groups = readmit(found.get());
        skipped = 0;
      } else if (batch > 1) {
        batch /= 2;
      } else {
        skipped++;
      }
    }
    return groups;
  }

  /** The rows whose groups would lose less without them, the greatest gain first. */
  private int[] costliest(List<int[]> groups) {
    double[] changes = new double[loss.rows()];
    for (int[] group : groups) {
      run.spend(group.length);
      if (loss.of(group) > 0) {
        MoveCosts moveCosts =
            new GroupState(loss.on(group), List.of(Indices.upTo(group.length)), 1).moveCosts;
        for (int place = 0; place < group.length; place++) {
          changes[group[place]] = -moveCosts.leaving(place, 0);
        }
      }
    }
    return Arrays.stream(Order.by(Indices.upTo(changes.length), changes))
        .filter(row -> changes[row] < 0)
        .toArray();
  }

  private Optional<List<int[]>> without(List<int[]> groups, int[] costly) {
    BitSet released = rowsOf(groups);
    BitSet wanted = rowsOf(List.of(costly));
    GroupRules rules = admission.rules(groups).alone();
    List<int[]> offered = new ArrayList<>();
    for (int[] stratum : admission.whole) {
      int[] rows = only(stratum, released);
      int[] rest = Arrays.stream(rows).filter(row -> !wanted.get(row)).toArray();
      // One stratum that cannot spare its rows must not spoil the trial for all others.
      offered.add(
          rest.length == 0
                  || rules.allows(rest)
                  || rest.length <= admission.spare(groups) - costly.length
              ? rest
              : rows);
    }
    return admission.admit(offered).map(admitted -> regroup(groups, admitted));
  }

  /** Searches the strata in which some group has lost a row or breaks the new rules. */
  private List<int[]> regroup(List<int[]> groups, Admission.Admitted admitted) {
    GroupRules rules = admitted.rules();
    BitSet released = rowsOf(admitted.strata());
    BitSet disturbed =
        rowsOf(
            groups.stream()
                .filter(
                    group -> only(group, released).length < group.length || !rules.allows(group))
                .toList());
    List<int[]> strata =
        admitted.strata().stream()
            .filter(rows -> Arrays.stream(rows).anyMatch(disturbed::get))
            .toList();
    BitSet searched = rowsOf(strata);
    List<int[]> old =
        groups.stream()
            .map(group -> only(group, released))
            .filter(group -> group.length > 0)
            .toList();
    List<int[]> fresh = new ArrayList<>(GroupSearch.groups(loss, rules, strata, effort, run));
    old.stream().filter(group -> !searched.get(group[0])).forEach(fresh::add);
    return Crossover.best(
        loss.rows(),
        group -> rules.allows(group) ? loss.of(group) : Double.POSITIVE_INFINITY,
        old,
        fresh);
  }

  /** Suppressed rows join a group of their equals, or make one, where the rules allow it. */
  private List<int[]> readmit(List<int[]> groups) {
    GroupRules rules = admission.rules(groups);
    BitSet released = rowsOf(groups);
    List<int[]> grown = new ArrayList<>(groups);
    int[] lossless = Indices.filled(loss.rows(), -1);
    for (int group = 0; group < groups.size(); group++) {
      lossless[groups.get(group)[0]] = loss.of(groups.get(group)) == 0 ? group : -1;
    }
    for (int[] stratum : admission.whole) {
      Map<Long, List<Integer>> waiting = new LinkedHashMap<>();
      Arrays.stream(stratum)
          .filter(row -> !released.get(row))
          .forEach(
              row ->
                  waiting
                      .computeIfAbsent(loss.fingerprint(row), print -> new ArrayList<>())
                      .add(row));
      for (int row : stratum) {
        List<Integer> equal = lossless[row] < 0 ? null : waiting.get(loss.fingerprint(row));
        if (equal != null) {
          equal.removeIf(other -> join(grown, lossless[row], other, rules));
        }
      }
      waiting.values().stream()
          .map(rows -> rows.stream().mapToInt(row -> row).toArray())
          .filter(rules::allows)
          .forEach(grown::add);
    }
    // The rows that return move the distribution that every group must be close to.
    return grown.stream().allMatch(admission.rules(grown)::allows) ? grown : groups;
  }

  private static boolean join(List<int[]> groups, int group, int row, GroupRules rules) {
    int[] joined = Indices.concat(groups.get(group), row);
    boolean allowed = rules.allows(joined);
    if (allowed) {
      groups.set(group, joined);
    }
    return allowed;
  }

  private static BitSet rowsOf(List<int[]> groups) {
    BitSet rows = new BitSet();
    groups.forEach(group -> Arrays.stream(group).forEach(rows::set));
    return rows;
  }

  private static int[] only(int[] rows, BitSet wanted) {
    return Arrays.stream(rows).filter(wanted::get).toArray();
  }
}
