package cohort.bench;

import cohort.testing.Processes;
import cohort.testing.RandomMetrics;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.Utils;

/** The command with -stream, in a JVM of its own. */
final class Streams {
  private static final String COLUMNS = " -columns 1,2,3,4,5,6,7,8 -certify off ";
  private static final String OF_THE_PAPER =
      " ConstrainedKService -ignore kg,sex -certify off -N 10 -min-size 9% -max-size 11%";
  private static final String BALANCED = COLUMNS + "-N 50 -min-size 1.8% -max-size 2.2%";

  private static final List<String> REQUESTS =
      List.of(
          "-objective median -N 10 -min-size 9% -max-size 11%",
          "-objective squared -N 10 -equal-sizes -outliers 1%",
          "-objective radius -N 10 -max-size 15%",
          "-N 10 -min-size 9% -load kg::11% -share sex=f:45%:55%");

  private static final int BLOBS = 25;

  private Streams() {}

  static void run() throws Exception {
    Path folder = Files.createTempDirectory("cohort");
    try {
      compareTimes(folder);
      for (boolean sorted : new boolean[] {false, true}) {
        compareCosts(
            write(folder, 1_000_000, sorted),
            sorted ? "A million rows sorted by blob" : "A million rows",
            BALANCED);
      }
      Path file = write(folder, 100_000, false);
      for (String request : REQUESTS) {
        compareCosts(file, "100,000 rows, " + request, COLUMNS + request);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static void compareTimes(Path folder) throws Exception {
    List<String> requests = List.of(OF_THE_PAPER, BALANCED);
    Path file = write(folder, 1_000_000, false);
    List<Double> million = new ArrayList<>();
    for (String request : requests) {
      million.add(cluster(file, "96m", request + " -stream").seconds());
    }
    file = write(folder, 10_000_000, false);
    for (int place = 0; place < requests.size(); place++) {
      double ten = cluster(file, "96m", requests.get(place) + " -stream").seconds();
      Timing.print(
          "Ten million rows in 96 MB,%s: %.0f s against %.1f s, %.1f times as long",
          requests.get(place), ten, million.get(place), ten / million.get(place));
    }
  }

  private static void compareCosts(Path file, String title, String request) throws Exception {
    double streamed = cluster(file, "96m", request + " -stream").value();
    Timing.print(
        "%s: %.4f times the cost in memory",
        title, streamed / cluster(file, "4g", request).value());
  }

  private static Path write(Path folder, int rows, boolean sorted) throws IOException {
    Random random = new Random(1);
    double[][] centres = RandomMetrics.points(BLOBS, 8, () -> 20 * random.nextDouble());
    Path file = folder.resolve("rows.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.append("a,b,c,d,e,f,g,h,kg,sex\n");
      for (int row = 0; row < rows; row++) {
        double place = sorted ? (double) row / rows : random.nextDouble();
        int blob = (int) (BLOBS * place * place);
        for (double centre : centres[blob]) {
          out.append(String.valueOf(Math.rint(1e3 * (centre + random.nextGaussian())) / 1e3))
              .append(',');
        }
        out.append(String.valueOf(1 + random.nextInt(20 + 5 * (blob % 5))));
        out.append(random.nextDouble() < 0.35 + 0.3 * (blob % 2) ? ",f\n" : ",m\n");
      }
    }
    return file;
  }

  private static Timing.Timed<Double> cluster(Path file, String heap, String request)
      throws Exception {
    String[] words =
        Utils.splitOptions(
            "-Xmx"
                + heap
                + " weka.commands.ClusterFile \""
                + file
                + "\""
                + request
                + " -o \""
                + file.resolveSibling("out.csv")
                + "\"");
    return Timing.of(
        () -> {
          Processes.Result result =
              Processes.timedJava(Map.of(), System.getProperty("java.class.path"), words);
          return Double.valueOf(
              Pattern.compile("Cost: +([\\d.]+)")
                  .matcher(result.out())
                  .results()
                  .findFirst()
                  .orElseThrow(() -> new IllegalStateException(result.err()))
                  .group(1));
        });
  }
}
