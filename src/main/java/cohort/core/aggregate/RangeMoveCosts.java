package cohort.core.aggregate;

import java.util.Arrays;

/**
 * Prices moves under the range loss. Each group keeps the two lowest and the two highest ranks of
 * each feature, which give its extremes without any one row. They are found anew when first needed
 * after a row has left.
 */
final class RangeMoveCosts implements MoveCosts {
  private static final int LOW = 0;
  private static final int NEXT_LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT_HIGH = 3;
  private static final int ENDS = 4;

  private final RankScale[] scales;
  private final int[] ranks;
  private final int columns;
  private final GroupState groups;
  private final int[] sizes;
  private final int[] ends;
  private final double[] widths;
  private final boolean[] fresh;

  /** The width of each row's group without it; NaN until it is needed. */
  private final double[] without;

  RangeMoveCosts(RangeLoss loss, GroupState groups) {
    this.groups = groups;
    scales = loss.scales;
    ranks = loss.ranks;
    columns = scales.length;
    sizes = groups.sizes;
    ends = new int[sizes.length * columns * ENDS];
    widths = new double[sizes.length];
    fresh = new boolean[sizes.length];
    without = new double[loss.rows()];
    Arrays.fill(without, Double.NaN);
  }

  @Override
  public void entered(int row, int group) {
    fresh[group] = false;
  }

  @Override
  public void left(int row, int group) {
    fresh[group] = false;
  }

  private double width(int group) {
    if (!fresh[group]) {
      refresh(group);
    }
    return widths[group];
  }

  private void refresh(int group) {
    int[] members = groups.members[group];
    int size = sizes[group];
    double width = 0;
    for (int column = 0; column < columns; column++) {
      int low = Integer.MAX_VALUE;
      int nextLow = Integer.MAX_VALUE;
      int high = -1;
      int nextHigh = -1;
      for (int i = 0; i < size; i++) {
        int rank = ranks[members[i] * columns + column];
        nextLow = Math.min(nextLow, Math.max(low, rank));
        low = Math.min(low, rank);
        nextHigh = Math.max(nextHigh, Math.min(high, rank));
        high = Math.max(high, rank);
      }
      int at = (group * columns + column) * ENDS;
      ends[at + LOW] = low;
      ends[at + NEXT_LOW] = nextLow;
      ends[at + HIGH] = high;
      ends[at + NEXT_HIGH] = nextHigh;
      width += size == 0 ? 0 : scales[column].width(low, high);
    }
    for (int i = 0; i < size; i++) {
      without[members[i]] = Double.NaN;
    }
    widths[group] = width;
    fresh[group] = true;
    groups.charge(size);
  }

  @Override
  public double joining(int row, int group) {
    double before = width(group);
    double after = 0;
    for (int column = 0; column < columns; column++) {
      int at = (group * columns + column) * ENDS;
      int rank = ranks[row * columns + column];
      after +=
          scales[column].width(Math.min(ends[at + LOW], rank), Math.max(ends[at + HIGH], rank));
    }
    return after * (sizes[group] + 1) - before * sizes[group];
  }

  @Override
  public double leaving(int row, int group) {
    return width(group) * sizes[group] - without(row, group) * (sizes[group] - 1);
  }

  @Override
  public double exchanging(int row, int here, int other, int there, double enough) {
    double before = width(here) * sizes[here] + width(there) * sizes[there];
    double first = replacing(other, there, row) * sizes[there] - before;
    // No row that comes in can make a group narrower.
    double least = first + without(row, here) * sizes[here];
    return least > enough ? least : first + replacing(row, here, other) * sizes[here];
  }

  private double without(int row, int group) {
    if (Double.isNaN(without[row])) {
      // A second copy of a row that stays changes no width.
      int[] members = groups.members[group];
      without[row] =
          sizes[group] == 1 ? 0 : replacing(row, group, members[members[0] == row ? 1 : 0]);
    }
    return without[row];
  }

  /** The group's width with another row in place of one of its own. */
  private double replacing(int row, int group, int other) {
    double width = 0;
    for (int column = 0; column < columns; column++) {
      int at = (group * columns + column) * ENDS;
      int going = ranks[row * columns + column];
      int coming = ranks[other * columns + column];
      // The shifts choose the next rank where the row holds the extreme one, without a branch.
      int low = ends[at + NEXT_LOW - ((ends[at + LOW] - going) >>> 31)];
      int high = ends[at + NEXT_HIGH - ((going - ends[at + HIGH]) >>> 31)];
      width += scales[column].width(Math.min(low, coming), Math.max(high, coming));
    }
    return width;
  }
}
