package cohort.core.work;

/**
 * The vector loops of the searches, in forms that the compiler turns into vector instructions. They
 * are several times faster than EJML's products, whose rows share one array.
 */
public final class VectorMath {
  /** The rows of a product that one task makes. Together they stay in the processor's cache. */
  private static final int ROWS_PER_TASK = 8;

  /** Smaller products are not worth another thread. */
  private static final int PRODUCTS_PER_PAIR = 40;

  private VectorMath() {}

  /** Adds a multiple of the second vector, which may be the longer, to the first. */
  public static void add(double[] sum, double times, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * vector[i];
    }
  }

  public static void add(float[] sum, float times, float[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * vector[i];
    }
  }

  public static float[] narrowed(double[] vector) {
    float[] narrow = new float[vector.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) vector[i];
    }
    return narrow;
  }

  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Four sums run side by side, because each addition waits for the last of its own sum. */
  public static float dot(float[] first, float[] second) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    int i = 0;
    for (; i + 3 < first.length; i += 4) {
      a += first[i] * second[i];
      b += first[i + 1] * second[i + 1];
      c += first[i + 2] * second[i + 2];
      d += first[i + 3] * second[i + 3];
    }
    for (; i < first.length; i++) {
      a += first[i] * second[i];
    }
    return a + b + c + d;
  }

  /** The product of two matrices, of which the second has a row. */
  public static float[][] times(float[][] left, float[][] right, Workers workers) {
    float[][] product = new float[left.length][right[0].length];
    workers.forEachRange(
        left.length,
        ROWS_PER_TASK,
        (long) left.length * right.length * right[0].length / PRODUCTS_PER_PAIR,
        (first, end) -> {
          for (int from = 0; from < right.length; from += 4) {
            for (int row = first; row < end; row++) {
              addFour(product[row], left[row], right, from);
            }
          }
        });
    return product;
  }

  /** Adds a combination of the vectors. */
  public static void addAll(float[] sum, float[] times, float[][] vectors) {
    for (int from = 0; from < vectors.length; from += 4) {
      addFour(sum, times, vectors, from);
    }
  }

  private static void addFour(float[] sum, float[] times, float[][] vectors, int from) {
    if (from + 4 > vectors.length) {
      for (int i = from; i < vectors.length; i++) {
        add(sum, times[i], vectors[i]);
      }
      return;
    }
    float a = times[from];
    float b = times[from + 1];
    float c = times[from + 2];
    float d = times[from + 3];
    float[] first = vectors[from];
    float[] second = vectors[from + 1];
    float[] third = vectors[from + 2];
    float[] fourth = vectors[from + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }
}
