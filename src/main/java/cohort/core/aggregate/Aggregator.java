package cohort.core.aggregate;

import cohort.core.centres.Partition;
import cohort.core.model.Group;
import cohort.core.model.Groups;
import cohort.core.model.Memberships;
import cohort.core.space.DenseVectors;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups rows with the least squared error. A large table is annealed in regions, side by side; the
 * regions are drawn anew for each round, so that no border lasts. Time is about linear in the rows.
 */
public final class Aggregator {
  private static final int REGION_ROWS = 2_500;
  private static final int ROUNDS = 6;
  private static final double HOTTEST = 0.25;

  private Aggregator() {}

  /**
   * Each row's group. Every stratum must itself keep the rule. {@code effort} multiplies the
   * search.
   */
  public static int[] group(double[][] points, Groups strata, GroupRule rule, int effort, Run run) {
    int[][] members = Indices.groups(strata.ofRow(), strata.count());
    // Large tables get fewer proposals for each row: their groups are tighter to begin with.
    long perRow =
        (long)
            (effort
                * Math.min(
                    300.0 * points.length,
                    1e5 * Math.pow(1_000.0 / Math.max(1_000, points.length), 0.7)));
    List<List<int[]>> found =
        run.inParallel(
            members.length,
            Long.MAX_VALUE,
            (stratum, strand) ->
                inWhole(
                    members[stratum],
                    groupAll(
                        pick(points, members[stratum]),
                        rule.on(members[stratum]),
                        perRow,
                        strand)));
    int[] labels = Indices.filled(points.length, Memberships.NONE);
    List<int[]> groups = found.stream().flatMap(List::stream).toList();
    IntStream.range(0, groups.size())
        .forEach(group -> Arrays.stream(groups.get(group)).forEach(row -> labels[row] = group));
    return Partition.ofRowSites(labels).labels();
  }

  private static List<int[]> groupAll(double[][] points, GroupRule rule, long perRow, Run run) {
    if (points[0].length == 1 && rule.diversity() == 1) {
      return SortedRuns.groups(points, rule.minimum(), run);
    }
    List<int[]> groups = new ArrayList<>();
    new Bisection(points, rule, run.random())
        .intoGroups(
            Indices.upTo(points.length),
            group -> {
              run.workers().checkStop();
              groups.add(group);
            });
    int limit = Math.max(REGION_ROWS, 8 * rule.minimum());
    int rounds =
        perRow == 0 || rule.minimum() * rule.diversity() == 1
            ? 0
            : points.length <= limit ? 1 : ROUNDS;
    for (int round = 0; round < rounds; round++) {
      double heat = HOTTEST * Math.pow(0.7, round);
      List<List<int[]>> regions = regions(points, groups, limit, run.random());
      // A single region is annealed twice over, as there is time for that on the side.
      int copies = regions.size() == 1 ? 2 : 1;
      List<List<int[]>> results =
          run.inParallel(
              copies * regions.size(),
              Long.MAX_VALUE,
              (index, strand) ->
                  anneal(points, regions.get(index / copies), rule, perRow / rounds, heat, strand));
      groups.clear();
      (copies == 1
              ? results
              : List.of(
                  Collections.min(
                      results,
                      Comparator.comparingDouble(result -> Groupings.error(points, result)))))
          .forEach(groups::addAll);
    }
    return groups;
  }

  private static List<List<int[]>> regions(
      double[][] points, List<int[]> groups, int limit, SplittableRandom random) {
    if (groups.size() == 1 || groups.stream().mapToInt(rows -> rows.length).sum() <= limit) {
      return List.of(List.copyOf(groups));
    }
    Vectors space = DenseVectors.euclidean(points);
    int[] order =
        Bisection.along(
            groups.stream().map(rows -> Group.of(rows).centre(space)).toArray(double[][]::new),
            Indices.upTo(groups.size()),
            random);
    int middle = Math.max(1, (int) (order.length * random.nextDouble(0.42, 0.58)));
    return Stream.of(Arrays.stream(order, 0, middle), Arrays.stream(order, middle, order.length))
        .flatMap(
            side -> regions(points, side.mapToObj(groups::get).toList(), limit, random).stream())
        .toList();
  }

  private static List<int[]> anneal(
      double[][] points, List<int[]> groups, GroupRule rule, long perRow, double heat, Run run) {
    int[] rows = groups.stream().flatMapToInt(Arrays::stream).toArray();
    List<int[]> local = new ArrayList<>();
    for (int group = 0, first = 0; group < groups.size(); first += groups.get(group++).length) {
      local.add(Indices.range(first, first + groups.get(group).length));
    }
    // Copies lie side by side in memory, which the random visits feel.
    double[][] copies =
        Arrays.stream(rows).mapToObj(row -> points[row].clone()).toArray(double[][]::new);
    return inWhole(
        rows, Annealing.improve(copies, local, rule.on(rows), perRow * rows.length, heat, run));
  }

  private static double[][] pick(double[][] points, int[] rows) {
    return Arrays.stream(rows).mapToObj(row -> points[row]).toArray(double[][]::new);
  }

  private static List<int[]> inWhole(int[] rows, List<int[]> groups) {
    return groups.stream().map(group -> Indices.pick(rows, group)).toList();
  }
}
