package cohort.data;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What rows pay at centres, as a user lists it: by names, for some pairs or for all. It is filled
 * entry by entry, and only read after that.
 */
public final class Distances {
  private static final double LONGEST = 1e100;

  /** The names on one side of the pairs, each with the line that first has it. */
  public static final class Names {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();

    /** The number of a name, which is added if it is new. */
    public int add(String name, long line) {
      return numbers.computeIfAbsent(
          Column.composed(name.strip()),
          known -> {
            names.add(known);
            lines.add(line);
            return names.size() - 1;
          });
    }

    public List<String> all() {
      return names;
    }

    long line(int name) {
      return lines.get(name);
    }
  }

  private final String source;
  private final String unit;
  private final Names from = new Names();
  private final Names to = new Names();

  /** For each entry the numbers of its two names, and its line. */
  private int[] keys = new int[48];

  private double[] values = new double[16];
  private int count;

  /**
   * Starts empty.
   *
   * @param source what messages call it, such as the name of its file
   * @param unit such as "minutes"; may be empty
   */
  public Distances(String source, String unit) {
    this.source = source;
    this.unit = unit;
  }

  /** Adds an entry for two numbers of {@link #from} and {@link #to}. */
  public void add(int row, int centre, double distance, long line) {
    if (!(distance >= 0 && distance <= LONGEST)) {
      throw new BadData(
          "In %s, the distance from '%s' to '%s' is %s; give a number from 0 to 1e100, or leave the"
              + " pair out if it is not allowed.",
          place(line), from.names.get(row), to.names.get(centre), Numbers.format(distance));
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      keys = Arrays.copyOf(keys, 6 * count);
    }
    keys[3 * count] = row;
    keys[3 * count + 1] = centre;
    keys[3 * count + 2] = Math.toIntExact(line);
    values[count++] = distance;
  }

  /** Such as "line 3 of minutes.csv". */
  public Message place(long line) {
    return Message.of("line %s of %s", line, source);
  }

  public Names from() {
    return from;
  }

  public Names to() {
    return to;
  }

  public String source() {
    return source;
  }

  public String unit() {
    return unit;
  }

  public int count() {
    return count;
  }

  int from(int entry) {
    return keys[3 * entry];
  }

  int to(int entry) {
    return keys[3 * entry + 1];
  }

  int line(int entry) {
    return keys[3 * entry + 2];
  }

  double value(int entry) {
    return values[entry];
  }
}
