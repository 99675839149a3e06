package cohort.core.certify;

import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One site's linear programme: the shares of its items, each from 0 to 1, that cost least under the
 * cluster's rules. It is solved for its {@link Prices}, and no bound depends on their being right.
 *
 * <p>The method is the dual simplex with the bound-flipping ratio test, so that a single limit
 * takes one weighted median. Rules join as equations when they are broken, and leave when they are
 * slack. Each has a slack in three pieces: below its lower end, between the ends, and above. All
 * variables are then bounded, so any basis is a start, and the last serves for the next costs.
 */
final class SiteProgram {
  private static final int PIECES = 3;
  private static final int BETWEEN = 1;

  /** A step takes time for each equation, so further broken rules are left without a price. */
  private static final int MOST_EQUATIONS = 48;

  /** Keeping the worst rules often mends the others. */
  private static final int JOINING_AT_ONCE = 3;

  /** Ties could make the steps go round in a circle. */
  private static final int MOST_STEPS = 4 * MOST_EQUATIONS;

  /** The penalty of a hard rule, in largest costs. It is reached only where none can hold. */
  private static final double HARD = 1e6;

  private static final double TOLERANCE = 1e-9;

  /** A rule in its unit: the amounts' total, less the pieces of its slack, is the floor. */
  private record Equation(int number, Rule rule, double[] amounts, double floor, double[] widths) {}

  /** The best shares that were found, their prices, and the work that it took. */
  record Solved(ClusterRules.Taken taken, Prices prices, long work) {}

  private final ClusterRules rules;
  private final Column column;
  private final int items;
  private final List<Equation> equations = new ArrayList<>();
  private final Basis basis = new Basis();

  SiteProgram(ClusterRules rules, Column column) {
    this.rules = rules;
    this.column = column;
    items = column.length();
  }

  /** Each item costs what it pays, less its multiplier. */
  Solved solve(double[] multipliers) {
    return new Steps(multipliers).run();
  }

  private int piece(int equation, int piece) {
    return items + PIECES * equation + piece;
  }

  private double width(int variable) {
    int slack = variable - items;
    return slack < 0 ? 1 : equations.get(slack / PIECES).widths[slack % PIECES];
  }

  private double coefficient(int equation, int variable) {
    if (variable < items) {
      return equations.get(equation).amounts[variable];
    }
    return (variable - items) / PIECES == equation ? -1 : 0;
  }

  private Equation equation(int number) {
    Rule rule = rules.get(number);
    double[] amounts = new double[items];
    rule.addTo(amounts, column.items(), 1 / rule.unit());
    double least = rule.ends().least().applyAsDouble(column.site()) / rule.unit();
    double most = rule.ends().most().applyAsDouble(column.site()) / rule.unit();
    // No total comes near the outer ends of the pieces, so none of those gets a price.
    double far = items + 1;
    least = Math.max(least, Math.min(-far, most));
    most = Math.max(least, Math.min(most, far));
    double floor = Math.min(least, -far) - 1;
    double[] widths = {least - floor, most - least, Math.max(far - most, 0) + 1};
    return new Equation(number, rule, amounts, floor, widths);
  }

  /** The state of one solve. */
  private final class Steps {
    private final double[] costs = new double[items];
    private final double hard;

    /** By variable: its reduced cost, and its value unless it is basic. */
    private double[] reduced = costs;

    private double[] values = costs;

    /** By equation, what the basic variables have to make up. */
    private double[] sides = new double[0];

    private long work;

    Steps(double[] multipliers) {
      double largest = 0;
      for (int item = 0; item < items; item++) {
        costs[item] = column.costs()[item] - multipliers[column.items()[item]];
        double size = Math.abs(costs[item]);
        largest = size > largest ? size : largest;
      }
      hard = HARD * largest;
    }

    Solved run() {
      start(new double[0]);
      for (int step = 0; ; step++) {
        if (step < MOST_STEPS && pivot()) {
          continue;
        }
        ClusterRules.Taken taken = taken();
        work += 150 + 2L * items + taken.items().length * rules.workPerItem();
        int[] broken = rules.broken(taken, column.site(), this::isLeftOut);
        if (broken.length == 0 || step >= MOST_STEPS || !join(broken)) {
          return new Solved(taken, prices(), work);
        }
      }
    }

