package cohort.core.certify.means;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Amounts;
import cohort.core.model.ClusterCount;
import cohort.core.model.Groups;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.space.Centroid;
import cohort.core.space.Norm;
import cohort.core.space.Vectors;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.testing.BruteForce;
import cohort.testing.Models;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The table of a {@link TinyMeans} under links, loads, group minimums, shares, friends and a
 * radius.
 *
 * @param optimum by brute force
 * @param unruled the optimum without those rules
 */
record TinyRuledMeans(Model model, double optimum, double unruled) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A request that can be met, and that costs something. */
  static TinyRuledMeans draw(Random random) {
    while (true) {
      int rows = 4 + random.nextInt(5);
      int numeric = random.nextInt(4);
      double unit = Math.pow(10, random.nextInt(-9, 10));
      Vectors space =
          TinyMeans.space(TinyMeans.table(rows, numeric, unit, random), numeric, random);
      space = space.under(random.nextBoolean() ? Norm.EUCLIDEAN : Norm.SQUARED_EUCLIDEAN);
      double[] opening = new double[rows];
      Arrays.fill(opening, random.nextInt(5) > 0 ? 0 : unit * unit * random.nextDouble());
      Optional<double[]> weights =
          Optional.of(TinyMeans.amounts(rows, random.nextBoolean(), random));
      int[] all = Indices.upTo(rows);
      int most = 2 + random.nextInt(2);
      Primitives.Builder rules =
          new Primitives.Builder().leaveOut(random.nextInt(3) > 0 ? 0 : 1 + random.nextInt(3));
      Model free =
          new Model(
              new Points(space, rows, all, opening, weights, all),
              Objective.MEANS,
              new ClusterCount(random.nextBoolean() ? most : 1, most),
              rules.build());
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        addRule(rules, free, random);
      }
      Model model = free.with(rules.build());
      double optimum = optimum(model);
      if (optimum < NONE && optimum > 0 && Arrays.stream(weights.get()).sum() > 0) {
        return new TinyRuledMeans(model, optimum, optimum(free));
      }
    }
  }

  private static void addRule(Primitives.Builder rules, Model free, Random random) {
    int rows = free.rows();
    int[] some =
        Draws.distinct(rows, 2 + random.nextInt(2), new SplittableRandom(random.nextLong()));
    Link link = new Link(Models.LABEL, "", some);
    Groups groups = new Groups(random.ints(rows, 0, 2).toArray(), List.of("a", "b"));
    switch (random.nextInt(7)) {
      case 0, 1 -> rules.merge(link);
      case 2 -> rules.separate(link);
      case 3 -> rules.befriend(link);
      case 4 -> rules.limit(resource(groups, free.clusters().most(), random));
      case 5 ->
          rules.limit(
              new Share(
                  Models.LABEL,
                  groups,
                  0,
                  Ratio.of(random.nextInt(4), 6),
                  Ratio.of(3 + random.nextInt(4), 6),
                  random.nextBoolean()));
      default ->
          rules.limit(
              new AllowedPairs(
                  Models.LABEL,
                  free.points().space().distance(some[0], some[1]) / (free.isSquared() ? 4 : 2)));
    }
  }

  /** The unit of a load is a power of two, so that its sums are exact. */
  private static Resource resource(Groups groups, int clusters, Random random) {
    int rows = groups.ofRow().length;
    double unit = Math.scalb(1.0, random.nextInt(-30, 31));
    Amounts amounts =
        switch (random.nextInt(3)) {
          case 0 -> new Amounts.Ones(rows);
          case 1 -> new Amounts.Members(groups, 0, BigDecimal.valueOf(groups.sizes()[0]));
          default -> Amounts.Loads.of(random.ints(rows, 0, 5).mapToDouble(n -> n * unit).toArray());
        };
    double step = amounts.countsRows() ? 1 : unit;
    double even = IntStream.range(0, rows).mapToDouble(amounts::of).sum() / clusters / step;
    double least = random.nextBoolean() ? 0 : Math.floor(even) * step;
    double most = Math.ceil(random.nextBoolean() ? even : even * clusters) * step;
    return new Resource(
        Models.LABEL,
        amounts,
        Limits.of(BigDecimal.valueOf(least)),
        Limits.of(BigDecimal.valueOf(most)));
  }

  private static double optimum(Model model) {
    int rows = model.rows();
    RelaxedMeans plain = RelaxedMeans.of(model.with(new Primitives.Builder().build()));
    double[][] table =
        IntStream.range(0, rows).mapToObj(model.vectors()::position).toArray(double[][]::new);
    double[] costs = new double[1 << rows];
    Arrays.setAll(
        costs, mask -> mask > 0 && allows(model, mask) ? TinyMeans.cost(plain, table, mask) : NONE);
    return cheapest(model, costs, costs.length - 1, 0, model.primitives().outliers());
  }

  /** The first of the rows that are left stays out, or forms a cluster with any of the others. */
  private static double cheapest(
      Model model, double[] costs, int left, int clusters, int outliers) {
    if (left == 0 || clusters > model.clusters().most()) {
      return model.clusters().allows(clusters) ? 0 : NONE;
    }
    int first = Integer.lowestOneBit(left);
    boolean mayStayOut =
        outliers > 0
            && model.primitives().friends().stream()
                .noneMatch(link -> 1 << link.rows()[0] == first);
    double best = mayStayOut ? cheapest(model, costs, left - first, clusters, outliers - 1) : NONE;
    for (int mask = left; mask > 0; mask = (mask - 1) & left) {
      if ((mask & first) != 0 && costs[mask] < best) {
        best =
            Math.min(
                best, costs[mask] + cheapest(model, costs, left - mask, clusters + 1, outliers));
      }
    }
    return best;
  }

  private static boolean allows(Model model, int mask) {
    Primitives rules = model.primitives();
    int[] rows = BruteForce.rowsOf(mask).toArray();
    IntPredicate has = row -> (mask >> row & 1) == 1;
    return rules.together().stream()
            .allMatch(link -> count(link.rows(), has) % link.rows().length == 0)
        && rules.apart().stream().allMatch(link -> count(link.rows(), has) <= 1)
        && rules.friends().stream()
            .allMatch(link -> !has.test(link.rows()[0]) || count(link.rows(), has) > 1)
        && rules.resources().stream().allMatch(resource -> keeps(resource, rows))
        && rules.shares().stream().allMatch(share -> keeps(share, rows))
        && rules.reach().stream().allMatch(reach -> keeps(model, reach, rows));
  }

  private static long count(int[] rows, IntPredicate counts) {
    return Arrays.stream(rows).filter(counts).count();
  }

  private static boolean keeps(Resource resource, int[] rows) {
    double total = Arrays.stream(rows).mapToDouble(resource.amounts()::of).sum();
    return total >= resource.least().smallest().doubleValue()
        && total <= resource.most().largest().doubleValue();
  }

  private static boolean keeps(Share share, int[] rows) {
    long members = count(rows, row -> share.groups().ofRow()[row] == share.group());
    return members >= share.low(rows.length) && members <= share.high(rows.length);
  }

  private static boolean keeps(Model model, AllowedPairs reach, int[] rows) {
    Vectors space = (Vectors) model.points().space();
    boolean weighs = count(rows, row -> model.points().weight(row) > 0) > 0;
    Centroid centroid = new Centroid(space);
    Arrays.stream(rows).forEach(row -> centroid.add(row, weighs ? model.points().weight(row) : 1));
    double[] centre = centroid.position();
    return Arrays.stream(rows)
        .allMatch(
            row -> space.between(space.position(row), centre) <= reach.distance() * (1 + 1e-10));
  }
}
