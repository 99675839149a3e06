package cohort.constraint;

import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.core.work.Indices;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The sites that are marked as required must be centres. */
public record RequiredSites() implements Constraint {
  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.open(rows.required());
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    long closed =
        Arrays.stream(rows.required())
            .filter(site -> Indices.find(clusters.sites(), site) < 0)
            .count();
    return rows.required().length == 0
        ? List.of()
        : List.of(Tally.ofFaults("required sites that are closed", closed, true));
  }

  /** Passes refuse a row that is marked as required, so nothing is left to keep. */
  @Override
  public Optional<ByTotals> byTotals() {
    return Optional.of(limits -> {});
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return rows.required().length == 0
        ? List.of()
        : List.of(
            new Fact(
                "Required", Numbers.count(rows.required().length, "site") + " that must open"));
  }
}
