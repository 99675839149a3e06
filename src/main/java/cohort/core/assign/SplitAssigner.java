package cohort.core.assign;

import cohort.core.model.Bounds;
import cohort.core.work.Run;
import java.util.Optional;

/**
 * The engine of {@link SizeAssigner} for rows that may be divided among clusters. Amounts are whole
 * units, so the result is exact however finely they are cut.
 */
public final class SplitAssigner {
  /** How rows may be divided. The limits must leave room for each row's supply. */
  public interface Portions {
    /** The units of a row that have to be placed. */
    long supply(int row);

    /** The most units of a row that one cluster may take. */
    default long limit(int row, int cluster) {
      return supply(row);
    }
  }

  /** Receives the units of a row in a cluster, and the cost of each. */
  @FunctionalInterface
  public interface PartVisitor {
    void visit(int cluster, long units, double unitCost);
  }

  private final SplitRows rows;
  private final Ledger ledger;

  private SplitAssigner(SplitRows rows, Ledger ledger) {
    this.rows = rows;
    this.ledger = ledger;
  }

  /** The optimum for bounds in units, unless there is none or it is known to reach the ceiling. */
  public static Optional<SplitAssigner> solve(
      Costs unitCosts,
      Portions portions,
      long[] min,
      long[] max,
      double[] prices,
      double ceiling,
      Run run) {
    SplitRows rows = new SplitRows(unitCosts, portions, prices, run);
    long[] sizes = new long[prices.length];
    double cost = 0;
    for (int row = 0; row < unitCosts.rows(); row++) {
      for (SplitRows.Part part = rows.partsOf(row); part != null; part = part.next) {
        sizes[part.cluster] += part.units;
        cost += part.units * part.unitCost;
      }
    }
    Ledger ledger = new Ledger(sizes, min, max, prices, cost);
    return new PathRepair(ledger, rows, run).finishBelow(ceiling)
        ? Optional.of(new SplitAssigner(rows, ledger))
        : Optional.empty();
  }

  /** The same for bounds that are counted in units. */
  public static Optional<SplitAssigner> solve(
      Costs unitCosts, Portions portions, Bounds bounds, double[] prices, double ceiling, Run run) {
    return solve(
        unitCosts,
        portions,
        Ledger.widen(bounds.min()),
        Ledger.widen(bounds.max()),
        prices,
        ceiling,
        run);
  }

  /** Visits the clusters that hold some of a row. */
  public void forEachPart(int row, PartVisitor visitor) {
    for (SplitRows.Part part = rows.partsOf(row); part != null; part = part.next) {
      if (part.units > 0) {
        visitor.visit(part.cluster, part.units, part.unitCost);
      }
    }
  }

  /** For one unit in each cluster. */
  public double[] prices() {
    return ledger.finalPrices();
  }
}
