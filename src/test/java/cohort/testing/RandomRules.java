package cohort.testing;

import cohort.core.assign.Assigner;
import cohort.core.assign.ListedSizes;
import cohort.core.assign.Outliers;
import cohort.core.assign.service.Chromatic;
import cohort.core.assign.service.RankedCentres;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.assign.service.Uncertain;
import cohort.core.model.Bounds;
import cohort.core.model.Groups;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.settings.Fairness;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random constraint, as an assigner and as primitives, on a tiny table of costs, with its own
 * definition of what a labelling costs.
 */
public record RandomRules(
    Assigner assigner,
    Consumer<Primitives.Builder> primitives,
    Bounds bounds,
    ToDoubleBiFunction<double[][], int[]> cost) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The constraints of ConstrainedKService. */
  public enum Kind {
    SIZES,
    LISTS,
    OUTLIERS,
    DIVERSITY,
    PROPORTIONAL,
    EXACT,
    GROUP_MINIMUMS,
    CHROMATIC,
    FAULT_TOLERANCE,
    ORDERED_WEIGHTS,
    SEMI_SUPERVISED,
    UNCERTAIN
  }

  public static RandomRules of(Kind kind, int rows, int clusters, Random random) {
    int min = 1 + random.nextInt(Math.max(1, rows / clusters));
    Bounds sizes =
        Bounds.uniform(
            clusters, min, Math.max(min, (rows - 1) / clusters + 1) + random.nextInt(rows));
    Bounds free = Bounds.uniform(clusters, 0, Integer.MAX_VALUE);
    Groups groups = RandomMixes.groups(rows, random);
    return switch (kind) {
      case SIZES -> new RandomRules(Assigner.SIZES, none -> {}, sizes, sum(sizes, 0, mask -> true));
      case OUTLIERS ->
          new RandomRules(
              new Outliers(1), model -> model.leaveOut(1), sizes, sum(sizes, 1, mask -> true));
      case LISTS -> lists(rows, clusters, random);
      case DIVERSITY, PROPORTIONAL, EXACT, GROUP_MINIMUMS -> {
        Fairness fairness =
            kind == Kind.EXACT
                ? Fairness.EXACT
                : kind == Kind.PROPORTIONAL ? Fairness.PROPORTIONAL : Fairness.NONE;
        RandomMixes mix =
            new RandomMixes(
                groups,
                fairness,
                30 * random.nextInt(2),
                random.ints(groups.count(), 0, kind == Kind.GROUP_MINIMUMS ? 2 : 1).toArray(),
                kind == Kind.DIVERSITY ? 2 : 1);
        yield new RandomRules(mix.assigner(), mix::addTo, sizes, sum(sizes, 0, mix::allow));
      }
      case CHROMATIC -> {
        Groups colours =
            Groups.of(IntStream.range(0, rows).mapToObj(row -> "c" + row / clusters).toList());
        yield new RandomRules(
            new Chromatic(colours),
            model -> links(colours).forEach(model::separate),
            free,
            sum(
                free,
                0,
                mask ->
                    BruteForce.rowsOf(mask).map(row -> row / clusters).distinct().count()
                        == Integer.bitCount(mask)));
      }
      case FAULT_TOLERANCE ->
          ranked(Payment.Ranked.faultTolerant(random.ints(rows, 1, clusters + 1).toArray()), free);
      case ORDERED_WEIGHTS ->
          ranked(
              new Payment.Ranked(
                  Arrays.copyOf(new double[] {2, 0.5, 0.5}, clusters),
                  Indices.filled(rows, clusters)),
              free);
      case SEMI_SUPERVISED ->
          semiSupervised(random.ints(rows, -1, 3).toArray(), 0.1 + 0.2 * random.nextInt(5), free);
      case UNCERTAIN -> {
        double[] chances = random.doubles(rows, 0, 1.0 / rows).toArray();
        yield new RandomRules(
            new Uncertain(groups, chances),
            model -> links(groups).forEach(model.pay(new Payment.Expected(groups, chances))::merge),
            free,
            (costs, labels) ->
                IntStream.range(0, rows)
                    .mapToDouble(
                        row ->
                            labels[row] < 0
                                    || labels[row]
                                        != labels[Indices.find(groups.ofRow(), groups.ofRow()[row])]
                                ? NONE
                                : chances[row] * costs[row][labels[row]])
                    .sum());
      }
    };
  }

  private static Stream<Link> links(Groups groups) {
    return Arrays.stream(Indices.groups(groups.ofRow(), groups.count()))
        .map(rows -> new Link(Models.LABEL, "a value", rows));
  }

  /** The least cost over all labellings of the rows, outliers included. */
  public double optimum(double[][] costs) {
    int options = costs[0].length + 1;
    return IntStream.range(0, (int) Math.pow(options, costs.length))
        .mapToDouble(
            code ->
                cost.applyAsDouble(
                    costs,
                    IntStream.iterate(code, rest -> rest / options)
                        .limit(costs.length)
                        .map(rest -> rest % options - 1)
                        .toArray()))
        .min()
        .orElseThrow();
  }

  private static ToDoubleBiFunction<double[][], int[]> sum(
      Bounds bounds, int outliers, IntPredicate allowed) {
    return (costs, labels) -> {
      int[] masks = new int[costs[0].length + 1];
      IntStream.range(0, labels.length).forEach(row -> masks[labels[row] + 1] |= 1 << row);
      boolean kept =
          Integer.bitCount(masks[0]) <= outliers
              && IntStream.range(1, masks.length)
                  .allMatch(
                      i -> BruteForce.fits(bounds, i - 1, masks[i]) && allowed.test(masks[i]));
      return kept
          ? IntStream.range(0, labels.length)
              .mapToDouble(row -> labels[row] < 0 ? 0 : costs[row][labels[row]])
              .sum()
          : NONE;
    };
  }

  private static Stream<int[]> orders(int count) {
    return count == 0
        ? Stream.of(new int[0])
        : orders(count - 1)
            .flatMap(
                order ->
                    IntStream.range(0, count)
                        .mapToObj(
                            place ->
                                Indices.concat(
                                    Indices.concat(Arrays.copyOf(order, place), count - 1),
                                    Arrays.copyOfRange(order, place, count - 1))));
  }

  private static RandomRules lists(int rows, int clusters, Random random) {
    int[] sizes =
        Indices.counts(
            IntStream.range(0, rows)
                .map(row -> row < clusters ? row : random.nextInt(clusters))
                .toArray(),
            clusters);
    Bounds list =
        new Bounds(
            Arrays.stream(sizes).map(size -> 1 + random.nextInt(size)).toArray(),
            Arrays.stream(sizes).map(size -> size + random.nextInt(2)).toArray());
    return new RandomRules(
        new ListedSizes(list, Assigner.SIZES),
        model -> model.limit(Models.size(rows, list, Limits.Scope.BY_CLUSTER)),
        list.loosest(clusters),
        (costs, labels) ->
            orders(clusters)
                .mapToDouble(
                    order -> sum(list.pick(order), 0, mask -> true).applyAsDouble(costs, labels))
                .min()
                .orElseThrow());
  }

  private static RandomRules ranked(Payment.Ranked rule, Bounds free) {
    return new RandomRules(
        new RankedCentres(rule.weights(), rule.needs()),
        model -> model.pay(rule),
        free,
        (costs, labels) ->
            IntStream.range(0, costs.length)
                .mapToDouble(
                    row -> {
                      double[] sorted = Arrays.stream(costs[row]).sorted().toArray();
                      return IntStream.range(0, rule.needs()[row])
                          .mapToDouble(rank -> rule.weights()[rank] * sorted[rank])
                          .sum();
                    })
                .sum());
  }

  private static RandomRules semiSupervised(int[] targets, double alpha, Bounds free) {
    return new RandomRules(
        new SemiSupervised(targets, 3, alpha),
        model -> model.pay(new Payment.Targets(targets, new int[] {-1, -1, -1}, alpha)),
        free,
        (costs, labels) -> {
          long strays =
              orders(3)
                  .mapToLong(
                      order ->
                          IntStream.range(0, labels.length)
                              .filter(
                                  row -> targets[row] >= 0 && order[targets[row]] != labels[row])
                              .count())
                  .min()
                  .orElseThrow();
          return alpha * sum(free, 0, mask -> true).applyAsDouble(costs, labels)
              + (1 - alpha) * strays;
        });
  }
}
