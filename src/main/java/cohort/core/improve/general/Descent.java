package cohort.core.improve.general;

import cohort.core.assign.general.Penalties;
import cohort.core.assign.general.Placement;
import cohort.core.assign.general.Pricing;
import cohort.core.assign.general.Repair;
import cohort.core.assign.general.Shortfall;
import cohort.core.improve.IteratedSearch;
import cohort.core.model.Objective;
import cohort.core.model.Solution;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One descent from given centres, in two stages. First the limits are soft: the centres follow
 * their rows while the prices rise, so that they settle where the constraints want them. Then the
 * limits are hard: repairing and recentring alternate for as long as the cost falls.
 */
final class Descent {
  /** The soft stage has settled when a step changes the cost by less than this share. */
  private static final double SETTLED = 5e-5;

  /**
   * The soft stage gives up when its estimate would need this many steps like its last to catch up.
   */
  private static final int STEPS_TO_CATCH_UP = 10;

  /** The centres wander, so the candidate lists are drawn anew after so many steps. */
  private static final int STEPS_OF_A_LIST = 8;

  /**
   * How a descent begins.
   *
   * @param labels each item's cluster, or -1 for its nearest. Outliers are chosen anew unless some
   *     are given
   * @param prices each cluster's prices; an empty array where they are not known
   * @param heat the first temperature of the annealing, in typical margins
   * @param strictness the first penalty for a clash, in typical margins
   * @param reach the largest unweighted cost that a row may have
   * @param soft whether the centres may move before the limits have to hold
   */
  record Start(
      List<Centre> centres,
      int[] labels,
      double[][] prices,
      double heat,
      double strictness,
      double reach,
      boolean soft) {
    Start strict() {
      return new Start(centres, labels, prices, heat, strictness, reach, false);
    }
  }

  private final GeneralModel general;
  private final Start start;
  private final Run run;
  private final CostTable table;
  private final Placement placement;
  private final Penalties penalties;
  private final Optional<ReachPull> pull;
  private final int clusters;
  private List<Centre> centres;

  /** Each item may join one of so many {@code candidates} near its own cluster. */
  Descent(GeneralModel general, Start start, int candidates, Run run) {
    this.general = general;
    this.start = start;
    this.run = run;
    centres = start.centres;
    clusters = centres.size();
    table = new CostTable(general, clusters, candidates, start.reach, run);
    table.relist(centres, start.labels);
    table.measure(centres);
    pull = ReachPull.of(general, clusters, start.reach);
    int[] labels = start.labels.clone();
    Arrays.setAll(
        labels, item -> labels[item] < 0 ? table.costs.nearest(item, clusters) : labels[item]);
    boolean leavesOut = general.limits.outliers() > 0 && Indices.find(labels, clusters) < 0;
    double outlierPrice = leavesOut ? leaveOutTheDearest(labels) : 0;
    placement = new Placement(general.limits, clusters, labels);
    follow();
    penalties = new Penalties(placement, table.costs, start.strictness);
    for (int cluster = 0; cluster < start.prices.length; cluster++) {
      System.arraycopy(
          start.prices[cluster], 0, penalties.prices(cluster), 0, start.prices[cluster].length);
    }
    if (general.limits.outliers() > 0) {
      penalties.priceOutliers(outlierPrice);
    }
  }

  /** Returns what the dearest row that stays in pays, which is about the price of staying out. */
  private double leaveOutTheDearest(int[] labels) {
    double[] savings = new double[labels.length];
    Arrays.setAll(
        savings, item -> -table.costs.cost(item, labels[item]) / general.items.rows(item).length);
    int room = general.limits.outliers();
    int[] dearest = Selection.smallest(savings, room + 1);
    for (int place : Indices.sortedBy(dearest.length, i -> savings[dearest[i]])) {
      room -= general.items.rows(dearest[place]).length;
      if (room < 0) {
        return -savings[dearest[place]];
      }
      labels[dearest[place]] = clusters;
    }
    return 0;
  }

