package cohort.core.solve;

import cohort.core.model.Adjacency;
import cohort.core.model.Amounts;
import cohort.core.model.Groups;
import cohort.core.model.Label;
import cohort.core.model.Limits;
import cohort.core.model.Link;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Resource;
import cohort.core.model.Share;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A random rule: its primitives, and a count of how far labels break it that uses none of them. */
record RandomRule(String name, Consumer<Primitives.Builder> adder, ToDoubleFunction<int[]> broken) {
  private static final Label LABEL = new Label("a rule", "-rule");

  static RandomRule draw(String name, int rows, int clusters, SplittableRandom random) {
    return switch (name) {
      case "size" -> total(name, random.ints(rows, 1, 2).toArray(), clusters, random);
      case "load" -> total(name, random.ints(rows, 0, 9).toArray(), clusters, random);
      case "share" -> share(rows, clusters, random);
      case "pin" -> pins(rows, clusters, random);
      case "contiguity" -> ladder(rows);
      default -> links(name, rows, random);
    };
  }

  private static RandomRule total(String name, int[] of, int clusters, SplittableRandom random) {
    long even = Indices.sum(of) / clusters;
    long least = Math.max(0, even - random.nextInt(3));
    long most = Math.max(1, even + random.nextInt(3));
    Resource resource =
        new Resource(
            LABEL,
            Amounts.of(Arrays.stream(of).asDoubleStream().toArray()),
            Limits.of(BigDecimal.valueOf(least)),
            Limits.of(BigDecimal.valueOf(most)));
    return new RandomRule(
        name,
        builder -> builder.limit(resource),
        labels ->
            IntStream.range(0, clusters)
                .mapToLong(cluster -> in(labels, cluster).map(row -> of[row]).sum())
                .map(total -> Math.max(0, Math.max(least - total, total - most)))
                .sum());
  }

  private static IntStream in(int[] labels, int cluster) {
    return IntStream.range(0, labels.length).filter(row -> labels[row] == cluster);
  }

  private static RandomRule share(int rows, int clusters, SplittableRandom random) {
    int[] group = random.ints(rows, 0, 2).toArray();
    int least = random.nextInt(3);
    int most = random.nextInt(2, 5);
    Groups groups = new Groups(group, List.of("a", "b"));
    Share share = new Share(LABEL, groups, 1, Ratio.of(least, 4), Ratio.of(most, 4), false);
    return new RandomRule(
        "share",
        builder -> builder.limit(share),
        labels ->
            IntStream.range(0, clusters)
                .mapToDouble(
                    cluster -> {
                      double quarter = (double) in(labels, cluster).count() / 4;
                      int count = in(labels, cluster).map(row -> group[row]).sum();
                      return Math.max(0, Math.max(least * quarter - count, count - most * quarter));
                    })
                .sum());
  }

  private static RandomRule links(String name, int rows, SplittableRandom random) {
    List<Link> links = new ArrayList<>();
    for (int count = random.nextInt(1, 6); count > 0; count--) {
      int[] members = Draws.distinct(rows, random.nextInt(5) == 0 ? 3 : 2, random);
      links.add(new Link(LABEL, "a link", members, random.nextInt(1, 4) / 10.0));
    }
    return new RandomRule(
        name,
        builder ->
            links.forEach(
                switch (name) {
                  case "together" -> builder::merge;
                  case "apart" -> builder::separate;
                  default -> builder::befriend;
                }),
        labels ->
            links.stream()
                .mapToDouble(
                    link -> link.weight() * broken(name, Indices.pick(labels, link.rows())))
                .sum());
  }

  private static long broken(String name, int[] labels) {
    int[] served = Arrays.stream(labels).filter(label -> label >= 0).toArray();
    return switch (name) {
      case "together" -> Arrays.stream(labels).distinct().count() - 1;
      case "apart" -> served.length - Arrays.stream(served).distinct().count();
      default -> labels[0] >= 0 && in(labels, labels[0]).count() > 1 ? 0 : 1;
    };
  }

  /** Only for wishes. */
  private static RandomRule pins(int rows, int clusters, SplittableRandom random) {
    int names = random.nextInt(Math.max(1, clusters - 1), clusters + 2);
    int[] pins = random.ints(rows, -1, names).toArray();
    return new RandomRule(
        "pin",
        builder -> builder.pay(new Payment.Targets(pins, Indices.filled(names, -1), 1)),
        labels ->
            IntStream.range(0, rows).filter(row -> pins[row] >= 0 && labels[row] >= 0).count()
                - mostKept(pins, labels, names, clusters - 1, 0));
  }

  private static long mostKept(int[] pins, int[] labels, int names, int cluster, int taken) {
    if (cluster < 0) {
      return 0;
    }
    return IntStream.range(0, names)
        .filter(name -> (taken >> name & 1) == 0)
        .mapToLong(
            name ->
                in(labels, cluster).filter(row -> pins[row] == name).count()
                    + mostKept(pins, labels, names, cluster - 1, taken | 1 << name))
        .reduce(mostKept(pins, labels, names, cluster - 1, taken), Math::max);
  }

  /** Each row borders on the next two. Only for hard rules. */
  private static RandomRule ladder(int rows) {
    List<int[]> pairs =
        IntStream.range(0, 2 * rows - 3)
            .mapToObj(edge -> new int[] {edge / 2, edge / 2 + 1 + edge % 2})
            .toList();
    return new RandomRule(
        "contiguity",
        builder -> builder.connect(Adjacency.of(LABEL, rows, pairs, null)),
        labels ->
            IntStream.range(0, rows)
                .filter(row -> labels[row] >= 0)
                .filter(row -> in(labels, labels[row]).anyMatch(other -> other < row))
                .filter(
                    row ->
                        in(labels, labels[row]).noneMatch(other -> other < row && other >= row - 2))
                .count());
  }
}
