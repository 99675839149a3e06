package cohort.passes;

import cohort.core.work.Selection;
import java.io.Serializable;

/**
 * Measures one row after another at priced centres. It keeps what it found out about the last row,
 * so that the hot loop of a pass allocates little, and each thread needs its own.
 */
final class Appraiser implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The lowest grade is for margins below 2 to the minus this power of a typical cost. */
  private static final int DOUBLINGS_BELOW_TYPICAL = 12;

  /** The bits of a double below its exponent and the first two of its mantissa. */
  private static final int FINE_BITS = 50;

  /** Loads below a quarter of the mean are not told apart. */
  private static final int LIGHTEST = -2;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  final PricedCentres priced;
  final LinearForms forms;
  final RoleColumns roles;
  private final double typicalCost;
  private final Landmarks centres;

  /** The prices by form and then by cluster, so that the inner loop is dense. */
  private final double[][] prices;

  final double[] lengths;
  final double[] amounts;
  final double[] charges;
  double weight;

  Appraiser(PricedCentres priced, LinearForms forms, RoleColumns roles, double typicalCost) {
    this.priced = priced;
    this.forms = forms;
    this.roles = roles;
    this.typicalCost = typicalCost;
    centres = new Landmarks(priced.rule().geometry(), Row.positions(priced.centres()));
    prices = new double[forms.count()][priced.width()];
    for (int form = 0; form < prices.length; form++) {
      for (int cluster = 0; cluster < priced.width(); cluster++) {
        prices[form][cluster] = priced.prices()[cluster][form];
      }
    }
    lengths = new double[priced.clusters()];
    amounts = new double[forms.count()];
    charges = new double[priced.width()];
  }

  Appraiser copy() {
    return new Appraiser(priced, forms, roles, typicalCost);
  }

  /** Measures a row, and returns its finest kind. */
  Kind appraise(Row row) {
    CostRule rule = priced.rule();
    weight = rule.weight(row, roles);
    centres.lengthsTo(row, lengths);
    forms.amounts(row, amounts);
    charges[charges.length - 1] = 0;
    for (int cluster = 0; cluster < lengths.length; cluster++) {
      charges[cluster] = rule.paid(weight, lengths[cluster]);
    }
    for (int form = 0; form < amounts.length; form++) {
      double[] price = prices[form];
      double amount = amounts[form];
      for (int cluster = 0; cluster < charges.length; cluster++) {
        charges[cluster] += amount * price[cluster];
      }
    }
    int first = Selection.least(charges);
    int second = bestBesides(first);
    return new Kind(
        hash(false),
        hash(true),
        first,
        second,
        grade(charges[second] - charges[first]),
        (isPenalised(first) ? 1 : 0) + (isPenalised(second) ? 2 : 0));
  }

  /** The cluster that charges the last row least, apart from one; that one if there is no other. */
  int bestBesides(int excluded) {
    double own = charges[excluded];
    charges[excluded] = Double.POSITIVE_INFINITY;
    int best = Selection.least(charges);
    charges[excluded] = own;
    return best;
  }

  private boolean isPenalised(int cluster) {
    return cluster < lengths.length && priced.rule().penalty(lengths[cluster]) > 0;
  }

  /** The bits of a double rise with its logarithm, and are the same on every machine. */
  private int grade(double margin) {
    long steps =
        (Double.doubleToLongBits(margin) - Double.doubleToLongBits(typicalCost)) >> FINE_BITS;
    return (int)
        Math.max(0, Math.min((1 << Kind.GRADE_BITS) - 1, steps + 4 * DOUBLINGS_BELOW_TYPICAL));
  }

  private long hash(boolean ofLoads) {
    long hash = 0;
    for (int place = 1; place < amounts.length; place++) {
      LinearForms.Form form = forms.get(place);
      if (form.isLoad() == ofLoads) {
        int value =
            ofLoads
                ? Math.max(LIGHTEST, Math.getExponent(amounts[place] / form.typical()))
                : amounts[place] == form.perRow() ? 0 : 1;
        hash = Long.rotateLeft((hash + value + 1) * MIXER, 29);
      }
    }
    return hash;
  }
}
