package cohort.core.construct.lower;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.stream.IntStream;

/**
 * Phases I to III of Wu et al. Every row is moved to the centre of its first cluster, all other
 * sites are dropped, and closing one of these positions carries a penalty.
 */
final class Positions {
  private final SiteProblem problem;
  private final int[] sites;
  private final int[][] rows;
  private final int[] neighbours;

  Positions(SiteProblem problem, Partition covered, Run run) {
    this.problem = problem;
    sites = covered.sites();
    rows = covered.members();
    neighbours = new int[sites.length];
    run.workers()
        .forEach(
            sites.length,
            (long) sites.length * sites.length,
            position -> neighbours[position] = nearestOther(position));
  }

  /** Ties go to the lowest number, so that following neighbours ends in a cycle of two. */
  private int nearestOther(int position) {
    return Selection.least(
        IntStream.range(0, count())
            .mapToDouble(
                other -> other == position ? Double.POSITIVE_INFINITY : apart(position, other))
            .toArray());
  }

  SiteProblem problem() {
    return problem;
  }

  int count() {
    return sites.length;
  }

  int minimum() {
    return problem.sites().min(sites[0]);
  }

  int site(int position) {
    return sites[position];
  }

  int[] rows(int position) {
    return rows[position];
  }

  /** Rows above the minimum; negative where rows are lacking. */
  int spare(int position) {
    return rows[position].length - minimum();
  }

  /** The nearest other position; the position itself if it is the only one. */
  int neighbour(int position) {
    return neighbours[position];
  }

  /** The same in both directions, also under a distance that is not symmetric. */
  double apart(int position, int other) {
    return position == other
        ? 0
        : problem.apart(sites[Math.min(position, other)], sites[Math.max(position, other)]);
  }

  double penalty(int position) {
    double share = (2 * LowerBoundedReduction.COVERAGE - 1) / LowerBoundedReduction.COVERAGE;
    return share * apart(position, neighbours[position]) * rows[position].length;
  }
}
