package cohort.core.certify;

import cohort.core.work.Indices;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A basis of the simplex method, with its inverse in full: one variable for each equation. */
final class Basis {
  private int[] variables = new int[0];

  /** By slot, and then by equation. */
  private double[][] inverse = new double[0][];

  int size() {
    return variables.length;
  }

  int variable(int slot) {
    return variables[slot];
  }

  /** The slot of a variable, or -1. */
  int slot(int variable) {
    return Indices.find(variables, variable);
  }

  /** The multiples of the equations that isolate a slot's variable. */
  double[] row(int slot) {
    return inverse[slot];
  }

  /** The values of the basic variables that give this right-hand side. */
  double[] solve(double[] sides) {
    double[] values = new double[size()];
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] = VectorMath.dot(inverse[slot], sides);
    }
    return values;
  }

  /** The multiples of the equations that give each basic variable this coefficient. */
  double[] combine(double[] bySlot) {
    double[] multiples = new double[size()];
    for (int slot = 0; slot < multiples.length; slot++) {
      VectorMath.add(multiples, bySlot[slot], inverse[slot]);
    }
    return multiples;
  }

  /** Puts a variable with these coefficients in a slot. */
  void exchange(int slot, int variable, double[] coefficients) {
    double[] solved = solve(coefficients);
    double[] pivot = inverse[slot];
    for (int equation = 0; equation < pivot.length; equation++) {
      pivot[equation] /= solved[slot];
    }
    for (int other = 0; other < solved.length; other++) {
      if (other != slot && solved[other] != 0) {
        VectorMath.add(inverse[other], -solved[other], pivot);
      }
    }
    variables[slot] = variable;
  }

  /**
   * Adds an equation with these coefficients of the basic variables. Its slack, which has -1 in it
   * and nothing elsewhere, becomes basic.
   */
  void extend(double[] bySlot, int slack) {
    int size = size();
    double[] last = Arrays.copyOf(combine(bySlot), size + 1);
    last[size] = -1;
    double[][] grown = new double[size + 1][];
    Arrays.setAll(grown, slot -> slot == size ? last : Arrays.copyOf(inverse[slot], size + 1));
    inverse = grown;
    variables = Indices.concat(variables, slack);
  }

  /** Removes an equation whose slack is in that slot, and renumbers the other variables. */
  void shrink(int equation, int slot, IntUnaryOperator renumbered) {
    int[] slots = Indices.allBut(size(), slot);
    int[] equations = Indices.allBut(size(), equation);
    double[][] smaller = new double[slots.length][];
    Arrays.setAll(smaller, i -> Indices.pick(inverse[slots[i]], equations));
    inverse = smaller;
    variables = Arrays.stream(Indices.pick(variables, slots)).map(renumbered).toArray();
  }
}
