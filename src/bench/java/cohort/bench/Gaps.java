package cohort.bench;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;

/** The gaps that the lower bounds prove, and their time, as the rows of the manual's table. */
final class Gaps {
  /** Limits on the sizes, as multiples of the even size. */
  private enum Sizes {
    LOOSE(0.5, 2),
    TIGHT(0.9, 1.1);

    final double least;
    final double most;

    Sizes(double least, double most) {
      this.least = least;
      this.most = most;
    }
  }

  private record Case(String objective, int rows, int columns, int clusters, Sizes sizes) {
    String options() {
      double even = (double) rows / clusters;
      return String.format(
          Locale.ROOT,
          "-objective %s -N %d -min-size %d -max-size %d -scale none",
          objective,
          clusters,
          Math.round(sizes.least * even),
          Math.round(sizes.most * even));
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case("means", 100, 2, 5, Sizes.TIGHT),
          new Case("means", 100, 32, 5, Sizes.TIGHT),
          new Case("means", 1_000, 2, 10, Sizes.LOOSE),
          new Case("means", 1_000, 2, 100, Sizes.TIGHT),
          new Case("means", 1_000, 4, 10, Sizes.TIGHT),
          new Case("means", 1_000, 8, 10, Sizes.TIGHT),
          new Case("means", 10_000, 2, 50, Sizes.LOOSE),
          new Case("means", 10_000, 8, 5, Sizes.LOOSE),
          new Case("means", 10_000, 32, 100, Sizes.TIGHT),
          new Case("means", 100_000, 2, 10, Sizes.TIGHT),
          new Case("means", 100_000, 8, 10, Sizes.LOOSE),
          new Case("means", 100_000, 8, 200, Sizes.TIGHT),
          new Case("median", 1_000, 8, 5, Sizes.LOOSE),
          new Case("median", 1_000, 8, 50, Sizes.TIGHT),
          new Case("median", 5_000, 2, 200, Sizes.TIGHT),
          new Case("median", 10_000, 8, 10, Sizes.LOOSE),
          new Case("median", 100_000, 2, 10, Sizes.LOOSE),
          new Case("squared", 1_000, 8, 10, Sizes.TIGHT),
          new Case("radius", 1_000, 2, 10, Sizes.LOOSE),
          new Case("radius", 100_000, 8, 10, Sizes.LOOSE));

  private Gaps() {}

  static void run() throws Exception {
    for (Case each : CASES) {
      try (GeneratedCsv file = GeneratedCsv.of(new Blobs(each.rows, each.columns, 50, 10))) {
        Timing.Timed<JsonObject> with = file.cluster(each.options());
        double without = file.cluster(each.options() + " -certify off").seconds();
        Timing.print(
            "| `%s` | %,d | %d | %d | %s | %s | `%s` | %.1f, %.1f |%s",
            each.objective,
            each.rows,
            each.columns,
            each.clusters,
            each.sizes.name().toLowerCase(Locale.ROOT),
            gap(with.value()),
            with.value().get("lowerBoundMethod").getAsString(),
            with.seconds(),
            without,
            with.seconds() > 2 * without + 2 ? " over twice the time plus two seconds" : "");
      }
    }
  }

  private static String gap(JsonObject report) {
    if (report.get("gap").isJsonNull()) {
      return "none";
    }
    double percent = 100 * report.get("gap").getAsDouble();
    return String.format(
        Locale.ROOT, percent < 1 ? "%.2f%%" : percent < 10 ? "%.1f%%" : "%.0f%%", percent);
  }
}
