package cohort.constraint;

import cohort.core.model.Primitives;
import cohort.data.Fact;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each cluster is called after its site. It rules nothing out. */
public record SiteNames() implements Constraint {
  @Override
  public void compile(Rows rows, Primitives.Builder primitives) {}

  @Override
  public List<Tally> recount(Rows rows, Clusters clusters) {
    return List.of();
  }

  @Override
  public boolean restricts() {
    return false;
  }

  @Override
  public Map<Integer, String> clusterNames(Rows rows, Clusters clusters) {
    Map<Integer, String> names = new HashMap<>();
    for (int cluster = 0; cluster < clusters.sites().length; cluster++) {
      names.put(cluster, rows.caption(rows.sites()[clusters.sites()[cluster]]));
    }
    names.values().removeIf(String::isBlank);
    return names;
  }

  @Override
  public List<Fact> describe(Rows rows) {
    return List.of();
  }
}
