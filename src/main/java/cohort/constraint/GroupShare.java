package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Infeasible;
import cohort.core.model.Label;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.model.Ratio;
import cohort.core.model.Refusal;
import cohort.core.model.Share;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Limits in percent on one group's share of every cluster, without rounding. */
public record GroupShare(String column, String value, BigDecimal least, BigDecimal most)
    implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(new Role(column, "-share"));
  }

  private String name() {
    return "the share of " + column + "=" + value;
  }

  /** The rows with the value form the first group, and all others the second. */
  private Groups split(Rows rows) {
    Role role = roles().get(0);
    Groups all = rows.values(role);
    // A number may be typed in another way than the table writes it.
    String written =
        rows.column(role).isCoded()
            ? value
            : Numbers.decimal(value)
                .map(number -> rows.column(role).text(number.doubleValue()))
                .orElse(value);
    int group = all.names().indexOf(written);
    if (group < 0) {
      throw unknownAmong(all.names());
    }
    return new Groups(
        Arrays.stream(all.ofRow()).map(own -> own == group ? 0 : 1).toArray(),
        List.of(value, "not " + value));
  }

  private Refusal unknownAmong(List<String> values) {
    return new Refusal(
        "-share names the value '%s', which no row has in column '%s'; its values are %s.",
        value, column, Numbers.list(values));
  }

  /** Refuses limits that are the wrong way round. */
  private Label checkedLabel() {
    Label label = new Label(name(), "-share");
    if (least.compareTo(most) > 0) {
      throw Infeasible.because(
          List.of(label),
          "%s must be at least %s%% and at most %s%%; put the smaller limit first.",
          name(),
          least,
          most);
    }
    return label;
  }

  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(this::compileTotals);
  }

  private void compileTotals(TotalLimits.Builder limits) {
    Role role = roles().get(0);
    List<String> values = limits.table.values(role);
    // A number may be typed in another way than the table writes it.
    String written =
        values.contains(value)
            ? value
            : Numbers.decimal(value)
                .map(number -> Numbers.format(number.doubleValue(), 17))
                .orElse(value);
    if (!values.contains(written)) {
      throw unknownAmong(values);
    }
    limits.limit(
        new TotalLimits.OnShare(
            checkedLabel(),
            name(),
            Tally.Measure.PERCENT,
            Quantity.group(role, written),
            Ratio.of(least.movePointLeft(2)),
            Ratio.of(most.movePointLeft(2)),
            false));
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.limit(
        new Share(
            checkedLabel(),
            split(rows),
            0,
            Ratio.of(least.movePointLeft(2)),
            Ratio.of(most.movePointLeft(2)),
            false));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    GroupCounts counts = new GroupCounts(split(rows), clusters);
    Tally inRows =
        counts.tally(
            name(),
            0,
            size -> rows(least, size, RoundingMode.CEILING),
            size ->
                most.intValue() == 100
                    ? Double.POSITIVE_INFINITY
                    : rows(most, size, RoundingMode.FLOOR));
    List<Tally.Value> percent =
        IntStream.range(0, clusters.count())
            .mapToObj(
                cluster ->
                    new Tally.Value(
                        100 * inRows.values().get(cluster).value() / counts.size(cluster),
                        least.doubleValue(),
                        most.doubleValue()))
            .toList();
    return List.of(
        new Tally(
            name(), Tally.Measure.PERCENT, percent, inRows.holds(), inRows.binds(), List.of()));
  }

  private static double rows(BigDecimal percent, int size, RoundingMode rounding) {
    return percent
        .multiply(BigDecimal.valueOf(size))
        .movePointLeft(2)
        .setScale(0, rounding)
        .doubleValue();
  }

  @Override
  public Optional<Rule> rule() {
    return Optional.of(Rule.SHARE);
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    GroupCounts counts = new GroupCounts(split(rows), clusters);
    List<Breach> breaches = new ArrayList<>();
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      BigDecimal percent = BigDecimal.valueOf(counts.size(cluster)).movePointLeft(2);
      Breach.ofLimit(
              name(),
              clusters,
              cluster,
              BigDecimal.valueOf(counts.count(cluster, 0)),
              least.multiply(percent),
              most.multiply(percent),
              " of " + Numbers.count(counts.size(cluster), "row"))
          .ifPresent(breaches::add);
    }
    return breaches;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Share",
            column
                + "="
                + value
                + " is from "
                + new Amount(least, true)
                + " to "
                + new Amount(most, true)
                + " of every cluster"));
  }
}
