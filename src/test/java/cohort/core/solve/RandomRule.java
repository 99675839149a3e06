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
import cohort.core.model.SiteLink;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A random rule: its primitives, and a count of how far a clustering breaks it that uses none of
 * them. That is what the labels break, and what each cluster breaks at its centre.
 *
 * @param unit about what one row counts for
 */
record RandomRule(
    String name,
    Consumer<Primitives.Builder> adder,
    ToDoubleFunction<int[]> broken,
    AtCentre atCentre,
    double unit) {
  static final Label LABEL = new Label("a rule", "-rule");

  /** What some rows break as a cluster with an entry of the lists and a site. */
  interface AtCentre {
    double broken(int[] rows, int entry, int site);
  }

  /** What a rule is drawn for. Loads are multiples of a power of ten up to {@code decades}. */
  record Shape(int rows, int clusters, int sites, int decades) {}

  RandomRule(String name, Consumer<Primitives.Builder> adder, ToDoubleFunction<int[]> broken) {
    this(name, adder, broken, (rows, entry, site) -> 0, 1);
  }

  static RandomRule draw(String name, Shape shape, SplittableRandom random) {
    int rows = shape.rows;
    int clusters = shape.clusters;
    return switch (name) {
      case "size", "load", "uneven load" -> total(name, Limits.Scope.ALL, shape, random);
      case "list" -> total(name, Limits.Scope.BY_CLUSTER, shape, random);
      case "limits by site" -> total(name, Limits.Scope.BY_SITE, shape, random);
      case "share" -> share(rows, random);
      case "fairness" -> fairness(rows, random);
      case "pin" -> hardPins(rows, clusters, random);
      case "wished pin" -> pins(rows, clusters, 1, random);
      case "wished pin on sites" -> pinsOnSites(shape, random);
      case "site link" -> siteLink(shape, random);
      case "contiguity" -> ladder(rows);
      case "avoids" -> avoids(rows, random);
      default -> links(name, rows, random);
    };
  }

  private static RandomRule total(
      String name, Limits.Scope scope, Shape shape, SplittableRandom random) {
    boolean isSize = name.equals("size") || (scope != Limits.Scope.ALL && random.nextBoolean());
    IntSupplier power = () -> random.nextInt(-shape.decades, shape.decades + 1);
    BigDecimal unit = BigDecimal.ONE.movePointRight(isSize ? 0 : power.getAsInt());
    BigDecimal[] of = new BigDecimal[shape.rows];
    Arrays.setAll(
        of,
        row ->
            name.equals("uneven load")
                ? BigDecimal.valueOf(random.nextInt(9), power.getAsInt())
                : unit.multiply(BigDecimal.valueOf(isSize ? 1 : random.nextInt(9))));
    int count = byScope(scope, 1, shape.clusters, shape.sites);
    BigDecimal even =
        sum(of, Indices.upTo(shape.rows))
            .divideToIntegralValue(unit.multiply(BigDecimal.valueOf(shape.clusters)));
    List<BigDecimal> least = new ArrayList<>();
    List<BigDecimal> most = new ArrayList<>();
    for (int place = 0; place < count; place++) {
      BigDecimal middle = even.add(BigDecimal.valueOf(count == 1 ? 0 : random.nextInt(-1, 3)));
      BigDecimal low =
          middle
              .subtract(BigDecimal.valueOf(random.nextInt(4)))
              .max(BigDecimal.valueOf(isSize ? 1 : 0));
      BigDecimal high = middle.add(BigDecimal.valueOf(random.nextInt(4))).max(BigDecimal.ONE);
      // An uneven load can meet its limit exactly only if that is the total of some rows.
      boolean uneven = name.equals("uneven load");
      int[] some = Draws.distinct(shape.rows, shape.rows - random.nextInt(3), random);
      least.add(uneven ? of[some[0]] : low.multiply(unit));
      most.add(uneven ? sum(of, some) : high.multiply(unit));
    }
    Resource resource =
        new Resource(
            LABEL,
            Amounts.of(Arrays.stream(of).mapToDouble(BigDecimal::doubleValue).toArray()),
            new Limits(scope, least),
            new Limits(scope, most));
    return new RandomRule(
        name,
        builder -> builder.limit(resource),
        labels -> 0,
        (rows, entry, site) -> {
          int place = byScope(scope, 0, entry, site);
          BigDecimal total = sum(of, rows);
          BigDecimal miss = least.get(place).subtract(total).max(total.subtract(most.get(place)));
          return miss.signum() > 0 ? miss.doubleValue() : 0;
        },
        unit.doubleValue());
  }

  private static int byScope(Limits.Scope scope, int all, int byCluster, int bySite) {
    return switch (scope) {
      case ALL -> all;
      case BY_CLUSTER -> byCluster;
      case BY_SITE -> bySite;
    };
  }

  private static BigDecimal sum(BigDecimal[] of, int[] rows) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int row : rows) {
      sum = sum.add(of[row]);
    }
    return sum;
  }

  /** The table's own share of a group, to the nearest rows. Only for hard rules. */
  private static RandomRule fairness(int rows, SplittableRandom random) {
    int[] group = random.ints(rows, 0, 2).toArray();
    long members = Indices.sum(group);
    Ratio own = Ratio.of(members, rows);
    Share share = new Share(LABEL, new Groups(group, List.of("a", "b")), 1, own, own, true);
    return new RandomRule(
        "fairness",
        builder -> builder.limit(share),
        labels -> 0,
        (some, entry, site) ->
            Math.abs(Indices.sum(Indices.pick(group, some)) * rows - members * some.length) < rows
                ? 0
                : 1,
        1);
  }

  /** Rows that only one site may serve, or that it may not. Only for hard rules. */
  private static RandomRule siteLink(Shape shape, SplittableRandom random) {
    int[] linked = Draws.distinct(shape.rows, random.nextInt(1, 4), random);
    SiteLink link =
        new SiteLink(LABEL, "a link", random.nextInt(shape.sites), linked, random.nextBoolean());
    return new RandomRule(
        "site link",
        builder -> builder.link(link),
        labels -> 0,
        (rows, entry, site) ->
            (site == link.site()) == link.together()
                ? 0
                : Arrays.stream(rows).filter(row -> Indices.find(linked, row) >= 0).count(),
        1);
  }

  /** Only for wishes. The sites of its targets must be required. */
  private static RandomRule pinsOnSites(Shape shape, SplittableRandom random) {
    int[] homes = Draws.distinct(shape.sites, random.nextInt(1, shape.clusters + 1), random);
    int[] pins = random.ints(shape.rows, -1, homes.length).toArray();
    return new RandomRule(
        "wished pin on sites",
        builder -> builder.open(homes).pay(new Payment.Targets(pins, homes, 1)),
        labels -> 0,
        (rows, entry, site) ->
            Arrays.stream(rows).filter(row -> pins[row] >= 0 && homes[pins[row]] != site).count(),
        1);
  }

  /** The rows of a pin share a cluster, which no other pin has. */
  private static RandomRule hardPins(int rows, int clusters, SplittableRandom random) {
    int[] pinned = Draws.distinct(rows, Math.min(rows, clusters + 1), random);
    Link one = new Link(LABEL, "a pin", Arrays.copyOf(pinned, 2));
    Link all = new Link(LABEL, "the pins", Arrays.copyOfRange(pinned, 1, pinned.length));
    return new RandomRule(
        "pin",
        builder -> builder.merge(one).separate(all),
        labels ->
            (double) broken("together", Indices.pick(labels, one.rows()))
                + broken("apart", Indices.pick(labels, all.rows())));
  }

  /** One row keeps away from each of some others. */
  private static RandomRule avoids(int rows, SplittableRandom random) {
    int[] named = Draws.distinct(rows, random.nextInt(2, 5), random);
    return new RandomRule(
        "avoids",
        builder ->
            Arrays.stream(named, 1, named.length)
                .forEach(
                    other ->
                        builder.separate(new Link(LABEL, "a name", new int[] {named[0], other}))),
        labels ->
            Arrays.stream(named, 1, named.length)
                .filter(other -> labels[other] >= 0 && labels[other] == labels[named[0]])
                .count());
  }

  private static IntStream in(int[] labels, int cluster) {
    return IntStream.range(0, labels.length).filter(row -> labels[row] == cluster);
  }

  private static RandomRule share(int rows, SplittableRandom random) {
    int[] group = random.ints(rows, 0, 2).toArray();
    int least = random.nextInt(3);
    int most = random.nextInt(2, 5);
    Groups groups = new Groups(group, List.of("a", "b"));
    Share share = new Share(LABEL, groups, 1, Ratio.of(least, 4), Ratio.of(most, 4), false);
    return new RandomRule(
        "share",
        builder -> builder.limit(share),
        labels -> 0,
        (some, entry, site) -> {
          double quarter = some.length / 4.0;
          long count = Indices.sum(Indices.pick(group, some));
          return Math.max(0, Math.max(least * quarter - count, count - most * quarter));
        },
        1);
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

  /** For a wish, or as targets whose stray rows add to the cost. */
  static RandomRule pins(int rows, int clusters, double alpha, SplittableRandom random) {
    int names = random.nextInt(Math.max(1, clusters - 1), clusters + 2);
    int[] pins = random.ints(rows, -1, names).toArray();
    return new RandomRule(
        "wished pin",
        builder -> builder.pay(new Payment.Targets(pins, Indices.filled(names, -1), alpha)),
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
