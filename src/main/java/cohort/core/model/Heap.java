package cohort.core.model;

/** Refuses, before anything is allocated, a number of clusters that the heap cannot hold. */
public final class Heap {
  private Heap() {}

  /** The assignment engine keeps 16 bytes for each pair of clusters. */
  public static void checkPairs(long clusters) {
    check(16.0 * clusters * clusters, clusters, "clusters");
  }

  /** For tables with a number for each row and cluster, of which a few may be held at once. */
  public static void checkTable(int rows, int clusters) {
    check(16.0 * rows * clusters, clusters, "clusters");
  }

  /** The same for a number for each row and limit. */
  public static void checkLimits(int rows, int limits) {
    check(16.0 * rows * limits, limits, "limits on groups and loads");
  }

  /** Ends a message on a heap that is too small. */
  public static String advice() {
    long gigabytes = Math.max(8, 2 * ((Runtime.getRuntime().maxMemory() >> 30) + 1));
    return "give Java more, for example with JAVA_OPTS=-Xmx" + gigabytes + "g";
  }

  private static void check(double bytes, long count, String things) {
    long heap = Runtime.getRuntime().maxMemory();
    if (2 * bytes > heap) {
      throw new TooLarge(
          "%s %s need a heap of about %s MB, and Java has %s MB; ask for fewer %s, or"
              + " raise %s.",
          count, things, (long) bytes >> 19, heap >> 20, things, Hint.HEAP_SETTING);
    }
  }
}
