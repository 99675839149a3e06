package cohort.report;

import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.pipeline.ConstraintPrices;
import java.util.OptionalDouble;

/** The report's section on what each constraint costs. */
public final class PriceTable {
  private PriceTable() {}

  public static Sections of(ConstraintPrices prices) {
    Sections sections = new Sections();
    sections.heading("What the constraints cost");
    if (prices.each().isEmpty()) {
      sections.fact("Prices", "none, as there is no constraint to leave out");
      return sections;
    }
    for (ConstraintPrices.Price price : prices.each()) {
      line(sections, price.constraint(), price.costWithout(), prices.cost());
    }
    if (prices.each().size() > 1) {
      line(sections, "All of them together", prices.withoutAny(), prices.cost());
    }
    sections.fact(
        "Note",
        "these are the costs that further searches found, so a small price may be only their luck."
            + " Constraints interact, and their prices need not add up");
    return sections;
  }

  private static void line(
      Sections sections, String constraint, OptionalDouble without, double cost) {
    if (without.isEmpty()) {
      sections.fact("Unknown", constraint + ". The run without it found no clustering");
    } else {
      double free = without.getAsDouble();
      sections.fact(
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
