package cohort.weka;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import weka.core.Instance;
import weka.core.Instances;

/**
 * 128 bits that recognise a training row without holding its values. Saved models depend on them.
 */
record Fingerprint(long high, long low) {
  /** Stands for the skipped column when none is skipped. */
  static final int NO_COLUMN = -1;

  /** The same for a dense and a sparse row, for 0.0 and -0.0, and for every NaN. */
  static Fingerprint of(Instance row, int[] textColumns, int skipped) {
    return of(row, row::valueSparse, textColumns, skipped);
  }

  /** Two words for each row of a table. */
  static long[] ofRows(Instances data, int skipped) {
    int[] textColumns = textColumns(data);
    return words(data, row -> of(row, textColumns, skipped));
  }

  /** Two words for each row as it would be read back from a saved file. */
  static long[] ofRoundedRows(Instances data, int skipped) {
    int[] textColumns = textColumns(data);
    return words(
        data,
        row ->
            of(
                row,
                i -> Rounding.of(row.valueSparse(i), data.attribute(row.index(i))),
                textColumns,
                skipped));
  }

  /** One row's fingerprint among such words. */
  static Fingerprint at(long[] words, int row) {
    return new Fingerprint(words[2 * row], words[2 * row + 1]);
  }

  static int[] textColumns(Instances header) {
    return IntStream.range(0, header.numAttributes())
        .filter(column -> header.attribute(column).isString())
        .toArray();
  }

  private static long[] words(Instances data, Function<Instance, Fingerprint> fingerprints) {
    long[] words = new long[2 * data.size()];
    for (int row = 0; row < data.size(); row++) {
      Fingerprint fingerprint = fingerprints.apply(data.get(row));
      words[2 * row] = fingerprint.high;
      words[2 * row + 1] = fingerprint.low;
    }
    return words;
  }

  private static Fingerprint of(
      Instance row, IntToDoubleFunction storedValues, int[] textColumns, int skipped) {
    long[] state = {0x243F6A8885A308D3L, 0x13198A2E03707344L};
    for (int i = 0; i < row.numValues(); i++) {
      int column = row.index(i);
      double value = storedValues.applyAsDouble(i);
      if (value != 0 && column != skipped && Arrays.binarySearch(textColumns, column) < 0) {
        absorb(state, column);
        absorb(state, Double.doubleToLongBits(value));
      }
    }
    // A string's number depends on the order in which a reader met it, so its text counts instead.
    for (int column : textColumns) {
      absorb(state, -1L - column);
      if (column != skipped
          && !row.isMissing(column)
          && row.dataset() != null
          && row.value(column) < row.attribute(column).numValues()) {
        row.stringValue(column).chars().forEach(character -> absorb(state, character));
      }
    }
    return new Fingerprint(state[0], state[1]);
  }

  private static void absorb(long[] state, long word) {
    state[0] = scramble(state[0] ^ word) + state[1];
    state[1] = scramble(state[1] + word + 0x9E3779B97F4A7C15L) ^ state[0];
  }

  private static long scramble(long word) {
    long mixed = (word ^ (word >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
