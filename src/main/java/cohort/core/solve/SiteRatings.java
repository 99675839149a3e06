package cohort.core.solve;

import cohort.core.assign.Matching.Offer;
import cohort.core.model.Group;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.Blocks;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds the best sites for a given cluster, by their {@link PlanPenalties}, the rows beyond the
 * radius, and the cost. Every site is rated on every row if that is affordable. Otherwise all are
 * rated on a few rows, the better ones on four times as many, and so on, the last on all rows.
 */
final class SiteRatings {
  /** The row-site pairs of one round over all clusters: every pair of 20,000 rows. */
  private static final long PAIRS = 400_000_000;

  /** So many outlying rows are rated first where the farthest row matters, as samples miss it. */
  private static final int OUTLYING = 32;

  private static final int FINALISTS = 64;

  /** The rounding that the recount allows at the radius. */
  private static final double ROUNDING = 1e-10;

  private final Model model;
  private final Space space;
  private final PlanPenalties penalties;
  private final Run run;
  private final boolean largest;
  private final double reach;

  SiteRatings(Model model, PlanPenalties penalties, Run run) {
    this.model = model;
    this.penalties = penalties;
    this.run = run;
    space = model.unweightedCosts();
    largest = model.objective() == Objective.RADIUS;
    reach =
        model
            .primitives()
            .reach()
            .map(pairs -> model.costOf(pairs.distance() * (1 + ROUNDING)))
            .orElse(Double.POSITIVE_INFINITY);
  }

  static boolean samples(Model model) {
    return model.points().pairs() > PAIRS;
  }

  /** So many sites, the best first. The group's amounts are the rows' weights. */
  List<Offer> best(int cluster, Group group, int wanted) {
    int size = group.rows().length;
    double[][] fixed = penalties.ofSites(cluster);
    int[] sites = Indices.upTo(model.points().sites().length);
    double pairs = (double) PAIRS * size / model.rows();
    Group ordered = samples(model) ? group.pick(order(group.rows(), cluster)) : group;
    int rows = samples(model) ? (int) Math.max(2, pairs / sites.length) : size;
    for (; rows < size; rows *= 4) {
      double[][] levels =
          rate(fixed, sites, ordered.pick(Indices.upTo(rows)), (double) size / rows);
      double kept = Math.max(Math.max(wanted, FINALISTS), pairs / Math.min(size, 4.0 * rows));
      sites = Indices.pick(sites, least(levels, (int) Math.min(sites.length, kept)));
    }
    double[][] levels = rate(fixed, sites, group, 1);
    int[] finalists = sites;
    return Arrays.stream(least(levels, wanted))
        .mapToObj(place -> offer(finalists[place], levels, place))
        .sorted(Comparator.comparing(Offer::price, Arrays::compare))
        .toList();
  }

  static Offer offer(int place, double[][] levels, int column) {
    return new Offer(place, Arrays.stream(levels).mapToDouble(level -> level[column]).toArray());
  }

  /** A random order of the rows, after a farthest-first traversal where that is needed. */
  private int[] order(int[] rows, int seed) {
    int[] shuffled = Draws.shuffled(rows.length, new SplittableRandom(seed));
    if (!largest && Double.isInfinite(reach)) {
      return shuffled;
    }
    PointSet members = space.gather(rows);
    double[] distances = new double[rows.length];
    double[] nearest = new double[rows.length];
    members.distancesTo(rows[shuffled[0]], nearest);
    int[] outlying = new int[OUTLYING];
    for (int i = 0; i < outlying.length; i++) {
      outlying[i] = Selection.greatest(nearest);
      members.distancesTo(rows[outlying[i]], distances);
      Arrays.setAll(nearest, row -> Math.min(nearest[row], distances[row]));
    }
    return Arrays.stream(Indices.concat(outlying, shuffled)).distinct().toArray();
  }

  /** The levels of some sites, where each of the rows stands for {@code times} as many. */
  private double[][] rate(double[][] fixed, int[] sites, Group group, double times) {
    double[][] levels =
        Arrays.stream(fixed).map(level -> Indices.pick(level, sites)).toArray(double[][]::new);
    double scale = largest ? 1 : times * model.primitives().payment().costScale();
    int ofReach = penalties.levelOfReach();
    for (int block = 0; block < Blocks.count(sites.length); block++) {
      int[] places = Blocks.rows(block, sites.length);
      PointSet centres =
          space.gather(Indices.pick(model.points().sites(), Indices.pick(sites, places)));
      double[] distances = new double[places.length];
      double[] costs = new double[places.length];
      double[] beyond = new double[places.length];
      for (int member = 0; member < group.rows().length; member++) {
        run.workers().checkStop();
        centres.distancesFrom(group.rows()[member], distances);
        double weight = group.amounts()[member];
        addCosts(costs, distances, weight);
        if (Double.isFinite(reach)) {
          addBeyond(beyond, distances, ofReach == 0 ? 1 : Math.rint(PlanPenalties.UNIT * weight));
        }
      }
      for (int i = 0; i < places.length; i++) {
        levels[levels.length - 1][places[i]] += scale * costs[i];
        levels[ofReach][places[i]] += beyond[i];
      }
    }
    return levels;
  }

  private void addCosts(double[] costs, double[] distances, double weight) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = largest ? Math.max(costs[i], distances[i]) : costs[i] + weight * distances[i];
    }
  }

  private void addBeyond(double[] beyond, double[] distances, double penalty) {
    for (int i = 0; i < beyond.length; i++) {
      beyond[i] += distances[i] > reach ? penalty : 0;
    }
  }

  /** The places of the least columns, compared level by level, in linear time. */
  private static int[] least(double[][] levels, int wanted) {
    int[] chosen = new int[0];
    int[] tied = Indices.upTo(levels[0].length);
    for (double[] level : levels) {
      double edge = Selection.valueAt(Indices.pick(level, tied), wanted - chosen.length - 1);
      chosen = Indices.concat(chosen, IntStream.of(tied).filter(i -> level[i] < edge).toArray());
      tied = IntStream.of(tied).filter(i -> level[i] == edge).toArray();
    }
    return Arrays.copyOf(Indices.concat(chosen, tied), wanted);
  }
}
