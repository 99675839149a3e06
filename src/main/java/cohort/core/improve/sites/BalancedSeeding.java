package cohort.core.improve.sites;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.centres.SiteProblem;
import cohort.core.space.PointSet;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Spreads many centres as the bounds demand. Distance-weighted seeds are too sparse where rows are
 * dense, so under tight bounds rows must be passed through the whole table, and a search of
 * neighbourhoods takes long to pass the centres back.
 *
 * <p>Each seed's rows claim as many centres as any other's, unless their load needs more or cannot
 * fill as many. The rows are then halved again and again into parts with equal claims, and each
 * part gets a centre. Time is rows times clusters. It needs the same bounds at every site.
 */
public final class BalancedSeeding {
  private static final int BISECTION_STEPS = 40;
  private static final int ROWS_TO_TRY = 24;

  private final SiteProblem problem;
  private final Run run;
  private final double[] claims;
  private final List<int[]> parts = new ArrayList<>();

  private BalancedSeeding(SiteProblem problem, int[] seeds, Run run) {
    this.problem = problem;
    this.run = run;
    int[] labels = Assignment.nearest(problem.costsAt(seeds), run).labels();
    double[] loads = new double[seeds.length];
    for (int row = 0; row < labels.length; row++) {
      loads[labels[row]] += problem.assigner().load(row);
    }
    double[] centres = centresFor(loads);
    int[] sizes = Indices.counts(labels, seeds.length);
    claims = new double[labels.length];
    for (int row = 0; row < labels.length; row++) {
      int seed = labels[row];
      double share =
          loads[seed] > 0 ? problem.assigner().load(row) / loads[seed] : 1.0 / sizes[seed];
      claims[row] = centres[seed] * share;
    }
  }

  /** As many sites as there are seeds, or the seeds if they are few or bounds differ by site. */
  public static int[] spread(SiteProblem problem, int[] seeds, Run run) {
    if (seeds.length <= SearchBudgets.MANY_CLUSTERS
        || !problem.sites().bounds().isUniform()
        || seeds.length > problem.rows()) {
      return seeds;
    }
    BalancedSeeding seeding = new BalancedSeeding(problem, seeds, run);
    seeding.divide(Indices.upTo(problem.rows()), seeds.length);
    return seeding.sites();
  }

  /** The same number for each load, as far as the bounds allow, so that they add up. */
  private double[] centresFor(double[] loads) {
    double min = problem.sites().min(0);
    double max = Math.max(1, problem.sites().max(0));
    double[] centres = new double[loads.length];
    double low = 0;
    double high = loads.length;
    for (int step = 0; step < BISECTION_STEPS; step++) {
      double level = (low + high) / 2;
      for (int seed = 0; seed < loads.length; seed++) {
        double fillable = min == 0 ? level : Math.min(level, loads[seed] / min);
        centres[seed] = Math.max(loads[seed] / max, fillable);
      }
      if (Arrays.stream(centres).sum() > loads.length) {
        high = level;
      } else {
        low = level;
      }
    }
    return centres;
  }

  /** Cuts across the line between two far rows. Each side keeps a row for each of its parts. */
  private void divide(int[] rows, int count) {
    if (count == 1) {
      parts.add(rows);
      return;
    }
    run.spend(100L * rows.length);
    PointSet points = problem.space().gather(rows);
    double[] one = new double[rows.length];
    double[] other = new double[rows.length];
    points.distancesFrom(rows[run.random().nextInt(rows.length)], other);
    points.distancesFrom(rows[Selection.greatest(other)], one);
    points.distancesFrom(rows[Selection.greatest(one)], other);
    int[] order = Indices.pick(rows, Indices.sortedBy(rows.length, i -> one[i] - other[i]));
    int half = count / 2;
    double left = Arrays.stream(Indices.pick(claims, rows)).sum() * half / count;
    int cut = 0;
    while (cut < half || (cut < rows.length - (count - half) && left > claims[order[cut]] / 2)) {
      left -= claims[order[cut++]];
    }
    divide(Arrays.copyOf(order, cut), half);
    divide(Arrays.copyOfRange(order, cut, order.length), count - half);
  }

  /** For each part the free site that is nearest to its medoid. */
  private int[] sites() {
    Costs toAll = problem.costsAt(Indices.upTo(problem.sites().count()));
    double[] distances = new double[problem.sites().count()];
    int[] open = new int[parts.size()];
    for (int part = 0; part < open.length; part++) {
      run.spend(distances.length);
      toAll.ofRow(middle(parts.get(part)), distances);
      for (int earlier = 0; earlier < part; earlier++) {
        distances[open[earlier]] = Double.POSITIVE_INFINITY;
      }
      open[part] = Selection.least(distances);
    }
    return open;
  }

  /** The best of a few rows at serving all. Recentring follows, so this need not be exact. */
  private int middle(int[] rows) {
    int[] tried = Indices.pick(rows, Draws.distinct(rows.length, ROWS_TO_TRY, run.random()));
    PointSet points = problem.space().gather(rows);
    double[] distances = new double[rows.length];
    double[] totals = new double[tried.length];
    for (int i = 0; i < tried.length; i++) {
      points.distancesTo(tried[i], distances);
      totals[i] = Arrays.stream(distances).sum();
    }
    return tried[Selection.least(totals)];
  }
}
