package cohort.bench;

import cohort.api.Clustering;
import cohort.api.Cohort;
import cohort.api.Constraint;
import cohort.api.Dataset;
import cohort.api.Distance;
import cohort.testing.Processes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The time of a request with many constraints, against sizes alone and against fewer rows. */
final class ManyConstraints {
  private static final int CLUSTERS = 20;

  private ManyConstraints() {}

  /** Runs in a JVM of its own, to show that a 2 GB heap will do. */
  static void run() throws Exception {
    inSmallHeap(ManyConstraints.class);
  }

  /** Prints what a benchmark's main method prints in a 2 GB heap. */
  static void inSmallHeap(Class<?> benchmark) throws Exception {
    Processes.Result result =
        Processes.timedJava(
            Map.of(), System.getProperty("java.class.path"), "-Xmx2g", benchmark.getName());
    if (result.status() != 0) {
      throw new IllegalStateException("The request failed in a 2 GB heap: " + result.err());
    }
    Timing.print("%s", result.out().strip());
  }

  public static void main(String[] args) {
    for (Cohort request : List.of(Cohort.kMeans(CLUSTERS), Cohort.kMedian(CLUSTERS))) {
      // The first run only warms up the compiler.
      time(request, 2_000, true);
      double small = time(request, 10_000, true);
      double sizes = time(request, 100_000, false);
      double all = time(request, 100_000, true);
      Timing.print("  %.2f times sizes alone, %.2f times 10,000 rows", all / sizes, all / small);
    }
  }

  private static double time(Cohort objective, int rows, boolean all) {
    SplittableRandom random = new SplittableRandom(1);
    Dataset table = table(rows, random);
    Cohort request =
        objective
            .certify(false)
            .distance(Distance.euclidean().on("x", "y"))
            .require(Constraint.size().within(0.1));
    if (all) {
      request =
          request.require(
              Constraint.load("clients").within(0.1),
              Constraint.load("prospects").within(0.1),
              Constraint.share("sex", "f", 0.45, 0.55),
              Constraint.share("age", "old", 0.25, 0.35));
      // Every other link joins two rows. No row is in two links, so none contradicts another.
      for (int link = 0; link < 1_000; link++) {
        request =
            request.require(
                link % 2 == 0
                    ? Constraint.together(2 * link, 2 * link + 1)
                    : Constraint.apart(2 * link, 2 * link + 1));
      }
    }
    long start = System.nanoTime();
    Clustering result = request.fit(table);
    double seconds = (System.nanoTime() - start) / 1e9;
    Timing.print(
        "%7d rows, %-15s %6.2f s, cost %.6g",
        rows, all ? "all constraints" : "sizes alone", seconds, result.cost());
    return seconds;
  }

  /** Towns of uneven size. Loads and groups vary across the map, so that every limit binds. */
  private static Dataset table(int rows, SplittableRandom random) {
    double[][] towns = new double[30][];
    Arrays.setAll(towns, town -> random.doubles(2).toArray());
    double[][] points = new double[rows][];
    double[] clients = new double[rows];
    double[] prospects = new double[rows];
    String[] sex = new String[rows];
    String[] age = new String[rows];
    for (int row = 0; row < rows; row++) {
      double[] town = towns[(int) (towns.length * Math.pow(random.nextDouble(), 1.5))];
      points[row] =
          new double[] {
            town[0] + 0.05 * random.nextGaussian(), town[1] + 0.05 * random.nextGaussian()
          };
      clients[row] = 1 + random.nextInt(5 + (int) (10 * town[0]));
      prospects[row] = Math.round(100 * random.nextExponential() * (0.5 + town[1])) / 10.0;
      sex[row] = random.nextDouble() < 0.35 + 0.3 * town[0] ? "f" : "m";
      age[row] = random.nextDouble() < 0.15 + 0.3 * town[1] ? "old" : "young";
    }
    return Dataset.of(points, "x", "y")
        .withNumbers("clients", clients)
        .withNumbers("prospects", prospects)
        .withCategories("sex", sex)
        .withCategories("age", age);
  }
}
