package cohort.constraint;

import cohort.core.model.BadData;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A clustering to stay close to. The cost is alpha times the distances, plus 1 - alpha for each row
 * that leaves its target. A row without a value is free. A required site with a target is the
 * centre of that target's cluster.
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
  public Optional<String> optionOnCentres() {
    return Optional.of(targets.option());
  }

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.pay(
        LinkedRows.asTargets(
            LinkedRows.byValue(targets, rows, false).values(), rows, this::site, alpha));
  }

  /** A target forbids nothing, so it cannot make a site open. */
  private int site(LinkedRows target, Rows rows) {
    int[] sites = target.sites();
    if (sites.length > 1) {
      throw new BadData(
          "The sites in rows %s and %s have the same target in %s, but a cluster has only one"
              + " centre; keep it for one of them.",
          Message.rows(rows.sites()[sites[0]]), Message.rows(rows.sites()[sites[1]]), targets);
    }
    if (sites.length > 0 && Arrays.binarySearch(rows.required(), sites[0]) < 0) {
      throw new BadData(
          "Row %s is a site that may stay closed, but has a target in %s; mark it as required,"
              + " which centres the target's cluster there, or empty that cell.",
          Message.rows(rows.sites()[sites[0]]), targets);
    }
    return sites.length == 0 ? -1 : sites[0];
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
