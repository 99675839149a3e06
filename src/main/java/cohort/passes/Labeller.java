package cohort.passes;

import cohort.core.model.Memberships;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives rows their clusters. It must see all rows of a part in order and once, from the first on,
 * and then gives the same labels every time.
 */
public final class Labeller implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Quotas quotas;
  private final Appraiser appraiser;

  /** The next turn in each divided kind that the present part has shown. */
  private final Map<Kind, long[]> turns = new HashMap<>();

  private int part;

  Labeller(Quotas quotas) {
    this.quotas = quotas;
    appraiser = quotas.appraiser().copy();
  }

  /** The row's cluster; -1 for an outlier, or a row that is only a site. */
  public int label(Row row) {
    int cluster = appraiser.roles.isClient(row) ? clusterOf(row) : Memberships.NONE;
    return cluster == appraiser.priced.clusters() ? Memberships.NONE : cluster;
  }

  /** A client's cluster, where the outliers have the one after the real ones. */
  int clusterOf(Row row) {
    Kind kind = quotas.coarsened(appraiser.appraise(row));
    Integer single = quotas.singles().get(row.id());
    int cluster = single == null ? dealt(kind, row.part()) : single;
    return quotas.moved().getOrDefault(row.id(), cluster);
  }

  private int dealt(Kind kind, int rowsPart) {
    Quotas.Deal deal = quotas.deals().get(kind);
    if (deal == null) {
      return kind.first();
    }
    if (rowsPart != part) {
      part = rowsPart;
      turns.clear();
    }
    long[] turn = turns.computeIfAbsent(kind, key -> new long[] {deal.turnOf(start(key))});
    int cluster = deal.clusterOf(turn[0]);
    turn[0] = deal.after(turn[0]);
    return cluster;
  }

  private long start(Kind kind) {
    return quotas.starts().getOrDefault(part, Map.of()).getOrDefault(kind, 0L);
  }

  /** What the last client would lose in its best cluster besides this one. */
  double margin(int cluster) {
    return appraiser.charges[appraiser.bestBesides(cluster)] - appraiser.charges[cluster];
  }
}
