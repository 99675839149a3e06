package cohort.report;

import cohort.core.model.Numbers;
import cohort.core.model.Proof;
import cohort.core.model.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** What a lower bound proves about a result, and how, in the words that every door uses. */
public final class ProofText {
  /**
   * Searches end within a few percent of the best known costs, so a gap above this share is mostly
   * the bound's.
   */
  private static final double WEAK_GAP = 0.1;

  private ProofText() {}

  /** The gap and the method in one sentence, and then any reason not to read too much into it. */
  public static String of(Result.Cost cost) {
    if (cost.bound().proof() == Proof.NONE) {
      return "No lower bound was computed.";
    }
    String clauses = clauses(cost);
    return Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1);
  }

  /** The same without the first capital, to follow the bound's value. */
  static String clauses(Result.Cost cost) {
    Solution.LowerBound bound = cost.bound();
    if (!statesGap(cost.value(), bound) && bound.proof() == Proof.FEATURES) {
      return "the bound may lie far below what is possible, so judge the groups by how much their"
          + " columns differ.";
    }
    String proved =
        gap(cost.value(), bound.value())
            + (bound.value() > 0 ? ", as proved by " + method(bound.proof()) + "." : ".");
    if (cost.gap() == 0) {
      return proved;
    }
    List<String> leftOut = bound.leftOut();
    return proved
        + (leftOut.isEmpty()
            ? ""
            : " The bound leaves out " + Numbers.list(leftOut) + ", and may be loose.")
        + (bound.value() <= 0 || cost.gap() > WEAK_GAP
            ? " The proof is weak here, which does not mean that the result is bad."
            : "");
  }

  /**
   * Whether the ratio to the bound is worth stating. Alike groups can cost many times a bound near
   * 0, and yet differ in no digit that matters.
   */
  static boolean statesGap(double cost, Solution.LowerBound bound) {
    return bound.proof() == Proof.FEATURES
        ? bound.gap(cost) <= WEAK_GAP
        : bound.value() > 0 || bound.value() == cost;
  }

  /** What a lower bound proves about a cost. */
  private static String gap(double cost, double lowerBound) {
    if (lowerBound == cost) {
      return "the result is optimal";
    }
    if (lowerBound <= 0) {
      return "the bound says nothing about the gap";
    }
    return "the cost is at most " + percent(cost / lowerBound - 1) + " above the best possible";
  }

  /** A gap in percent. It is rounded up, so that it claims no more than was proved. */
  static String percent(double gap) {
    return gap == 0
        ? "0%"
        : BigDecimal.valueOf(100 * gap)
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
