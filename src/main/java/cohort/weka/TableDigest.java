package cohort.weka;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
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
    Attribute[] counted = new Attribute[table.numAttributes()];
    Arrays.stream(columns)
        .filter(each -> !table.attribute(each).isString())
        .forEach(each -> counted[each] = table.attribute(each));
    ByteBuffer cells = ByteBuffer.allocate((Integer.BYTES + Long.BYTES) * (columns.length + 1));
    for (Instance row : table) {
      putValues(row, counted, cells.clear());
      for (int column : texts) {
        cells.putInt(column).putLong(InstanceCells.text(row, column).hashCode());
      }
      // No column has this number, so it ends the row.
      digest.update(cells.putInt(-1).flip());
    }
    return digest.digest();
  }

  private static void putValues(Instance row, @Nullable Attribute[] counted, ByteBuffer cells) {
    for (int i = 0; i < row.numValues(); i++) {
      Attribute column = counted[row.index(i)];
      double value = column == null ? 0 : Rounding.of(row.valueSparse(i), column);
      if (value != 0) {
        cells.putInt(row.index(i)).putLong(Double.doubleToLongBits(value));
      }
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
