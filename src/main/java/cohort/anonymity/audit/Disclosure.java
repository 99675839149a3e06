package cohort.anonymity.audit;

import cohort.core.model.Numbers;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What knowing a person's class tells about one sensitive column.
 *
 * <p>Only cells with a value count. A class without any has no variety to show, so it takes the
 * worst figure of every measure.
 */
public final class Disclosure {
  private final SensitiveValues values;
  private final Classes classes;
  private final ClassDistances distances;

  /** For each class: its different values, and how often its commonest value fits into all. */
  private final int[] distinct;

  private final int[] diversity;
  private final double largestShare;
  private final double closeness;

  Disclosure(SensitiveValues values, Classes classes) {
    this.values = values;
    this.classes = classes;
    distances = new ClassDistances(values);
    distinct = new int[classes.count()];
    diversity = new int[classes.count()];
    double share = 0;
    double farthest = 0;
    for (int each = 0; each < classes.count(); each++) {
      int[] sorted = classes.sortedCodes(each, values.ofRow());
      if (sorted.length == 0) {
        share = 1;
        farthest = distances.tableRows() == 0 ? 0 : 1;
        continue;
      }
      int commonest = longestRun(sorted);
      distinct[each] = Classes.different(sorted);
      diversity[each] = sorted.length / commonest;
      share = Math.max(share, (double) commonest / sorted.length);
      farthest = Math.max(farthest, distances.of(sorted).value());
    }
    largestShare = share;
    closeness = farthest;
  }

  private static int longestRun(int[] sorted) {
    int longest = 0;
    for (int at = 0; at < sorted.length; ) {
      int end = Classes.endOfRun(sorted, at);
      longest = Math.max(longest, end - at);
      at = end;
    }
    return longest;
  }

  public String column() {
    return values.column();
  }

  /** Whether the values are numbers, so that their order counts in {@link #closeness}. */
  public boolean ordered() {
    return values.ordered();
  }

  /** The different values in the whole table. */
  public int values() {
    return values.count();
  }

  /** The fewest different values in a class. */
  public int distinct() {
    return Arrays.stream(distinct).min().orElse(0);
  }

  /** The largest share that one value has of a class's values. */
  public double largestShare() {
    return largestShare;
  }

  /** The greatest whole l for which no value has more than 1/l of a class's values. */
  public int diversity() {
    return Arrays.stream(diversity).min().orElse(0);
  }

  /** The greatest earth mover's distance of a class from the whole table. */
  public double closeness() {
    return closeness;
  }

  /** The classes in which every cell of the column is blank. */
  public int blankClasses() {
    return (int) Arrays.stream(distinct).filter(count -> count == 0).count();
  }

  /** The classes that have just one value. */
  int uniformClasses() {
    return (int) Arrays.stream(distinct).filter(count -> count == 1).count();
  }

  IntPredicate fewerValuesThan(int least) {
    return each -> distinct[each] < least;
  }

  IntPredicate lessDiverseThan(int least) {
    return each -> diversity[each] < least;
  }

  IntPredicate fartherThan(BigDecimal limit) {
    return each ->
        distinct[each] == 0
            ? distances.tableRows() > 0
            : distances.of(classes.sortedCodes(each, values.ofRow())).exceeds(limit);
  }

  Fact fact() {
    if (values() == 0) {
      return new Fact("Sensitive", column() + ": every cell is blank");
    }
    String start = column() + ", with " + Numbers.count(values(), ordered() ? "number" : "value");
    if (blankClasses() > 0) {
      return new Fact(
          "Sensitive",
          start
              + ": all its cells are blank in "
              + Audit.countClasses(blankClasses())
              + ", which counts as distinct 0, diversity 0 and closeness 1");
    }
    return new Fact(
        "Sensitive",
        start
            + ": every class has at least "
            + distinct()
            + " of them (distinct "
            + distinct()
            + "); a single value has up to "
            + Audit.percent(largestShare)
            + " of a class (diversity "
            + diversity()
            + "); a class lies up to "
            + Numbers.format(closeness, 4)
            + " from the whole table (closeness)");
  }
}
