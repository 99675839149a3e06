package cohort.api;

import cohort.core.model.Numbers;
import cohort.report.BrokenRule;
import java.util.List;
import java.util.Locale;

/** What a clustering breaks of one rule, counted from the data and the labels. */
public final class Broken {
  private final Rule rule;
  private final double amount;
  private final double lowerBound;
  private final List<Place> places;

  /**
   * One place where a rule breaks.
   *
   * @param amount what it adds to the rule's amount
   * @param rows the rows that it is about; none for a limit on a cluster
   * @param clusters the label of each of those rows, or the one cluster that is outside a limit
   * @param text the same for people to read
   */
  public record Place(double amount, List<Integer> rows, List<Integer> clusters, String text) {}

  Broken(BrokenRule counted) {
    rule = Rule.valueOf(counted.rule().toUpperCase(Locale.ROOT).replace('-', '_'));
    lowerBound = counted.lowerBound();
    amount = counted.amount();
    places =
        counted.breaches().stream()
            .map(
                breach ->
                    new Place(
                        breach.amount(),
                        breach.rows(),
                        breach.clusters(),
                        breach.text().in(Wording.CLUSTERING)))
            .toList();
  }

  /** The rule, which also says what the amount counts. */
  public Rule rule() {
    return rule;
  }

  /** How much is broken, including what lies within the allowance. */
  public double amount() {
    return amount;
  }

  /**
   * How much the best clustering breaks at least, given the more important rules. It equals the
   * {@link #amount} if that is proved to be the least, and is NaN if no bound was computed.
   */
  public double lowerBound() {
    return lowerBound;
  }

  /** Every place where it breaks. */
  public List<Place> places() {
    return places;
  }

  /** The rule and the amount, for people to read. */
  @Override
  public String toString() {
    return rule + ": " + Numbers.format(amount);
  }
}
