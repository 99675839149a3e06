package cohort.api;

import cohort.constraint.Amount;
import cohort.constraint.Apart;
import cohort.constraint.Avoids;
import cohort.constraint.Diversity;
import cohort.constraint.FairShares;
import cohort.constraint.Friends;
import cohort.constraint.GroupMinimums;
import cohort.constraint.GroupShare;
import cohort.constraint.MaxRadius;
import cohort.constraint.Neighbours;
import cohort.constraint.OutlierLimit;
import cohort.constraint.Pairs;
import cohort.constraint.Pins;
import cohort.constraint.Role;
import cohort.constraint.SeveralCentres;
import cohort.constraint.TargetClustering;
import cohort.constraint.Together;
import cohort.constraint.UncertainObjects;
import cohort.constraint.WeakMinimum;
import cohort.io.NeighboursFile;
import cohort.io.PairsFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Something that a clustering must keep, for {@link Cohort#require}. A constraint names columns or
 * rows and holds no data, so it can be used with any {@link Dataset} that has them.
 *
 * <p>The <em>groups</em> of a column are its categories, or its whole numbers if there are few.
 * Rows without a value form a group of their own.
 */
public final class Constraint {
  private final List<cohort.constraint.Constraint> parts;
  private final List<Role> groups;
  private final List<RowSet> rowSets;
  private final List<Neighbours> neighbours;
  private final Optional<Role> identifiers;

  private Constraint(
      List<cohort.constraint.Constraint> parts, List<Role> groups, List<RowSet> rowSets) {
    this(parts, groups, rowSets, List.of(), Optional.empty());
  }

  private Constraint(
      List<cohort.constraint.Constraint> parts,
      List<Role> groups,
      List<RowSet> rowSets,
      List<Neighbours> neighbours,
      Optional<Role> identifiers) {
    this.neighbours = neighbours;
    this.identifiers = identifiers;
    this.parts = parts;
    this.groups = groups;
    this.rowSets = rowSets;
  }

  /** The number of rows in each cluster, to put limits on. */
  public static Total size() {
    return new Total(null);
  }

  /** A column's total in each cluster, to put limits on. Its numbers must be 0 or more. */
  public static Total load(String column) {
    return new Total(Arguments.column(column));
  }

  /**
   * The rows with a value in a column fill from the minimum to the maximum of every cluster,
   * without rounding. Both are fractions from 0 to 1.
   */
  public static Constraint share(String column, String value, double minimum, double maximum) {
    return of(
        new GroupShare(
            Arguments.column(column),
            Objects.requireNonNull(value, "The value of a share is null."),
            Arguments.fraction(minimum, "The least share").movePointRight(2),
            Arguments.fraction(maximum, "The largest share").movePointRight(2)));
  }

  /** Every cluster mirrors the overall shares of a column's groups, to within rounding. */
  public static Constraint fairness(String column) {
    return fairness(column, 0);
  }

  /**
   * Every cluster mirrors the overall shares of a column's groups, to within a tolerance and
   * rounding.
   *
   * @param tolerance how far a group's share may stray, as a fraction of that share
   */
  public static Constraint fairness(String column, double tolerance) {
    Arguments.fraction(tolerance, "The tolerance");
    return onGroups(new FairShares(role(column, "fairness"), false, tolerance));
  }

  /** Every cluster has exactly the overall shares, which on most data allows very few clusters. */
  public static Constraint exactFairness(String column) {
    return onGroups(new FairShares(role(column, "exactFairness"), true, 0));
  }

  /** No group of a column fills more than one part in so many of a cluster. */
  public static Constraint diversity(String column, int parts) {
    return onGroups(
        new Diversity(role(column, "diversity"), Arguments.atLeast(1, parts, "The diversity")));
  }

  /** Every cluster has at least so many rows of each of a column's groups. */
  public static Constraint groupMinimum(String column, int rows) {
    Arguments.atLeast(0, rows, "A group's minimum");
    return onGroups(new GroupMinimums(List.of(role(column, "groupMinimum")), rows, Map.of()));
  }

  /** Every cluster has at least so many rows of each group that the map names. */
  public static Constraint groupMinimum(String column, Map<String, Integer> rows) {
    Map<String, Integer> byName = new TreeMap<>(rows);
    byName.values().forEach(least -> Arguments.atLeast(0, least, "A group's minimum"));
    return onGroups(new GroupMinimums(List.of(role(column, "groupMinimum")), 0, byName));
  }

  /** Rows with the same value in a column share a cluster. A row without a value is free. */
  public static Constraint together(String column) {
    return of(new Together(role(column, "together")));
  }

  /** These rows, two or more, share a cluster. */
  public static Constraint together(int... rows) {
    return onRows(new RowSet(RowSet.Kind.TOGETHER, "", rows));
  }

  /** Rows with the same value in a column never share a cluster. A row without a value is free. */
  public static Constraint apart(String column) {
    return of(new Apart(role(column, "apart"), false));
  }

  /** No two of these rows, two or more, share a cluster. */
  public static Constraint apart(int... rows) {
    return onRows(new RowSet(RowSet.Kind.APART, "", rows));
  }

  /**
   * Rows with the same value in a column share a cluster, which takes that name, and rows with
   * different values do not. A row without a value is free.
   *
   * @see Clustering#names
   */
  public static Constraint pins(String column) {
    return of(new Pins(role(column, "pins")));
  }

  /**
   * These rows, one or more, lie in the cluster of this name. Different names are different
   * clusters.
   *
   * @see Clustering#names
   */
  public static Constraint pin(String name, int... rows) {
    Arguments.check(!name.isEmpty(), "The name of a pin", "empty", "it a name");
    return onRows(new RowSet(RowSet.Kind.PIN, name, rows));
  }

  /**
   * A row that names any others in these columns shares its cluster with at least one of them. Each
   * cell holds one of the values in the column of identifiers, or none.
   */
  public static Constraint friends(String identifiers, String... columns) {
    return of(new Friends(Arguments.namedRows(identifiers, columns, "Constraint.friends")));
  }

  /**
   * A row shares its cluster with none that it names, in columns like those of {@link #friends}.
   */
  public static Constraint avoids(String identifiers, String... columns) {
    return of(new Avoids(Arguments.namedRows(identifiers, columns, "Constraint.avoids")));
  }

  /**
   * The pairs in a file with the columns a, b and link, which says together or apart. As at every
   * door, a and b are row numbers that count from 1.
   */
  public static Constraint links(Path file) throws IOException {
    return of(pairs(file));
  }

  /** As {@link #links(Path)}, where a and b are values of a column that identifies the rows. */
  public static Constraint links(Path file, String column) throws IOException {
    return of(pairs(file).identifiedBy(Optional.of(role(column, "links"))));
  }

  private static Pairs pairs(Path file) throws IOException {
    return Wording.reading(() -> PairsFile.read(file));
  }

  /**
   * Every cluster is in one piece, where each of these pairs of rows are neighbours. The neighbours
   * of several such constraints add up, and so do those of {@link #touching} and {@link #nearby}.
   */
  public static Constraint contiguous(int[]... pairs) {
    List<Neighbours.Pair> listed = new ArrayList<>();
    for (int[] pair : pairs) {
      Arguments.check(
          pair.length == 2 && pair[0] >= 0 && pair[1] >= 0,
          "A pair of neighbours",
          Arrays.toString(pair),
          "two row indices");
      listed.add(
          new Neighbours.Pair(
              String.valueOf(pair[0] + 1L), String.valueOf(pair[1] + 1L), "Constraint.contiguous"));
    }
    Neighbours source =
        new Neighbours.Listed("the call", listed, Optional.empty(), 0, Neighbours.Naming.BY_ORDER);
    List<RowSet> named =
        Arrays.stream(pairs).map(pair -> new RowSet(RowSet.Kind.NEIGHBOURS, "", pair)).toList();
    return new Constraint(List.of(), List.of(), named, List.of(source), Optional.empty());
  }

  /**
   * The same for the neighbours in a file: pairs under the header a,b, a GAL file, or a GeoJSON map
   * of the same rows. As at every door, a file counts the rows from 1.
   */
  public static Constraint contiguous(Path file) throws IOException {
    return connected(neighbours(file), Optional.empty());
  }

  /** As {@link #contiguous(Path)}, where the file names the rows by their values in a column. */
  public static Constraint contiguous(Path file, String column) throws IOException {
    return connected(neighbours(file), Optional.of(role(column, "contiguous")));
  }

  /** Every cluster is in one piece, where polygons of a map that share a border are neighbours. */
  public static Constraint touching() {
    return connected(new Neighbours.Borders(), Optional.empty());
  }

  /**
   * Every cluster is in one piece, through Delaunay neighbours. A row lies at its geometry, else at
   * its latitude and longitude, else at its x and y, else in the two columns of the distance.
   */
  public static Constraint nearby() {
    return connected(new Neighbours.Nearby(), Optional.empty());
  }

  private static Neighbours neighbours(Path file) throws IOException {
    return Wording.reading(() -> NeighboursFile.read(file));
  }

  private static Constraint connected(Neighbours source, Optional<Role> identifiers) {
    return new Constraint(List.of(), List.of(), List.of(), List.of(source), identifiers);
  }

  /** No row lies further than this from its centre, in the units of the distance. */
  public static Constraint maxRadius(double distance) {
    Arguments.check(
        distance >= 0 && Double.isFinite(distance),
        "The radius",
        distance,
        "a distance of 0 or more");
    return of(new MaxRadius(distance));
  }

  /** Up to so many rows may stay out of all clusters, and add nothing to the cost. */
  public static Constraint outliers(int rows) {
    Arguments.atLeast(0, rows, "The number of outliers");
    return of(new OutlierLimit(new Amount(BigDecimal.valueOf(rows), false)));
  }

  /** Up to a percentage of the rows may stay out of all clusters, and add nothing to the cost. */
  public static Constraint outlierPercent(double percent) {
    return of(new OutlierLimit(new Amount(Arguments.percent(percent, "The outliers"), true)));
  }

  /**
   * A minimum size that a small cluster may reach by borrowing rows. A row's label is its main
   * cluster.
   *
   * @see Clustering#membership
   */
  public static Constraint weakMinimum(Limit rows, Overlap overlap) {
    return of(
        new WeakMinimum(
            cohort.constraint.Total.ofRows(rows.onRows(), Limit.NONE.onRows()),
            overlap.overlapRule()));
  }

  /** Each row pays for so many of its nearest centres. Its label is the nearest. */
  public static Constraint faultTolerance(int centres) {
    return of(SeveralCentres.faultTolerant(Arguments.atLeast(1, centres, "The fault tolerance")));
  }

  /** Each row pays for as many of its nearest centres as a column says. */
  public static Constraint faultTolerance(String column) {
    return of(SeveralCentres.faultTolerant(role(column, "faultTolerance")));
  }

  /**
   * Each row pays the first weight for its nearest centre, the second for the next, and so on.
   *
   * @param weights numbers of 0 or more that do not rise, the first above 0
   */
  public static Constraint orderedWeights(double... weights) {
    Arguments.check(
        weights.length > 0
            && weights[0] > 0
            && Arrays.stream(weights).allMatch(weight -> weight >= 0 && weight < 1e100),
        "The ordered weights",
        Arrays.toString(weights),
        "numbers of 0 or more, the first above 0");
    return of(Wording.translating(() -> SeveralCentres.ordered(weights)));
  }

  /**
   * Stays close to the clustering in a column. The cost is alpha times the distances, plus 1 -
   * alpha for each row that leaves its target. A row without a value is free.
   *
   * @param alpha above 0 and up to 1
   */
  public static Constraint targets(String column, double alpha) {
    Arguments.check(alpha >= 1e-12 && alpha <= 1, "Alpha", alpha, "a number above 0 and up to 1");
    return of(new TargetClustering(role(column, "targets"), alpha));
  }

  /**
   * Rows with the same value in a column are equally likely positions of one object. They share a
   * cluster, and the cost is the expected one.
   */
  public static Constraint uncertainObjects(String column) {
    return of(new UncertainObjects(role(column, "uncertainObjects"), Optional.empty()));
  }

  /** As {@link #uncertainObjects(String)}, with each position's probability in a second column. */
  public static Constraint uncertainObjects(String column, String probabilities) {
    return of(
        new UncertainObjects(
            role(column, "uncertainObjects"),
            Optional.of(role(probabilities, "uncertainObjects"))));
  }

  /** For rows together or apart by index: what each pair counts under {@link Rule#LINKS}. */
  public Constraint weight(double weight) {
    return onRows(RowSet.weighted(rowSets, weight));
  }

  static Constraint of(cohort.constraint.Constraint part) {
    return new Constraint(List.of(part), List.of(), List.of());
  }

  /** The report shows the groups of such a constraint, cluster by cluster. */
  private static Constraint onGroups(cohort.constraint.Constraint part) {
    return new Constraint(List.of(part), part.roles(), List.of());
  }

  private static Constraint onRows(RowSet rows) {
    return new Constraint(List.of(), List.of(), List.of(rows));
  }

  private static Role role(String column, String factory) {
    return new Role(Arguments.column(column), "Constraint." + factory);
  }

  List<cohort.constraint.Constraint> parts() {
    return parts;
  }

  List<Role> groups() {
    return groups;
  }

  List<Neighbours> neighbours() {
    return neighbours;
  }

  Optional<Role> identifiers() {
    return identifiers;
  }

  List<RowSet> rowSets() {
    return rowSets;
  }
}
