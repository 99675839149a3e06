package cohort.anonymity.audit;

import cohort.core.model.Numbers;
import cohort.data.Fact;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What knowing a person's class tells about one sensitive column.
 *
 * <p>Only cells with a value count, as {@link Votes}. A class without any has no variety to show,
 * so it takes the worst figure of every measure. Where there are several ways to tell people apart,
 * each class takes its worst figures among them.
 */
public final class Disclosure {
  /** A share or a distance may pass its limit by so much, which is rounding. */
  private static final double TOLERANCE = 1e-10;

  private final SensitiveValues values;

  /** For each class: its different values from different people, and its figures of votes. */
  private final int[] distinct;

  private final double[] shares;
  private final double[] distances;

  /** Whether a class has just one value. */
  private final boolean[] uniform;

  Disclosure(SensitiveValues values, Classes classes, List<int[]> people) {
    this.values = values;
    distinct = new int[classes.count()];
    Arrays.fill(distinct, Integer.MAX_VALUE);
    shares = new double[classes.count()];
    distances = new double[classes.count()];
    uniform = new boolean[classes.count()];
    int[] all = IntStream.range(0, values.ofRow().length).toArray();
    for (int[] personOfRow : people.isEmpty() ? List.of(all) : people) {
      ClassDistances fromTable =
          new ClassDistances(new Votes(all, values.ofRow(), personOfRow), values.ordered());
      for (int each = 0; each < classes.count(); each++) {
        Votes votes = new Votes(classes.rowsOf(each), values.ofRow(), personOfRow);
        distinct[each] = Math.min(distinct[each], votes.distinct());
        shares[each] = Math.max(shares[each], votes.largestShare());
        distances[each] = Math.max(distances[each], fromTable.of(votes));
        uniform[each] = votes.values.length == 1;
      }
    }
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

  /** The fewest different values that different people have in a class. */
  public int distinct() {
    return Arrays.stream(distinct).min().orElse(0);
  }

  /** The largest share that one value has of a class's votes. */
  public double largestShare() {
    return Arrays.stream(shares).max().orElse(0);
  }

  /** The greatest whole l for which no value has more than 1/l of a class's votes. */
  public int diversity() {
    return IntStream.range(0, shares.length).map(this::diversity).min().orElse(0);
  }

  private int diversity(int each) {
    return distinct[each] == 0 ? 0 : (int) ((1 + TOLERANCE) / shares[each]);
  }

  /** The greatest earth mover's distance of a class from the whole table. */
  public double closeness() {
    return Math.min(1, Arrays.stream(distances).max().orElse(0));
  }

  /** The classes in which every cell of the column is blank. */
  public int blankClasses() {
    return (int) Arrays.stream(distinct).filter(count -> count == 0).count();
  }

  /** The classes that have just one value. */
  int uniformClasses() {
    return (int) IntStream.range(0, uniform.length).filter(each -> uniform[each]).count();
  }

  IntPredicate fewerValuesThan(int least) {
    return each -> distinct[each] < least;
  }

  IntPredicate lessDiverseThan(int least) {
    return each -> diversity(each) < least;
  }

  IntPredicate fartherThan(BigDecimal limit) {
    double most = limit.doubleValue() + TOLERANCE;
    return each -> distances[each] > most;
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
            + Audit.percent(largestShare())
            + " of a class (diversity "
            + diversity()
            + "); a class lies up to "
            + Numbers.format(closeness(), 4)
            + " from the whole table (closeness)");
  }
}
