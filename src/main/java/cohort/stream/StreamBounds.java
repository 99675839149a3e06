package cohort.stream;

import cohort.constraint.OutlierLimit;
import cohort.constraint.Tally;
import cohort.constraint.Total;
import cohort.core.model.Amounts;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Limits;
import cohort.core.model.Refusal;
import cohort.core.model.Resource;
import cohort.core.solve.Capacity;
import cohort.core.work.Indices;
import cohort.settings.GeneralOptions;
import cohort.settings.Options;
import cohort.settings.Settings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The size bounds and outliers of a whole file, and their counterparts for a sample. */
record StreamBounds(Settings settings, int rows, Bounds bounds, int most, int outliers) {
  static StreamBounds of(Settings settings, long clients) {
    if (clients == 0 || clients > Integer.MAX_VALUE) {
      throw new Refusal(
          "The file has %s clients, and -stream takes from 1 to %s; check -site-attribute, or split"
              + " the file.",
          clients, Integer.MAX_VALUE);
    }
    int rows = (int) clients;
    int asked = settings.get(Options.CLUSTERS);
    int count = settings.fixesClusterCount() ? asked : Math.min(asked, rows);
    int outliers = (int) new OutlierLimit(settings.get(GeneralOptions.OUTLIERS)).outliers(rows);
    BigDecimal all = BigDecimal.valueOf(rows);
    boolean equal = settings.has(Options.EQUAL_SIZES);
    Resource size =
        new Resource(
            Total.SIZE,
            new Amounts.Ones(rows),
            settings
                .find(Options.MIN_SIZE)
                .map(limit -> limit.of(all))
                .orElse(whole(equal ? rows / count : 1))
                .map(BigDecimal.ONE::max),
            settings
                .find(Options.MAX_SIZE)
                .map(limit -> limit.of(all))
                .orElse(whole(equal ? (rows - 1) / count + 1 : rows)));
    Capacity capacity = new Capacity(size, outliers, 1);
    capacity.check(new ClusterCount(settings.fixesClusterCount() ? count : 1, count), false);
    capacity.checkAgainst(capacity);
    Bounds bounds = new Bounds(inRows(size.least(), count, all), inRows(size.most(), count, all));
    int most = bounds.isUniform() ? Math.min(count, rows / bounds.smallestMin()) : count;
    return new StreamBounds(settings, rows, bounds, most, outliers);
  }

  private static Limits whole(int rows) {
    return Limits.of(BigDecimal.valueOf(rows));
  }

  private static int[] inRows(Limits limits, int count, BigDecimal all) {
    return Arrays.stream(limits.inUnits(count, limit -> limit.min(all).longValue()))
        .mapToInt(Math::toIntExact)
        .toArray();
  }

  /** Whether anything but the nearest centre can decide a row's cluster. */
  boolean bind() {
    return outliers > 0 || bounds.smallestMax() < rows || settings.has(Options.MIN_SIZE);
  }

  Bounds of(int clusters) {
    return bounds.pick(Indices.upTo(clusters));
  }

  /** The bounds of that many clusters, and last of one more that holds the outliers. */
  Bounds withOutliers(int clusters) {
    Bounds real = of(clusters);
    int left = outliersWith(clusters);
    return new Bounds(Indices.concat(real.min(), left), Indices.concat(real.max(), left));
  }

  /** The sizes against their bounds, and then any outliers against their limit. */
  List<Tally> recount(long[] sizes) {
    Bounds asked = bind() ? of(sizes.length) : Bounds.uniform(sizes.length, 0, rows);
    List<Tally.Value> values = new ArrayList<>();
    boolean holds = true;
    boolean binds = false;
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      double size = (double) sizes[cluster];
      double min = asked.min()[cluster];
      double max = asked.max()[cluster] < rows ? asked.max()[cluster] : Double.POSITIVE_INFINITY;
      values.add(new Tally.Value(size, min, max));
      holds &= min <= size && size <= max;
      binds |= size == max || (size == min && min > 1);
    }
    double left = (double) (rows - Arrays.stream(sizes).sum());
    Tally size = new Tally(Total.SIZE.name(), Tally.Measure.SIZE, values, holds, binds, List.of());
    if (outliers == 0 && left == 0) {
      return List.of(size);
    }
    List<Tally.Value> out = List.of(new Tally.Value(left, 0, outliers));
    return List.of(
        size,
        new Tally(
            "outliers", Tally.Measure.OVERALL, out, left <= outliers, left == outliers, List.of()));
  }

  boolean hasRoom(int clusters) {
    return Indices.sum(of(clusters).max()) >= rows - outliers;
  }

  /** As many outliers as the minimum sizes leave rows for. */
  int outliersWith(int clusters) {
    return (int) Math.min(outliers, rows - Indices.sum(of(clusters).min()));
  }

  /**
   * A sample may hold more than its share of the outliers by chance, so it is allowed a few more.
   */
  int outliersAmong(int sampled) {
    double share = (double) outliers * sampled / rows;
    return sampled >= rows || outliers == 0
        ? outliers
        : (int) Math.min(sampled - 1, Math.ceil(share + 3 * Math.sqrt(share)));
  }

  /** The sample may have lost some far rows, which are then taken to be among its outliers. */
  Map<String, String> optionsFor(int sampled, int lost) {
    Bounds scaled = bounds.scaled(sampled, rows);
    Function<int[], String> text =
        sizes ->
            Arrays.stream(sizes)
                .limit(settings.sizeLists().findAny().isPresent() ? most : 1)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
    return Map.of(
        Options.CLUSTERS.name(),
        String.valueOf(most),
        Options.OUTLIERS.name(),
        String.valueOf(Math.max(0, outliersAmong(sampled) - lost)),
        Options.MIN_SIZE.name(),
        settings.has(Options.MIN_SIZE) ? text.apply(scaled.min()) : "",
        Options.MAX_SIZE.name(),
        settings.has(Options.MAX_SIZE) ? text.apply(scaled.max()) : "");
  }
}
