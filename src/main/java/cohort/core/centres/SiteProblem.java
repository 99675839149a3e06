package cohort.core.centres;

import cohort.core.assign.Assigner;
import cohort.core.assign.Costs;
import cohort.core.model.Bounds;
import cohort.core.model.Centres;
import cohort.core.model.ClusterCount;
import cohort.core.model.Memberships;
import cohort.core.model.Mix;
import cohort.core.model.Origin;
import cohort.core.model.Solution;
import cohort.core.space.MatrixSpace;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Open some sites and give each row to one, within the sites' size bounds, at the least total of
 * distances and opening costs. The rows to serve are the first {@code rows} points of the space.
 */
public record SiteProblem(
    Space space, int rows, Sites sites, ClusterCount clusters, Assigner assigner) {
  public SiteProblem(Space space, int rows, Sites sites, ClusterCount clusters) {
    this(space, rows, sites, clusters, Assigner.SIZES);
  }

  /** What the row pays at the site. */
  public double distance(int row, int site) {
    return space.distance(row, sites.point(site));
  }

  /** What the rows pay at some of the sites. */
  public Costs costsAt(int[] open) {
    return Costs.toPoints(space, rows, Indices.pick(sites.points(), open));
  }

  /** The distance between two sites. */
  public double apart(int site, int other) {
    return space.distance(sites.point(site), sites.point(other));
  }

  /** The nearest site that is not open; any site if all are. */
  public int closedSiteNear(int row, int[] open) {
    double[] distances = new double[sites.count()];
    Arrays.setAll(distances, site -> distance(row, site));
    for (int site : open) {
      distances[site] = Double.POSITIVE_INFINITY;
    }
    return Selection.least(distances);
  }

  /** Whether the rows can be shared out among exactly these sites. */
  public boolean admits(int[] open) {
    return clusters.allows(open.length) && assigner.fits(sites.bounds().pick(open), rows);
  }

  /** False for a construction that overfills its clusters, or opens too few. */
  public boolean isAnsweredBy(Partition partition) {
    int[] sizes = partition.memberships().ownRows();
    return clusters.allows(sizes.length)
        && IntStream.range(0, sizes.length)
            .allMatch(cluster -> sizes[cluster] <= sites.max(partition.sites()[cluster]));
  }

  /**
   * The solution in which these sites serve their rows for that much, besides their opening costs.
   * Its clusters are numbered by their first rows, and sites that serve none are closed.
   */
  public Solution solution(int[] open, Memberships found, double serving, Origin origin) {
    int[] order = found.byFirstRow();
    int[] used = Indices.pick(open, order);
    return new Solution(
        found.renumbered(order),
        new Centres.AtSites(used),
        sites.openingCost(used) + serving,
        origin);
  }

  /** The problem with the sizes and the number of clusters that its limits on groups imply. */
  public SiteProblem withImpliedBounds() {
    if (assigner.mix().isEmpty()) {
      return this;
    }
    Mix mix = assigner.mix().get();
    int step = mix.step();
    int smallest = mix.smallestSize();
    Bounds implied =
        new Bounds(
            Arrays.stream(sites.bounds().min())
                .map(min -> (Math.max(min, smallest) + step - 1) / step * step)
                .toArray(),
            Arrays.stream(sites.bounds().max()).map(max -> max / step * step).toArray());
    return withBounds(implied)
        .withClusters(
            new ClusterCount(clusters.least(), Math.min(clusters.most(), mix.mostClusters())));
  }

  /** The most clusters that any solution can have. */
  public int mostClusters() {
    // Without a minimum, rows that have no load can each fill a cluster of their own.
    int least = sites.bounds().smallestMin();
    long fillable =
        least == 0 ? Math.max(rows, assigner.mostPlaced(rows)) : assigner.mostPlaced(rows) / least;
    return (int) Math.min(clusters.most(), Math.min(sites.count(), fillable));
  }

  /** How many rows may stay out. */
  public int outliers() {
    return assigner.outliers();
  }

  /** The number of row-site pairs, which measures one pass over all sites. */
  public long pairs() {
    return (long) rows * sites.count();
  }

  /**
   * The position of the candidate nearest to a site; among equals the site itself, else the first.
   */
  public int nearestAmong(int site, int[] candidates) {
    int itself = Indices.find(candidates, site);
    return itself >= 0
        ? itself
        : Selection.least(
            Arrays.stream(candidates).mapToDouble(other -> apart(site, other)).toArray());
  }

  /** Whether each row is the site of the same number, and there are no others. */
  public boolean everyRowIsASite() {
    return Arrays.equals(sites.points(), Indices.upTo(rows));
  }

  /** Whether fewer clusters are allowed than there are rows and sites. */
  public boolean limitsClusters() {
    return clusters.most() < Math.min(rows, sites.count());
  }

  /** The same problem with its distances stored, if it is small enough. */
  public SiteProblem cached(Workers workers) {
    return withSpace(MatrixSpace.cacheIfSmall(space, workers));
  }

  /** Only some rows and sites, with their bounds as they are, under the plain assigner. */
  public SiteProblem restrictedTo(int[] someRows, int[] someSites) {
    Sites chosen = sites.pick(someSites);
    Space part = space.subset(Indices.concat(someRows, chosen.points()));
    return new SiteProblem(
        part,
        someRows.length,
        new Sites(
            Indices.range(someRows.length, part.size()), chosen.bounds(), chosen.openingCosts()),
        clusters);
  }

  public SiteProblem withoutMinimums() {
    return withBounds(new Bounds(new int[sites.count()], sites.bounds().max()));
  }

  public SiteProblem withoutMaximums() {
    return withBounds(
        new Bounds(
            sites.bounds().min(),
            Indices.filled(sites.count(), (int) Math.max(rows, assigner.leastPlaced(rows)))));
  }

  /** Without size bounds, and so without a least number of clusters. */
  public SiteProblem withoutBounds() {
    return withoutMinimums().withoutMaximums().withClusters(ClusterCount.atMost(clusters.most()));
  }

  public SiteProblem withSpace(Space other) {
    return new SiteProblem(other, rows, sites, clusters, assigner);
  }

  public SiteProblem withClusters(ClusterCount other) {
    return new SiteProblem(space, rows, sites, other, assigner);
  }

  public SiteProblem withBounds(Bounds other) {
    return new SiteProblem(
        space, rows, new Sites(sites.points(), other, sites.openingCosts()), clusters, assigner);
  }

  public SiteProblem withOpeningCosts(double[] other) {
    return new SiteProblem(
        space, rows, new Sites(sites.points(), sites.bounds(), other), clusters, assigner);
  }

  public SiteProblem withAssigner(Assigner other) {
    return new SiteProblem(space, rows, sites, clusters, other);
  }
}
