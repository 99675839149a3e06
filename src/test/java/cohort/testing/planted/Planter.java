package cohort.testing.planted;

import cohort.constraint.Amount;
import cohort.constraint.Apart;
import cohort.constraint.Constraint;
import cohort.constraint.FairShares;
import cohort.constraint.GroupMinimums;
import cohort.constraint.GroupShare;
import cohort.constraint.Limit;
import cohort.constraint.MaxRadius;
import cohort.constraint.OutlierLimit;
import cohort.constraint.Pairs;
import cohort.constraint.Pins;
import cohort.constraint.Role;
import cohort.constraint.Together;
import cohort.constraint.Total;
import cohort.core.model.Objective;
import cohort.core.solve.Effort;
import cohort.core.solve.Search;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.data.Table;
import cohort.pipeline.Problem;
import cohort.testing.RandomMetrics;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Plants a clustering in random rows, and draws two to five kinds of constraint that it keeps. */
final class Planter {
  private enum Kind {
    SIZES,
    LOAD,
    SECOND_LOAD,
    LISTED_LOAD,
    SHARE,
    FAIRNESS,
    GROUP_MINIMUMS,
    TOGETHER,
    APART,
    PINS,
    PAIRS,
    RADIUS,
    OUTLIERS
  }

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Limitations limitations = new Limitations();
  private final Random random;
  private final boolean feasible;
  private final Objective objective;
  private final List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
  private final double[][] points;
  private final int clusters;
  private final int[] labels;

  /** By what share the limits are wider than the planted clustering needs. */
  private final double slack;

