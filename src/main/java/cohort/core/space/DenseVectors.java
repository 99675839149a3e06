package cohort.core.space;

import cohort.core.work.Blocks;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Vectors stored in full, one array a point. */
public final class DenseVectors implements Vectors {
  private final double[][] rows;
  private final int numericColumns;
  private final double[] mismatches;
  private final Norm norm;

  /** Each whole block of points by columns, made on first use. Most passes run over these. */
  private final AtomicReferenceArray<double @Nullable [][]> blocks;

  /** Also made on first use. */
  private final AtomicReference<@Nullable Screen> screen;

  private volatile @Nullable Repeats repeats;

  public DenseVectors(double[][] rows, int numericColumns, Norm norm) {
    this(rows, numericColumns, new double[0], norm);
  }

  public DenseVectors(double[][] rows, int numericColumns, double[] mismatches, Norm norm) {
    this(
        rows,
        numericColumns,
        mismatches,
        norm,
        new AtomicReferenceArray<>(Blocks.count(rows.length)),
        new AtomicReference<>());
  }

  private DenseVectors(
      double[][] rows,
      int numericColumns,
      double[] mismatches,
      Norm norm,
      AtomicReferenceArray<double @Nullable [][]> blocks,
      AtomicReference<@Nullable Screen> screen) {
    this.rows = rows;
    this.numericColumns = numericColumns;
    this.mismatches = mismatches;
    this.norm = norm;
    this.blocks = blocks;
    this.screen = screen;
  }

  /** All-numeric points under the Euclidean distance. */
  public static DenseVectors euclidean(double[][] rows) {
    return new DenseVectors(rows, rows[0].length, Norm.EUCLIDEAN);
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public int columns() {
    return rows[0].length;
  }

  @Override
  public int numericColumns() {
    return numericColumns;
  }

  @Override
  public Norm norm() {
    return norm;
  }

  @Override
  public double[] mismatches() {
    return mismatches;
  }

  double[] row(int point) {
    return rows[point];
  }

  @Override
  public Vectors under(Norm other) {
    return new DenseVectors(rows, numericColumns, mismatches, other, blocks, screen);
  }

  @Override
  public void visit(int point, CellVisitor visitor) {
    double[] row = rows[point];
    for (int column = 0; column < row.length; column++) {
      visitor.visit(column, row[column]);
    }
  }

  @Override
  public double[] position(int point) {
    return rows[point].clone();
  }

  @Override
  public double distance(int from, int to) {
    return between(rows[from], rows[to]);
  }

  @Override
  public Batch gather(int[] points) {
    return new ColumnBatch(this, ColumnBatch.byColumn(pick(points), columns()));
  }

  @Override
  public Batch block(int block, int count) {
    if (Blocks.length(block, count) != Blocks.length(block, size())) {
      return gather(Blocks.rows(block, count));
    }
    double[][] columns = blocks.get(block);
    if (columns == null) {
      columns = ColumnBatch.byColumn(pick(Blocks.rows(block, count)), columns());
      blocks.set(block, columns);
    }
    return new ColumnBatch(this, columns);
  }

  @Override
  public void distances(int[] points, int to, double[] out) {
    distances(points, rows[to], out);
  }

  /** Sums two rows at a time where they lie, which beats laying them out for one use. */
  @Override
  public void distances(int[] points, double[] position, double[] out) {
    boolean plain = norm != Norm.MANHATTAN && numericColumns == position.length;
    int i = 0;
    for (; plain && i + 1 < points.length; i += 2) {
      double[] first = rows[points[i]];
      double[] second = rows[points[i + 1]];
      double firstSum = 0;
      double secondSum = 0;
      for (int column = 0; column < position.length; column++) {
        double firstGap = first[column] - position[column];
        double secondGap = second[column] - position[column];
        firstSum += firstGap * firstGap;
        secondSum += secondGap * secondGap;
      }
      out[i] = norm.finish(firstSum);
      out[i + 1] = norm.finish(secondSum);
    }
    for (; i < points.length; i++) {
      out[i] = between(rows[points[i]], position);
    }
  }

  @Override
  public PointSet gatherPositions(double[][] positions) {
    return new ColumnBatch(this, ColumnBatch.byColumn(positions, columns()));
  }

  @Override
  public Vectors subset(int[] points) {
    return new DenseVectors(pick(points), numericColumns, mismatches, norm);
  }

  /** The screen of these points, all of whose columns must be numeric. */
  public Screen screen(Workers workers) {
    Screen made = screen.get();
    if (made == null) {
      made = new Screen(this, workers);
      screen.set(made);
    }
    return made;
  }

  /** Over numeric columns, whatever the norm. Four sums at once hide the time that adding takes. */
  public double squaredDistance(int point, double[] position) {
    double[] row = rows[point];
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int column = 0;
    for (; column + 3 < row.length; column += 4) {
      first += square(row[column] - position[column]);
      second += square(row[column + 1] - position[column + 1]);
      third += square(row[column + 2] - position[column + 2]);
      fourth += square(row[column + 3] - position[column + 3]);
    }
    for (; column < row.length; column++) {
      first += square(row[column] - position[column]);
    }
    return (first + second) + (third + fourth);
  }

  private static double square(double value) {
    return value * value;
  }

  /** Adds so many times the way from a position to a point to a sum, over numeric columns. */
  public void addOffset(int point, double[] position, double times, double[] sum) {
    double[] row = rows[point];
    for (int column = 0; column < row.length; column++) {
      sum[column] += times * (row[column] - position[column]);
    }
  }

  /** The mean of one or more points, over numeric columns. */
  public double[] mean(int[] points) {
    double[] mean = new double[columns()];
    double[] first = rows[points[0]];
    for (int point : points) {
      addOffset(point, first, 1, mean);
    }
    Arrays.setAll(mean, column -> first[column] + mean[column] / points.length);
    return mean;
  }

  private double[][] pick(int[] points) {
    double[][] picked = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      picked[i] = rows[points[i]];
    }
    return picked;
  }

  /** How often rows repeat. Threads that ask at once may each count, and find the same. */
  public Repeats repeats() {
    Repeats known = repeats;
    if (known == null) {
      known = new Repeats(this);
      repeats = known;
    }
    return known;
  }
}
