package cohort.core.certify;

import java.util.List;

/**
 * A site's dual prices on some of its rules. A positive one stands for the rule's upper end, and a
 * negative one for its lower end. That end is finite, and no price is larger than its penalty.
 */
record Prices(List<Rule> rules, double[] values) {
  static final Prices NONE = new Prices(List.of(), new double[0]);

  /** What each item of the column pays with its amounts priced in. It must not be changed. */
  double[] costs(Column column) {
    double[] priced = rules.isEmpty() ? column.costs() : column.costs().clone();
    for (int i = 0; i < values.length; i++) {
      rules.get(i).addTo(priced, column.items(), values[i]);
    }
    return priced;
  }

  /** The work of that. */
  long work(Column column) {
    long work = 0;
    for (Rule rule : rules) {
      work += rule instanceof Rule.Tie tie ? 10L * tie.items().length : column.length();
    }
    return work;
  }

  /** The sum of each price times its end. */
  double worth(int site) {
    double worth = 0;
    for (int i = 0; i < values.length; i++) {
      worth += values[i] * rules.get(i).ends().priced(values[i], site);
    }
    return worth;
  }

  /** The sum of the sizes of all terms that the prices can add to an offer. */
  double mass(int site) {
    double mass = 0;
    for (int i = 0; i < values.length; i++) {
      Rule rule = rules.get(i);
      mass += Math.abs(values[i]) * (rule.mass() + Math.abs(rule.ends().priced(values[i], site)));
    }
    return mass;
  }
}
