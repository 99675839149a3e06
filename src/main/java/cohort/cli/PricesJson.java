package cohort.cli;

import cohort.pipeline.ConstraintPrices;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The JSON report's field "prices". A cost is null if its run found no clustering. */
record PricesJson(List<Price> each, @Nullable Double costWithoutAny) {
  record Price(String constraint, @Nullable Double costWithout) {}

  static PricesJson of(ConstraintPrices prices) {
    return new PricesJson(
        prices.each().stream()
            .map(price -> new Price(price.constraint(), orNull(price.costWithout())))
            .toList(),
        orNull(prices.withoutAny()));
  }

  private static @Nullable Double orNull(OptionalDouble cost) {
    return ClusterJson.finite(cost.orElse(Double.NaN));
  }
}
