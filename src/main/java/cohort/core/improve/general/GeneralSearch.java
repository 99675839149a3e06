package cohort.core.improve.general;

import cohort.core.improve.IteratedSearch;
import cohort.core.work.CostListener;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Searches for centres under any primitives, by descents from several starts and then from
 * disturbances of the best. A radius is lowered by asking each descent to keep a shorter reach.
 */
public final class GeneralSearch {
  /**
   * By how much a descent tries to lower the radius. With no cut, the layout drifts at equal cost.
   */
  private static final double[] RADIUS_CUTS = {0, 1e-9, 1e-9, 0.004, 0.015, 0.05};

  private final GeneralModel general;

  public GeneralSearch(GeneralModel general) {
    this.general = general;
  }

  /** A descent from these centres, and from these labels of the rows unless there are none. */
  public Attempt from(List<Centre> given, int[] rowLabels, Run run) {
    Descent.Start start = new Kicks(general, run).from(given, rowLabels, general.reach);
    if (general.reach < Double.POSITIVE_INFINITY) {
      // Centres that reach every row are hard to find, and would be lost under soft limits.
      Descent strict = new Descent(general, start.strict(), fewestCandidates(given.size()), run);
      if (strict.snapshot().isFeasible()) {
        Attempt settled =
            strict.run(Double.POSITIVE_INFINITY, GeneralBudgets.REPAIR_PATIENCE).orElseThrow();
        // Means leave the given centres, and may then lose a row.
        if (settled.isFeasible()) {
          // The pairs that a table lacks are seldom those that a good clustering wants.
          return general.model.sparseTable().isEmpty()
              ? settled
              : IteratedSearch.cheapest(
                  List.of(settled, descend(start, Optional.empty(), run).orElseThrow()));
        }
      }
    }
    return descend(start, Optional.empty(), run).orElseThrow();
  }

  /** A descent from so many seeded centres. */
  public Attempt fromSeeds(int count, Run run) {
    return descend(new Kicks(general, run).seeded(count, general.reach), Optional.empty(), run)
        .orElseThrow();
  }

  /** The attempt in which each item is where its first row is, with nothing moved. */
  public Attempt appraise(List<Centre> centres, int[] rowLabels, Run run) {
    int[] labels = new int[general.items.count()];
    Arrays.setAll(labels, item -> rowLabels[general.items.rows(item)[0]]);
    Arrays.setAll(labels, item -> labels[item] < 0 ? centres.size() : labels[item]);
    Descent.Start start =
        new Descent.Start(centres, labels, new double[0][], 0, 1, general.reach, false);
    return new Descent(general, start, fewestCandidates(centres.size()), run).snapshot();
  }

  private int fewestCandidates(int clusters) {
    return general.listsNearCentres(clusters) ? GeneralBudgets.CANDIDATES : clusters;
  }

  /** Disturbs the attempt and descends again. The result may be worse. */
  public Attempt kick(Attempt from, Run run) {
    if (general.isRadius() && from.isFeasible()) {
      return lowerRadius(from, run);
    }

    return descend(
            new Kicks(general, run).disturb(from, general.reach),
            Optional.of(from).filter(Attempt::isFeasible),
            run)
        .orElse(from);
  }

  /**
   * Walks among layouts that nearly keep a shorter reach. A radius gives no hint which layout is
   * near a better one, but what stays broken at that reach does.
   */
  private Attempt lowerRadius(Attempt from, Run run) {
    double reach = from.value() * (1 - RADIUS_CUTS[run.random().nextInt(RADIUS_CUTS.length)]);
    Attempt current = from;
    for (int step = 0; step < GeneralBudgets.RADIUS_WALK && !run.exhausted(); step++) {
      boolean stays = step == 0 && reach < from.value() && run.random().nextInt(3) == 0;
      Descent.Start start =
          stays ? asItIs(from, reach) : new Kicks(general, run).disturb(current, reach);
      Attempt next = descend(start, Optional.of(from), run).orElseThrow();
      if (next.isFeasible()) {
        return next;
      }
      current = step == 0 || next.violation() <= current.violation() + 1 ? next : current;
    }
    return from;
  }

  private static Descent.Start asItIs(Attempt from, double reach) {
    int[] labels =
        Arrays.stream(from.labels())
            .map(label -> label == from.centres().size() ? -1 : label)
            .toArray();
    return new Descent.Start(from.centres(), labels, from.prices(), 0, 1, reach, true);
  }

  /**
   * A repair is given up sooner when there is a clustering already, and only a better one is
   * sought.
   */
  private Optional<Attempt> descend(Descent.Start start, Optional<Attempt> known, Run run) {
    double rival =
        known.isPresent() && !general.isRadius() ? known.get().value() : Double.POSITIVE_INFINITY;
    int rounds = GeneralBudgets.repairRounds(general.items.count()) / (known.isPresent() ? 3 : 1);
    int clusters = start.centres().size();
    int candidates = fewestCandidates(clusters);
    Optional<Attempt> reached = new Descent(general, start, candidates, run).run(rival, rounds);
    // Shares or large sets of rows that are apart may need rows from afar.
    while (known.isEmpty()
        && !reached.orElseThrow().isFeasible()
        && candidates < clusters
        && !run.exhausted()) {
      candidates *= GeneralBudgets.WIDENING;
      reached = new Descent(general, start, candidates, run).run(rival, rounds);
    }
    reached
        .filter(Attempt::isFeasible)
        .ifPresent(each -> run.found(CostListener.ALL_ROWS, each.value()));
    return reached;
  }

  /** Each row's cluster in an attempt. */
  public int[] labels(Attempt attempt) {
    return general.items.labelRows(attempt.labels(), attempt.centres().size());
  }
}
