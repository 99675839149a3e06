package cohort.core.certify;

import cohort.core.assign.general.Items;
import cohort.core.model.ClusterCount;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.Wish;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.VectorMath;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Poses questions about a model as {@link Relaxation}s: its least cost, how few or how many
 * clusters it can have, and how little of a wish can break. Each keeps all hard primitives but
 * contiguity, except that where the centres are means, only candidates that the caller gives can
 * keep a reach.
 *
 * <p>Rows that are together become one item. A site's column has only the items that the reach and
 * the links to sites allow it. The limits and the other links are {@link LinearRules}, and outliers
 * are part of the {@link Demand}. So every clustering is a solution of the relaxation. It pays no
 * more there than what is asked about:
 *
 * <ul>
 *   <li>For the cost, its rows pay their weighted costs and its sites their opening costs. A charge
 *       for leaving a target is dropped.
 *   <li>For a count, each cluster pays 1 or -1.
 *   <li>For a wish on limits or links, the clusters pay the penalties of its rules.
 *   <li>For coverage, an item that stays out pays its weight.
 *   <li>For pins, a cluster opens the candidate of the pin that it is paired with, where the rows
 *       of other pins pay 1.
 * </ul>
 *
 * <p>Where rows pay no distance and no rule tells the sites apart, one candidate that may open for
 * every cluster stands for them all.
 */
public final class Relaxations {
  /**
   * This is wider than the rounding that a solution is allowed at the radius, or a sum of weights
   * has.
   */
  private static final double REACH_MARGIN = 1e-9;

  private final Model model;
  private final Primitives hard;
  private final Items items;
  private final ClusterRules rules;
  private final Optional<SiteColumns> columns;
  private final Run run;

  /** The model's wishes are ignored, and any probabilities must be part of its weights. */
  public Relaxations(Model model, Run run) {
    this.model = model;
    this.run = run;
    hard = model.primitives();
    items = new Items(model.rows(), hard.together(), Map.of());
    rules = new LinearRules(model, items).build();
    columns =
        Optional.of(model)
            .filter(any -> model.objective().hasSites())
            .map(any -> new SiteColumns(model, items, run.workers()));
  }

