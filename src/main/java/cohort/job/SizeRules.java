package cohort.job;

import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.settings.Options;
import cohort.settings.Settings;
import java.util.Arrays;
import java.util.Optional;

/** Works out the size bounds from the options. A default never makes a request impossible. */
public final class SizeRules {
  private final Settings settings;
  private final int rows;
  private final int most;

  /** {@code places} is the number of sites, or of rows when centres are free. */
  public SizeRules(Settings settings, int rows, int places) {
    this.settings = settings;
    this.rows = rows;
    int asked = settings.get(Options.CLUSTERS);
    if (settings.fixesClusterCount() && asked > Math.min(rows, places)) {
      throw new Refusal(
          "Exactly %s clusters need as many %s, but there are %s; lower -N.",
          asked, asked > rows ? "training rows" : "sites", Math.min(rows, places));
    }
    most = Math.min(asked == 0 ? rows : asked, Math.min(rows, places));
  }

  public ClusterCount clusters() {
    return settings.fixesClusterCount() ? ClusterCount.exactly(most) : ClusterCount.atMost(most);
  }

  /** Bounds for that many clusters or sites, from the options alone. */
  public Bounds bounds(int count) {
    return bounds(count, Optional.empty(), Optional.empty(), true);
  }

  /** The same with values for each site. Without defaults, a bound that was not given is absent. */
  Bounds bounds(int count, Optional<int[]> ownMin, Optional<int[]> ownMax, boolean defaults) {
    if (settings.has(Options.EQUAL_SIZES)) {
      return Bounds.uniform(count, rows / most, (rows - 1) / most + 1);
    }
    Optional<int[]> min =
        ownMin.or(() -> settings.find(Options.MIN_SIZE).map(limit -> limit.minimums(count, rows)));
    Optional<int[]> max =
        ownMax.or(() -> settings.find(Options.MAX_SIZE).map(limit -> limit.maximums(count, rows)));
    if (max.isPresent() && ownMax.isEmpty() && Indices.find(max.get(), 0) >= 0) {
      throw new Refusal(
          "-max-size %s leaves no room for any of the %s training rows; raise it to at least one"
              + " row.",
          settings.text(Options.MAX_SIZE), rows);
    }
    boolean shares = defaults && settings.get(Options.CLUSTERS) > 0;
    int[] minimums =
        min.orElseGet(
            () ->
                shares && settings.scheme().hasDefaultMinimum()
                    ? halfShare(count, max)
                    : Indices.filled(count, 1));
    int[] maximums =
        max.orElseGet(
            () ->
                Indices.filled(
                    count,
                    shares && settings.scheme().hasDefaultMaximum()
                        ? shareAndAHalf(minimums)
                        : rows));
    return new Bounds(
        minimums, Arrays.stream(maximums).map(value -> Math.min(rows, value)).toArray());
  }

  private int[] halfShare(int count, Optional<int[]> max) {
    int half = Math.max(1, rows / most / 2);
    if (max.isPresent() && settings.fixesClusterCount()) {
      return Arrays.stream(max.get()).map(own -> Math.min(own, half)).toArray();
    }
    // One minimum for all sites, because the published construction needs one uniform bound.
    int tightest =
        max.stream().flatMapToInt(Arrays::stream).filter(value -> value > 0).min().orElse(rows);
    return Indices.filled(count, Math.min(tightest, half));
  }

  /** A share among the clusters that the minimum allows, which may be fewer than were asked for. */
  private int shareAndAHalf(int[] minimums) {
    int largest = Arrays.stream(minimums).filter(value -> value <= rows).max().orElse(rows);
    long clusters =
        Math.min(most, rows / Math.min(rows, Arrays.stream(minimums).min().orElseThrow()));
    return (int) Math.max(largest, (3L * rows + 2 * clusters - 1) / (2 * clusters));
  }
}
