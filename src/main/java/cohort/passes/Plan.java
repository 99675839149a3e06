package cohort.passes;

import java.io.Serializable;
import java.util.List;

/** The centres, and all that the last pass needs to label each part of the table by itself. */
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Row> centres;
  private final Quotas quotas;
  private final Recount empty;

  Plan(Request request, List<Row> centres, Quotas quotas) {
    this.centres = List.copyOf(centres);
    this.quotas = quotas;
    empty = new Recount(request, centres);
  }

  /** Rows of the table, or means. */
  public List<Row> centres() {
    return centres;
  }

  public Labeller labeller() {
    return new Labeller(quotas);
  }

  /** An empty recount, for rows that were labelled elsewhere. */
  public Recount recount() {
    return empty.emptyCopy();
  }

  /** A pass that labels the rows and recounts them. */
  public Check check() {
    return new Check(labeller(), recount());
  }

  /** The state of that pass. */
  public record Check(Labeller labeller, Recount recount) implements Fold<Check> {
    @Override
    public void add(Row row) {
      recount.add(row, labeller.label(row));
    }

    @Override
    public void merge(Check other) {
      recount.merge(other.recount);
    }
  }
}