    private boolean isLeftOut(int number) {
      for (Equation equation : equations) {
        if (equation.number == number) {
          return false;
        }
      }
      return true;
    }

    private double cost(int variable) {
      if (variable < items) {
        return costs[variable];
      }
      Rule rule = equations.get((variable - items) / PIECES).rule;
      double penalty = rule.ends().penalty();
      return ((variable - items) % PIECES - BETWEEN)
          * (Double.isFinite(penalty) ? penalty * rule.unit() : hard);
    }

    /** Puts each variable at the end that its reduced cost favours, or else where it was. */
    private void start(double[] before) {
      int count = equations.size();
      double[] basic = new double[count];
      for (int slot = 0; slot < count; slot++) {
        basic[slot] = -cost(basis.variable(slot));
      }
      reduced = combination(basis.combine(basic));
      values = new double[reduced.length];
      for (int variable = 0; variable < values.length; variable++) {
        reduced[variable] += cost(variable);
        boolean high = variable < before.length ? before[variable] > 0 : reduced[variable] < 0;
        values[variable] = high ? width(variable) : 0;
      }
      for (int slot = 0; slot < count; slot++) {
        reduced[basis.variable(slot)] = 0;
        values[basis.variable(slot)] = 0;
      }
      sides = new double[count];
      for (int equation = 0; equation < count; equation++) {
        sides[equation] =
            equations.get(equation).floor - VectorMath.dot(equations.get(equation).amounts, values);
        for (int piece = 0; piece < PIECES; piece++) {
          sides[equation] += values[piece(equation, piece)];
        }
      }
      work += (4L + count) * (items + 2L * count);
    }

    /** Each variable's coefficient in a sum of multiples of the equations. */
    private double[] combination(double[] multiples) {
      double[] sum = new double[piece(multiples.length, 0)];
      for (int equation = 0; equation < multiples.length; equation++) {
        double times = multiples[equation];
        double[] amounts = equations.get(equation).amounts;
        for (int item = 0; item < amounts.length && times != 0; item++) {
          sum[item] += times * amounts[item];
        }
        Arrays.fill(sum, piece(equation, 0), piece(equation, PIECES), -times);
      }
      return sum;
    }

    /**
     * Takes the basic variable that lies furthest outside its range to its end, if there is one.
     */
    private boolean pivot() {
      double[] basic = basis.solve(sides);
      int leaving = -1;
      double steepest = 0;
      double excess = 0;
      for (int slot = 0; slot < basic.length; slot++) {
        double beyond =
            basic[slot] - Math.max(0, Math.min(width(basis.variable(slot)), basic[slot]));
        if (Math.abs(beyond) > TOLERANCE) {
          double steep = beyond * beyond / VectorMath.dot(basis.row(slot), basis.row(slot));
          if (steep > steepest) {
            steepest = steep;
            leaving = slot;
            excess = beyond;
          }
        }
      }
      return leaving >= 0 && exchange(leaving, excess);
    }

    private boolean exchange(int slot, double excess) {
      work += 100 + (12L + basis.size() / 2) * items + 4L * basis.size() * (basis.size() + 10);
      double sign = Math.signum(excess);
      double[] slopes = combination(basis.row(slot));
      int left = basis.variable(slot);
      for (int other = 0; other < basis.size(); other++) {
        slopes[basis.variable(other)] = 0;
      }
      int entering = flipUpTo(slopes, sign, Math.abs(excess));
      if (entering < 0) {
        return false;
      }
      slopes[left] = 1;
      VectorMath.add(reduced, -reduced[entering] / slopes[entering], slopes);
      reduced[entering] = 0;
      set(entering, 0);
      set(left, excess > 0 ? width(left) : 0);
      double[] coefficients = new double[basis.size()];
      Arrays.setAll(coefficients, equation -> coefficient(equation, entering));
      basis.exchange(slot, entering, coefficients);
      return true;
    }

