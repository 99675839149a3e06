package cohort.constraint;

import cohort.core.model.Numbers;
import cohort.core.model.OverlapRule;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minimum size that is relaxed as in Arutyunova and Schmidt (2021): rows may count in several
 * clusters, or else a share of the minimum is enough.
 */
public record WeakMinimum(Total size, OverlapRule overlapRule) implements Constraint {
  /** A sum of shares is off by rounding, so it is compared to this many decimal places. */
  private static final int DECIMALS = 6;

  @Override
  public List<Role> roles() {
    return size.roles();
  }

  @Override
  public Constraint withoutDefaults() {
    return new WeakMinimum(size.withoutDefaults(), overlapRule);
  }

  @Override
  public int listedClusters() {
    return size.listedClusters();
  }

  private Total.Resolved relaxed(Total.Resolved full) {
    BigDecimal share =
        BigDecimal.valueOf(
            overlapRule.mode() == OverlapRule.Mode.NONE ? overlapRule.parameter() : 1);
    return new Total.Resolved(
        full.amounts(),
        full.least().map(rows -> rows.multiply(share).setScale(0, RoundingMode.CEILING)),
        full.most());
  }

  @Override
  public Optional<String> optionOnCentres() {
    return Optional.of("-overlap");
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Total.Resolved full = size.resolve(rows);
    primitives
        .limit(new Resource(size.label(), full.amounts(), relaxed(full).least(), full.most()))
        .pay(new Payment.Borrowing(overlapRule, full.least()));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    double[] uses = new double[rows.count()];
    Set<List<Integer>> seen = new HashSet<>();
    clusters.memberships().forEach((row, cluster, amount) -> uses[row] += amount);
    long overused =
        clusters.memberships().shares().stream()
            .filter(share -> share.amount() > 1 || !seen.add(List.of(share.row(), share.cluster())))
            .count();
    long misused =
        IntStream.range(0, uses.length)
            .filter(
                row ->
                    clusters.labels()[row] >= 0
                        && (uses[row] < 1 - 1e-12 || uses[row] > overlapRule.mostUses() + 1e-12))
            .count();
    BigDecimal[] totals =
        Arrays.stream(clusters.memberships().totals())
            .mapToObj(total -> BigDecimal.valueOf(total).setScale(DECIMALS, RoundingMode.HALF_UP))
            .toArray(BigDecimal[]::new);
    return List.of(
        new TotalRecount(size, relaxed(size.resolve(rows)), clusters).tally(totals),
        Tally.ofFaults("rows that count too often or too seldom", overused + misused, false));
  }

  @Override
  public List<Fact> describe(Rows rows) {
    String overlap =
        switch (overlapRule.mode()) {
          case ANY -> "a row may count in any number of clusters, and pays in each";
          case TWO -> "a row may count in two clusters, and pays in both";
          case FRACTIONAL ->
              "a row may count up to "
                  + Numbers.format(overlapRule.mostUses())
                  + " times, and pays for each share";
          case NONE ->
              "none; instead a cluster needs only "
                  + Numbers.format(overlapRule.parameter())
                  + " of the minimum";
        };
    return Stream.concat(size.describe(rows).stream(), Stream.of(new Fact("Overlap", overlap)))
        .toList();
  }
}
