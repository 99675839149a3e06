package cohort.pipeline;

import cohort.constraint.Clusters;
import cohort.constraint.Rows;
import cohort.data.Column;
import cohort.data.Table;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Names the clusters: by the label of a plan or a pin, or else by the identifier of the row or site
 * that is the centre. No two have the same name.
 */
final class ClusterNames {
  private ClusterNames() {}

  /** A cluster that has only its number is left out. */
  static Map<Integer, String> of(Problem problem, Rows rows, Clusters clusters) {
    Map<Integer, String> names = new TreeMap<>();
    problem.constraints().forEach(each -> names.putAll(each.clusterNames(rows, clusters)));
    names.putAll(clusters.names());
    // Beside the names of a plan, that of a row would pass for one of them.
    if (rows.keys().isPresent() && (names.isEmpty() || rows.hasOwnSites())) {
      IntFunction<String> captions = siteCaptions(rows);
      Set<String> taken = new HashSet<>(names.values());
      for (int cluster = 0; cluster < clusters.sites().length; cluster++) {
        String name = captions.apply(rows.sites()[clusters.sites()[cluster]]);
        if (!names.containsKey(cluster) && !name.isBlank() && taken.add(name)) {
          names.put(cluster, name);
        }
      }
    }
    return names;
  }

  /** A table of sites that lacks the rows' identifiers may tell its sites apart by another text. */
  private static IntFunction<String> siteCaptions(Rows rows) {
    Table table = rows.table();
    int[] sites = rows.sites();
    if (Arrays.stream(sites)
        .allMatch(site -> site >= table.cells().ownRows() && rows.caption(site).isBlank())) {
      for (Column column : table.shown()) {
        if (column.isCoded()
            && Arrays.stream(sites)
                    .mapToObj(site -> table.text(site, column))
                    .filter(text -> !text.isBlank())
                    .distinct()
                    .count()
                == sites.length) {
          return site -> table.text(site, column);
        }
      }
    }
    return rows::caption;
  }

  /** The same with a name such as "cluster 4" for each that has none. */
  static Map<Integer, String> completed(Map<Integer, String> given, int clusters) {
    Map<Integer, String> names = new TreeMap<>(given);
    Set<String> taken = new HashSet<>(given.values());
    for (int cluster = 0; cluster < clusters; cluster++) {
      // The pins may be the names that an earlier run wrote.
      for (int turn = 1; !names.containsKey(cluster); turn++) {
        String name = "cluster " + cluster + (turn == 1 ? "" : " (" + turn + ")");
        if (taken.add(name)) {
          names.put(cluster, name);
        }
      }
    }
    return names;
  }
}
