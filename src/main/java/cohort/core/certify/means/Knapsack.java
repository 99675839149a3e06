package cohort.core.certify.means;

/**
 * One cell's choice among a short list of rows: it takes those that cost less than their
 * multipliers, after a price on their amounts has brought their total within the limits. A row
 * whose gain is within a blur of 0 is taken in part, which makes the value a smooth function of the
 * multipliers.
 */
final class Knapsack {
  private static final int MOST_STEPS = 40;

  /** The price is settled once the total is within this share of its limit. */
  private static final double SETTLED = 1e-4;

  private final int[] rows;
  private final double[] costs;
  private final double[] amounts;
  private final double[] sharpness;
  private final BoundedTotal total;
  private final double[] gains;

  /** A change of price that moves a typical row through its blur. */
  private final double unit;

  private double price;
  private double value;
  private double taken;
  private double slope;
  private int passes = 6;

  /**
   * The costs are those of the listed rows, and the blurs those of all rows. The search for the
   * price begins at the given one.
   */
  Knapsack(int[] rows, double[] costs, double[] blurs, BoundedTotal total, double price) {
    this.rows = rows;
    this.costs = costs;
    this.total = total;
    amounts = new double[rows.length];
    sharpness = new double[rows.length];
    gains = new double[rows.length];
    double blur = 0;
    double amount = 0;
    for (int i = 0; i < rows.length; i++) {
      amounts[i] = total.amounts()[rows[i]];
      sharpness[i] = 1 / blurs[rows[i]];
      blur += blurs[rows[i]];
      amount += amounts[i];
    }
    unit = amount > 0 ? blur / amount : 0;
    this.price = price;
  }

  int[] rows() {
    return rows;
  }

  double price() {
    return price;
  }

  /** The work since this was last asked. */
  long work() {
    long work = passes * (20L + rows.length) * 5 / 4;
    passes = 0;
    return work;
  }

  /**
   * The smoothed value at these multipliers, which is at most the exact one. It is found by
   * Newton's method on the price, within a shrinking bracket. Each price gives a value from below,
   * so the search ends early at one that is known to be enough.
   */
  double solve(double[] multipliers, double enough) {
    for (int i = 0; i < rows.length; i++) {
      gains[i] = multipliers[rows[i]] - costs[i];
    }
    passes++;
    measure();
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double reach = unit;
    for (int step = 0; step < MOST_STEPS && unit > 0 && value < enough; step++) {
      double lack = lack();
      if (Math.abs(lack) <= SETTLED * taken) {
        break;
      }
      low = lack > 0 ? price : low;
      high = lack > 0 ? high : price;
      double next = price + Math.max(-reach, Math.min(reach, lack / slope));
      reach *= 2;
      next = next > low && next < high ? next : (low + high) / 2;
      // The limit that the price stands for changes with its sign, so it stops at 0 first.
      price = Math.signum(next) * Math.signum(price) < 0 ? 0 : next;
      if (Double.isInfinite(price)) {
        price = Double.isInfinite(low) ? high : low;
        break;
      }
      measure();
    }
    return value;
  }

  /** The value without smoothing, at the last multipliers and price. */
  double exactValue() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      double gain = gains[i] + price * amounts[i];
      sum += gain + Math.abs(gain);
    }
    passes++;
    return total.worth(price) - sum / 2;
  }

  /** How much of the i-th listed row is taken. */
  double share(int i) {
    return clip(0.5 + (gains[i] + price * amounts[i]) * sharpness[i]);
  }

  /** The nearest number between 0 and 1, without a branch. */
  private static double clip(double value) {
    return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
  }

  /** The sum of the rows' entries, each times its share. */
  double weigh(double[] entries) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += entries[rows[i]] * share(i);
    }
    passes += 2;
    return sum;
  }

  /** Adds a multiple of each row's share to that row's entry. */
  void addShares(double times, double[] entries) {
    for (int i = 0; i < rows.length; i++) {
      entries[rows[i]] += times * share(i);
    }
    passes += 2;
  }

  /** How far the total is below the limit that the price stands for. */
  private double lack() {
    if (price == 0) {
      return Math.max(total.least(), Math.min(total.most(), taken)) - taken;
    }
    return (price > 0 ? total.least() : total.most()) - taken;
  }

  /** Finds the value, the total that is taken, and how fast that rises with the price. */
  private void measure() {
    double gained = 0;
    double sum = 0;
    double rise = 0;
    for (int i = 0; i < rows.length; i++) {
      double gain = gains[i] + price * amounts[i];
      double level = gain * sharpness[i];
      if (level >= 0.5) {
        gained += gain;
        sum += amounts[i];
      } else if (level > -0.5) {
        double share = level + 0.5;
        gained += share * share / (2 * sharpness[i]);
        sum += amounts[i] * share;
        rise += amounts[i] * amounts[i] * sharpness[i];
      }
    }
    value = total.worth(price) - gained;
    taken = sum;
    slope = rise;
    passes += 3;
  }
}
