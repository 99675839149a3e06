package cohort.bench;

import cohort.testing.Processes;
import cohort.testing.PublicData;
import cohort.testing.Tables;
import cohort.weka.CohortClusterer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import weka.core.Instances;

/** How time grows with the rows and the bounds. */
final class Scaling {
  private Scaling() {}

  static void million() throws Exception {
    for (String name : List.of("BoundedKMeans", "LUKMedian")) {
      String command = name + " -N 20 -min-size 4.5% -max-size 5.5%";
      double[] small = inOwnJvm("2g", command, 100_000);
      double[] large = inOwnJvm("2g", command, 1_000_000);
      Timing.print(
          "%s: %.1f s against %.1f s, %.1f times as long; %.0f MB against %.0f MB, %.1f times the"
              + " memory",
          name, large[0], small[0], large[0] / small[0], large[1], small[1], large[1] / small[1]);
    }
  }

  static void slack() throws Exception {
    Instances table = Tables.blobs(23_000, 50, 100);
    double free = Timing.build("BoundedKMeans -N 10 -min-size 1", table).seconds();
    double bounded =
        Timing.build("BoundedKMeans -N 10 -min-size 1150 -max-size 4600", table).seconds();
    Timing.print("%.1f s against %.1f s, %.2f times as long", bounded, free, bounded / free);
  }

  static void threads() throws Exception {
    Instances birch = Tables.numeric(PublicData.numbers("sipu/birch1.data"));
    Timing.Timed<CohortClusterer> one =
        Timing.build("BoundedKMeans -N 100 -equal-sizes -num-slots 1", birch);
    Timing.Timed<CohortClusterer> two =
        Timing.build("BoundedKMeans -N 100 -equal-sizes -num-slots 2", birch);
    Timing.print(
        "%.1f s against %.1f s, %.2f times faster; same labels: %s",
        two.seconds(),
        one.seconds(),
        one.seconds() / two.seconds(),
        Arrays.equals(one.value().getAssignments(), two.value().getAssignments()));
  }

  static void clusters() throws Exception {
    Instances table = Tables.blobs(10_000, 10, 50);
    compare("BoundedKMeans -N 1000 -equal-sizes", "BoundedKMeans -N 100 -equal-sizes", table);
  }

  static void regions() throws Exception {
    String command =
        "cluster "
            + PublicData.FOLDER.resolve("geonames/us_cities.csv")
            + " LUKMedian -N 12 -min-size 7.92% -max-size 8.74% -A weka.core.GreatCircleDistance";
    String launcher = Path.of(System.getProperty("cohort.root", ".")).resolve("cohort") + " ";
    Timing.Timed<Processes.Result> rows =
        Timing.of(
            () ->
                Processes.run(Map.of("JAVA_OPTS", ""), List.of("bash", "-c", launcher + command)));
    Timing.Timed<Processes.Result> loads =
        Timing.of(
            () ->
                Processes.run(
                    Map.of("JAVA_OPTS", ""),
                    List.of("bash", "-c", launcher + command + " -load-attribute population")));
    Timing.print(
        "%.1f s against %.1f s, %.1f times as long; exit status %d and %d",
        loads.seconds(),
        rows.seconds(),
        loads.seconds() / rows.seconds(),
        loads.value().status(),
        rows.value().status());
  }

  private static void compare(String command, String against, Instances table) throws Exception {
    Timing.Timed<CohortClusterer> first = Timing.build(command, table);
    double second = Timing.build(against, table).seconds();
    Timing.print(
        "%s on %d rows: %.1f s against %.1f s, %.2f times as long",
        command, table.size(), first.seconds(), second, first.seconds() / second);
  }

  /** The seconds, and the most megabytes that were in use after a garbage collection. */
  private static double[] inOwnJvm(String heap, String command, int rows) throws Exception {
    Processes.Result result =
        Processes.timedJava(
            Map.of(),
            System.getProperty("java.class.path"),
            "-Xmx" + heap,
            Scaling.class.getName(),
            command,
            String.valueOf(rows));
    if (result.status() != 0) {
      throw new IllegalStateException(command + " failed in " + heap + ": " + result.err());
    }
    return Arrays.stream(result.out().strip().split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Prints the seconds and megabytes that a command takes on that many rows of 8 columns. */
  public static void main(String[] args) throws Exception {
    Instances table = Tables.blobs(Integer.parseInt(args[1]), 8, 50);
    double seconds = Timing.of(() -> Tables.build(args[0], table)).seconds();
    // A second build is interrupted by collections, which would spoil its time.
    FutureTask<Object> again = new FutureTask<>(() -> Tables.build(args[0], table));
    new Thread(again).start();
    long most = 0;
    while (!again.isDone()) {
      Thread.sleep(1_000);
      System.gc();
      most = Math.max(most, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    System.out.println(seconds + " " + (most >> 20));
  }
}