  /** Empty if the descent is given up, because it cannot be expected to undercut the rival. */
  Optional<Attempt> run(double rival, int repairRounds) {
    if (start.soft && !settleSoftly(rival)) {
      return Optional.empty();
    }
    if ((!start.soft || run.isLate()) && general.model.objective() == Objective.MEANS) {
      // The start may lie anywhere, and time may end before the soft stage has moved it. Only the
      // means of its clusters can be a result.
      recentre(false);
    }
    return Optional.of(
        table.costs.listsAll() ? settleStrictly(repairRounds) : repairUntilValid(repairRounds));
  }

  private boolean settleSoftly(double rival) {
    // Allowing for shifts with stale means is noisy, so some descents do without.
    boolean shifts =
        general.items.count() < GeneralBudgets.ITEMS_FOR_FINE_MOVES && run.random().nextInt(3) > 0;
    Pricing pricing = new Pricing(placement, penalties, run);
    int steps =
        table.costs.listsAll()
            ? GeneralBudgets.softSteps(general.items.count())
            : GeneralBudgets.SOFT_STEPS_AMONG_MANY;
    int hotSteps = start.heat > 0 ? steps : 0;
    double before = Double.POSITIVE_INFINITY;
    // The first sweep moves whichever rows it meets first, and the centres should not follow those.
    pricing.sweep(0);
    for (int step = 0; step < hotSteps + steps && !run.isLate(); step++) {
      int moved = pricing.sweep(step < hotSteps ? start.heat * (hotSteps - step) / hotSteps : 0);
      boolean near = pricing.adjust();
      recentre(step % STEPS_OF_A_LIST == STEPS_OF_A_LIST - 1);
      double estimate = sum() + pricing.costOfExcess();
      double change = Math.abs(before - estimate);
      before = estimate;
      if (step > hotSteps + 3
          && estimate - STEPS_TO_CATCH_UP * change > rival * (1 + 1.0 / general.items.count())) {
        return false;
      }
      if (step > hotSteps && near && (moved == 0 || change < SETTLED * estimate)) {
        break;
      }
      if (shifts && general.spreads.isPresent()) {
        table.allowForShifts(general.spreads.get(), placement.labels());
      }
      pullMeans();
    }
    table.relist(centres, placement.labels());
    follow();
    return true;
  }

  private Attempt settleStrictly(int repairRounds) {
    Attempt best = snapshot();
    boolean shifted = false;
    for (int step = 0; step < GeneralBudgets.HARD_STEPS && canReachEnough(); step++) {
      pullMeans();
      boolean repaired =
          new Repair(placement, table.costs, penalties, run)
              .run(repairRounds, GeneralBudgets.REPAIR_PATIENCE);
      recentre(false);
      Attempt found = snapshot();
      boolean gained =
          found.cost()
              < best.cost() * (1 - Math.min(SETTLED, Solution.ROUNDING * general.items.count()));
      best = found.cost() < best.cost() ? found : best;
      boolean mayShift = repaired && !shifted && general.spreads.isPresent();
      if (!(gained || mayShift || (repaired && needsPull(best)))
          || (!repaired && step > 0)
          || isTimeUp(best)) {
        break;
      }
      shifted = !gained && general.spreads.isPresent();
      if (shifted) {
        table.allowForShifts(general.spreads.get(), placement.labels());
      }
    }
    return best;
  }

  /** A mean that moved may have left a row beyond its reach, which a few pulls mend. */
  private boolean needsPull(Attempt best) {
    return pull.isPresent() && !best.isFeasible();
  }

  private boolean isTimeUp(Attempt best) {
    return best.isFeasible() && run.isLate();
  }

