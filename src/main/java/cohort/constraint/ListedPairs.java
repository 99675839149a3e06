package cohort.constraint;

import cohort.core.model.AllowedPairs;
import cohort.core.model.Label;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.ArrayList;
import java.util.List;

/**
 * A row joins only a centre for which the table of distances has an entry. The other pairs lie
 * beyond its longest entry.
 */
public record ListedPairs(double longest) implements Constraint {
  /** What reports call the rows that break it, as only a given plan can. */
  public static final String FAULTS = "rows without a distance to their centre";

  private static final Label LABEL = new Label("the pairs that have a distance", "-distances");

  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {
    primitives.limit(new AllowedPairs(LABEL, longest));
  }

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    int unlisted = breaches(rows, clusters).size();
    Tally tally = Tally.ofFaults(FAULTS, unlisted, false);
    String warning =
        "the cost leaves out "
            + Numbers.count(unlisted, "row")
            + " without a distance to the centre";
    return List.of(unlisted == 0 ? tally : tally.withWarnings(List.of(warning)));
  }

  @Override
  public List<Breach> breaches(Rows rows, Clusters clusters) {
    List<Breach> breaches = new ArrayList<>();
    for (int client = 0; client < rows.count(); client++) {
      int cluster = clusters.labels()[client];
      if (cluster >= 0 && clusters.distances().applyAsDouble(client) > longest) {
        int row = rows.clients()[client];
        Message text =
            Message.of(
                "%s has no distance to %s, so the cost leaves it out",
                rows.mention(row), rows.mention(rows.sites()[clusters.sites()[cluster]]));
        breaches.add(Breach.ofRows(1, "", new int[] {row}, rows, clusters, text));
      }
    }
    return breaches;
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
