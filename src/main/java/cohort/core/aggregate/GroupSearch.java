package cohort.core.aggregate;

import cohort.core.work.AggregationBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Groups the rows of one stratum. Many rows are annealed in neighbourhoods, side by side; the
 * neighbourhoods are drawn anew for each round, so that no border lasts. Time is about linear in
 * the rows.
 */
final class GroupSearch {
  /** The first and the last temperature, as parts of a row's spacing. */
  private static final double HOT = 0.2;

  private static final double COLD = 0.016;

  /** The temperature of the first warming. It halves in the course of the others. */
  private static final double WARM = 0.12;

  /** A round starts a little warmer than the last one ended, to loosen the old borders. */
  private static final double REHEATING = 0.8;

  /** A neighbourhood has room for at least so many groups. */
  private static final int FEWEST_GROUPS = 8;

  private final GroupLoss loss;
  private final GroupRules rules;
  private final long perRow;
  private final Run run;
  private final int neighbourhoodRows;

  /** {@code perRow} is the work of annealing for each row. */
  private GroupSearch(GroupLoss loss, GroupRules rules, long perRow, Run run) {
    this.loss = loss;
    this.rules = rules;
    this.perRow = perRow;
    this.run = run;
    neighbourhoodRows =
        (int)
            Math.max(
                AggregationBudgets.neighbourhoodRows(perRow),
                Math.min(loss.rows(), (long) FEWEST_GROUPS * rules.minimum()));
  }

  /** Each stratum must keep the rules as one group. {@code effort} multiplies the search. */
  static List<int[]> groups(
      GroupLoss loss, GroupRules rules, List<int[]> strata, double effort, Run run) {
    return flatten(
        run.inParallel(
            strata.size(),
            Long.MAX_VALUE,
            (index, strand) -> {
              int[] rows = strata.get(index);
              long perRow =
                  (long) (effort * AggregationBudgets.annealingPerRow(loss.rows(), rows.length));
              return inWhole(
                  rows, new GroupSearch(loss.on(rows), rules.on(rows), perRow, strand).search());
            }));
  }

  private List<int[]> search() {
    Optional<List<int[]>> runs =
        loss.line()
            .map(line -> SortedRuns.groups(loss, line, rules.minimum(), run))
            .filter(found -> found.stream().allMatch(rules::allows));
    if (runs.isPresent()) {
      return loss.favoursRuns() ? runs.get() : improve(runs.get());
    }
    List<int[]> parts =
        new Bisection(loss, rules, run).parts(Indices.upTo(loss.rows()), neighbourhoodRows);
    return improve(
        flatten(
            run.inParallel(
                parts.size(),
                Long.MAX_VALUE,
                (index, strand) -> {
                  int[] rows = parts.get(index);
                  return inWhole(
                      rows,
                      new Bisection(loss.on(rows), rules.on(rows), strand)
                          .parts(Indices.upTo(rows.length), 1));
                })));
  }

  /** Groups of the same rows with no larger loss. */
  private List<int[]> improve(List<int[]> start) {
    if (perRow == 0 || loss.of(start) == 0 || loss.rows() / 2 < rules.minimum()) {
      return start;
    }
    return loss.rows() <= neighbourhoodRows
        ? annealWhole(start)
        : Crossover.best(loss.rows(), loss::of, start, annealNeighbourhoods(start));
  }

  /**
   * A single neighbourhood is cooled once with half of the work, and then warmed a little again and
   * again. That changes it only here and there, so each change that helps can be kept on its own.
   */
  private List<int[]> annealWhole(List<int[]> start) {
    long work = perRow * loss.rows() / 2;
    List<int[]> groups = annealTwice(start, new GroupAnnealing.Schedule(HOT, COLD, work));
    int warmings = AggregationBudgets.annealingWarmings(perRow);
    for (int warming = 0; warming < warmings; warming++) {
      double warm = WARM * StrictMath.pow(0.5, (double) warming / warmings);
      groups = annealTwice(groups, new GroupAnnealing.Schedule(warm, COLD, work / warmings));
    }
    return groups;
  }

  /** Two strands run side by side, and the best of both and of the start is kept. */
  private List<int[]> annealTwice(List<int[]> start, GroupAnnealing.Schedule schedule) {
    List<int[]> best = start;
    for (List<int[]> found :
        run.inParallel(2, Long.MAX_VALUE, (index, strand) -> anneal(start, schedule, strand))) {
      best = Crossover.best(loss.rows(), loss::of, best, found);
    }
    return best;
  }

  private List<int[]> annealNeighbourhoods(List<int[]> start) {
    List<int[]> groups = start;
    int rounds = AggregationBudgets.annealingRounds(perRow);
    for (int round = 0; round < rounds; round++) {
      double hot = HOT * StrictMath.pow(COLD / HOT, (double) round / rounds * REHEATING);
      double cold = HOT * StrictMath.pow(COLD / HOT, (round + 1.0) / rounds);
      List<List<int[]>> neighbourhoods = new ArrayList<>();
      divide(loss, groups, neighbourhoodRows, run.random(), neighbourhoods);
      groups =
          flatten(
              run.inParallel(
                  neighbourhoods.size(),
                  Long.MAX_VALUE,
                  (index, strand) -> {
                    List<int[]> neighbourhood = neighbourhoods.get(index);
                    return anneal(
                        neighbourhood,
                        new GroupAnnealing.Schedule(
                            hot, cold, perRow * rowsIn(neighbourhood) / rounds),
                        strand);
                  }));
    }
    return groups;
  }

  /** Adds sets of neighbouring groups with at most {@code limit} rows, or with one group. */
  private static void divide(
      GroupLoss loss,
      List<int[]> groups,
      int limit,
      SplittableRandom random,
      List<List<int[]>> neighbourhoods) {
    if (groups.size() == 1 || rowsIn(groups) <= limit) {
      neighbourhoods.add(groups);
      return;
    }
    int[] order = Order.ofGroups(loss, groups, random);
    int middle = Math.max(1, (int) (order.length * random.nextDouble(0.42, 0.58)));
    divide(
        loss,
        Arrays.stream(order, 0, middle).mapToObj(groups::get).toList(),
        limit,
        random,
        neighbourhoods);
    divide(
        loss,
        Arrays.stream(order, middle, order.length).mapToObj(groups::get).toList(),
        limit,
        random,
        neighbourhoods);
  }

  private List<int[]> anneal(List<int[]> groups, GroupAnnealing.Schedule schedule, Run strand) {
    int[] rows = groups.stream().flatMapToInt(Arrays::stream).toArray();
    List<int[]> local = new ArrayList<>();
    for (int group = 0, first = 0; group < groups.size(); first += groups.get(group++).length) {
      local.add(Indices.range(first, first + groups.get(group).length));
    }
    GroupLoss own = loss.on(rows);
    if (own.of(local) == 0) {
      return groups;
    }
    return inWhole(rows, new GroupAnnealing(own, local, rules.on(rows), strand).cool(schedule));
  }

  private static int rowsIn(List<int[]> groups) {
    return groups.stream().mapToInt(rows -> rows.length).sum();
  }

  private static List<int[]> flatten(List<List<int[]>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }

  /** Groups of places among the rows, as groups of those rows. */
  private static List<int[]> inWhole(int[] rows, List<int[]> groups) {
    return groups.stream().map(group -> Indices.pick(rows, group)).toList();
  }
}
