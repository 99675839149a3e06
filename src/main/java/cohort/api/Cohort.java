package cohort.api;

import cohort.constraint.Role;
import cohort.constraint.SoftRule;
import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.work.Stopped;
import cohort.data.ColumnWeights;
import cohort.data.Distances;
import cohort.io.SideFiles;
import cohort.pipeline.SideTables;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Clusters data under constraints that must hold. Choose an objective, add what must hold, and fit.
 *
 * <pre>{@code
 * Clustering result = Cohort.kMeans(8).sizes(30, 60).fit(points);
 * }</pre>
 *
 * <p>Each method returns a new request and leaves this one as it is, so a request can be shared
 * between threads and fitted many times. Constraints and column weights add up; any other setting
 * replaces the one before. Nothing is imposed that was not asked for. The same data and request
 * give the same labels on any number of threads.
 *
 * <p>With k, exactly k clusters form, and none is empty. Without it the number is the length of a
 * list of limits, else the cheapest if there are opening costs, else the fewest that the maximums
 * allow, else the most that the minimums allow, else 2.
 */
public final class Cohort {
  private final Request request;

  private Cohort(Request request) {
    this.request = request;
  }

  /**
   * The least sum of squared distances to the means of k clusters. Sites, and costs or limits for
   * each site, tie the centres to rows as in {@link #discreteKMeans(int)}.
   */
  public static Cohort kMeans(int k) {
    return exactly(k, Objective.MEANS);
  }

  /** As {@link #kMeans(int)}, with the number of clusters derived. */
  public static Cohort kMeans() {
    return derived(Objective.MEANS);
  }

  /** The least sum of squared distances to k centres that are rows. */
  public static Cohort discreteKMeans(int k) {
    return exactly(k, Objective.SQUARED);
  }

  /** As {@link #discreteKMeans(int)}, with the number of clusters derived. */
  public static Cohort discreteKMeans() {
    return derived(Objective.SQUARED);
  }

  /** The least sum of distances to k centres that are rows. */
  public static Cohort kMedian(int k) {
    return exactly(k, Objective.MEDIAN);
  }

  /** As {@link #kMedian(int)}, with the number of clusters derived. */
  public static Cohort kMedian() {
    return derived(Objective.MEDIAN);
  }

  /**
   * The least radius, or largest distance from a row to its centre, for k centres that are rows.
   */
  public static Cohort kCenter(int k) {
    return exactly(k, Objective.RADIUS);
  }

  /** As {@link #kCenter(int)}, with the number of clusters derived. */
  public static Cohort kCenter() {
    return derived(Objective.RADIUS);
  }

  /**
   * Forms k groups that each resemble the whole table in their means, spreads and shares of
   * categories. Sizes are equal unless sizes or loads are limited. There are no centres and no
   * distance, so whatever needs one is refused.
   */
  public static Cohort alike(int k) {
    return exactly(k, Objective.ALIKE);
  }

  /** As {@link #alike(int)}, with the number of groups derived. */
  public static Cohort alike() {
    return derived(Objective.ALIKE);
  }

  /** As {@link #alike(int)}, where the spreads do not count. */
  public static Cohort alikeMeans(int k) {
    return exactly(k, Objective.ALIKE_MEANS);
  }

  /** As {@link #alikeMeans(int)}, with the number of groups derived. */
  public static Cohort alikeMeans() {
    return derived(Objective.ALIKE_MEANS);
  }

  private static Cohort exactly(int k, Objective objective) {
    return new Cohort(new Request(objective, Arguments.atLeast(1, k, "The number of clusters")));
  }

  private static Cohort derived(Objective objective) {
    return new Cohort(new Request(objective, 0));
  }

  /** Allows fewer than k clusters, where that costs less or nothing else fits. */
  public Cohort atMost() {
    return with(next -> next.atMost = true);
  }

  /** Adds constraints to those that must hold. */
  public Cohort require(Constraint... constraints) {
    return with(next -> next.constraints.addAll(List.of(constraints)));
  }

