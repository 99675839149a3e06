package cohort.weka;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Recognises a whole table, in its order. To confirm one row by it, one must know all the others.
 * Saved models depend on it.
 */
final class TableDigest {
  private TableDigest() {}

  /**
   * The same for dense and sparse rows, and after Weka has rounded them for a file.
   *
   * @param columns those that count, in rising order
   */
  static byte[] of(Instances table, int[] columns) {
    MessageDigest digest = sha256();
    int[] texts = Arrays.stream(columns).filter(each -> table.attribute(each).isString()).toArray();
    ByteBuffer cell = ByteBuffer.allocate(Integer.BYTES + Long.BYTES);
    for (Instance row : table) {
      for (int i = 0; i < row.numValues(); i++) {
        int column = row.index(i);
        if (Arrays.binarySearch(columns, column) >= 0 && !table.attribute(column).isString()) {
          double value = Rounding.of(row.valueSparse(i), table.attribute(column));
          if (value != 0) {
            digest.update(
                cell.clear().putInt(column).putLong(Double.doubleToLongBits(value)).flip());
          }
        }
      }
      for (int column : texts) {
        long text = InstanceCells.text(row, column).hashCode();
        digest.update(cell.clear().putInt(column).putLong(text).flip());
      }
      // No column has this number, so it ends the row.
      digest.update(cell.clear().putInt(-1).flip());
    }
    return digest.digest();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
