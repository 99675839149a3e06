package cohort.bench;

import cohort.api.Anonymity;
import cohort.api.Dataset;
import cohort.testing.PublicData;
import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import weka.core.Instance;

/** The loss and the speed of microaggregation. Only the Java API gives a loss with all digits. */
final class Releases {
  private Releases() {}

  static void losses() throws Exception {
    for (String name : List.of("census", "tarragona", "eia")) {
      double[][] rows = PublicData.numbers("casc/" + name + ".csv");
      for (int size : new int[] {3, 5, 10}) {
        Timing.Timed<Double> loss = means(Arrays.copyOfRange(rows, 1, rows.length), size);
        Timing.print("%-10s size %2d: %7.3f in %.1f s", name, size, loss.value(), loss.seconds());
      }
    }
  }

  static void scaling() throws Exception {
    Timing.Timed<Double> small = means(blobs(10_000), 5);
    Timing.Timed<Double> large = means(blobs(100_000), 5);
    Timing.print(
        "%.1f s against %.1f s, %.1f times as long; losses %.3f and %.3f",
        large.seconds(),
        small.seconds(),
        large.seconds() / small.seconds(),
        large.value(),
        small.value());
  }

  private static double[][] blobs(int rows) {
    return Tables.blobs(rows, 8, 50).stream().map(Instance::toDoubleArray).toArray(double[][]::new);
  }

  private static Timing.Timed<Double> means(double[][] rows, int size) throws Exception {
    return Timing.of(() -> Anonymity.ofSize(size).onePersonPerRow().apply(Dataset.of(rows)).loss());
  }

  /** Ranges under ARX's hierarchies, and means without them. */
  static void adult() throws Exception {
    Path table = PublicData.FOLDER.resolve("hierarchies/adult.csv");
    copy("ranges, size 5", ranges(5, table), table);
    copy("ranges, size 10", ranges(10, table), table);
    copy(
        "ranges, size 5, closeness 0.2",
        ranges(5, table).sensitive("salary-class").closeness(0.2),
        table);
    copy("means, size 5", Anonymity.ofSize(5), table);
  }

  private static Anonymity ranges(int size, Path table) {
    String columns = "sex,age,race,marital-status,education,native-country,workclass,occupation";
    Anonymity request = Anonymity.ofSize(size).columns(columns.split(",")).ranges();
    for (String column : columns.replace("age,", "").split(",")) {
      request = request.hierarchy(column, table.resolveSibling(column + ".csv"));
    }
    return request;
  }

  private static void copy(String name, Anonymity request, Path table) throws Exception {
    Path out = Files.createTempFile("cohort", ".csv");
    try {
      Timing.Timed<Double> loss =
          Timing.of(() -> request.onePersonPerRow().copy(table, out).loss());
      Timing.print("%s: loss %.3f%% in %.1f s", name, loss.value(), loss.seconds());
    } finally {
      Files.delete(out);
    }
  }
}
