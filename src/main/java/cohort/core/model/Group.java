package cohort.core.model;

import cohort.core.space.Centroid;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.Arrays;

/** A cluster's rows, and the amount by which each belongs. */
public record Group(int[] rows, double[] amounts) {
  /** Rows that belong in full. */
  public static Group of(int[] rows) {
    double[] amounts = new double[rows.length];
    Arrays.fill(amounts, 1);
    return new Group(rows, amounts);
  }

  public double total() {
    return Arrays.stream(amounts).sum();
  }

  public Group pick(int[] places) {
    return new Group(Indices.pick(rows, places), Indices.pick(amounts, places));
  }

  /** The weighted mean of each number and mode of each category. */
  public double[] centre(Vectors space) {
    Centroid centroid = new Centroid(space);
    for (int i = 0; i < rows.length; i++) {
      centroid.add(rows[i], amounts[i]);
    }
    return centroid.position();
  }

  /** The total of one value for each row, weighted by the amounts. */
  public double weigh(double[] values) {
    double total = 0;
    for (int i = 0; i < amounts.length; i++) {
      total += amounts[i] * values[i];
    }
    return total;
  }
}
