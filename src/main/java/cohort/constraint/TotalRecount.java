package cohort.constraint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares each cluster's exact total with the limits of a {@link Total}. */
record TotalRecount(Total total, Total.Resolved limits, Clusters clusters) {
  List<Breach> breaches() {
    BigDecimal[] totals = totals();
    return IntStream.range(0, totals.length)
        .mapToObj(
            cluster ->
                Breach.ofLimit(
                    total.label().name(),
                    clusters,
                    cluster,
                    totals[cluster],
                    clusters.limit(limits.least(), cluster),
                    clusters.limit(limits.most(), cluster),
                    ""))
        .flatMap(Optional::stream)
        .toList();
  }

  Tally tally() {
    return tally(totals());
  }

  private BigDecimal[] totals() {
    BigDecimal[] totals = new BigDecimal[clusters.count()];
    Arrays.fill(totals, BigDecimal.ZERO);
    int[] labels = clusters.labels();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        totals[labels[row]] =
            totals[labels[row]].add(
                total.load().isEmpty()
                    ? BigDecimal.ONE
                    : BigDecimal.valueOf(limits.amounts().of(row)));
      }
    }
    return totals;
  }

  /** For totals that were counted in another way. */
  Tally tally(BigDecimal[] totals) {
    List<Tally.Value> values = new ArrayList<>();
    boolean holds = true;
    for (int cluster = 0; cluster < totals.length; cluster++) {
      BigDecimal lower = clusters.limit(limits.least(), cluster);
      BigDecimal upper = clusters.limit(limits.most(), cluster);
      holds &=
          lower.compareTo(totals[cluster]) <= 0
              && totals[cluster].compareTo(upper.multiply(BigDecimal.valueOf(clusters.overfill())))
                  <= 0;
      boolean unlimited = !total.asksForMaximum() && upper.compareTo(limits.amounts().total()) >= 0;
      values.add(
          new Tally.Value(
              totals[cluster].doubleValue(),
              lower.doubleValue(),
              unlimited ? Double.POSITIVE_INFINITY : upper.doubleValue()));
    }
    // Every cluster has a row in any case, so a minimum of one row restricts nothing.
    double trivial = limits.amounts().countsRows() ? 1 : 0;
    boolean leastBinds =
        values.stream().anyMatch(value -> value.least() > trivial && value.value() <= value.least())
            || clusters.keepsBack(
                move ->
                    values.get(move.from()).least()
                        > Math.max(
                            trivial,
                            values.get(move.from()).value() - limits.amounts().of(move.row())));
    boolean mostBinds =
        values.stream().anyMatch(value -> value.value() >= value.most())
            || clusters.keepsBack(
                move ->
                    values.get(move.to()).value() + limits.amounts().of(move.row())
                        > values.get(move.to()).most());
    List<String> warnings = new ArrayList<>();
    if (leastBinds && total.least().equals(Limit.DEFAULT)) {
      warnings.add("the default minimum size binds, and may raise the cost; -min-size 0 lifts it");
    }
    if (mostBinds && total.most().equals(Limit.DEFAULT)) {
      warnings.add(
          "the default maximum size binds, and may raise the cost; -max-size 100% lifts it");
    }
    return new Tally(
        total.label().name(),
        total.load().isEmpty() ? Tally.Measure.SIZE : Tally.Measure.LOAD,
        values,
        holds,
        leastBinds || mostBinds,
        warnings);
  }
}