    /**
     * Moves the variables that take up an excess most cheaply to their other ends, and returns the
     * one that has to go only part of the way; -1 if rounding has left none.
     */
    private int flipUpTo(double[] slopes, double sign, double excess) {
      int[] movable = new int[slopes.length];
      double[] ratios = new double[slopes.length];
      double[] weights = new double[slopes.length];
      int count = 0;
      for (int variable = 0; variable < slopes.length; variable++) {
        double relief = (values[variable] > 0 ? -sign : sign) * slopes[variable];
        if (relief > TOLERANCE && width(variable) > 0) {
          movable[count] = variable;
          ratios[count] = Math.abs(reduced[variable]) / relief;
          weights[count++] = relief * width(variable);
        }
      }
      if (count == 0) {
        return -1;
      }
      double last =
          Selection.weighted(
              Arrays.copyOf(ratios, count), Arrays.copyOf(weights, count), count, excess);
      double open = excess;
      for (int i = 0; i < count; i++) {
        if (ratios[i] < last) {
          open -= weights[i];
          flip(movable[i]);
        }
      }
      int entering = -1;
      for (int i = 0; i < count && (open > 0 || entering < 0); i++) {
        if (ratios[i] == last) {
          if (entering >= 0) {
            flip(entering);
          }
          entering = movable[i];
          open -= weights[i];
        }
      }
      return entering;
    }

    private void flip(int variable) {
      set(variable, width(variable) - values[variable]);
    }

    private void set(int variable, double value) {
      for (int equation = 0; equation < sides.length; equation++) {
        sides[equation] -= coefficient(equation, variable) * (value - values[variable]);
      }
      values[variable] = value;
    }

    /** Makes equations of the first of the rules, in place of the slack ones, if there is room. */
    private boolean join(int[] broken) {
      for (int equation = equations.size() - 1; equation >= 0; equation--) {
        int slack = piece(equation, BETWEEN);
        if (basis.slot(slack) >= 0) {
          basis.shrink(
              equation, basis.slot(slack), other -> other > slack ? other - PIECES : other);
          equations.remove(equation);
          work += 10L * basis.size() * basis.size();
        }
      }
      int joining = Math.min(MOST_EQUATIONS - equations.size(), JOINING_AT_ONCE);
      for (int number : Arrays.copyOf(broken, Math.min(broken.length, joining))) {
        int equation = equations.size();
        equations.add(equation(number));
        double[] basic = new double[equation];
        Arrays.setAll(basic, slot -> coefficient(equation, basis.variable(slot)));
        basis.extend(basic, piece(equation, BETWEEN));
        work += 100 + 3L * items + 3L * equation * equation;
      }
      start(Arrays.copyOf(values, items));
      return joining > 0;
    }

    private ClusterRules.Taken taken() {
      double[] shares = Arrays.copyOf(values, items);
      double[] basic = basis.solve(sides);
      for (int slot = 0; slot < basic.length; slot++) {
        if (basis.variable(slot) < items) {
          shares[basis.variable(slot)] = Math.max(0, Math.min(1, basic[slot]));
        }
      }
      int[] taken = new int[items];
      int count = 0;
      for (int item = 0; item < items; item++) {
        taken[count] = column.items()[item];
        shares[count] = shares[item];
        count += shares[item] > 0 ? 1 : 0;
      }
      return new ClusterRules.Taken(Arrays.copyOf(taken, count), Arrays.copyOf(shares, count));
    }

    private Prices prices() {
      List<Rule> priced = new ArrayList<>();
      double[] prices = new double[equations.size()];
      for (int equation = 0; equation < prices.length; equation++) {
        Rule rule = equations.get(equation).rule;
        double penalty = rule.ends().penalty();
        double price = -reduced[piece(equation, BETWEEN)] / rule.unit();
        price = Math.max(-penalty, Math.min(penalty, price));
        if (price != 0 && Double.isFinite(price * rule.ends().priced(price, column.site()))) {
          prices[priced.size()] = price;
          priced.add(rule);
        }
      }
      return new Prices(priced, Arrays.copyOf(prices, priced.size()));
    }
  }
}
