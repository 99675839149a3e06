package cohort.core.model;

import cohort.core.work.Indices;
import java.math.BigDecimal;
import java.util.Arrays;

/** What each row adds to a cluster's total. No amount is negative. */
public sealed interface Amounts {
  int rows();

  double of(int row);

  /** The exact total of the amounts as they are written in decimal. */
  BigDecimal total();

  /** The amounts of some rows. */
  Amounts pick(int[] rows);

  /** Whether every amount is 0 or 1, so that totals count rows. */
  default boolean countsRows() {
    return true;
  }

  /** Loads that are all 1 are sizes, and take the same exact methods. */
  static Amounts of(double[] loads) {
    return Arrays.stream(loads).allMatch(load -> load == 1)
        ? new Ones(loads.length)
        : Loads.of(loads);
  }

  /** Every row counts 1, so the total is the size. */
  record Ones(int rows) implements Amounts {
    @Override
    public Amounts pick(int[] some) {
      return new Ones(some.length);
    }

    @Override
    public double of(int row) {
      return 1;
    }

    @Override
    public BigDecimal total() {
      return BigDecimal.valueOf(rows);
    }
  }

  /** The rows of one group count 1, and the others nothing. */
  record Members(Groups groups, int group, BigDecimal total) implements Amounts {
    @Override
    public Amounts pick(int[] rows) {
      Groups own = groups.pick(rows);
      return new Members(own, group, BigDecimal.valueOf(own.sizes()[group]));
    }

    @Override
    public int rows() {
      return groups.ofRow().length;
    }

    @Override
    public double of(int row) {
      return groups.ofRow()[row] == group ? 1 : 0;
    }
  }

  /** Each row has an amount of its own. */
  record Loads(double[] values, BigDecimal total) implements Amounts {
    public static Loads of(double[] values) {
      return new Loads(
          values,
          Arrays.stream(values)
              .mapToObj(BigDecimal::valueOf)
              .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    @Override
    public Amounts pick(int[] rows) {
      return Loads.of(Indices.pick(values, rows));
    }

    @Override
    public int rows() {
      return values.length;
    }

    @Override
    public double of(int row) {
      return values[row];
    }

    @Override
    public boolean countsRows() {
      return false;
    }
  }
}
