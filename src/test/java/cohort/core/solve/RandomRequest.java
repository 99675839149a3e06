package cohort.core.solve;

import cohort.core.model.AllowedPairs;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.model.Wish;
import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.core.space.TableSpace;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A tiny model with random rules, and the same request in plain numbers for brute force. */
final class RandomRequest {
  static final double NONE = Double.POSITIVE_INFINITY;
  static final List<String> HARD =
      List.of(
          ("size,load,uneven load,list,limits by site,share,fairness,together,apart,avoids,friends,"
                  + "pin,site link,contiguity,radius,outliers,required sites,opening costs,weights,"
                  + "sparse table,targets,at most")
              .split(",", -1));
  static final List<String> SOFT =
      List.of(
          ("size,load,list,limits by site,share,together,apart,avoids,friends,wished pin,"
                  + "wished pin on sites,coverage")
              .split(",", -1));

  /**
   * What to draw.
   *
   * @param decades values are multiplied by powers of ten, up to this many either way
   */
  record Recipe(
      List<Objective> objectives, int leastWishes, int mostWishes, int mostRows, int decades) {}

  final int rows;
  final Objective objective;

  /** The rows, and then any points that are only sites. */
  final double[][] points;

  /** By row and site. */
  final double[][] distances;

  final double[] weights;
  final double[] openingCosts;
  final List<RandomRule> hard = new ArrayList<>();
  final List<RandomRule> soft = new ArrayList<>();
  final List<Double> allowances = new ArrayList<>();
  final List<String> kinds = new ArrayList<>();
  final Model model;
  double radius = NONE;
  int outliers;
  double alpha = 1;
  Optional<RandomRule> targets = Optional.empty();

  private final long seed;
  private final SplittableRandom random;
  private final RandomRule.Shape shape;
  private final int[] sites;
  private final double scale;
  private final Primitives.Builder builder = new Primitives.Builder();
  private double weightUnit = 1;
  private ClusterCount count;
  private Space space;

