package cohort.testing;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Equal blobs far apart in the plane, and then scattered rows much further out. The first rows are
 * the blobs' middles, so the planted solution is a real one with rows as centres.
 */
public record PlantedBlobs(double[][] points, int blobs, int scattered) {
  public static PlantedBlobs draw(int rows, int blobs, int scattered, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[rows][2];
    for (int row = 0; row < rows; row++) {
      double spread = row < blobs ? 0 : row < rows - scattered ? 1 : 5_000;
      points[row][0] = 40 * (row % blobs) + spread * random.nextGaussian();
      points[row][1] = 25 * (row % blobs % 2) + spread * random.nextGaussian();
    }
    return new PlantedBlobs(points, blobs, scattered);
  }

  /** The cost of the planted solution, under the objective of a command. */
  public double cost(String command) {
    DoubleStream distances =
        IntStream.range(0, points.length - scattered)
            .mapToDouble(
                row ->
                    Math.hypot(
                        points[row][0] - points[row % blobs][0],
                        points[row][1] - points[row % blobs][1]));
    if (command.contains("KCenter")) {
      return distances.max().orElseThrow();
    }
    boolean squared = command.toLowerCase(Locale.ROOT).contains("means");
    return distances.map(distance -> squared ? distance * distance : distance).sum();
  }
}