  /** The largest unweighted cost that a row may have. */
  public double reach() {
    return hard.reach()
        .map(pairs -> model.costOf(pairs.distance() * (1 + REACH_MARGIN)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Relaxation pose(
      Candidates sites, ClusterRules rules, Demand demand, ClusterCount count, boolean isWhole) {
    int largest = IntStream.range(0, items.count()).map(items::size).max().orElseThrow();
    return new Relaxation(sites, rules, demand, count, items, largest, isWhole);
  }

  /** The sum at sites, if the rows that stay out weigh at most that much, which may be infinite. */
  public Relaxation ofCost(double weightOut) {
    Candidates sites = columns.orElseThrow().within(reach(), true);
    Demand demand = Double.isFinite(weightOut) ? outByWeight(weightOut) : demand();
    boolean whole =
        demand.spare() == Math.rint(demand.spare())
            && sites.entries() <= BoundBudgets.PAIRS_TO_SURVEY
            && areWhole(Arrays.stream(sites.openingCosts()))
            && IntStream.range(0, sites.count())
                .peek(site -> run.workers().checkStop())
                .allMatch(site -> areWhole(Arrays.stream(sites.column(site).costs())));
    return pose(sites, rules, demand, model.clusters(), whole);
  }

  /** The sum at other candidates than the model's sites, whose columns are by row. */
  public Relaxation ofCost(Candidates byRow) {
    Candidates merged =
        new Candidates(
            site -> SiteColumns.merged(byRow.column(site), items),
            byRow.entries(),
            byRow.openingCosts(),
            byRow.required(),
            byRow.copies(),
            byRow.apart());
    return pose(merged, rules, demand(), model.clusters(), false);
  }

  /**
   * The number of clusters times a sign, among these numbers, if no row pays more than the reach.
   */
  Relaxation ofCount(int sign, ClusterCount count, double reach) {
    Candidates sites = free(reach, count);
    double[] each = new double[sites.count()];
    Arrays.fill(each, sign);
    return pose(sites.withOpeningCosts(each), rules, demand(), count, true);
  }

  /** The amount of a wish that is broken. One for coverage must have no outliers of its own. */
  public Relaxation ofWish(Wish wish) {
    Primitives wished = wish.rules();
    Demand demand = demand();
    DoubleStream terms =
        Stream.of(wished.together(), wished.apart(), wished.friends())
            .flatMap(links -> links.stream())
            .mapToDouble(Link::weight);
    if (wish.isCoverage()) {
      double[] absences = items.totals(model.points()::weight);
      VectorMath.add(absences, 1, demand.absences());
      demand = new Demand(demand.least(), 0, absences, demand.sizes(), Double.POSITIVE_INFINITY);
      terms = IntStream.range(0, model.rows()).mapToDouble(model.points()::weight);
    }
    boolean whole =
        areWhole(terms)
            && wished.shares().isEmpty()
            && wished.resources().stream().allMatch(Relaxations::isWhole);
    Candidates sites =
        wish.pins().map(this::named).orElseGet(() -> free(reach(), model.clusters()));
    return pose(
        sites, new LinearRules(model, items).wish(wish).build(), demand, model.clusters(), whole);
  }

  private static boolean isWhole(Resource resource) {
    return areWhole(
            IntStream.range(0, resource.amounts().rows()).mapToDouble(resource.amounts()::of))
        && areWhole(
            Stream.concat(resource.least().values().stream(), resource.most().values().stream())
                .mapToDouble(BigDecimal::doubleValue));
  }

  private static boolean areWhole(DoubleStream values) {
    return values.allMatch(value -> value == Math.rint(value));
  }

  /**
   * Clusters in which nobody pays: one for each site, unless the sites are all the same to them.
   */
  private Candidates free(double reach, ClusterCount count) {
    boolean sitesDiffer =
        reach < Double.POSITIVE_INFINITY || hard.hasLimitsBySite() || !hard.siteLinks().isEmpty();
    if (columns.isPresent() && sitesDiffer) {
      Candidates sites = columns.get().within(reach, false);
      return sites.withOpeningCosts(new double[sites.count()]);
    }
    Column all = anywhere();
    return new Candidates(
        site -> all,
        all.length(),
        new double[1],
        new int[0],
        new int[] {count.most()},
        (a, b) -> 0);
  }

  private Column anywhere() {
    return new Column(Column.ANYWHERE, Indices.upTo(items.count()), new double[items.count()]);
  }

  /**
   * A cluster for each pin, at the pin's site if it has one, and last any number without a pin. A
   * pinned row pays 1 in all but its own.
   */
  private Candidates named(Payment.Targets pins) {
    int count = pins.count() + 1;
    int[] copies = Indices.filled(count, 1);
    copies[count - 1] = model.clusters().most();
    // A cluster without a pin could as well have one that is left over and has no site.
    boolean allOpen = model.clusters().least() >= pins.count();
    int[] required =
        IntStream.range(0, pins.count()).filter(pin -> allOpen || pins.sites()[pin] >= 0).toArray();
    return new Candidates(
        pin -> {
          int site = pin < pins.count() ? pins.sites()[pin] : -1;
          Column open =
              site < 0 || columns.isEmpty()
                  ? anywhere()
                  : columns.get().within(reach(), false).column(site);
          double[] strays =
              items.totals(row -> pins.ofRow()[row] >= 0 && pins.ofRow()[row] != pin ? 1 : 0);
          return new Column(open.site(), open.items(), Indices.pick(strays, open.items()));
        },
        (long) count * model.rows(),
        new double[count],
        required,
        copies,
        (pin, other) -> pin == other ? 0 : 1);
  }

  private Demand demand() {
    Payment payment = hard.payment();
    int[] least =
        payment instanceof Payment.Ranked ranked
            ? ranked.needs()
            : Indices.filled(items.count(), 1);
    // More uses than clusters only loosen the bound, and from three on no multiplier is negative.
    double uses =
        payment instanceof Payment.Borrowing weak
            ? Math.min(weak.overlapRule().mostUses(), Math.max(3, model.clusters().most()))
            : 1;
    double[] sizes = items.totals(row -> 1);
    double[] absences =
        Arrays.stream(sizes)
            .map(size -> size > hard.outliers() ? Double.POSITIVE_INFINITY : 0)
            .toArray();
    hard.friends().forEach(link -> absences[items.of(link.rows()[0])] = Double.POSITIVE_INFINITY);
    return new Demand(least, uses - 1, absences, sizes, hard.outliers() > 0 ? hard.outliers() : -1);
  }

  private Demand outByWeight(double weight) {
    Demand byRows = demand();
    double[] weights = items.totals(model.points()::weight);
    boolean exact =
        areWhole(IntStream.range(0, model.rows()).mapToDouble(model.points()::weight))
            && weight < Integer.MAX_VALUE;
    return new Demand(
        byRows.least(),
        0,
        byRows.absences(),
        weights,
        exact ? Math.floor(weight) : weight * (1 + REACH_MARGIN));
  }

  /** The different unweighted costs from one up to, but without, another, in rising order. */
  double[] costsBetween(double from, double to) {
    run.spend(10 * model.entries());
    double[] costs =
        IntStream.range(0, model.points().sites().length)
            .mapToObj(site -> columns.orElseThrow().distances(site).costs())
            .flatMapToDouble(Arrays::stream)
            .filter(cost -> cost >= from && cost < to)
            .sorted()
            .toArray();
    return IntStream.range(0, costs.length)
        .filter(i -> i == 0 || costs[i] > costs[i - 1])
        .mapToDouble(i -> costs[i])
        .toArray();
  }

  /** Whether a rule could limit the number of clusters from above. */
  boolean hasMinimums() {
    return hard.resources().stream().anyMatch(Resource::hasMinimum)
        || !hard.shares().isEmpty()
        || !hard.friends().isEmpty();
  }

  ClusterCount count() {
    return model.clusters();
  }
}