  /**
   * Among many clusters, each further repair would break limits all over the table in order to gain
   * in one place, which neighbourhoods do better. So one that succeeds ends the descent.
   */
  private Attempt repairUntilValid(int repairRounds) {
    Attempt best = snapshot();
    for (int step = 0;
        step < GeneralBudgets.REPAIRS_AMONG_MANY && !best.isFeasible() && canReachEnough();
        step++) {
      pullMeans();
      new Repair(placement, table.costs, penalties, run)
          .run(repairRounds / GeneralBudgets.REPAIRS_AMONG_MANY, 0);
      recentre(true);
      Attempt next = snapshot();
      // Beyond the budget, only coming nearer earns another repair.
      if (run.exhausted() && !next.beats(best)) {
        break;
      }
      best = IteratedSearch.cheapest(List.of(best, next));
    }
    return best;
  }

  /** No repair can help if more rows than may stay out are beyond the reach of every centre. */
  private boolean canReachEnough() {
    int lost = 0;
    for (int item = 0;
        item < general.items.count() && start.reach < Double.POSITIVE_INFINITY;
        item++) {
      lost +=
          table.costs.beyond(item, table.costs.nearest(item, clusters)) > 0
              ? general.items.rows(item).length
              : 0;
    }
    return lost <= general.limits.outliers();
  }

  private void pullMeans() {
    if (pull.isPresent()) {
      pull.get().apply(centres, rowLabels(), table, run);
    }
  }

  private int[] rowLabels() {
    return general.items.labelRows(placement.labels(), clusters);
  }

  private void recentre(boolean relists) {
    int[] labels = rowLabels();
    Arrays.setAll(labels, row -> labels[row] < 0 ? clusters : labels[row]);
    Centring.Reach reach =
        general.within(start.reach, row -> penalties.reachPenalty(general.items.of(row)));
    centres =
        general.centring.recentre(
            centres, Indices.groups(labels, clusters + 1), placement, reach, run);
    if (relists) {
      table.relist(centres, placement.labels());
    }
    follow();
  }

  /** Brings the limits and the costs in line with the centres. */
  private void follow() {
    for (int cluster = 0; cluster < clusters; cluster++) {
      placement.moveTo(cluster, centres.get(cluster).entry(), centres.get(cluster).site());
    }
    table.measure(centres);
    general.targets().ifPresent(targets -> table.chargeTargets(targets, rowLabels(), centres));
  }

  private double sum() {
    double sum = table.costs.total(placement.labels());
    for (Centre centre : centres) {
      sum += general.points.openingCosts()[centre.site()];
    }
    return sum;
  }

  private double radius() {
    int[] labels = rowLabels();
    run.spend(8L * labels.length);
    return IntStream.range(0, labels.length)
        .filter(row -> labels[row] >= 0)
        .mapToDouble(
            row ->
                general.space.distance(
                    row, general.points.sites()[centres.get(labels[row]).site()]))
        .max()
        .orElse(0);
  }

  /** The clustering as it stands. */
  Attempt snapshot() {
    int[] labels = placement.labels().clone();
    double[] paid = new double[labels.length];
    Arrays.setAll(paid, item -> table.costs.cost(item, labels[item]));
    double total = table.costs.total(labels);
    int unreached = table.costs.unreached(labels);
    double violation = placement.violation();
    List<Shortfall> shortfalls =
        new ArrayList<>(violation > 0 ? Shortfall.of(placement) : List.of());
    if (unreached > 0) {
      for (int item = 0; item < labels.length; item++) {
        float beyond = table.costs.beyond(item, labels[item]);
        violation += beyond;
        paid[item] += beyond * total / unreached;
      }
      int[] rows =
          IntStream.range(0, labels.length)
              .filter(item -> table.costs.beyond(item, labels[item]) > 0)
              .flatMap(item -> Arrays.stream(general.items.rows(item)))
              .toArray();
      shortfalls.addAll(Shortfall.unreached(general.model, rows));
    }
    double[][] prices =
        IntStream.range(0, clusters).mapToObj(penalties::prices).toArray(double[][]::new);
    return new Attempt(
        centres,
        labels,
        prices,
        paid,
        general.isRadius() ? radius() : sum(),
        violation,
        new double[0],
        shortfalls);
  }
}
