package cohort.constraint;

import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.List;

/**
 * A clustering to stay close to. The cost is alpha times the distances, plus 1 - alpha for each row
 * that leaves its target. A row without a value is free.
 */
public record TargetClustering(Role targets, double alpha) implements Constraint {
  @Override
  public List<Role> roles() {
    return List.of(targets);
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    Groups groups = rows.values(targets);
    int unknown = groups.names().indexOf(Groups.MISSING);
    primitives.pay(
        new Payment.Targets(
            Arrays.stream(groups.ofRow()).map(target -> target == unknown ? -1 : target).toArray(),
            groups.count(),
            alpha));
  }

  /** Targets forbid nothing. They only add to the cost, which the verifier recounts. */
  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    return List.of();
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of(
        new Fact(
            "Rows pay",
            String.format(
                "their distances times %s, plus %s for each row that leaves its target in column"
                    + " '%s'",
                Numbers.format(alpha), Numbers.format(1 - alpha), targets.column())));
  }
}
