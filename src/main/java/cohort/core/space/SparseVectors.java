package cohort.core.space;

import java.util.Arrays;

/** Vectors that store only their non-zero cells, for wide tables such as word counts. */
public record SparseVectors(
    Row[] rows, int columns, int numericColumns, double[] mismatches, Norm norm)
    implements Vectors {
  /** A point's non-zero cells, by rising column. */
  public record Row(int[] columns, double[] values) {}

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public Vectors under(Norm other) {
    return new SparseVectors(rows, columns, numericColumns, mismatches, other);
  }

  @Override
  public void visit(int point, CellVisitor visitor) {
    Row row = rows[point];
    for (int i = 0; i < row.columns.length; i++) {
      visitor.visit(row.columns[i], row.values[i]);
    }
  }

  @Override
  public double distance(int from, int to) {
    Row first = rows[from];
    Row second = rows[to];
    double sum = 0;
    int i = 0;
    int j = 0;
    while (i < first.columns.length || j < second.columns.length) {
      int left = i < first.columns.length ? first.columns[i] : columns;
      int right = j < second.columns.length ? second.columns[j] : columns;
      int column = Math.min(left, right);
      sum +=
          term(
              column,
              left == column ? first.values[i++] : 0,
              right == column ? second.values[j++] : 0);
    }
    return norm.finish(sum);
  }

  @Override
  public Batch gather(int[] points) {
    return new Batch() {
      @Override
      public void distancesTo(int point, double[] out) {
        for (int i = 0; i < points.length; i++) {
          out[i] = distance(points[i], point);
        }
      }

      @Override
      public void distancesTo(double[] position, double[] out) {
        double origin = sumFromOrigin(position);
        for (int i = 0; i < points.length; i++) {
          out[i] = distanceToPosition(rows[points[i]], position, origin);
        }
      }
    };
  }

  @Override
  public PointSet gatherPositions(double[][] positions) {
    double[] origins = Arrays.stream(positions).mapToDouble(this::sumFromOrigin).toArray();
    return (point, out) -> {
      for (int i = 0; i < positions.length; i++) {
        out[i] = distanceToPosition(rows[point], positions[i], origins[i]);
      }
    };
  }

  @Override
  public Vectors subset(int[] points) {
    Row[] picked = Arrays.stream(points).mapToObj(point -> rows[point]).toArray(Row[]::new);
    return new SparseVectors(picked, columns, numericColumns, mismatches, norm);
  }

  private double sumFromOrigin(double[] position) {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += term(column, 0, position[column]);
    }
    return sum;
  }

  /** Corrects the sum for an all-zero row in the columns where this row is not zero. */
  private double distanceToPosition(Row row, double[] position, double origin) {
    double replaced = 0;
    double own = 0;
    for (int i = 0; i < row.columns.length; i++) {
      int column = row.columns[i];
      replaced += term(column, 0, position[column]);
      own += term(column, row.values[i], position[column]);
    }
    double rest = origin - replaced;
    if (rest > 0 && rest + own < 1e-4 * origin) {
      // The subtraction has cancelled most digits, so add the columns up directly.
      double[] full = new double[columns];
      for (int i = 0; i < row.columns.length; i++) {
        full[row.columns[i]] = row.values[i];
      }
      return between(full, position);
    }
    return norm.finish(Math.max(0, rest) + own);
  }
}