  Planter(long seed, int rows, List<Objective> objectives, boolean feasible) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.feasible = feasible;
    objective = objectives.get(random.nextInt(objectives.size()));
    clusters = 2 + random.nextInt(Math.max(2, Math.min(14, rows / 5)));
    points = RandomMetrics.blobs(rows, 2, 1 + random.nextInt(8), random);
    slack = new double[] {0, 0.01, 0.05, 0.2}[random.nextInt(4)];
    Collections.shuffle(kinds, random);
    kinds.subList(2 + random.nextInt(4), kinds.size()).clear();
    labels = new int[rows];
    // Equal slices make the limits tight, and blurred borders make them disagree with the
    // distances.
    double blur = new double[] {0, 1, 5}[random.nextInt(3)];
    slice(Indices.upTo(rows), 0, clusters, blur);
    if (kinds.contains(Kind.OUTLIERS)) {
      limitations.outliers = 1 + rows / 50;
      Arrays.fill(labels, 0, limitations.outliers, -1);
    }
  }

  private void slice(int[] rows, int first, int count, double blur) {
    if (count == 1) {
      Arrays.stream(rows).forEach(row -> labels[row] = first);
      return;
    }
    int axis = random.nextInt(2);
    int[] sorted =
        Indices.pick(
            rows,
            Indices.sortedBy(
                rows.length, i -> points[rows[i]][axis] + blur * random.nextGaussian()));
    int cut = rows.length * (count / 2) / count;
    slice(Arrays.copyOf(sorted, cut), first, count / 2, blur);
    slice(Arrays.copyOfRange(sorted, cut, rows.length), first + count / 2, count - count / 2, blur);
  }

  PlantedRequest request() {
    kinds.forEach(this::add);
    Problem problem =
        new Problem(
            new Problem.Cost(objective, Optional.empty(), 0, Optional.empty()),
            new Problem.Count(clusters, false),
            Optional.empty(),
            constraints,
            List.of(),
            Search.of(Effort.NORMAL),
            1,
            1);
    String description =
        String.format(
            "%d rows, %d clusters, %s, slack %s, %s",
            points.length, clusters, objective, slack, kinds);
    return new PlantedRequest(
        points,
        Table.ofTexts(points.length, columns),
        problem,
        limitations,
        cost(objective, plantedDistances()),
        description);
  }

  private void add(Kind kind) {
    String name = kind.name();
    switch (kind) {
      case SIZES -> total(name, ofRows(row -> 1), false);
      case LOAD -> total(name, ofRows(row -> 1 + random.nextInt(30)), false);
      case SECOND_LOAD ->
          total(
              name,
              ofRows(
                  row ->
                      Math.rint(Math.exp(3 + points[row][0] / 20 + 0.7 * random.nextGaussian()))),
              false);
      case LISTED_LOAD -> total(name, ofRows(row -> random.nextInt(20)), true);
      case SHARE -> share(name);
      case FAIRNESS -> fairness(name);
      case GROUP_MINIMUMS -> groupMinimums(name);
      case TOGETHER, APART, PINS -> byColumn(kind);
      case PAIRS -> pairs();
      case RADIUS -> radius();
      case OUTLIERS ->
          constraints.add(
              new OutlierLimit(new Amount(BigDecimal.valueOf(limitations.outliers), false)));
    }
  }

  private double[] ofRows(IntToDoubleFunction value) {
    return IntStream.range(0, labels.length).mapToDouble(value).toArray();
  }

  private double[] totals(double[] amounts) {
    return Limitations.totals(amounts, labels, clusters);
  }

  private double[] forAll(double value) {
    return DoubleStream.generate(() -> value).limit(clusters).toArray();
  }

  private double widening() {
    return feasible || random.nextInt(3) > 0 ? slack : -0.1 * random.nextDouble();
  }

  private Role column(String name, double[] values) {
    columns.put(
        name,
        Arrays.stream(values)
            .mapToObj(value -> value < 0 ? "" : String.valueOf((long) value))
            .toList());
    return new Role(name, "-" + name);
  }

  private void total(String name, double[] amounts, boolean listed) {
    double[] totals = totals(amounts);
    double wider = widening();
    double[] least = listed ? totals : forAll(Arrays.stream(totals).min().orElseThrow());
    double[] most = listed ? totals : forAll(Arrays.stream(totals).max().orElseThrow());
    // A list that had to be met to the unit would be a puzzle, so it always has a little room.
    double room = listed ? 0.02 : 0;
    least = Arrays.stream(least).map(total -> Math.floor(total * (1 - wider - room))).toArray();
    most = Arrays.stream(most).map(total -> Math.ceil(total * (1 + wider + room))).toArray();
    limitations.sums.add(new Limitations.Sum(amounts, least, most));
    Function<double[], Limit> limit =
        values ->
            new Limit.Given(
                Arrays.stream(values)
                    .limit(listed ? clusters : 1)
                    .mapToObj(value -> new Amount(BigDecimal.valueOf(value), false))
                    .toList());
    constraints.add(
        name.equals("SIZES")
            ? Total.ofRows(limit.apply(least), limit.apply(most))
            : Total.ofLoad(column(name, amounts).column(), limit.apply(least), limit.apply(most)));
  }

  /** Members of a group, who are more common on one side in half of the requests. */
  private double[] members() {
    double usual = 0.2 + 0.5 * random.nextDouble();
    double lean = random.nextBoolean() ? 0 : 0.02;
    double[] marks =
        ofRows(row -> random.nextDouble() < usual + lean * (points[row][1] - 10) ? 1 : 0);
    marks[marks.length - 1] = 1;
    marks[marks.length - 2] = 0;
    return marks;
  }

  private DoubleSummaryStatistics shares(double[] marks) {
    double[] counts = totals(marks);
    double[] sizes = totals(ofRows(row -> 1));
    return IntStream.range(0, clusters)
        .mapToDouble(cluster -> counts[cluster] / sizes[cluster])
        .summaryStatistics();
  }

  private void share(String name) {
    double[] marks = members();
    double wider = widening();
    int least = (int) Math.max(0, Math.floor(100 * shares(marks).getMin() * (1 - wider)));
    int most =
        (int) Math.min(100, Math.max(least, Math.ceil(100 * shares(marks).getMax() * (1 + wider))));
    limitations.sums.add(
        new Limitations.Sum(ofRows(row -> 100 * marks[row] - least), forAll(0), forAll(UNLIMITED)));
    limitations.sums.add(
        new Limitations.Sum(ofRows(row -> 100 * marks[row] - most), forAll(-UNLIMITED), forAll(0)));
    constraints.add(
        new GroupShare(
            column(name, marks).column(),
            "1",
            BigDecimal.valueOf(least),
            BigDecimal.valueOf(most)));
  }

  /**
   * Every third row of each cluster, from one side, is a member. So all are fair within rounding.
   */
  private void fairness(String name) {
    double[] marks = new double[labels.length];
    int[] byCluster = Indices.sortedBy(labels.length, row -> 1e3 * labels[row] + points[row][0]);
    double[] sizes = totals(ofRows(row -> 1));
    int start = limitations.outliers;
    for (int cluster = 0; cluster < clusters; cluster++) {
      int end = start + (int) sizes[cluster];
      IntStream.range(start, start + end / 3 - start / 3)
          .forEach(place -> marks[byCluster[place]] = 1);
      start = end;
    }
    double count = Arrays.stream(marks).sum();
    int rows = labels.length;
    Limitations.Sum fair =
        new Limitations.Sum(
            ofRows(row -> rows * marks[row] - count), forAll(1 - rows), forAll(rows - 1));
    // Outliers and rounding can move the table's share just too far from that of the clusters.
    if (Arrays.stream(totals(fair.amounts())).allMatch(total -> Math.abs(total) < rows)) {
      limitations.sums.add(fair);
      constraints.add(new FairShares(column(name, marks), false, 0));
    } else {
      share(name);
    }
  }

  private void groupMinimums(String name) {
    double[] marks = members();
    int least = (int) (Arrays.stream(totals(marks)).min().orElseThrow() * (1 - widening()));
    limitations.sums.add(new Limitations.Sum(marks, forAll(least), forAll(UNLIMITED)));
    constraints.add(new GroupMinimums(List.of(column(name, marks)), 0, Map.of("1", least)));
  }

  /** Gives about a third of the rows a value that the planted clustering allows. */
  private void byColumn(Kind kind) {
    int[] seen = new int[clusters];
    double[] values = new double[labels.length];
    for (int row = 0; row < values.length; row++) {
      int label = labels[row];
      boolean free =
          label < 0 || random.nextInt(kind == Kind.PINS ? 1 + labels.length / clusters : 3) > 0;
      int turn = free ? 0 : seen[label]++;
      values[row] =
          free
              ? -1
              : kind == Kind.PINS ? label : kind == Kind.APART ? turn : turn / 3 * clusters + label;
      for (int other = 0; other < row && !free; other++) {
        if (values[other] == values[row] || (kind == Kind.PINS && values[other] >= 0)) {
          (labels[other] == label ? limitations.together : limitations.apart)
              .add(new int[] {other, row});
        }
      }
    }
    Role role = column(kind.name(), values);
    constraints.add(onColumn(kind, role));
  }

  private static Constraint onColumn(Kind kind, Role role) {
    return switch (kind) {
      case PINS -> new Pins(role);
      case APART -> new Apart(role, false);
      default -> new Together(role);
    };
  }

  private void pairs() {
    List<Pairs.Pair> pairs = new ArrayList<>();
    for (int count = 1 + random.nextInt(labels.length); count > 0; count--) {
      int first = random.nextInt(limitations.outliers, labels.length);
      int second = random.nextInt(limitations.outliers, labels.length);
      boolean together = labels[first] == labels[second];
      (together ? limitations.together : limitations.apart).add(new int[] {first, second});
      pairs.add(new Pairs.Pair("" + (first + 1), "" + (second + 1), together, "pair " + count));
    }
    constraints.add(new Pairs(pairs, Optional.empty()));
  }

  private void radius() {
    limitations.radius = Arrays.stream(plantedDistances()).max().orElseThrow() * (1 + widening());
    constraints.add(new MaxRadius(limitations.radius));
  }

  /** To each cluster's mean, or to its row nearest to that where centres are rows. */
  private double[] plantedDistances() {
    double[][] centres = means(points, labels, clusters);
    for (int cluster = 0; cluster < clusters && objective != Objective.MEANS; cluster++) {
      int current = cluster;
      double[] mean = centres[cluster];
      centres[cluster] =
          points[
              Selection.least(
                  ofRows(row -> labels[row] == current ? distance(points[row], mean) : UNLIMITED))];
    }
    return distances(points, labels, centres);
  }

  static double cost(Objective objective, double[] distances) {
    DoubleStream costs =
        Arrays.stream(distances)
            .map(distance -> objective.squaresDistances() ? distance * distance : distance);
    return objective == Objective.RADIUS ? costs.max().orElseThrow() : costs.sum();
  }

  static double[][] means(double[][] points, int[] labels, int clusters) {
    double[][] means = new double[clusters][2];
    for (int cluster = 0; cluster < clusters; cluster++) {
      int current = cluster;
      Arrays.setAll(
          means[cluster],
          axis ->
              IntStream.range(0, labels.length)
                  .filter(row -> labels[row] == current)
                  .mapToDouble(row -> points[row][axis])
                  .average()
                  .orElseThrow());
    }
    return means;
  }

  /** Zero for an outlier. */
  static double[] distances(double[][] points, int[] labels, double[][] centres) {
    return IntStream.range(0, labels.length)
        .mapToDouble(row -> labels[row] < 0 ? 0 : distance(points[row], centres[labels[row]]))
        .toArray();
  }

  private static double distance(double[] first, double[] second) {
    return Math.hypot(first[0] - second[0], first[1] - second[1]);
  }
}
