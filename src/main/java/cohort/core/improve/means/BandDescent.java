package cohort.core.improve.means;

import cohort.core.assign.Assignment;
import cohort.core.assign.band.Band;
import cohort.core.assign.band.BandFlow;
import cohort.core.centres.MeansProblem;
import cohort.core.model.Bounds;
import cohort.core.model.Memberships;
import cohort.core.space.DenseVectors;
import cohort.core.space.Shortlists;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;

/**
 * Lloyd's steps under size bounds, for large numeric tables.
 *
 * <p>A round screens all rows against all centres once, and draws a {@link Band} of the rows in
 * doubt. It then takes several steps on the band alone, updating the means by the rows that moved.
 * Only the last step of a round assigns exactly. Memory is linear in the rows and in the clusters.
 *
 * <p>From new centres the bounds are met gradually: in each round a price may move only so far, and
 * that reach doubles until all sizes fit. So the band stays valid, and the centres have time to
 * move towards the crowded regions before rows are sent far away.
 */
final class BandDescent {

  /** On fewer rows, exact steps on all pairs are as fast. */
  private static final int FEWEST_ROWS = 1_000;

  /** A row's own centre and its rivals. Those further down the list rarely win within a round. */
  private static final int SHORTLIST = 4;

  /** The first reach of the prices, as a share of the mean lead of a row's best centre. */
  private static final double FIRST_REACH = 0.6;

  /** Sizes that do not fit within this reach need rows to cross a gap that no band spans. */
  private static final double LAST_REACH = 64;

  /** A round ends when a step gains less than this share of what its first step did. */
  private static final double STALE = 0.15;

  /** A row's rivals in a band, on average, while the prices still have far to go. */
  private static final double RIVALS_WHILE_FITTING = 1;

  /** The same once the sizes fit, and only the borders shift. */
  private static final double RIVALS_AFTERWARDS = 0.3;

  /** In between, a band has so many more rivals for each row that does not fit yet. */
  private static final double RIVALS_PER_MISFIT = 10;

  /** A row gets one more rival for so many centres times columns, up to {@link #MOST_RIVALS}. */
  private static final double CELLS_PER_RIVAL = 4_000;

  /** Further columns make a step on the band dearer by as much as they do a screen. */
  private static final int COLUMNS_OF_A_DEARER_SCREEN = 16;

  private static final double MOST_RIVALS = 2;

  /** Once the budget is spent, a round has to gain so many times more to be followed by another. */
  private static final int HASTE = 10;

  /** Fitting ends when so many rounds in a row come no nearer to the sizes than an earlier one. */
  private static final int ROUNDS_WITHOUT_PROGRESS = 3;

  /** Among more clusters, the last rows are handed over directly if they are one in so many. */
  private static final int CLUSTERS_FOR_EXACT_PATHS = 1_000;

  private static final int ROWS_PER_HANDOVER = 10;

  private static final int MOST_STEPS_IN_A_ROUND = 30;
  private static final int MOST_ROUNDS_TO_FIT = 24;
  private static final int MOST_ROUNDS = 100;

  /** A descent ends if this many more rounds as good as its last would not catch its rival. */
  private static final int ROUNDS_TO_CATCH_UP = 3;

  /** A duality gap of this share of the cost is worth an exact assignment. */
  private static final double STALLED = 3e-3;

  private final DenseVectors space;
  private final Bounds bounds;
  private final Run run;
  private final double[][] centres;
  private final double[] prices;
  private final int[] labels;
  private final int[] sizes;
  private final BandFlow flow;
  private final boolean[] moved;
  private double cost;

  /** Whether every step assigns exactly, so that none can raise the cost. */
  private boolean careful;

  private boolean stalled;

  private BandDescent(
      MeansProblem problem, int[] labels, double[][] start, double[] startPrices, Run run) {
    this.run = run;
    this.labels = labels;
    space = (DenseVectors) problem.space();
    bounds = problem.boundsOf(start.length);
    centres = copy(start);
    prices = startPrices.clone();
    sizes = Indices.counts(labels, centres.length);
    flow = new BandFlow(bounds, prices, sizes);
    moved = new boolean[centres.length];
    recount();
  }

  static boolean suits(MeansProblem problem) {
    return problem.rows() >= FEWEST_ROWS
        && problem.assigner().isPlain()
        && problem.weights().isEmpty()
        && problem.space() instanceof DenseVectors
        && problem.space().isNumeric()
        && !problem.stacksCentres();
  }

