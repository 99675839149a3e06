package cohort.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A pass that counts the rows of each divided kind in each part of the table. */
final class PartCounts implements Fold<PartCounts> {
  private static final long serialVersionUID = 1L;

  private final Quotas quotas;
  private final Appraiser appraiser;
  private final Map<Integer, Map<Kind, Long>> counts = new TreeMap<>();

  PartCounts(Quotas quotas) {
    this.quotas = quotas;
    appraiser = quotas.appraiser().copy();
  }

  @Override
  public void add(Row row) {
    if (appraiser.roles.isClient(row) && !quotas.singles().containsKey(row.id())) {
      Kind kind = quotas.coarsened(appraiser.appraise(row));
      Quotas.Deal deal = quotas.deals().get(kind);
      if (deal != null && deal.isDivided()) {
        counts.computeIfAbsent(row.part(), part -> new HashMap<>()).merge(kind, 1L, Long::sum);
      }
    }
  }

  @Override
  public void merge(PartCounts other) {
    counts.putAll(other.counts);
  }

  /** For each part and each kind that it has, how many rows of that kind the parts before have. */
  Map<Integer, Map<Kind, Long>> starts() {
    // If all parts share one object for a kind, it is serialised only once.
    Map<Kind, Kind> shared = new HashMap<>();
    Map<Kind, Long> before = new HashMap<>();
    Map<Integer, Map<Kind, Long>> starts = new HashMap<>();
    counts.forEach(
        (part, own) -> {
          Map<Kind, Long> first = new HashMap<>();
          own.forEach(
              (kind, rows) ->
                  first.put(
                      shared.computeIfAbsent(kind, same -> same),
                      before.merge(kind, rows, Long::sum) - rows));
          starts.put(part, first);
        });
    return starts;
  }
}
