package cohort.core.certify;

import java.util.function.IntFunction;

/**
 * The clusters that a relaxation may open. They are called sites, which they mostly are, but may
 * also be cells that hold a mean, or the names of a plan in force.
 *
 * @param entries about how long all columns are together
 * @param required those that must open
 * @param copies how often each may open
 */
public record Candidates(
    IntFunction<Column> columns,
    long entries,
    double[] openingCosts,
    int[] required,
    int[] copies,
    Distance apart) {
  /** How far two sites lie from each other. It only guides the search for a bound. */
  @FunctionalInterface
  public interface Distance {
    double between(int site, int other);
  }

  int count() {
    return openingCosts.length;
  }

  long meanLength() {
    return entries / count();
  }

  Column column(int site) {
    return columns.apply(site);
  }

  Candidates withOpeningCosts(double[] other) {
    return new Candidates(columns, entries, other, required, copies, apart);
  }
}
