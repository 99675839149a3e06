package cohort.pipeline;

import cohort.core.model.GroupLimits;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.ValueLimit;
import cohort.core.model.Values;
import cohort.core.work.Run;
import cohort.data.Column;
import cohort.data.DenseCells;
import cohort.data.Table;
import cohort.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random request, with its rules and losses worked out plainly from their definitions. */
final class TinyGrouping {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int NUMBER = 0;
  private static final int CATEGORY = 1;
  private static final int ILLNESS = 2;
  private static final int PAY = 3;
  private static final int REGION = 4;

  /** Values 0 and 1 hang under one node; 2, 3 and a value that never occurs under another. */
  private static final int[] PARENTS = {4, 4, 5, 5, 6, 6, -1};

  private static final int[] LEAVES = {1, 1, 1, 1, 2, 3, 5};

  /** A vote in so many parts is shared without a rest among up to 16 rows. */
  private static final long VOTE = 720_720;

  private final double[][] cells;
  private final int[] all;
  private final List<int[]> people = new ArrayList<>();
  private final Grouping.Loss loss;
  private final int minimum;
  private final int distinct;
  private final int parts;
  private final int closeColumn;
  private final int tenths;
  private final boolean strata;
  final int outliers;

  /** {@code identities} is the number of ways to tell people apart. */
  TinyGrouping(long seed, int rows, int identities) {
    Random random = new Random(seed * 7919);
    random.nextLong();
    all = IntStream.range(0, rows).toArray();
    cells = new double[rows][];
    for (int row : all) {
      cells[row] = random.ints(5, 0, 60).asDoubleStream().toArray();
      int[] values = {12, 4, 3, 6, 2};
      for (int column = 0; column < values.length; column++) {
        boolean missing = column != REGION && random.nextInt(12) == 0;
        cells[row][column] = missing ? Double.NaN : cells[row][column] % values[column];
      }
    }
    loss = Grouping.Loss.values()[random.nextInt(2)];
    minimum = 1 + random.nextInt(3);
    distinct = random.nextInt(3) == 0 ? 2 : 0;
    parts = random.nextInt(4) == 0 ? 2 : 0;
    closeColumn = random.nextBoolean() ? ILLNESS : PAY;
    tenths = random.nextInt(3) == 0 ? 2 + random.nextInt(4) : -1;
    strata = random.nextInt(4) == 0;
    outliers = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
    for (int way = 0; way < identities; way++) {
      people.add(random.ints(rows, 0, rows * (way + 2) / 3).toArray());
    }
  }

  int[] solve(double effort, Run run) {
    List<String> four = List.of("a", "b", "c", "d");
    List<Column> columns =
        List.of(
            Column.numeric(NUMBER, "0"),
            new Column(CATEGORY, "1", Column.Kind.CATEGORY, four),
            new Column(ILLNESS, "2", Column.Kind.CATEGORY, four),
            Column.numeric(PAY, "3"),
            new Column(REGION, "4", Column.Kind.CATEGORY, four));
    List<ValueLimit> limits = new ArrayList<>();
    limits.add(limit(PAY, ValueLimit.Kind.DIFFERENT, distinct));
    if (parts > 0) {
      limits.add(limit(ILLNESS, ValueLimit.Kind.COMMONEST, parts));
    }
    if (tenths >= 0) {
      ValueLimit.Kind kind =
          closeColumn == PAY ? ValueLimit.Kind.ORDERED_DISTANCE : ValueLimit.Kind.EQUAL_DISTANCE;
      limits.add(limit(closeColumn, kind, tenths / 10.0));
    }
    Optional<GroupLimits.Strata> regions =
        Optional.of(new GroupLimits.Strata("4", values(REGION), row -> Message.of("Row %s", row)));
    return Grouping.run(
        new Table(columns, new DenseCells(cells, columns.size()), Optional.empty()),
        List.of(
            new Grouping.Attribute(columns.get(NUMBER), new int[0], new int[0]),
            new Grouping.Attribute(columns.get(CATEGORY), PARENTS, LEAVES)),
        loss,
        new GroupLimits(minimum, people, limits, regions.filter(by -> strata), outliers),
        effort,
        run);
  }

  private ValueLimit limit(int column, ValueLimit.Kind kind, double bound) {
    return new ValueLimit(new Label("'" + column + "'", "-limit"), values(column), kind, bound);
  }

  private Values values(int column) {
    return Values.ranked(Arrays.stream(cells).mapToDouble(row -> row[column]).toArray());
  }

  /** Tries every union of the first six groups that lies in one stratum. */
  boolean unionsKeepTheRules(int[] labels) {
    int[] released = Arrays.stream(all).filter(row -> labels[row] >= 0).toArray();
    return IntStream.range(1, 1 << 6)
        .mapToObj(
            mask -> Arrays.stream(released).filter(row -> (mask >> labels[row] & 1) == 1).toArray())
        .filter(union -> union.length > 0)
        .filter(union -> !strata || different(present(union, REGION)).length == 1)
        .allMatch(union -> Double.isFinite(cost(union, released)));
  }

  /** Infinite if the labels break a rule. */
  double lossOf(int[] labels) {
    int[] released = Arrays.stream(all).filter(row -> labels[row] >= 0).toArray();
    if (all.length - released.length > outliers) {
      return NEVER;
    }
    return IntStream.rangeClosed(0, Arrays.stream(labels).max().orElseThrow())
        .mapToDouble(
            group ->
                cost(Arrays.stream(all).filter(row -> labels[row] == group).toArray(), released))
        .sum();
  }

