package cohort.bench;

import cohort.io.ArffHeader;
import cohort.io.Declaration;
import cohort.io.Line;
import cohort.io.NumberStyle;
import cohort.io.ReadOptions;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.io.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** How the time to load a table grows with its rows, in each format. */
final class Reading {
  private static final int FEW = 100_000;
  private static final int MANY = 1_000_000;
  private static final int REPEATS = 3;
  private static final ArffHeader HEADER =
      new ArffHeader(
          "customers",
          List.of(
              Declaration.text("id"),
              Declaration.category("region", List.of("north", "south", "east", "west")),
              Declaration.date("joined", "yyyy-MM-dd"),
              Declaration.number("age"),
              Declaration.number("income"),
              Declaration.number("score")));

  private Reading() {}

  static void run() throws Exception {
    Timing.print("%-8s %12s %14s %6s", "Format", "100,000 rows", "1,000,000 rows", "Ratio");
    for (String format : List.of("csv", "csv.gz", "arff", "xlsx")) {
      double few = seconds(format, FEW);
      double many = seconds(format, MANY);
      Timing.print("%-8s %10.2f s %12.2f s %6.1f", format, few, many, many / few);
    }
  }

  /** The fastest of a few loads, so that compilation does not count. */
  private static double seconds(String format, int rows) throws Exception {
    Path file = Files.createTempFile("cohort", "." + format);
    try {
      write(file, rows);
      double best = Double.POSITIVE_INFINITY;
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        Timing.Timed<Integer> load =
            Timing.of(() -> Tables.read(TableFile.open(file, ReadOptions.DETECTED)).rows());
        if (load.value() != rows) {
          throw new IllegalStateException("Read " + load.value() + " of " + rows + " rows.");
        }
        best = Math.min(best, load.seconds());
      }
      return best;
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, int rows) throws IOException {
    Random random = new Random(1);
    TableWriter.write(
        file,
        Shape.of(HEADER),
        writer -> {
          for (int row = 0; row < rows; row++) {
            String[] cells = {
              "C" + row,
              HEADER.columns().get(1).categories().get(random.nextInt(4)),
              LocalDate.of(2000, 1, 1).plusDays(random.nextInt(9_000)).toString(),
              String.valueOf(18 + random.nextInt(70)),
              NumberStyle.POINT.write(random.nextInt(9_000_000) / 100.0),
              NumberStyle.POINT.write(random.nextInt(10_000) / 10_000.0)
            };
            writer.row(new Line(row, cells, 1));
          }
        });
  }
}
