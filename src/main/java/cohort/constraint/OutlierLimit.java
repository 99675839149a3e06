package cohort.constraint;

import cohort.core.model.Primitives;
import cohort.core.model.Refusal;
import cohort.data.Fact;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Up to so many rows may stay out of all clusters, and add nothing to the cost. */
public record OutlierLimit(Amount most) implements Constraint {
  @Override
  public int outliers(int rows) {
    int count = most.rows(rows, RoundingMode.FLOOR);
    if (count >= rows) {
      throw new Refusal(
          "-outliers %s leaves none of the %s training rows to cluster; lower it.", most, rows);
    }
    return count;
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.leaveOut(outliers(rows.count()));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    double left = (double) Arrays.stream(clusters.labels()).filter(label -> label < 0).count();
    int allowed = outliers(rows.count());
    return List.of(
        Tally.of(
            "outliers",
            Tally.Measure.OVERALL,
            List.of(new Tally.Value(left, 0, allowed)),
            left == allowed));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Outliers",
            "up to " + outliers(rows.count()) + (most.percent() ? " (" + most + ")" : "")));
  }
}
