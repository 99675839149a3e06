package cohort.bench;

import java.util.Locale;
import java.util.Random;

/** Whole commands for alike groups: a school's classes, and large tables against k-means. */
final class Alike {
  private static final int PUPILS = 120;

  private Alike() {}

  static void run() throws Exception {
    Random random = new Random(PUPILS);
    String options = "-N 4 -objective alike -id-attribute pupil -friends f1,f2,f3 -avoids avoids";
    try (GeneratedCsv pupils =
        GeneratedCsv.of(
            "pupil,sex,maths,reading,needs,f1,f2,f3,avoids", PUPILS, row -> pupil(row, random))) {
      // The first run after a build also archives Java's classes.
      pupils.cluster(options);
      Timing.print("120 pupils with friends: %.1f s", pupils.cluster(options).seconds());
    }
    try (GeneratedCsv large = GeneratedCsv.of(new Blobs(100_000, 10, 50, 10));
        GeneratedCsv small = GeneratedCsv.of(new Blobs(10_000, 10, 50, 10))) {
      double alike = large.cluster("-N 1000 -objective alike").seconds();
      double means = large.cluster("-N 1000 -equal-sizes").seconds();
      double tenth = small.cluster("-N 100 -objective alike").seconds();
      Timing.print(
          "100,000 x 10 in 1,000 groups: %.1f s; %.2f times equal k-means (%.1f s); %.1f times a"
              + " tenth of the rows and groups (%.1f s)",
          alike, alike / means, means, alike / tenth, tenth);
    }
  }

  /** Friends come from a pupil's own circle of eight, and one in ten avoids another circle's. */
  private static String pupil(int row, Random random) {
    int[] friends =
        random.ints(1, 8).distinct().limit(3).map(step -> row / 8 * 8 + (row + step) % 8).toArray();
    return String.format(
        Locale.ROOT,
        "P%d,%s,%.0f,%.0f,%s,P%d,P%d,P%d,%s",
        row,
        random.nextBoolean() ? "f" : "m",
        60 + 15 * random.nextGaussian(),
        60 + 15 * random.nextGaussian(),
        random.nextInt(8) == 0 ? "yes" : "no",
        friends[0],
        friends[1],
        friends[2],
        row % 10 == 0 ? "P" + (row + random.nextInt(8, PUPILS - 8)) % PUPILS : "");
  }
}
