package cohort.core.assign.general;

import cohort.core.model.Resource;
import cohort.core.model.Units;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * What a load with many digits lost in becoming whole units. Its limits in units are tightened to
 * be safe, so a total that misses them narrowly may still fit, which these remainders decide.
 */
final class RoundedLoad {
  private final Resource resource;
  private final int decimals;
  private final long margin;
  private final BigDecimal[] remainders;

  RoundedLoad(Resource resource, Units units, Items items) {
    this.resource = resource;
    decimals = units.decimals();
    margin = units.margin();
    remainders = new BigDecimal[items.count()];
    Arrays.fill(remainders, BigDecimal.ZERO);
    for (int row = 0; row < units.amounts().length; row++) {
      BigDecimal lost =
          BigDecimal.valueOf(resource.amounts().of(row))
              .subtract(BigDecimal.valueOf(units.amounts()[row], decimals));
      remainders[items.of(row)] = remainders[items.of(row)].add(lost);
    }
  }

  /** Whether a total that misses its limit by so many units may keep it in truth. */
  boolean isInDoubt(double excess) {
    return Math.abs(excess) <= 2.0 * (double) margin + 1;
  }

  /** In the load's own unit, and zero for {@link Placement#NONE}. */
  BigDecimal remainder(int item) {
    return item == Placement.NONE ? BigDecimal.ZERO : remainders[item];
  }

  /** Whether these units and remainders add up to a total within the exact limits. */
  boolean fits(double units, BigDecimal remainder, int entry, int site) {
    BigDecimal total = BigDecimal.valueOf((long) units, decimals).add(remainder);
    return resource.least().at(entry, site).compareTo(total) <= 0
        && total.compareTo(resource.most().at(entry, site)) <= 0;
  }
}
