package cohort.core.assign.groups;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.model.Rule;
import cohort.core.model.SiteProblem;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Limits on each group's rows in a cluster: a fair share, a least number, and at most one in {@code
 * diversity}. For fixed cluster sizes the assignment is an exact flow. Where the limits depend on
 * the sizes, those are searched for, so the result is exact only on tiny inputs; the limits always
 * hold.
 */
public final class Mix implements Assigner {
  private final Groups groups;
  private final Fairness fairness;
  private final BigDecimal tolerance;
  private final int[] least;
  private final int diversity;
  private final int[] groupSizes;
  private final int rows;

  public Mix(Groups groups, Fairness fairness, double tolerance, int[] least, int diversity) {
    this.groups = groups;
    this.fairness = fairness;
    this.tolerance = BigDecimal.valueOf(tolerance);
    this.least = least;
    this.diversity = diversity;
    groupSizes = groups.sizes();
    rows = groups.ofRow().length;
  }

  /** No limits at all. */
  public static Mix free(int rows) {
    return new Mix(Groups.single(rows), Fairness.NONE, 0, new int[1], 1);
  }

  public Groups groups() {
    return groups;
  }

  public Fairness fairness() {
    return fairness;
  }

  /** The least rows of each group in a cluster. */
  public int[] least() {
    return least;
  }

  public int diversity() {
    return diversity;
  }

  int rows() {
    return rows;
  }

  public boolean dependsOnSize() {
    return fairness != Fairness.NONE || diversity > 1;
  }

  /** The step between cluster sizes that suit the limits. */
  int granule() {
    return fairness == Fairness.EXACT ? rows / groups.fairParts() : diversity;
  }

  /** The fewest rows of a group in a cluster of this size. */
  public int low(int group, int size) {
    return Math.max(
        least[group],
        switch (fairness) {
          case NONE -> 0;
          case PROPORTIONAL ->
              share(group, size, BigDecimal.ONE.subtract(tolerance), RoundingMode.FLOOR);
          case EXACT -> share(group, size, BigDecimal.ONE, RoundingMode.CEILING);
        });
  }

  /** The most rows of a group in a cluster of this size. */
  public int high(int group, int size) {
    return Math.min(
        Math.min(groupSizes[group], size / diversity),
        switch (fairness) {
          case NONE -> size;
          case PROPORTIONAL ->
              share(group, size, BigDecimal.ONE.add(tolerance), RoundingMode.CEILING);
          case EXACT -> share(group, size, BigDecimal.ONE, RoundingMode.FLOOR);
        });
  }

  private int share(int group, int size, BigDecimal times, RoundingMode rounding) {
    return times
        .multiply(BigDecimal.valueOf((long) groupSizes[group] * size))
        .divide(BigDecimal.valueOf(rows), 0, rounding)
        .intValue();
  }

  /**
   * The problem under this rule, with the sizes and number of clusters that the rule implies. A
   * fair cluster is made large enough for its share of each group to reach that group's minimum.
   */
  public SiteProblem imposeOn(SiteProblem problem) {
    long needed = Math.max(diversity, Indices.sum(least));
    int most = problem.clusters().most();
    for (int group = 0; group < least.length; group++) {
      if (least[group] > 0) {
        most = Math.min(most, groupSizes[group] / least[group]);
        needed =
            Math.max(
                needed,
                fairness == Fairness.NONE
                    ? 0
                    : ((long) least[group] * rows - 1) / groupSizes[group] + 1);
      }
    }
    int step = fairness == Fairness.EXACT ? granule() : 1;
    int floor = (int) needed;
    Bounds asked = problem.sites().bounds();
    Bounds implied =
        new Bounds(
            Arrays.stream(asked.min())
                .map(min -> (Math.max(min, floor) + step - 1) / step * step)
                .toArray(),
            Arrays.stream(asked.max()).map(max -> max / step * step).toArray());
    return problem
        .withBounds(implied)
        .withClusters(new ClusterCount(problem.clusters().least(), most))
        .withRule(this);
  }

  @Override
  public Rule onSample(int[] sample, int rowCount) {
    Groups part = groups.pick(sample);
    int[] sizes = part.sizes();
    int[] scaled =
        IntStream.range(0, least.length)
            .map(group -> (int) ((long) least[group] * sizes[group] / groupSizes[group]))
            .toArray();
    return new Mix(
        part,
        fairness == Fairness.EXACT ? Fairness.PROPORTIONAL : fairness,
        tolerance.doubleValue(),
        scaled,
        diversity);
  }

  @Override
  public boolean isExact(int clusters) {
    return !dependsOnSize()
        || SizeSearch.triesAll(rows / (fairness == Fairness.EXACT ? granule() : 1), clusters);
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    Assignment nearest = Assignment.cheapest(costs, new double[costs.clusters()], run);
    if (nearest.cost() >= ceiling) {
      return Optional.empty();
    }
    double[] natural = nearest.memberships().totals();
    double[] start =
        IntStream.range(0, natural.length)
            .mapToDouble(
                cluster -> hint.sizes()[cluster] > 0 ? hint.sizes()[cluster] : natural[cluster])
            .toArray();
    GroupFlow flow = new GroupFlow(this, costs, groups.ofRow(), Indices.filled(rows, 1), 0, run);
    return SizeSearch.cheapest(flow, bounds, start, ceiling)
        .map(flow::assignment)
        .filter(found -> found.cost() < ceiling);
  }

  @Override
  public Optional<String> fault(Memberships result) {
    return Assigner.super
        .fault(result)
        .or(
            () ->
                Arrays.stream(groups.byCluster(result)).allMatch(this::isAllowed)
                    ? Optional.empty()
                    : Optional.of("a cluster mixes the groups wrongly"));
  }

  /** In whole numbers and without rounding, so as to share nothing with the limits above. */
  private boolean isAllowed(int[] counts) {
    long size = Indices.sum(counts);
    return IntStream.range(0, counts.length)
        .allMatch(
            group -> {
              BigDecimal due = BigDecimal.valueOf(groupSizes[group] * size);
              BigDecimal off = BigDecimal.valueOf((long) counts[group] * rows).subtract(due).abs();
              boolean fair =
                  fairness == Fairness.NONE
                      || (fairness == Fairness.EXACT
                          ? off.signum() == 0
                          : off.compareTo(due.multiply(tolerance).add(BigDecimal.valueOf(rows)))
                              < 0);
              return fair
                  && counts[group] >= least[group]
                  && (long) counts[group] * diversity <= size;
            });
  }

  /**
   * Whether a cluster of this size has room for the groups at all. Diversity leaves gaps: four
   * groups cannot fill five rows with one each.
   */
  boolean suits(int size) {
    return diversity == 1
        || IntStream.range(0, least.length).mapToLong(group -> high(group, size)).sum() >= size;
  }
}
