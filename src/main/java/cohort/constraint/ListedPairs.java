package cohort.constraint;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Label;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row joins only a centre for which the table of distances has an entry. The other pairs lie
 * beyond its longest entry.
 */
public record ListedPairs(double longest) implements Constraint {
  private static final Label LABEL = new Label("the pairs that have a distance", "-distances");

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.limit(new AllowedPairs(LABEL, longest));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    long unlisted =
        IntStream.range(0, rows.count())
            .filter(row -> clusters.labels()[row] >= 0)
            .filter(row -> clusters.distances().applyAsDouble(row) > longest)
            .count();
    return List.of(Tally.ofFaults("rows without a distance to their centre", unlisted, false));
  }

  /** It is part of the distances, so there is no request without it. */
  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of();
  }
}