  /**
   * Lets the required constraints of this kind break, while all others hold. The rule of the first
   * call breaks as little as it can, then that of the next, and only then does the cost count.
   *
   * @see Clustering#broken
   */
  public Cohort soft(Rule rule) {
    return soft(rule, 0);
  }

  /** As {@link #soft(Rule)}, where a breach up to the allowance counts as none. */
  public Cohort soft(Rule rule, double allowance) {
    Objects.requireNonNull(rule, "The rule is null.");
    Arguments.amount(allowance, "The allowance");
    return with(
        next ->
            next.soft.add(new SoftRule(cohort.constraint.Rule.valueOf(rule.name()), allowance)));
  }

  /** Every cluster has from the minimum to the maximum number of rows. */
  public Cohort sizes(int minimum, int maximum) {
    return require(Constraint.size().between(minimum, maximum));
  }

  /** The sizes of the k clusters differ by at most one row. */
  public Cohort equalSizes() {
    return with(next -> next.equalSizes = true);
  }

  /**
   * Measures with this distance. The default is the Euclidean one, without scaling. On a map it is
   * the great circle between the features, and {@link #kMeans} then has features as centres.
   */
  public Cohort distance(Distance distance) {
    Objects.requireNonNull(distance, "The distance is null.");
    return with(next -> next.distance = Optional.of(distance));
  }

  /** Measures only these columns, which may also have a role. By default all without one count. */
  public Cohort columns(String... columns) {
    Arguments.atLeast(1, columns.length, "The number of columns");
    List<String> names = Arrays.stream(columns).map(Arguments::column).toList();
    return with(next -> next.columns = names);
  }

  /**
   * Multiplies a measured column's term, after scaling. Call it once for each column whose weight
   * is not 1. The weight 0 leaves a column out.
   */
  public Cohort columnWeight(String column, double weight) {
    ColumnWeights weights =
        Wording.translating(() -> request.columnWeights.with(Arguments.column(column), weight));
    return with(next -> next.columnWeights = weights);
  }

  /** Multiplies each row's cost by a column. Sizes and the radius are not weighted. */
  public Cohort weights(String column) {
    return with(next -> next.weights = role(column, "weights"));
  }

  /** Adds this much to the cost for each cluster. */
  public Cohort openingCost(double cost) {
    Arguments.amount(cost, "The opening cost");
    return with(
        next -> {
          next.openingCost = cost;
          next.openingCosts = Optional.empty();
        });
  }

  /** Adds to the cost, for each centre, what a column says in that centre's row. */
  public Cohort openingCost(String column) {
    return with(
        next -> {
          next.openingCost = 0;
          next.openingCosts = role(column, "openingCost");
        });
  }

  /**
   * Lets a column mark each row as {@code client}, {@code site}, {@code both}, or {@code required}
   * for a site that must open. Only sites can be centres, and only clients join clusters. By
   * default every row is both.
   */
  public Cohort sites(String column) {
    return with(next -> next.sites = role(column, "sites"));
  }

  /**
   * Takes the candidate sites from a table of their own, which has the measured columns or the
   * identifiers. All rows of the data are then clients, and limits and costs by site name the
   * sites' columns. {@link Clustering#centreRows} counts the sites on from the data's last row.
   */
  public Cohort sites(Dataset sites) {
    Objects.requireNonNull(sites, "The sites are null.");
    return with(
        next -> next.side = new SideTables(Optional.of(sites.table()), next.side.distances()));
  }

  /**
   * Reads what each row pays at each centre: lines under a header such as from,to,minutes, or a
   * matrix. A pair without an entry is not allowed, and centres that are no rows are the sites.
   *
   * @param identifiers the column whose values the file has as names
   */
  public Cohort distances(Path file, String identifiers) throws IOException {
    Distances listed = Wording.reading(() -> SideFiles.distances(file));
    return with(
        next -> {
          next.side = new SideTables(next.side.sites(), Optional.of(listed));
          next.names = role(identifiers, "distances");
        });
  }

  /** The column whose values name the rows in reports and refusals. It is not measured. */
  public Cohort identifiers(String column) {
    return with(next -> next.names = role(column, "identifiers"));
  }

