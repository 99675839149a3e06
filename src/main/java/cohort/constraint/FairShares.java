package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Label;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Share;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Every cluster mirrors the groups' shares of the table: exactly, or to within rounding and a
 * tolerance, which is a part of each share.
 */
public record FairShares(Role groups, boolean exact, double tolerance) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(groups);
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Groups known = rows.groups(groups);
    int[] sizes = known.sizes();
    for (int group = 0; group < sizes.length; group++) {
      Ratio overall = Ratio.of(sizes[group], rows.count());
      primitives.limit(new Share(label(), known, group, least(overall), most(overall), !exact));
    }
  }

  private Label label() {
    return new Label("fairness by '" + groups.column() + "'", "-fairness");
  }

  private Ratio least(Ratio overall) {
    return overall.times(Ratio.of(BigDecimal.ONE.subtract(BigDecimal.valueOf(tolerance))));
  }

  private Ratio most(Ratio overall) {
    return overall.times(Ratio.of(BigDecimal.ONE.add(BigDecimal.valueOf(tolerance))));
  }

  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(
        limits -> {
          for (String value : limits.table.values(groups)) {
            Quantity group = Quantity.group(groups, value);
            Ratio overall = Ratio.of(limits.table.of(group).longValue(), limits.table.rows());
            limits.limit(
                new TotalLimits.OnShare(
                    label(),
                    "the fair share of " + groups.column() + "=" + value,
                    Tally.Measure.ROWS,
                    group,
                    least(overall),
                    most(overall),
                    !exact));
          }
        });
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    Groups known = rows.groups(groups);
    int[] sizes = known.sizes();
    GroupCounts counts = new GroupCounts(known, clusters);
    List<Tally> tallies = new ArrayList<>();
    for (int group = 0; group < sizes.length; group++) {
      tallies.add(
          counts.tally(
              "the fair share of " + GroupCounts.name(groups, known, group),
              group,
              due(
                  sizes[group],
                  rows,
                  -tolerance,
                  exact ? RoundingMode.CEILING : RoundingMode.FLOOR),
              due(
                  sizes[group],
                  rows,
                  tolerance,
                  exact ? RoundingMode.FLOOR : RoundingMode.CEILING)));
    }
    if (exact && known.fairParts() < rows.clusters()) {
      String warning =
          String.format(
              "The groups' sizes have the greatest common divisor %s, so exact fairness allows at"
                  + " most %s. For more, use -fairness proportional.",
              known.fairParts(), Numbers.count(known.fairParts(), "cluster"));
      tallies.set(0, tallies.get(0).withWarnings(List.of(warning)));
    }
    return tallies;
  }

  private static GroupCounts.Bound due(int members, Rows rows, double off, RoundingMode rounding) {
    BigDecimal times = BigDecimal.ONE.add(BigDecimal.valueOf(off));
    return size ->
        times
            .multiply(BigDecimal.valueOf((long) members * size))
            .divide(BigDecimal.valueOf(rows.count()), 0, rounding)
            .doubleValue();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    String slack = tolerance > 0 ? Numbers.format(100 * tolerance) + "% and " : "";
    return List.of(
        new Fact(
            "Fairness",
            "by '"
                + groups.column()
                + "', every cluster has the overall shares"
                + (exact ? " exactly" : ", to within " + slack + "rounding")));
  }
}
