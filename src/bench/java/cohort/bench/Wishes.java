package cohort.bench;

import cohort.core.work.Selection;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Whole commands with a rule that must break, each beside the nearest request that can be met. */
final class Wishes {
  private static final String PLANE = "-columns x,y -scale none ";
  private static final int ACCOUNTS_EACH = 200;

  private Wishes() {}

  static void run() throws Exception {
    double[][] places = new Blobs(10_000, 2, 50, 10).generate();
    Random random = new Random(1);
    try (GeneratedCsv table =
        GeneratedCsv.of(
            "x,y,kg,street",
            places.length,
            row ->
                line(
                    places[row],
                    random.nextInt(1, 20),
                    "s" + Math.round(3 * places[row][0]) + "/" + Math.round(3 * places[row][1])))) {
      compare(table, "-N 20 -max-size 490 -soft size", "-N 20 -max-size 510");
      compare(table, "-N 20 -load kg::4.9% -soft load", "-N 20 -load kg::5.1%");
      compare(
          table,
          "-N 20 -objective median -max-radius 1 -soft max-radius",
          "-N 20 -objective median -max-radius 3.5");
      compare(
          table,
          "-N 20 -min-size 480 -together street -soft together:5",
          "-N 20 -min-size 480 -together street");
    }
    double small = realign(10);
    double large = realign(100);
    Timing.print("Ten times the accounts and people: %.1f times as long", large / small);
  }

  private static String line(double[] place, int amount, String rest) {
    return String.format(Locale.ROOT, "%.4f,%.4f,%d,%s", place[0], place[1], amount, rest);
  }

  private static void compare(GeneratedCsv table, String soft, String hard) throws Exception {
    double neighbour = table.cluster(PLANE + hard).seconds();
    Timing.Timed<JsonObject> found = table.cluster(PLANE + soft);
    Timing.print(
        "%s: breaks %.0f in %.1f s, %.2f times %s (%.1f s)",
        soft, broken(found), found.seconds(), found.seconds() / neighbour, hard, neighbour);
  }

  private static double broken(Timing.Timed<JsonObject> found) {
    return found.value().getAsJsonArray("broken").asList().stream()
        .mapToDouble(rule -> rule.getAsJsonObject().get("amount").getAsDouble())
        .sum();
  }

  /** Each account begins with the nearest person, and workloads must come within 5% of even. */
  private static double realign(int people) throws Exception {
    Random random = new Random(people);
    int accounts = ACCOUNTS_EACH * people;
    double[][] places = new double[people + accounts][];
    Arrays.setAll(places, row -> random.doubles(2, 0, 100).toArray());
    try (GeneratedCsv table =
        GeneratedCsv.of(
            "x,y,workload,rep,role",
            places.length,
            row ->
                line(
                    places[row],
                    random.nextInt(1, 20),
                    "R"
                        + nearest(places, people, places[row])
                        + (row < people ? ",site" : ",client")))) {
      Timing.Timed<JsonObject> found =
          table.cluster(
              String.format(
                  Locale.ROOT,
                  "%s-N %d -objective median -site-attribute role -load workload:%.2f%%:%.2f%% -pin"
                      + " rep -soft pin",
                  PLANE,
                  people,
                  95.0 / people,
                  105.0 / people));
      Timing.print(
          "%,d accounts among %d people: moves %.0f in %.1f s",
          accounts, people, broken(found), found.seconds());
      return found.seconds();
    }
  }

  private static int nearest(double[][] places, int people, double[] place) {
    return Selection.least(
        IntStream.range(0, people)
            .mapToDouble(each -> Math.hypot(places[each][0] - place[0], places[each][1] - place[1]))
            .toArray());
  }
}