  /** Goes on from clusters that keep the bounds. */
  static BandDescent from(MeansProblem problem, Means start, Run run) {
    Assignment assignment = start.assignment();
    return new BandDescent(
        problem, assignment.labels().clone(), start.centres(), assignment.prices(), run);
  }

  /** Moves new centres and their prices until the clusters keep the bounds. */
  static BandDescent fitted(MeansProblem problem, double[][] centres, double[] prices, Run run) {
    Shortlists lists =
        ((DenseVectors) problem.space())
            .screen(run.workers())
            .shortlists(centres, prices, SHORTLIST, run);
    BandDescent descent = new BandDescent(problem, lists.firsts(), centres, prices, run);
    return descent.fit(problem, lists, new Attempt(0, centres, prices, total(descent.misfits())));
  }

  private BandDescent fit(MeansProblem problem, Shortlists first, Attempt start) {
    // In many columns all centres are about equally far, and a small price already draws every row.
    double reach = Math.min(cost / labels.length, FIRST_REACH * first.meanLead());
    int[] before = misfits();
    Attempt nearest = start;
    for (int round = 0; total(before) > 0; round++) {
      if (round - nearest.round > ROUNDS_WITHOUT_PROGRESS
          || round == MOST_ROUNDS_TO_FIT
          || reach * labels.length > LAST_REACH * cost) {
        return byLongWays(problem, nearest, total(before));
      }
      // A price that moves beyond the band's width draws rows unseen, so the band grows too.
      double wanted =
          Math.scalb(RIVALS_AFTERWARDS, round) + RIVALS_PER_MISFIT * total(before) / labels.length;
      round(
          round == 0 ? first : shortlists(),
          reach,
          rivals(Math.min(RIVALS_WHILE_FITTING, wanted)),
          0);
      int[] now = misfits();
      long agreement = 0;
      for (int cluster = 0; cluster < now.length; cluster++) {
        agreement += (long) now[cluster] * before[cluster];
      }
      // Prices have overshot if the clusters that were too large are now too small, or if rows
      // from outside the band came flooding in.
      boolean overshot = agreement < 0 || total(now) > 2 * total(before);
      // They must still be able to come all the way back, so the reach never shrinks.
      reach *= overshot ? 1 : 2;
      before = now;
      if (total(now) < nearest.misfit) {
        nearest = attempt(round + 1);
      }
    }
    return this;
  }

  /** Where gaps separate the rows, or many rows tie, no band shows the way. */
  private BandDescent byLongWays(MeansProblem problem, Attempt nearest, long misfit) {
    BandDescent fitting;
    if (centres.length > CLUSTERS_FOR_EXACT_PATHS && misfit * ROWS_PER_HANDOVER <= labels.length) {
      Handover.fit(space, centres, labels, bounds, run);
      // The prices have risen in vain to close those gaps, and would draw a band in the wrong
      // places.
      fitting = new BandDescent(problem, labels, centres, new double[centres.length], run);
    } else {
      fitting = from(problem, Means.at(problem, nearest.centres, nearest.prices, run), run);
    }
    fitting.careful = true;
    return fitting;
  }

  /** The centres and prices before a round, and how many rows did not fit under them. */
  private record Attempt(int round, double[][] centres, double[] prices, long misfit) {}

  private Attempt attempt(int round) {
    return new Attempt(round, copy(centres), prices.clone(), total(misfits()));
  }

  private static double[][] copy(double[][] centres) {
    return Arrays.stream(centres).map(double[]::clone).toArray(double[][]::new);
  }

