package cohort.core.certify;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A linear rule on one cluster: the total of its items' amounts lies between two ends. */
sealed interface Rule {
  double amount(int item);

  /** Adds a multiple of each item's amount to that item's place. The items are in rising order. */
  void addTo(double[] places, int[] items, double times);

  Ends ends();

  /** The sum of the amounts' sizes, on which rounding depends. */
  double mass();

  /** The size of the largest amount, which makes different rules comparable. */
  double unit();

  /**
   * The ends by site, either of which may be infinite.
   *
   * @param penalty what each unit beyond them costs; infinite for a rule that must hold
   */
  record Ends(IntToDoubleFunction least, IntToDoubleFunction most, double penalty) {
    static Ends of(double least, double most, double penalty) {
      return new Ends(site -> least, site -> most, penalty);
    }

    /** The end that a price of this sign stands for. */
    double priced(double price, int site) {
      return (price > 0 ? most : least).applyAsDouble(site);
    }
  }

  /** A rule on all items. Each has a multiple of its own value, plus one of its number of rows. */
  record Limit(
      double[] values,
      double perValue,
      double[] sizes,
      double perRow,
      Ends ends,
      double mass,
      double unit)
      implements Rule {
    static Limit of(double[] values, double perValue, double[] sizes, double perRow, Ends ends) {
      double mass = 0;
      double unit = 0;
      for (int item = 0; item < values.length; item++) {
        mass += Math.abs(perValue * values[item]) + Math.abs(perRow * sizes[item]);
        unit = Math.max(unit, Math.abs(perValue * values[item] + perRow * sizes[item]));
      }
      return new Limit(values, perValue, sizes, perRow, ends, mass, unit > 0 ? unit : 1);
    }

    @Override
    public double amount(int item) {
      return perValue * values[item] + perRow * sizes[item];
    }

    @Override
    public void addTo(double[] places, int[] items, double times) {
      for (int place = 0; place < items.length; place++) {
        places[place] += times * amount(items[place]);
      }
    }
  }

  /** A rule on a few items, in rising order, that a cluster without any of them keeps. */
  record Tie(int[] items, double[] amounts, Ends ends, double mass) implements Rule {
    /** Each mention in the first list counts 1, and each in the second -1. */
    static Tie of(int[] plus, int[] minus, double most, double penalty) {
      int[] items =
          IntStream.concat(Arrays.stream(plus), Arrays.stream(minus)).sorted().distinct().toArray();
      double[] amounts = new double[items.length];
      Arrays.stream(plus).forEach(item -> amounts[Arrays.binarySearch(items, item)]++);
      Arrays.stream(minus).forEach(item -> amounts[Arrays.binarySearch(items, item)]--);
      Ends ends = Ends.of(Double.NEGATIVE_INFINITY, most, penalty);
      return new Tie(items, amounts, ends, plus.length + minus.length);
    }

    @Override
    public double amount(int item) {
      int place = Arrays.binarySearch(items, item);
      return place < 0 ? 0 : amounts[place];
    }

    @Override
    public void addTo(double[] places, int[] listed, double times) {
      for (int i = 0; i < items.length; i++) {
        int place = Arrays.binarySearch(listed, items[i]);
        if (place >= 0) {
          places[place] += times * amounts[i];
        }
      }
    }

    @Override
    public double unit() {
      return 1;
    }
  }
}
