package cohort.report;

import cohort.core.model.Numbers;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** What a lower bound proves about a result, and how, in the words that every door uses. */
public final class ProofText {
  /**
   * Searches end within a few percent of the best known costs, so a gap above this share is mostly
   * the bound's.
   */
  private static final double CLOSE_GAP = 0.1;

  /** One millionth. Further zeros would tell a reader nothing. */
  private static final BigDecimal SMALLEST_PERCENT = new BigDecimal("0.0001");

  private ProofText() {}

  /** What the bound proves and by which method, or that it is too loose to prove much. */
  public static String of(Result result) {
    if (result.cost().bound().proof() == Proof.NONE) {
      return "No lower bound was computed.";
    }
    String clauses = clauses(result);
    return Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1);
  }

  /** The same without the first capital, to follow the bound's value. */
  static String clauses(Result result) {
    Result.Cost cost = result.cost();
    Solution.LowerBound bound = cost.bound();
    String method = method(bound.proof());
    String leftOut =
        bound.leftOut().isEmpty() || cost.gap() == 0
            ? ""
            : " The bound leaves out " + Numbers.list(bound.leftOut()) + ".";
    if (!isClose(cost.value(), bound)) {
      return (result.isScored()
              ? "the plan may be far from the best, or the bound may be loose."
              : "no close proof was found, which says nothing against the result.")
          + (bound.value() > 0 ? " The method was " + method + "." : "")
          + leftOut;
    }
    boolean unproved = result.broken().stream().anyMatch(BrokenRule::mayBreakLess);
    String optimal = unproved ? "the best clustering costs no less" : "the result is optimal";
    return (cost.gap() == 0
            ? optimal
            : "the cost is at most " + percent(cost.gap()) + " above the best possible")
        + (bound.value() > 0 ? ", as proved by " + method + "." : ".")
        + (unproved ? " Another clustering may break less of the wishes." : "")
        + leftOut;
  }

  /** Whether the ratio to the bound is worth stating. */
  static boolean isClose(double cost, Solution.LowerBound bound) {
    return bound.value() >= 0 && bound.gap(cost) <= CLOSE_GAP;
  }

  /** A gap in percent. It is rounded up, so that it claims no more than was proved. */
  static String percent(double gap) {
    return gap == 0
        ? "0%"
        : BigDecimal.valueOf(100 * gap)
                .max(SMALLEST_PERCENT)
                .round(new MathContext(2, RoundingMode.CEILING))
                .toPlainString()
            + "%";
  }

  private static String method(Proof proof) {
    return switch (proof) {
      case NONE -> "nothing";
      case ENUMERATION -> "trying every possibility";
      case LAGRANGIAN -> "pricing the rows against every possible centre";
      case THRESHOLDS -> "ruling out smaller radii";
      case CELLS -> "pricing the rows against cells that cover every possible mean";
      case SEMIDEFINITE -> "a semidefinite relaxation";
      case PARTS -> "adding up the bounds of disjoint parts of the table";
      case PRINCIPAL_AXES -> "the spread that so few means cannot remove";
      case NEIGHBOURS -> "the nearest rows that could make up each row's cluster";
      case FEATURES -> "whole counts and extreme values, column by column";
    };
  }
}
