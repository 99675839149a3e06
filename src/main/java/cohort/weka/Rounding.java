package cohort.weka;

import java.text.ParseException;
import weka.core.Attribute;
import weka.core.Utils;

/** What becomes of a value when Weka saves it to a file and reads it back. */
final class Rounding {
  /** Weka's savers and filters write this many decimals unless they are told otherwise. */
  private static final int DECIMALS = 6;

  private static final double SCALE = 1e6;

  /** Below this, the error of scaling is far smaller than {@link #CLEAR_OF_A_TIE} allows for. */
  private static final double LARGEST_SCALED = 1e13;

  private static final double CLEAR_OF_A_TIE = 0.49;

  private Rounding() {}

  static double of(double value, Attribute column) {
    if (!Double.isFinite(value)) {
      return value;
    }
    try {
      return column.isDate() ? column.parseDate(column.formatDate(value)) : number(value);
    } catch (ParseException | NumberFormatException e) {
      // Weka could not read such a file back either, so there is no other form to recognise.
      return value;
    }
  }

  private static double number(double value) {
    double scaled = value * SCALE;
    double whole = Math.rint(scaled);
    // Going through text is slow, and only a value close to a tie or a huge one needs it.
    if (Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - whole) < CLEAR_OF_A_TIE) {
      return whole / SCALE;
    }
    return Double.parseDouble(Utils.doubleToString(value, DECIMALS));
  }
}
