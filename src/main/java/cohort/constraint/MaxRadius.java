package cohort.constraint;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** No row lies further than this from its centre, in the units of the distance. */
public record MaxRadius(double radius) implements Constraint {
  public static final Label LABEL = new Label("the maximum radius", "-max-radius");

  /** A distance that equals the radius on paper may exceed it by this share in doubles. */
  private static final double ROUNDING = 1e-10;

  @Override
  public Optional<String> optionOnCentres() {
    return Optional.of("-max-radius");
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.limit(new AllowedPairs(LABEL, radius));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    double[] farthest = new double[clusters.count()];
    int[] labels = clusters.labels();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0 && Double.isFinite(clusters.distances().applyAsDouble(row))) {
        farthest[labels[row]] =
            Math.max(farthest[labels[row]], clusters.distances().applyAsDouble(row));
      }
    }
    return List.of(tally(farthest));
  }

  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(limits -> limits.limitRadius(radius));
  }

  /** Compares the distance of each cluster's farthest row with the radius. */
  public Tally tally(double[] farthest) {
    double largest = Arrays.stream(farthest).max().orElseThrow();
    List<Tally.Value> values =
        Arrays.stream(farthest).mapToObj(distance -> new Tally.Value(distance, 0, radius)).toList();
    // A radius holds centres back rather than rows, and distances seldom meet it exactly.
    boolean binds = largest >= 0.95 * radius;
    List<String> warnings =
        largest > 0 && radius > 10 * largest
            ? List.of(
                "the radius is over ten times the largest distance from a centre. It is in the"
                    + " units of the distance, so if the columns are scaled and you meant their own"
                    + " units, turn scaling off")
            : List.of();
    return new Tally(
        LABEL.name(),
        Tally.Measure.DISTANCE,
        values,
        largest <= radius * (1 + ROUNDING),
        binds,
        warnings);
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.MAX_RADIUS);
  }

  /** No row is served from further away. Instead any may stay out, and the wish counts those. */
  @Override
  public void compileSoft(Rows rows, Primitives.Builder wished, Primitives.Builder hard) {
    compile(rows, wished);
    compile(rows, hard);
    hard.leaveOut(rows.count() - 1);
  }

  /** The rows that stay out count only if they are more than the outliers, and then all do. */
  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    int[] labels = clusters.labels();
    boolean tooMany = Arrays.stream(labels).filter(label -> label < 0).count() > rows.outliers();
    double[] weights = rows.weights();
    List<Breach> breaches = new ArrayList<>();
    for (int client = 0; client < labels.length; client++) {
      double distance = labels[client] < 0 ? 0 : clusters.distances().applyAsDouble(client);
      if (labels[client] < 0 ? tooMany : distance > radius * (1 + ROUNDING)) {
        int row = rows.clients()[client];
        Message text =
            Message.of(
                "%s %s%s",
                rows.mention(row),
                labels[client] < 0 || Double.isInfinite(distance)
                    ? "is not served within " + Numbers.format(radius)
                    : "lies " + Numbers.format(distance) + " from its centre",
                weights[client] == 1 ? "" : " (weight " + Numbers.format(weights[client]) + ")");
        breaches.add(Breach.ofRows(weights[client], "", new int[] {row}, rows, clusters, text));
      }
    }
    return breaches;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Radius", "no row lies further than " + Numbers.format(radius) + " from its centre"));
  }
}
