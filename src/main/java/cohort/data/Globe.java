package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.DenseVectors;
import cohort.core.space.MappedSpace;
import cohort.core.space.Space;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Places on the Earth, taken as a sphere of its mean radius. */
public final class Globe {
  private static final double RADIUS_KM = 6_371.0088;

  /** The two numbers of a place, with the names that their columns usually have. */
  public enum Axis {
    LATITUDE("lat(itude)?"),
    LONGITUDE("lon(g|gitude)?|lng");

    private final String usual;

    Axis(String usual) {
      this.usual = usual;
    }

    /** The places of the names that are usual ones, or else of those that have one as a word. */
    public List<Integer> among(List<String> names) {
      List<Integer> exact = matching(names, usual);
      return exact.isEmpty() ? matching(names, "(.*[^a-z])?(" + usual + ")([^a-z].*)?") : exact;
    }

    private static List<Integer> matching(List<String> names, String pattern) {
      return IntStream.range(0, names.size())
          .filter(column -> names.get(column).matches("(?i)" + pattern))
          .boxed()
          .toList();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private Globe() {}

  /** Refuses a place that does not exist. Rows count from 0. */
  public static void check(int row, double latitude, double longitude) {
    if (!exists(latitude, longitude)) {
      throw refusal(Message.of("Row %s", Message.rows(row)), latitude, longitude);
    }
  }

  /** The same for a row whose number is not known. */
  public static void check(double latitude, double longitude) {
    if (!exists(latitude, longitude)) {
      throw refusal(Message.of("%s", Hint.NEW_ROW), latitude, longitude);
    }
  }

  private static boolean exists(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
  }

  private static Refusal refusal(Message row, double latitude, double longitude) {
    if (Double.isNaN(latitude) || Double.isNaN(longitude)) {
      return new BadData(
          "%s has a missing latitude or longitude; fill it in, or remove the row.", row);
    }
    if (Math.abs(latitude) > 90) {
      return new BadData(
          "%s has the latitude %s, beyond 90 degrees; correct it, or check that latitude and"
              + " longitude are not swapped.",
          row, Numbers.format(latitude));
    }
    return new BadData(
        "%s has the longitude %s, beyond 360 degrees; give it in degrees.",
        row, Numbers.format(longitude));
  }

  /** The place as a point on the unit sphere. */
  public static double[] point(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    return new double[] {
      StrictMath.cos(north) * StrictMath.cos(east),
      StrictMath.cos(north) * StrictMath.sin(east),
      StrictMath.sin(north)
    };
  }

  /** Such points under the great-circle distance in kilometres. */
  public static Space of(double[]... points) {
    return new MappedSpace(DenseVectors.euclidean(points), Globe::kilometres, true);
  }

  /** The way over the Earth between two such points that lie so far apart through it. */
  public static double kilometres(double chord) {
    return 2 * RADIUS_KM * StrictMath.asin(Math.min(1, chord / 2));
  }
}
