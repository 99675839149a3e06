package cohort.constraint;

import cohort.core.model.Limits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One side of the limits on a total, as it was asked for. */
public sealed interface Limit {
  Limit NONE = new None();

  /** What the released classes add when no limit is given; see {@link DefaultLimits}. */
  Limit DEFAULT = new Default();

  /** No limit. */
  record None() implements Limit {}

  /** The limit of {@link DefaultLimits}. */
  record Default() implements Limit {}

  /** Each site has its own limit in a column. */
  record BySite(Role role) implements Limit {}

  /** So many times an even share. For sizes it is rounded outwards to whole rows. */
  record Even(BigDecimal times) implements Limit {}

  /** One amount for all clusters, or a list with one for each. */
  record Given(List<Amount> amounts) implements Limit {
    /** Reads amounts with commas between them. */
    public static Optional<Given> parse(String text) {
      List<Optional<Amount>> parts = Arrays.stream(text.split(",", -1)).map(Amount::parse).toList();
      return parts.stream().allMatch(Optional::isPresent)
          ? Optional.of(new Given(parts.stream().map(Optional::orElseThrow).toList()))
          : Optional.empty();
    }

    public boolean isList() {
      return amounts.size() > 1;
    }

    public Limits of(BigDecimal total) {
      return new Limits(
          isList() ? Limits.Scope.BY_CLUSTER : Limits.Scope.ALL,
          amounts.stream().map(amount -> amount.of(total)).toList());
    }

    @Override
    public String toString() {
      return amounts.stream().map(Amount::toString).collect(Collectors.joining(","));
    }
  }
}
