package cohort.core.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A rule that may break. Its primitives say how the amount broken is counted:
 *
 * <ul>
 *   <li>resources and shares: what lies outside the limits, in the resource's unit or in rows;
 *   <li>sets that are together: their places less one, where staying out is a place;
 *   <li>sets that are apart: their clustered rows less their clusters;
 *   <li>friends: the rows without one;
 *   <li>targets: the clustered rows away from their target's cluster;
 *   <li>a reach: the weight of the rows that stay out, if they are more than its outliers. The
 *       model itself must then have that reach, and let any rows stay out.
 * </ul>
 *
 * <p>Each link counts with its weight.
 *
 * @param name what messages call it
 * @param allowance up to this amount a breach counts as none
 */
public record Wish(String name, double allowance, Primitives rules) {
  /** The clusters that rows should stay in, if it is about those. */
  public Optional<Payment.Targets> pins() {
    return rules.payment() instanceof Payment.Targets targets
        ? Optional.of(targets)
        : Optional.empty();
  }

  /** Whether it is about the rows that no centre serves. */
  public boolean isCoverage() {
    return rules.reach().isPresent();
  }

  /** Whether breaking none of it is the same as keeping its primitives. */
  public boolean canBeHard() {
    return pins().isEmpty()
        && !isCoverage()
        && Stream.of(rules.together(), rules.apart(), rules.friends())
            .flatMap(List::stream)
            .allMatch(link -> link.weight() > 0);
  }

  Wish atSites(int[] sites) {
    return new Wish(name, allowance, rules.atSites(sites));
  }
}
