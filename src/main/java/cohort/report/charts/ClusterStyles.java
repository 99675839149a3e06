package cohort.report.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Deals out the palette's colours and shapes so that clusters that look alike lie far apart. */
final class ClusterStyles {
  /** The work grows with the square of the clusters, and more cannot be told apart anyway. */
  private static final int MOST_ARRANGED = 3_000;

  private ClusterStyles() {}

  /** Each cluster's place in the palette, given where it lies in the picture. */
  static int[] of(double[] across, double[] up) {
    int[] styles = new int[across.length];
    Arrays.setAll(styles, cluster -> cluster % Palette.STYLES);
    if (styles.length > MOST_ARRANGED) {
      return styles;
    }
    double width = extent(across);
    double height = extent(up);
    for (int cluster = Palette.COLOURS; cluster < styles.length; cluster++) {
      double[] nearestOfStyle = new double[Palette.STYLES];
      double[] nearestOfColour = new double[Palette.COLOURS];
      Arrays.fill(nearestOfStyle, Double.MAX_VALUE);
      Arrays.fill(nearestOfColour, Double.MAX_VALUE);
      for (int other = 0; other < cluster; other++) {
        double x = (across[cluster] - across[other]) / width;
        double y = (up[cluster] - up[other]) / height;
        lower(nearestOfStyle, styles[other], x * x + y * y);
        lower(nearestOfColour, styles[other] % Palette.COLOURS, x * x + y * y);
      }
      int colour = farthest(nearestOfColour, 0, 1);
      styles[cluster] = farthest(nearestOfStyle, colour, Palette.COLOURS);
    }
    return styles;
  }

  /** A cluster without a place has the distance NaN, which lowers nothing. */
  private static void lower(double[] distances, int index, double distance) {
    if (distance < distances[index]) {
      distances[index] = distance;
    }
  }

  private static int farthest(double[] distances, int first, int step) {
    int best = first;
    for (int index = first; index < distances.length; index += step) {
      best = distances[index] > distances[best] ? index : best;
    }
    return best;
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
  }
}
