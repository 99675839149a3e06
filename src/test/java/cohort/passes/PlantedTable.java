package cohort.passes;

import cohort.constraint.Clusters;
import cohort.constraint.Role;
import cohort.constraint.Rows;
import cohort.constraint.Tally;
import cohort.core.model.Memberships;
import cohort.core.model.Objective;
import cohort.core.space.DenseVectors;
import cohort.core.work.Indices;
import cohort.data.Metric;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.testing.RandomMetrics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Six blobs of different sizes in the plane, sorted by blob, with a load and two columns of groups
 * that depend on the blob. Labels are recounted here from all rows at once.
 */
record PlantedTable(double[][] points, Map<String, List<String>> cells) {
  static final Geometry PLANE = new Geometry(Metric.Kind.EUCLIDEAN, 2);

  /** That share of the rows lies at one point. */
  static PlantedTable of(int rows, double identical, long seed) {
    Random random = new Random(seed);
    double[][] blobs = RandomMetrics.points(6, 2, () -> 16 * random.nextDouble() - 8);
    double[][] points = new double[rows][];
    Map<String, List<String>> cells = new LinkedHashMap<>();
    List.of("kg", "sex", "band").forEach(name -> cells.put(name, new ArrayList<>()));
    for (int row = 0; row < rows; row++) {
      int blob = (int) (6 * Math.pow((double) row / rows, 1.5));
      points[row] =
          random.nextDouble() < identical
              ? blobs[0]
              : Arrays.stream(blobs[blob]).map(middle -> middle + random.nextGaussian()).toArray();
      cells.get("kg").add(String.valueOf((1 + random.nextInt(30 + 20 * blob)) / 10.0));
      cells.get("sex").add(random.nextDouble() < 0.3 + 0.4 * (blob % 2) ? "f" : "m");
      cells.get("band").add(blob == 1 && row % 20 == 0 ? "rare" : "band" + row % 2);
    }
    return new PlantedTable(points, cells);
  }

  Problem problem(String options) {
    Map<String, String> texts = new HashMap<>(Map.of("search", "quick", "certify", "off"));
    for (String option : options.split(" ")) {
      String[] parts = option.split("=", 2);
      texts.merge(parts[0], parts[1], (first, second) -> first + "\n" + second);
    }
    return new Settings(Scheme.CONSTRAINED_CLUSTERER, texts).problem(List.copyOf(cells.keySet()));
  }

  PartedTable inParts(Problem problem, int parts) {
    RoleColumns roles = RoleColumns.of(problem);
    List<Row> rows = new ArrayList<>();
    for (double[] point : points) {
      Function<Role, String> cell = role -> cells.get(role.column()).get(rows.size());
      rows.add(
          new Row(
              0,
              point,
              point,
              roles.numbers().stream().map(cell).mapToDouble(Double::parseDouble).toArray(),
              roles.labels().stream().map(cell).toArray(String[]::new)));
    }
    return new PartedTable(rows, parts);
  }

  Outcome inMemory(Problem problem) {
    return Pipeline.run(
        problem, Table.ofTexts(points.length, cells), DenseVectors.euclidean(points), stage -> {});
  }

  /** Has the constraints recount labels as they do in memory, where all rows are at hand. */
  List<Tally> recount(Problem problem, int[] labels, List<Row> centres) {
    long outliers =
        problem.constraints().stream().mapToLong(each -> each.outliers(labels.length)).sum();
    Rows rows =
        Rows.read(Table.ofTexts(points.length, cells), Optional.empty())
            .asked(problem.count().number(), (int) outliers);
    Clusters clusters =
        new Clusters(
            Memberships.of(centres.size(), labels),
            Indices.upTo(centres.size()),
            new int[0],
            row -> distance(row, centres.get(labels[row])),
            labels,
            1);
    return problem.constraints().stream()
        .flatMap(each -> each.recount(rows, clusters).stream())
        .toList();
  }

  double cost(Problem problem, int[] labels, List<Row> centres) {
    Objective objective = problem.cost().objective();
    double cost = 0;
    for (int row = 0; row < labels.length; row++) {
      double distance = labels[row] < 0 ? 0 : distance(row, centres.get(labels[row]));
      double weight =
          problem.cost().weights().isPresent() ? Double.parseDouble(cells.get("kg").get(row)) : 1;
      cost =
          objective == Objective.RADIUS
              ? Math.max(cost, distance)
              : cost + weight * Math.pow(distance, objective == Objective.MEDIAN ? 1 : 2);
    }
    return cost;
  }

  private double distance(int row, Row centre) {
    return Math.hypot(points[row][0] - centre.position()[0], points[row][1] - centre.position()[1]);
  }
}