  /** How many rows each cluster has too many, or if negative too few. */
  private int[] misfits() {
    int[] misfits = new int[sizes.length];
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      int size = sizes[cluster];
      misfits[cluster] =
          size - Math.max(bounds.min()[cluster], Math.min(bounds.max()[cluster], size));
    }
    return misfits;
  }

  private static long total(int[] misfits) {
    return Arrays.stream(misfits).mapToLong(Math::abs).sum();
  }

  /** The dearer it is to draw a band, the wider it should be, so that it lasts longer. */
  private double rivals(double least) {
    return Math.min(
        MOST_RIVALS,
        least
            + (double) centres.length
                * Math.min(COLUMNS_OF_A_DEARER_SCREEN, space.columns())
                / CELLS_PER_RIVAL);
  }

  /** Runs rounds until one gains less than that share of the cost, or the rival is out of reach. */
  BandDescent converge(double negligible, double rival) {
    for (int round = 0; round < MOST_ROUNDS && !run.isLate(); round++) {
      double before = cost;
      Shortlists lists = shortlists();
      double gap = dualityGap(lists);
      round(lists, Double.POSITIVE_INFINITY, rivals(RIVALS_AFTERWARDS), negligible);
      double gain = before - cost;
      stalled =
          gap > STALLED * cost && gap > ROUNDS_TO_CATCH_UP * Math.abs(gain) && cost - gap < rival;
      double enough = run.exhausted() ? HASTE * negligible : negligible;
      if (gain < -enough * cost && !careful) {
        careful = true;
      } else if (gain <= enough * cost || cost - ROUNDS_TO_CATCH_UP * gain > rival) {
        break;
      }
    }
    return this;
  }

  /** What the rows would save at their cheapest priced centres. No assignment saves more. */
  private double dualityGap(Shortlists lists) {
    double gap = 0;
    for (int row = 0; row < labels.length; row++) {
      int cheapest = lists.centres()[row * lists.length()];
      gap += cheapest == labels[row] ? 0 : priced(row, labels[row]) - priced(row, cheapest);
    }
    return gap;
  }

  private double priced(int row, int cluster) {
    return space.squaredDistance(row, centres[cluster]) + prices[cluster];
  }

  /**
   * Whether it ended far from the best assignment, as when rows should cross a gap that no band
   * spans, and an exact assignment can be afforded.
   */
  boolean isStalled() {
    return stalled && centres.length <= CLUSTERS_FOR_EXACT_PATHS;
  }

  private Shortlists shortlists() {
    return space.screen(run.workers()).shortlists(centres, prices, SHORTLIST, run);
  }

  private void round(Shortlists lists, double reach, double rivals, double negligible) {
    Band band = Band.draw(lists, labels, centres.length, rivals);
    flow.use(band, reach);
    Arrays.fill(moved, true);
    double first = step(band, careful);
    double gain = first;
    for (int step = 1;
        step < MOST_STEPS_IN_A_ROUND && gain > STALE * Math.max(first, negligible * cost);
        step++) {
      gain = step(band, careful);
    }
    step(band, true);
  }

  /** Assigns the band and moves the centres. Returns what moving them gained. */
  private double step(Band band, boolean exact) {
    band.measure(space, centres, moved, run);
    int[] before = flow.pairs();
    if (exact) {
      flow.solve(run);
    } else {
      flow.approach(run);
    }
    int[] after = flow.pairs();
    // For each cluster, the offsets from its centre of the rows that came, less those that left.
    double[][] pulls = new double[centres.length][space.columns()];
    Arrays.fill(moved, false);
    for (int i = 0; i < after.length; i++) {
      if (after[i] != before[i]) {
        int row = band.rows()[i];
        cost += band.costs()[after[i]] - band.costs()[before[i]];
        pull(pulls, row, -1);
        labels[row] = band.centres()[after[i]];
        pull(pulls, row, 1);
      }
    }
    return recentre(pulls);
  }

  private void pull(double[][] pulls, int row, int sign) {
    moved[labels[row]] = true;
    space.addOffset(row, centres[labels[row]], sign, pulls[labels[row]]);
  }

  private double recentre(double[][] pulls) {
    double gain = 0;
    for (int cluster = 0; cluster < centres.length; cluster++) {
      for (int column = 0; sizes[cluster] > 0 && column < pulls[cluster].length; column++) {
        double shift = pulls[cluster][column] / sizes[cluster];
        centres[cluster][column] += shift;
        gain += sizes[cluster] * shift * shift;
      }
    }
    cost -= gain;
    return gain;
  }

  /** Computes the means and the cost afresh, without the rounding that updates gather. */
  private Assignment recount() {
    int[][] members = Indices.groups(labels, centres.length);
    double[] rowCosts = new double[labels.length];
    run.spend(16L * labels.length);
    run.workers()
        .forEach(
            centres.length,
            (long) labels.length * space.columns(),
            cluster -> {
              if (members[cluster].length > 0) {
                centres[cluster] = space.mean(members[cluster]);
              }
              for (int row : members[cluster]) {
                rowCosts[row] = space.squaredDistance(row, centres[cluster]);
              }
            });
    Assignment assignment = Assignment.of(Memberships.of(centres.length, labels), rowCosts, prices);
    cost = assignment.cost();
    return assignment;
  }

  /** The clusters around their means. The descent must not go on afterwards. */
  Means result() {
    return new Means(centres, recount());
  }
}
