package cohort.api;

import cohort.constraint.Amount;
import cohort.constraint.Limit.BySite;
import cohort.constraint.Limit.Given;
import cohort.constraint.Role;
import java.util.Arrays;
import java.util.List;

/** A minimum or a maximum for a {@link Total}, where one number for all clusters will not do. */
public final class Limit {
  static final Limit NONE = new Limit(cohort.constraint.Limit.NONE, true);

  private final cohort.constraint.Limit limit;
  private final boolean whole;

  private Limit(cohort.constraint.Limit limit, boolean whole) {
    this.limit = limit;
    this.whole = whole;
  }

  /** One amount for all clusters, or one for each cluster in turn. */
  public static Limit of(double... amounts) {
    return given(
        Arrays.stream(amounts)
            .mapToObj(amount -> new Amount(Arguments.amount(amount, "A limit"), false))
            .toList());
  }

  /** One percentage of the table's total for all clusters, or one for each cluster in turn. */
  public static Limit percent(double... percentages) {
    return given(
        Arrays.stream(percentages)
            .mapToObj(percent -> new Amount(Arguments.percent(percent, "A limit"), true))
            .toList());
  }

  /** Each site's own limit, from a column. The centres are then rows, and never means. */
  public static Limit perSite(String column) {
    return new Limit(new BySite(new Role(Arguments.column(column), "Limit.perSite")), true);
  }

  private static Limit given(List<Amount> amounts) {
    Arguments.atLeast(1, amounts.size(), "The number of amounts in a limit");
    return new Limit(new Given(amounts), amounts.stream().allMatch(Amount::isWhole));
  }

  cohort.constraint.Limit onLoad() {
    return limit;
  }

  cohort.constraint.Limit onRows() {
    Arguments.check(whole, "A limit on the size", limit, "whole numbers of rows, or Limit.percent");
    return limit;
  }
}
