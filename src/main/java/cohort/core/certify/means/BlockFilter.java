package cohort.core.certify.means;

import java.util.Arrays;

/**
 * Tells which rows a cell can ignore. Each block of neighbouring rows has a box, and the squared
 * distance beyond which none of its rows costs less than its multiplier.
 */
final class BlockFilter {
  private static final int SMALLEST_BLOCK = 32;

  private final Frame frame;
  private final int size;
  private final Block[] blocks;

  /** The box, the largest multiplier, and the range of the amounts, all for a unit of weight. */
  private record Block(
      double[] low, double[] high, double multiplier, double leastAmount, double mostAmount) {}

  BlockFilter(Frame frame, double[] multipliers) {
    this.frame = frame;
    size = Math.max(SMALLEST_BLOCK, (int) Math.sqrt(frame.rows()));
    blocks = new Block[(frame.rows() + size - 1) / size];
    Arrays.setAll(blocks, block -> block(block * size, end(block), multipliers));
  }

  private int end(int block) {
    return Math.min(frame.rows(), (block + 1) * size);
  }

  private Block block(int from, int to, double[] multipliers) {
    double[] low = new double[frame.axes()];
    double[] high = new double[frame.axes()];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    double multiplier = Double.NEGATIVE_INFINITY;
    double least = Double.MAX_VALUE;
    double most = 0;
    for (int row = from; row < to; row++) {
      for (int axis = 0; axis < low.length; axis++) {
        low[axis] = Math.min(low[axis], frame.columns()[axis][row]);
        high[axis] = Math.max(high[axis], frame.columns()[axis][row]);
      }
      double weight = frame.weights()[row];
      if (weight == 0) {
        // A row without weight costs nothing anywhere, so its block is never ignored.
        return new Block(low, high, Double.POSITIVE_INFINITY, 0, 0);
      }
      multiplier = Math.max(multiplier, multipliers[row] / weight);
      least = Math.min(least, frame.total().amounts()[row] / weight);
      most = Math.max(most, frame.total().amounts()[row] / weight);
    }
    return new Block(low, high, multiplier, least, most);
  }

  /** The rows that the cell might take at this price, as pairs of a first row and an end. */
  int[] ranges(Cell cell, double price) {
    int[] ranges = new int[blocks.length + 1];
    int count = 0;
    double radius = cell.squaredRadius();
    for (int index = 0; index < blocks.length; index++) {
      Block block = blocks[index];
      double distance = 0;
      for (int axis = 0; axis < block.low.length; axis++) {
        double middle = cell.middle(axis);
        double gap = Math.max(0, Math.max(block.low[axis] - middle, middle - block.high[axis]));
        distance += gap * gap;
      }
      double gain = block.multiplier + price * (price > 0 ? block.mostAmount : block.leastAmount);
      if (distance - radius > gain) {
        continue;
      }
      if (count == 0 || ranges[count - 1] != index * size) {
        ranges[count] = index * size;
        count += 2;
      }
      ranges[count - 1] = end(index);
    }
    return Arrays.copyOf(ranges, count);
  }

  /** The work of finding these ranges and of measuring their rows. */
  long work(int[] ranges) {
    long rows = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      rows += 40 + ranges[i + 1] - ranges[i];
    }
    int columns = frame.columns().length;
    return 100 + blocks.length * (4 + 2L * columns) + rows * (4 + columns) / 2;
  }
}
