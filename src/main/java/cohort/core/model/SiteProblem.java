package cohort.core.model;

import cohort.core.space.MatrixSpace;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import java.util.Arrays;

/**
 * Open some sites and give each row to one, within the sites' size bounds, at the least total of
 * distances and opening costs. The rows to serve are the first {@code rows} points of the space.
 */
public record SiteProblem(Space space, int rows, Sites sites, ClusterCount clusters, Rule rule) {
  public SiteProblem(Space space, int rows, Sites sites, ClusterCount clusters) {
    this(space, rows, sites, clusters, Rule.PLAIN);
  }

  /** What the row pays at the site. */
  public double distance(int row, int site) {
    return space.distance(row, sites.point(site));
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
    return clusters.allows(open.length) && rule.fits(sites.bounds().pick(open), rows);
  }

  /** The most clusters that any solution can have. */
  public int mostClusters() {
    // Without a minimum, rows that have no load can each fill a cluster of their own.
    int least = sites.bounds().smallestMin();
    long fillable =
        least == 0 ? Math.max(rows, rule.mostPlaced(rows)) : rule.mostPlaced(rows) / least;
    return (int) Math.min(clusters.most(), Math.min(sites.count(), fillable));
  }

  /** How many rows may stay out. */
  public int outliers() {
    return rule.outliers();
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

  /** Only some rows and sites, with their bounds as they are, under the plain rule. */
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
            Indices.filled(sites.count(), (int) Math.max(rows, rule.leastPlaced(rows)))));
  }

  /** Without size bounds, and so without a least number of clusters. */
  public SiteProblem withoutBounds() {
    return withoutMinimums().withoutMaximums().withClusters(ClusterCount.atMost(clusters.most()));
  }

  public SiteProblem withSpace(Space other) {
    return new SiteProblem(other, rows, sites, clusters, rule);
  }

  public SiteProblem withClusters(ClusterCount other) {
    return new SiteProblem(space, rows, sites, other, rule);
  }

  public SiteProblem withBounds(Bounds other) {
    return new SiteProblem(
        space, rows, new Sites(sites.points(), other, sites.openingCosts()), clusters, rule);
  }

  public SiteProblem withOpeningCosts(double[] other) {
    return new SiteProblem(
        space, rows, new Sites(sites.points(), sites.bounds(), other), clusters, rule);
  }

  public SiteProblem withRule(Rule other) {
    return new SiteProblem(space, rows, sites, clusters, other);
  }
}
