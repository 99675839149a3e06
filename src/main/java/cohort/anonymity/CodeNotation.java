package cohort.anonymity;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Codes such as postcodes, which are released as the column itself writes them.
 *
 * @param digits the length to which zeros pad a round number that is no code
 */
record CodeNotation(Map<Double, String> texts, int digits) implements Notation {
  static CodeNotation of(List<String> written, double[] values) {
    Map<Double, String> texts = new HashMap<>();
    for (int code = 0; code < values.length; code++) {
      // A spreadsheet drops leading zeros, so the longest spelling is the true one.
      texts.merge(
          values[code],
          written.get(code),
          (one, other) -> one.length() < other.length() ? other : one);
    }
    return new CodeNotation(
        texts,
        written.stream()
            .filter(text -> text.startsWith("0"))
            .mapToInt(String::length)
            .max()
            .orElse(0));
  }

  @Override
  public double round(double value) {
    return value;
  }

  @Override
  public String write(double value) {
    String plain = BigDecimal.valueOf(value).toBigInteger().toString();
    return texts.getOrDefault(value, "0".repeat(Math.max(0, digits - plain.length())) + plain);
  }
}
