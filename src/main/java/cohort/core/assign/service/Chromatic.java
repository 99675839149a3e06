package cohort.core.assign.service;

import cohort.core.assign.Assigner;
import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.assign.Hint;
import cohort.core.assign.SizeAssigner;
import cohort.core.model.Bounds;
import cohort.core.model.Groups;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** No two rows of one colour share a cluster. Exact, by a matching for each colour. */
public record Chromatic(Groups colours) implements Assigner {

  /** A sample would hold too few rows of each colour to feel the constraint. */
  @Override
  public boolean survivesSampling() {
    return false;
  }

  @Override
  public boolean pricesTellAll() {
    return false;
  }

  @Override
  public Optional<Assignment> assignBelow(
      Costs costs, Bounds bounds, Hint hint, double ceiling, Run run) {
    int clusters = costs.clusters();
    Assignment nearest = Assignment.nearest(costs, run);
    int[] labels = nearest.labels();
    double[] rowCosts = nearest.rowCosts();
    double total = nearest.cost();
    for (int[] rows : Indices.groups(colours.ofRow(), colours.count())) {
      if (total < ceiling
          && Arrays.stream(Indices.counts(Indices.pick(labels, rows), clusters))
              .anyMatch(count -> count > 1)) {
        double[][] table = new double[rows.length][clusters];
        IntStream.range(0, rows.length).forEach(i -> costs.ofRow(rows[i], table[i]));
        run.spend(2_000);
        Assignment matched =
            SizeAssigner.assign(
                Costs.ofTable(table, Indices.upTo(rows.length)),
                Bounds.uniform(clusters, 0, 1),
                run);
        for (int i = 0; i < rows.length; i++) {
          total += matched.rowCosts()[i] - rowCosts[rows[i]];
          labels[rows[i]] = matched.labels()[i];
          rowCosts[rows[i]] = matched.rowCosts()[i];
        }
      }
    }
    return total < ceiling
        ? Optional.of(Assignment.of(nearest.memberships(), rowCosts, nearest.prices()))
        : Optional.empty();
  }
}