  /** Over all sets of released rows and all their groupings. */
  double optimum() {
    double optimum = NEVER;
    for (int kept = 1; kept < 1 << all.length; kept++) {
      if (all.length - Integer.bitCount(kept) <= outliers) {
        optimum = Math.min(optimum, optimum(BruteForce.rowsOf(kept).toArray()));
      }
    }
    return optimum;
  }

  private double optimum(int[] released) {
    double[] best = new double[1 << released.length];
    for (int mask = 1; mask < best.length; mask++) {
      best[mask] = cost(BruteForce.rowsOf(mask).map(place -> released[place]).toArray(), released);
      for (int part = (mask - 1) & mask; part > 0; part = (part - 1) & mask) {
        best[mask] = Math.min(best[mask], best[part] + best[mask ^ part]);
      }
    }
    return best[best.length - 1];
  }

  private double cost(int[] group, int[] released) {
    boolean allowed =
        (people.isEmpty() ? List.of(all) : people)
                .stream().allMatch(person -> keeps(group, released, person))
            && (!strata || different(present(group, REGION)).length == 1);
    if (!allowed) {
      return NEVER;
    }
    return loss == Grouping.Loss.RANGE
        ? group.length * (range(group) + ancestor(group))
        : squared(group);
  }

  private boolean keeps(int[] group, int[] released, int[] person) {
    return Arrays.stream(group).map(row -> person[row]).distinct().count() >= minimum
        && (distinct == 0 || hasTwoVoices(group, person))
        && (parts == 0 || isDiverse(votes(group, ILLNESS, person)))
        && (tenths < 0 || (isClose(group, all, person) && isClose(group, released, person)));
  }

  private boolean hasTwoVoices(int[] group, int[] person) {
    return Arrays.stream(group)
        .anyMatch(
            row ->
                Arrays.stream(group)
                    .anyMatch(
                        other ->
                            person[row] != person[other] && cells[row][PAY] < cells[other][PAY]));
  }

  /** For each value, exactly. */
  private long[] votes(int[] rows, int column, int[] person) {
    int[] filled = Arrays.stream(rows).filter(row -> !Double.isNaN(cells[row][column])).toArray();
    int[] own = new int[all.length];
    Arrays.stream(filled).forEach(row -> own[person[row]]++);
    long[] votes = new long[6];
    Arrays.stream(filled)
        .forEach(row -> votes[(int) cells[row][column]] += VOTE / own[person[row]]);
    return votes;
  }

  private boolean isDiverse(long[] votes) {
    long sum = Arrays.stream(votes).sum();
    return sum > 0 && Arrays.stream(votes).allMatch(each -> each * parts <= sum);
  }

  private boolean isClose(int[] group, int[] table, int[] person) {
    long[] own = votes(group, closeColumn, person);
    long[] whole = votes(table, closeColumn, person);
    long size = Arrays.stream(own).sum();
    long total = Arrays.stream(whole).sum();
    double[] values = different(present(table, closeColumn));
    long ahead = 0;
    long moved = 0;
    for (double value : values) {
      long gap = own[(int) value] * total - whole[(int) value] * size;
      ahead += gap;
      moved += Math.abs(closeColumn == PAY ? ahead : gap);
    }
    long steps = closeColumn == PAY ? values.length - 1 : 2;
    return size == 0 ? total == 0 : 10 * moved <= tenths * steps * size * total;
  }

  private double range(int[] group) {
    double[] own = present(group, NUMBER);
    double[] whole = present(all, NUMBER);
    if (own.length < group.length) {
      return own.length == 0 ? 0 : 1;
    }
    return (own[own.length - 1] - own[0]) / Math.max(1, whole[whole.length - 1] - whole[0]);
  }

  private double ancestor(int[] group) {
    double[] own = present(group, CATEGORY);
    if (own.length < group.length) {
      return own.length == 0 ? 0 : 1;
    }
    int parent = PARENTS[(int) own[0]];
    double width = parent == PARENTS[(int) own[own.length - 1]] ? LEAVES[parent] / 5.0 : 1;
    return different(own).length == 1 ? 0 : width;
  }

  private double squared(int[] group) {
    double mean = Arrays.stream(present(all, NUMBER)).average().orElse(0);
    IntFunction<double[]> number =
        row -> new double[] {Double.isNaN(cells[row][NUMBER]) ? mean : cells[row][NUMBER]};
    IntFunction<double[]> corner =
        row -> {
          double[] axes = new double[5];
          axes[Double.isNaN(cells[row][CATEGORY]) ? 4 : (int) cells[row][CATEGORY]] = 1;
          return axes;
        };
    double sum = error(group, row -> new double[] {Double.isNaN(cells[row][NUMBER]) ? 2 : 0});
    for (IntFunction<double[]> feature : List.of(number, corner)) {
      double variance = error(all, feature) / all.length;
      sum += variance < 1e-9 ? 0 : error(group, feature) / variance;
    }
    return sum;
  }

  private static double error(int[] rows, IntFunction<double[]> point) {
    return BruteForce.squaredError(Arrays.stream(rows).mapToObj(point).toList());
  }

  private double[] present(int[] rows, int column) {
    return Arrays.stream(rows)
        .mapToDouble(row -> cells[row][column])
        .filter(cell -> !Double.isNaN(cell))
        .sorted()
        .toArray();
  }

  private static double[] different(double[] values) {
    return Arrays.stream(values).distinct().toArray();
  }
}
