package cohort.core.improve.general;

import java.util.List;

/**
 * A cluster's centre, with its entry of the lists of limits. A site has no position, and a mean has
 * the site 0, whose limits and opening cost are those of all.
 */
public record Centre(int site, double[] position, int entry) {
  private static final double[] NO_POSITION = new double[0];

  public static Centre atSite(int site, int entry) {
    return new Centre(site, NO_POSITION, entry);
  }

  public static int[] sites(List<Centre> centres) {
    return centres.stream().mapToInt(Centre::site).toArray();
  }

  public Centre withEntry(int other) {
    return new Centre(site, position, other);
  }
}
