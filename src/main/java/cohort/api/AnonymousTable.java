package cohort.api;

import cohort.anonymity.Publication;
import cohort.core.model.Numbers;
import cohort.data.Table;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;

/** The result of {@link Anonymity}: a table that has passed its audit, and what that cost. */
public final class AnonymousTable {
  private final Publication published;

  AnonymousTable(Publication published) {
    this.published = published;
  }

  /**
   * The released rows, sorted by their cells, without the suppressed ones. Ranges are categories.
   */
  public Dataset dataset() {
    return new Dataset(published.release().table());
  }

  /** A released cell as text; empty if it is blank. */
  public String text(int row, String column) {
    Table table = published.release().table();
    return table.text(Objects.checkIndex(row, table.rows()), dataset().column(column));
  }

  /** A released cell of a column of numbers; NaN if it is blank or no plain number. */
  public double number(int row, String column) {
    return Numbers.decimal(text(row, column)).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /**
   * For each released row, its row in the source. It undoes the release, so keep it to yourself.
   */
  public int[] sourceRows() {
    return published.release().sourceRows();
  }

  /** How many people share the rarest released combination. */
  public int smallestClass() {
    return published.audit().smallestClass();
  }

  /** The mean of {@link #lossByColumn}, in percent. */
  public double loss() {
    return published.release().utility().loss();
  }

  /**
   * In percent: the part of its column that a range covers, or else 100 x SSE/SST. All its digits
   * tell of the source, so publish only the two that {@link #report} gives.
   */
  public Map<String, Double> lossByColumn() {
    return published.release().utility().losses();
  }

  /** What became of each column, the audit, and how means, spreads and correlations moved. */
  public String report() {
    return published.report();
  }

  /** The {@link #report}. */
  @Override
  public String toString() {
    return report();
  }
}
