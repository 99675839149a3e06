package cohort.data;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What multiplies each column's term, after scaling. A column that is not named has the weight 1.
 */
public record ColumnWeights(Map<String, Double> byName) {
  public static final ColumnWeights NONE = new ColumnWeights(Map.of());
  public static final Message OPTION = Message.of("-column-weights");

  /** Further from 1, a weighted square could overflow or vanish. */
  private static final double LEAST = 1e-12;

  private static final double MOST = 1e12;

  /** A name may itself hold commas, so an entry runs to the first comma after its "=". */
  private static final Pattern ENTRY = Pattern.compile("\\G(.+?)=([^=,]*)(,(?!$)|$)");

  public ColumnWeights {
    byName.forEach(
        (name, weight) -> {
          if (weight != 0 && !(weight >= LEAST && weight <= MOST)) {
            throw badWeight(name, Double.isFinite(weight) ? Numbers.format(weight) : "" + weight);
          }
        });
    byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
  }

  /** Reads a text such as a=4,b=0.5. */
  public static ColumnWeights parse(String text) {
    ColumnWeights weights = NONE;
    Matcher entry = ENTRY.matcher(text);
    int end = 0;
    while (entry.find()) {
      String name = entry.group(1).strip();
      String number = entry.group(2).strip();
      BigDecimal weight = Numbers.decimal(number).orElseThrow(() -> badWeight(name, number));
      weights = weights.with(name, weight.doubleValue());
      end = entry.end();
    }
    if (end < text.length()) {
      throw new Refusal(
          "%s has no column with a weight at '%s'; write them as in age=4,income=0.5, with a"
              + " decimal point and no space.",
          OPTION, text.substring(end));
    }
    return weights;
  }

  private static Refusal badWeight(String name, String weight) {
    return new Refusal(
        "%s gives the column '%s' the weight '%s'; give 0, or a number from 1e-12 to 1e12.",
        OPTION, name, weight);
  }

  public ColumnWeights with(String name, double weight) {
    Map<String, Double> all = new LinkedHashMap<>(byName);
    if (all.put(name, weight) != null) {
      throw new Refusal("%s names the column '%s' twice; give it one weight.", OPTION, name);
    }
    return new ColumnWeights(all);
  }

  /** The same weights for what a function calls their columns. */
  public ColumnWeights renamed(UnaryOperator<String> naming) {
    ColumnWeights renamed = NONE;
    for (Map.Entry<String, Double> entry : byName.entrySet()) {
      renamed = renamed.with(naming.apply(entry.getKey()), entry.getValue());
    }
    return renamed;
  }

  /** The same by the names in a table, whose columns may have been given by numbers from 1. */
  public ColumnWeights in(List<String> names) {
    return renamed(name -> names.get(ColumnNames.one(names, OPTION.toString(), name)));
  }

  public double of(String name) {
    return byName.getOrDefault(name, 1.0);
  }

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  /** The report's line, if there are weights. */
  public List<Fact> describe() {
    List<String> each =
        byName.keySet().stream().map(name -> name + " " + Numbers.format(of(name))).toList();
    return isEmpty() ? List.of() : List.of(new Fact("Column weights", String.join(", ", each)));
  }

  /** What {@link #parse} reads. */
  @Override
  public String toString() {
    return byName.keySet().stream()
        .map(name -> name + "=" + BigDecimal.valueOf(of(name)).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }
}
