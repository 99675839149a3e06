package cohort.constraint;

import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Up to so many rows may stay out of all clusters, and add nothing to the cost. */
public record OutlierLimit(Amount most) implements Constraint {
  /** No cluster is empty, so one row stays in whatever the limit. */
  @Override
  public long outliers(long rows) {
    return most.of(BigDecimal.valueOf(rows))
        .min(BigDecimal.valueOf(Math.max(0, rows - 1)))
        .longValue();
  }

  @Override
  public boolean restricts() {
    return false;
  }

  /** The rows beyond a soft radius stay out, however many they are. */
  @Override
  public boolean yieldsWith(Rule soft) {
    return soft == Rule.MAX_RADIUS;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.leaveOut((int) outliers(rows.count()));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    long left = Arrays.stream(clusters.labels()).filter(label -> label < 0).count();
    return List.of(tally(left, outliers(rows.count())));
  }

  static Tally tally(long left, long allowed) {
    return Tally.of(
        "outliers",
        Tally.Measure.OVERALL,
        List.of(new Tally.Value((double) left, 0, (double) allowed)),
        left == allowed);
  }

  /** The limits know the outliers from the start, because an even share depends on them. */
  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(limits -> {});
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Outliers",
            "up to " + outliers(rows.count()) + (most.percent() ? " (" + most + ")" : "")));
  }
}
