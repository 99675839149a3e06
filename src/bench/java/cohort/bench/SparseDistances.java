package cohort.bench;

import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Clients with their 20 nearest sites, of which two in five open, with a tenth more room than
 * needed.
 */
final class SparseDistances {
  private static final int CLIENTS_PER_SITE = 50;
  private static final int LISTED = 20;

  private SparseDistances() {}

  static void run() throws Exception {
    double small = seconds(10_000);
    Timing.print("Ten times the clients and sites: %.1f times as long", seconds(100_000) / small);
  }

  private static double seconds(int count) throws Exception {
    Random random = new Random(count);
    double[][] places = new double[count / CLIENTS_PER_SITE][];
    Arrays.setAll(places, site -> random.doubles(2, 0, Math.sqrt(count)).toArray());
    try (GeneratedCsv clients =
            GeneratedCsv.of("id,demand", count, row -> "C" + row + "," + random.nextInt(1, 20));
        GeneratedCsv sites =
            GeneratedCsv.of(
                "id,capacity",
                places.length,
                site -> "S" + site + "," + random.nextInt(1_200, 1_550));
        GeneratedCsv minutes =
            GeneratedCsv.of(
                "from,to,minutes",
                count,
                row -> entries(row, random.doubles(2, 0, Math.sqrt(count)).toArray(), places))) {
      String command =
          String.format(
              Locale.ROOT,
              "cluster %s -sites %s -distances %s -id-attribute id -objective median -load"
                  + " demand::capacity -N %d",
              clients.path(),
              sites.path(),
              minutes.path(),
              2 * places.length / 5);
      var found = Checkouts.run(Checkouts.current(), List.of(command.split(" ")), "-Xmx1g");
      Timing.print(
          "%,d clients, %,d sites: %.1f s, %.3f minutes a client",
          count, places.length, found.seconds(), found.value().get("cost").getAsDouble() / count);
      return found.seconds();
    }
  }

  private static String entries(int row, double[] place, double[][] sites) {
    double[] distances =
        Arrays.stream(sites)
            .mapToDouble(site -> Math.hypot(site[0] - place[0], site[1] - place[1]))
            .toArray();
    return Arrays.stream(Selection.smallest(distances, LISTED))
        .mapToObj(site -> "C" + row + ",S" + site + "," + Math.round(100 * distances[site]) / 100.0)
        .collect(Collectors.joining("\n"));
  }
}