  RandomRequest(long seed, Recipe recipe) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    rows = random.nextInt(4, recipe.mostRows + 1);
    int clusters = random.nextInt(10) == 0 ? 1 : random.nextInt(2, 4);
    count = ClusterCount.exactly(clusters);
    objective = recipe.objectives.get(random.nextInt(recipe.objectives.size()));
    List<String> chosen = some(HARD, random.nextInt(1, 5));
    boolean ownSites =
        objective.hasSites() && (chosen.contains("sparse table") || random.nextInt(3) == 0);
    sites = ownSites ? Indices.range(rows, rows + random.nextInt(clusters, 6)) : Indices.upTo(rows);
    shape = new RandomRule.Shape(rows, clusters, sites.length, recipe.decades);
    scale = objective.hasCentres() ? power() : 1;
    points = drawPoints(sites[sites.length - 1] + 1);
    space = DenseVectors.euclidean(points);
    distances = new double[rows][];
    Arrays.setAll(
        distances,
        row -> Arrays.stream(sites).mapToDouble(site -> distance(row, points[site])).toArray());
    weights = Arrays.stream(points).mapToDouble(point -> 1).toArray();
    openingCosts = new double[sites.length];
    chosen.forEach(this::require);
    hard.forEach(rule -> rule.adder().accept(builder));
    some(SOFT, random.nextInt(recipe.leastWishes, recipe.mostWishes + 1)).forEach(this::wish);
    Optional<double[]> weighted = Optional.of(weights).filter(all -> chosen.contains("weights"));
    model =
        new Model(
            new Points(space, rows, sites, openingCosts, weighted, Indices.upTo(points.length)),
            objective,
            count,
            builder.leaveOut(outliers).build());
  }

  /** Up to that many kinds, among those that the objective allows. */
  private List<String> some(List<String> all, int number) {
    List<String> allowed =
        all.stream()
            .filter(kind -> objective.hasSites() || !kind.matches(".*site.*|sparse table"))
            .filter(kind -> objective.hasCentres() || !kind.matches("radius|coverage|at most"))
            .filter(kind -> isSum() || !kind.matches("opening costs|weights|targets"))
            .toList();
    return Arrays.stream(Draws.distinct(allowed.size(), Math.max(0, number), random))
        .mapToObj(allowed::get)
        .toList();
  }

  private boolean isSum() {
    return objective.hasCentres() && objective != Objective.RADIUS;
  }

  private double power() {
    return Math.pow(10, random.nextInt(-shape.decades(), shape.decades() + 1));
  }

  /** Spread evenly, on a grid with ties, or each with a magnitude of its own. */
  private double[][] drawPoints(int number) {
    int layout = objective.hasCentres() ? random.nextInt(6) : 5;
    double[][] drawn = new double[number][2];
    for (double[] point : drawn) {
      double times = layout == 0 ? power() : scale;
      Arrays.setAll(
          point, c -> times * (layout == 1 ? random.nextInt(3) : random.nextDouble(-1, 1)));
    }
    for (int c = 0; c < 2 && !objective.hasCentres(); c++) {
      int column = c;
      double mean = Arrays.stream(drawn).mapToDouble(point -> point[column]).sum() / number;
      Arrays.stream(drawn).forEach(point -> point[column] -= mean);
    }
    return drawn;
  }

  double distance(int row, double[] centre) {
    return Math.hypot(points[row][0] - centre[0], points[row][1] - centre[1]);
  }

  private void require(String kind) {
    kinds.add(kind);
    switch (kind) {
      case "radius" -> reach(scale * random.nextDouble(0.5, 1.5));
      case "outliers" -> outliers = random.nextInt(1, 3);
      case "at most" -> count = ClusterCount.atMost(count.most());
      case "sparse table" -> listDistances();
      case "required sites" ->
          builder.open(Draws.distinct(sites.length, random.nextInt(1, count.most() + 1), random));
      case "opening costs" -> {
        double unit = random.nextBoolean() ? power() : scale;
        Arrays.setAll(
            openingCosts,
            site -> objective.hasSites() || site == 0 ? unit * random.nextInt(4) : openingCosts[0]);
      }
      case "weights" -> {
        weightUnit = power();
        double[] choices = {0, 0.5, 1, 1, 2, 100};
        Arrays.setAll(weights, row -> weightUnit * choices[random.nextInt(choices.length)]);
      }
      case "targets" -> {
        alpha = random.nextInt(1, 10) / 10.0;
        targets = Optional.of(RandomRule.pins(rows, count.most(), alpha, random));
        targets.get().adder().accept(builder);
      }
      default -> hard.add(RandomRule.draw(kind, shape, random));
    }
  }

  private AllowedPairs reach(double distance) {
    radius = Math.min(radius, distance);
    AllowedPairs pairs = new AllowedPairs(RandomRule.LABEL, distance);
    builder.limit(pairs);
    return pairs;
  }

  /** Distances that are no metric, of which some are missing. */
  private void listDistances() {
    TableSpace.Entries[] entries = new TableSpace.Entries[points.length];
    for (int point = 0; point < entries.length; point++) {
      double[] own = point < rows ? distances[point] : new double[0];
      Arrays.setAll(own, site -> random.nextInt(4) == 0 ? NONE : scale * random.nextInt(20) / 10);
      int[] listed = IntStream.range(0, own.length).filter(site -> own[site] < NONE).toArray();
      entries[point] =
          new TableSpace.Entries(Indices.pick(sites, listed), Indices.pick(own, listed));
    }
    BitSet clients = new BitSet();
    BitSet centres = new BitSet();
    clients.set(0, rows);
    centres.set(rows, points.length);
    TableSpace table = new TableSpace(entries, clients, centres);
    space = table;
    reach(table.longest());
  }

  private void wish(String kind) {
    kinds.add("soft " + kind);
    RandomRule rule = kind.equals("coverage") ? coverage() : RandomRule.draw(kind, shape, random);
    Primitives.Builder own = new Primitives.Builder();
    rule.adder().accept(own);
    Primitives rules = own.build();
    double allowance = rule.unit() * Math.max(0, random.nextInt(-3, 3));
    builder.open(rules.requiredSites()).wish(new Wish(kind, allowance, rules));
    allowances.add(allowance);
    soft.add(rule);
  }

  private RandomRule coverage() {
    AllowedPairs pairs = reach(scale * random.nextDouble(0.2, 0.9));
    int free = outliers;
    outliers = rows - 1;
    return new RandomRule(
        "coverage",
        own -> own.limit(pairs).leaveOut(free),
        labels -> {
          int[] out = IntStream.range(0, rows).filter(row -> labels[row] < 0).toArray();
          return out.length > free ? Arrays.stream(Indices.pick(weights, out)).sum() : 0;
        },
        (some, entry, site) -> 0,
        weightUnit);
  }

  @Override
  public String toString() {
    return String.format(
        "Seed %d: %s, %d rows, %s clusters, %s", seed, objective, rows, count.describe(), kinds);
  }
}
