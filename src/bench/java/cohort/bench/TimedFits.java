package cohort.bench;

import cohort.api.Cohort;
import cohort.api.Distance;
import cohort.api.Effort;
import java.nio.file.Path;
import java.util.List;

/**
 * Times bounded k-means on an array through the Java API, fit after fit in a JVM of its own and
 * without any option, as the Python peers are timed.
 */
final class TimedFits {
  /** A process stops fitting after this long. */
  static final int SECONDS = 20;

  private TimedFits() {}

  /** Up to so many fits, in their order. */
  static List<Measured> of(Peers.Request request, Effort effort, RowFile rows, int fits)
      throws Exception {
    return Measured.allBy(
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            TimedFits.class.getName(),
            rows.path().toString(),
            String.valueOf(request.clusters()),
            String.valueOf(request.minSize()),
            String.valueOf(request.maxSize()),
            effort.name(),
            String.valueOf(fits)));
  }

  public static void main(String[] words) throws Exception {
    double[][] rows = new RowFile(Path.of(words[0])).read();
    double spent = 0;
    for (int fit = 0; fit < Integer.parseInt(words[5]) && spent < SECONDS; fit++) {
      Timing.Timed<Timing.Timed<Double>> timed =
          Timing.ofProcessors(() -> Timing.of(() -> request(words).fit(rows).cost()));
      Timing.print("%s %s %s", timed.value().seconds(), timed.seconds(), timed.value().value());
      spent += timed.value().seconds();
    }
  }

  private static Cohort request(String[] words) {
    return Cohort.kMeans(Integer.parseInt(words[1]))
        .sizes(Integer.parseInt(words[2]), Integer.parseInt(words[3]))
        .distance(Distance.euclidean())
        .effort(Effort.valueOf(words[4]))
        .certify(false);
  }
}
