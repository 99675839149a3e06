package cohort.report;

import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.pipeline.ConstraintPrices;
import java.util.OptionalDouble;

/** The report's section on what each constraint costs. */
public final class PriceTable {
  private PriceTable() {}

  public static Page of(ConstraintPrices prices) {
    Page page = new Page();
    page.heading("What the constraints cost");
    if (prices.each().isEmpty()) {
      page.fact("Prices", "none, as there is no constraint to leave out");
      return page;
    }
    for (ConstraintPrices.Price price : prices.each()) {
      line(page, price.constraint(), price.costWithout(), prices.cost());
    }
    if (prices.each().size() > 1) {
      line(page, "All of them together", prices.withoutAny(), prices.cost());
    }
    page.fact(
        "Note",
        "these are the costs that further searches found, so a small price may be only their luck."
            + " Constraints interact, and their prices need not add up");
    return page;
  }

  private static void line(Page page, String constraint, OptionalDouble without, double cost) {
    if (without.isEmpty()) {
      page.fact("Unknown", constraint + ". The run without it found no clustering");
    } else {
      double free = without.getAsDouble();
      page.fact(
          "Adds " + added(cost, free), constraint + ". Cost without: " + Numbers.format(free));
    }
  }

  /** By how much a cost exceeds the one without a constraint, such as "4.2%". */
  public static String added(double cost, double without) {
    if (without >= cost * (1 - Solution.ROUNDING)) {
      return "nothing";
    }
    return without > 0 ? Numbers.format(100 * (cost / without - 1), 2) + "%" : "all of the cost";
  }
}
