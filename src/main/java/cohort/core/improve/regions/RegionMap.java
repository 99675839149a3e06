package cohort.core.improve.regions;

import cohort.core.assign.general.Items;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Adjacency;
import cohort.core.model.ClusterCount;
import cohort.core.model.Limits;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Primitives;
import cohort.core.space.PointSet;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A model as the search for regions works on it. All attempts share it, and it never changes. */
final class RegionMap {
  /** Up to this many sites, every region considers them all. */
  private static final int FEW_SITES = 30;

  /** Its items are single rows, because rows that stay together need not be neighbours. */
  final GeneralModel general;

  final Primitives primitives;
  final Adjacency graph;
  final int[][] neighbours;
  final int rows;

  /** The sets of rows that stay together. */
  final Items sets;

  /** A set is a chain of its rows, and these are the one or two beside each row. */
  final int[][] mates;

  /** The rows that have a mate or a rival. */
  final int[] linked;

  /** Each row's coordinates if the centres are means, and otherwise none. */
  final double[][] positions;

  /** For each row, the sites to which no other row is nearer; empty if there are few sites. */
  private final int[][] sitesAt;

  private final boolean limitsBySite;

  RegionMap(Model model, ClusterCount clusters, Run run) {
    primitives = model.primitives();
    general = new GeneralModel(model.with(primitives.withoutTogether()), clusters, run.workers());
    graph = primitives.adjacency().orElseThrow();
    neighbours = graph.neighbours();
    rows = model.rows();
    sets = new Items(rows, primitives.together(), List.of());
    List<int[]> chains = new ArrayList<>();
    for (int set = 0; set < sets.count(); set++) {
      int[] own = sets.rows(set);
      IntStream.range(1, own.length).forEach(i -> chains.add(new int[] {own[i - 1], own[i]}));
    }
    mates = Adjacency.of(graph.label(), rows, chains, graph.names()).neighbours();
    linked =
        IntStream.range(0, rows)
            .filter(row -> mates[row].length > 0 || general.items.conflictsOf(row).length > 0)
            .toArray();
    positions =
        hasMeans()
            ? IntStream.range(0, rows)
                .mapToObj(((Vectors) general.space)::position)
                .toArray(double[][]::new)
            : new double[0][];
    sitesAt = hasMeans() || siteCount() <= FEW_SITES ? new int[0][] : sitesByNearestRow(run);
    limitsBySite =
        primitives.resources().stream().anyMatch(resource -> resource.varies(Limits.Scope.BY_SITE));
  }

  private int[][] sitesByNearestRow(Run run) {
    PointSet all = general.space.gather(Indices.upTo(rows));
    double[] distances = new double[rows];
    int[] nearest = general.points.sites().clone();
    for (int site = 0; site < nearest.length; site++) {
      if (nearest[site] >= rows) {
        run.spend(rows);
        all.distancesTo(nearest[site], distances);
        nearest[site] = Selection.least(distances);
      }
    }
    return Indices.groups(nearest, rows);
  }

  boolean hasMeans() {
    return general.model.objective() == Objective.MEANS;
  }

  boolean hasOutliers() {
    return general.limits.outliers() > 0;
  }

  boolean hasLimitsBySite() {
    return limitsBySite;
  }

  int siteCount() {
    return general.points.sites().length;
  }

  /** The sites that may become the centre of these rows, in an array that the caller may change. */
  int[] sitesNear(int[] region) {
    if (sitesAt.length == 0) {
      return Indices.upTo(hasMeans() ? 0 : siteCount());
    }
    int count = 0;
    for (int row : region) {
      count += sitesAt[row].length;
    }
    int[] sites = new int[count];
    for (int row : region) {
      for (int site : sitesAt[row]) {
        sites[--count] = site;
      }
    }
    return sites;
  }
}
