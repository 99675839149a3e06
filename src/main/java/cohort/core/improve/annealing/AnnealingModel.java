package cohort.core.improve.annealing;

import cohort.core.assign.general.Items;
import cohort.core.improve.general.GeneralModel;
import cohort.core.model.Adjacency;
import cohort.core.model.ClusterCount;
import cohort.core.model.Model;
import cohort.core.model.Primitives;
import cohort.core.model.Wish;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.space.Vectors;
import cohort.core.work.AnnealingBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model as the annealing works on it. All attempts share it, and it never changes. */
final class AnnealingModel {
  /** Up to this many sites, every cluster considers them all. */
  private static final int FEW_SITES = 30;

  /** Under contiguity its items are the rows. */
  final GeneralModel general;

  final Primitives primitives;
  final int rows;

  /** Each item's neighbours; none without contiguity. */
  final int[][] neighbours;

  final List<WishModel> wishes;

  /** The sets of rows that must or should stay together. */
  final Items sets;

  /** Each row's coordinates, unless the centres are sites. */
  final double[][] positions;

  /** For alike groups, each item's total of its rows' features. */
  final double[][] itemTotals;

  /** Without contiguity, the items near each item. */
  final int[][] near;

  /** For each row, the sites to which no other row is nearer; empty if there are few sites. */
  private final int[][] sitesAt;

  private final boolean limitsBySite;

  AnnealingModel(Model model, ClusterCount clusters, Run run) {
    primitives = model.primitives();
    general = new GeneralModel(model, clusters, run.workers());
    rows = model.rows();
    neighbours =
        primitives
            .adjacency()
            .map(Adjacency::neighbours)
            .orElseGet(() -> new int[general.itemCount()][0]);
    wishes = primitives.wishes().stream().map(wish -> WishModel.of(wish, general)).toList();
    sets =
        new Items(
            rows,
            Stream.concat(Stream.of(primitives), primitives.wishes().stream().map(Wish::rules))
                .flatMap(rules -> rules.together().stream())
                .toList(),
            Map.of());
    positions =
        hasSites()
            ? new double[0][]
            : IntStream.range(0, rows)
                .mapToObj(((Vectors) general.space)::position)
                .toArray(double[][]::new);
    itemTotals = model.objective().hasCentres() ? new double[0][] : itemTotals();
    near = isContiguous() ? new int[0][] : NearItems.of(itemSpace(), run);
    sitesAt = hasSites() && siteCount() > FEW_SITES ? sitesByNearestRow(run) : new int[0][];
    limitsBySite = primitives.hasLimitsBySite();
  }

  private double[][] itemTotals() {
    double[][] totals = new double[general.itemCount()][positions[0].length];
    for (int row = 0; row < rows; row++) {
      VectorMath.add(totals[general.items.of(row)], 1, positions[row]);
    }
    return totals;
  }

  private Space itemSpace() {
    return itemTotals.length > 0
        ? new DenseVectors(itemTotals, itemTotals[0].length, Norm.SQUARED_EUCLIDEAN)
        : general.space.subset(IntStream.range(0, rows).filter(general.items::leads).toArray());
  }

  /** How many trials a stage of free moves makes. */
  int trials() {
    return AnnealingBudgets.freeTrials(general.itemCount(), general.model.objective().hasCentres());
  }

  long workOfTrial() {
    return AnnealingBudgets.FREE_TRIAL * (1 + wishes.size());
  }

  boolean isContiguous() {
    return primitives.adjacency().isPresent();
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

  boolean hasSites() {
    return general.model.objective().hasSites();
  }

  boolean hasMates(int row) {
    return sets.rows(sets.of(row)).length > 1;
  }

  /** The rows of some items, in an array that the caller must not change. */
  int[] rowsOf(int[] items) {
    return general.itemCount() == rows
        ? items
        : Arrays.stream(items).flatMap(item -> Arrays.stream(general.items.rows(item))).toArray();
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
      return Indices.upTo(hasSites() ? siteCount() : 0);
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
