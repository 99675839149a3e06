package cohort.core.improve.means;

import cohort.core.centres.MeansProblem;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.space.Centroid;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.stream.IntStream;

/**
 * Moves single rows and exchanges pairs, counting the shift of the two means. That shift matters in
 * small clusters, where Lloyd's steps stop although such a change would still pay.
 */
public final class Exchanges {
  private static final int MOST_ROWS = 2_000;
  private static final int TINY = 200;
  private static final int MOST_PASSES = 50;

  private final Vectors space;
  private final Bounds bounds;
  private final Run run;
  private final double noise;
  private final int[] labels;
  private final int[] sizes;
  private final Vectors.Batch rows;

  /** The squared distance from each cluster's mean to every row. */
  private final double[][] distances;

  private Exchanges(MeansProblem problem, Means start, Run run) {
    this.run = run;
    space = problem.space();
    bounds = problem.bounds();
    noise = start.cost() - start.toBeat();
    labels = start.assignment().labels().clone();
    sizes = start.assignment().sizes();
    rows = space.gather(Indices.upTo(labels.length));
    distances = new double[sizes.length][labels.length];
    IntStream.range(0, sizes.length).forEach(this::recentre);
  }

  /**
   * Polishes a small numeric table. The work is quadratic, so larger ones come back as they are.
   */
  public static Means polish(MeansProblem problem, Means start, Run run) {
    Vectors space = problem.space();
    Means current = start;
    boolean applies =
        space.size() <= MOST_ROWS
            && space.isNumeric()
            && problem.assigner().isPlain()
            && problem.weights().isEmpty();
    for (int pass = 0; applies && pass < MOST_PASSES; pass++) {
      Exchanges exchanges = new Exchanges(problem, current, run);
      if (!exchanges.pass()) {
        break;
      }
      double[][] centres =
          Means.centres(problem, Memberships.of(exchanges.sizes.length, exchanges.labels), run);
      Means moved = Means.at(problem, centres, current.assignment().prices(), run);
      if (moved.cost() >= current.toBeat()) {
        break;
      }
      current = Lloyd.converge(problem, moved, run);
    }
    return current;
  }

  /** Polishes only where that is about as cheap as a few of Lloyd's steps. */
  static Means polishIfTiny(MeansProblem problem, Means start, Run run) {
    return problem.rows() <= Math.max(TINY, 20 * start.centres().length)
        ? polish(problem, start, run)
        : start;
  }

  private boolean pass() {
    boolean changed = false;
    double[] apart = new double[labels.length];
    for (int row = 0; row < labels.length; row++) {
      run.spend(3L * labels.length);
      rows.distancesTo(row, apart);
      changed |= move(row) || exchange(row, apart);
    }
    return changed;
  }

  private boolean move(int row) {
    int from = labels[row];
    if (sizes[from] <= bounds.min()[from]) {
      return false;
    }
    double saved = distances[from][row] * sizes[from] / (sizes[from] - 1);
    for (int to = 0; to < sizes.length; to++) {
      if (to != from
          && sizes[to] < bounds.max()[to]
          && distances[to][row] * sizes[to] / (sizes[to] + 1) < saved - noise) {
        labels[row] = to;
        sizes[from]--;
        sizes[to]++;
        recentre(from);
        recentre(to);
        return true;
      }
    }
    return false;
  }

  private boolean exchange(int row, double[] apart) {
    int here = labels[row];
    for (int other = row + 1; other < labels.length; other++) {
      int there = labels[other];
      double change =
          distances[here][other]
              - distances[here][row]
              + distances[there][row]
              - distances[there][other]
              - apart[other] * (1.0 / sizes[here] + 1.0 / sizes[there]);
      if (there != here && change < -noise) {
        labels[row] = there;
        labels[other] = here;
        recentre(here);
        recentre(there);
        return true;
      }
    }
    return false;
  }

  private void recentre(int cluster) {
    run.spend(2L * labels.length);
    Centroid mean = new Centroid(space);
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] == cluster) {
        mean.add(row, 1);
      }
    }
    rows.distancesTo(mean.position(), distances[cluster]);
  }
}
