package cohort.core.model;

/** Where the clusters are centred. */
public sealed interface Centres {
  int count();

  /** At these sites of the problem. */
  record AtSites(int[] sites) implements Centres {
    @Override
    public int count() {
      return sites.length;
    }
  }

  /** At these free positions. */
  record AtMeans(double[][] positions) implements Centres {
    @Override
    public int count() {
      return positions.length;
    }
  }
}