  /** Sets how hard to look for a lower cost. The default is {@link Effort#NORMAL}. */
  public Cohort effort(Effort effort) {
    Objects.requireNonNull(effort, "The effort is null.");
    return with(next -> next.effort = effort);
  }

  /**
   * Says whether to compute a {@link Clustering#lowerBound}. By default that is done where it is
   * affordable.
   */
  public Cohort certify(boolean certify) {
    return with(next -> next.certify = certify ? Certify.ON : Certify.OFF);
  }

  /**
   * Ends the search and the proof after so long, with the best result so far. It is the one setting
   * under which a result depends on the machine.
   */
  public Cohort timeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException(
          "The time limit cannot be " + limit + "; give one above 0.");
    }
    return with(next -> next.timeLimit = (double) limit.getSeconds() + limit.getNano() / 1e9);
  }

  /** Sets the seed of the random choices. The default is 10, as in Weka, ELKI and the command. */
  public Cohort seed(int seed) {
    return with(next -> next.seed = seed);
  }

  /** Uses at most so many threads. The default is one for each core. */
  public Cohort threads(int threads) {
    Arguments.atLeast(1, threads, "The number of threads");
    return with(next -> next.threads = threads);
  }

  /** Tells a listener of each stage as it begins, in words for people to read. */
  public Cohort onProgress(Consumer<String> listener) {
    Objects.requireNonNull(listener, "The listener is null.");
    return with(next -> next.progress = listener);
  }

  /**
   * Ends a fit once the condition is true. It is asked very often and from several threads, so it
   * must be quick and thread-safe, like the {@code get} of an {@code AtomicBoolean}.
   */
  public Cohort cancelWhen(BooleanSupplier condition) {
    Objects.requireNonNull(condition, "The condition is null.");
    return with(next -> next.cancelled = condition);
  }

  /** Clusters rows of numbers. This is {@link #fit(Dataset)} of {@link Dataset#of}. */
  public Clustering fit(double[][] rows) {
    return fit(Dataset.of(rows));
  }

  /**
   * Clusters a table.
   *
   * @throws InfeasibleException if the constraints cannot all hold, or no way was found
   * @throws IllegalArgumentException if the request does not suit the data, or its parts do not go
   *     together
   * @throws CancellationException if the condition of {@link #cancelWhen} came true, or the calling
   *     thread was interrupted, in which case it stays so
   */
  public Clustering fit(Dataset data) {
    return run(data, Optional.empty());
  }

  /**
   * Judges an existing plan under this request, and changes no label. Each cluster gets its best
   * centre. A plan that breaks a hard rule is no error: {@link Clustering#violations} says where.
   * Without a number of clusters, the plan's is taken.
   *
   * @param plan the column with each row's cluster, which is not measured. Clusters are numbered in
   *     the order of their labels, and a row without one stays out
   * @throws IllegalArgumentException if more rows lack a label than may stay out
   */
  public Clustering score(Dataset data, String plan) {
    return run(data, Optional.of(Arguments.column(plan)));
  }

  /** The same with each row's label in an array, and a negative one for a row that stays out. */
  public Clustering score(Dataset data, int[] labels) {
    Objects.requireNonNull(data, "The data is null.");
    String column = "plan";
    while (data.columns().contains(column)) {
      column += "*";
    }
    String[] texts =
        Arrays.stream(labels)
            .mapToObj(label -> label < 0 ? null : String.valueOf(label))
            .toArray(String[]::new);
    return score(data.withCategories(column, texts), column);
  }

  private Clustering run(Dataset data, Optional<String> plan) {
    Objects.requireNonNull(data, "The data is null.");
    try {
      return Wording.translating(() -> request.fit(data, plan));
    } catch (Stopped stopped) {
      throw new CancellationException(stopped.getMessage());
    }
  }

  private Cohort with(Consumer<Request> change) {
    Request next = request.copy();
    change.accept(next);
    return new Cohort(next);
  }

  private static Optional<Role> role(String column, String method) {
    return Optional.of(new Role(Arguments.column(column), "Cohort." + method));
  }
}
