package cohort.core.improve.general;

import cohort.core.assign.general.AllowedSites;
import cohort.core.assign.general.Items;
import cohort.core.assign.general.LinearLimits;
import cohort.core.assign.general.Tie;
import cohort.core.model.ClusterCount;
import cohort.core.model.Link;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Payment;
import cohort.core.model.Points;
import cohort.core.model.Primitives;
import cohort.core.space.Space;
import cohort.core.work.Draws;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A model as the general search works on it. It is shared by all attempts, and never changes. */
public final class GeneralModel {
  /** A distance that equals the reach but for rounding is within it. */
  public static final double REACH_ROUNDING = 1e-12;

  public final Model model;
  public final Points points;
  public final Items items;
  public final LinearLimits limits;
  public final Centring centring;
  public final ClusterCount clusters;

  /** The unweighted costs between points. */
  public final Space space;

  /** The largest unweighted cost at which a row is within reach. */
  public final double reach;

  private final AllowedSites allowedSites;

  /** Each item's total weight. */
  public final double[] weights;

  /**
   * What an item's rows pay at their own mean, where a cluster's mean follows its items exactly.
   */
  public final Optional<double[]> spreads;

  /** Only the given numbers of clusters are searched. */
  public GeneralModel(Model asked, ClusterCount clusters, Workers workers) {
    Primitives primitives = asked.primitives();
    model = asked.withExpectedCosts();
    points = model.points();
    this.clusters = clusters;
    items = items(model);
    allowedSites = new AllowedSites(model.rows(), primitives.siteLinks());
    limits = new LinearLimits(model, items);
    weights = items.totals(this::weight);
    if (!model.objective().hasSites()) {
      MeanCentring means = new MeanCentring(model.vectors(), points);
      centring = means;
      space = means.space();
      spreads =
          means.space().isNumeric() && targets().isEmpty()
              ? Optional.of(spreads(means))
              : Optional.empty();
    } else {
      SiteCentring sites = new SiteCentring(model, workers);
      centring = sites;
      space = sites.space();
      spreads = Optional.empty();
    }
    reach =
        primitives
            .reach()
            .map(pairs -> model.costOf(pairs.distance() * (1 + REACH_ROUNDING)))
            .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Rows that stay together need not be neighbours, so under contiguity they move one by one, and
   * each is tied to the next.
   */
  private static Items items(Model model) {
    Primitives primitives = model.primitives();
    boolean merges = primitives.adjacency().isEmpty();
    return new Items(
        model.rows(),
        merges ? primitives.together() : List.of(),
        Map.of(
            Tie.Kind.CONFLICT,
            primitives.apart(),
            Tie.Kind.FRIENDS,
            primitives.friends(),
            Tie.Kind.TOGETHER,
            merges ? List.of() : primitives.together().stream().flatMap(Link::chain).toList()));
  }

  private double[] spreads(MeanCentring means) {
    double[] own = new double[items.count()];
    for (int item = 0; item < own.length; item++) {
      int[] rows = items.rows(item);
      if (rows.length > 1) {
        double[] distances = new double[rows.length];
        means.space().distances(rows, means.mean(rows), distances);
        own[item] =
            IntStream.range(0, rows.length).mapToDouble(i -> weight(rows[i]) * distances[i]).sum();
      }
    }
    return own;
  }

  /** Which centres may serve a row, if it may pay at most that unweighted cost. */
  public Centring.Reach within(double limit, IntToDoubleFunction penalties) {
    return new Centring.Reach(limit, allowedSites, penalties);
  }

  /** Whether items may keep to the clusters near their own. A target or a site may lie anywhere. */
  public boolean listsNearCentres(int count) {
    return count > GeneralBudgets.CLUSTERS_TO_LIST_ALL
        && targets().isEmpty()
        && allowedSites.allowsAll();
  }

  public double weight(int row) {
    return isRadius() ? 1 : points.weight(row);
  }

  public boolean isRadius() {
    return model.objective() == Objective.RADIUS;
  }

  public Optional<Payment.Targets> targets() {
    return model.primitives().payment() instanceof Payment.Targets targets
        ? Optional.of(targets)
        : Optional.empty();
  }

  /** How many entries the lists have. Without lists, any of these numbers will do for a cluster. */
  public int entries() {
    return Math.max(clusters.most(), model.primitives().listLength());
  }

  /** A random entry of the lists that none of the centres has. */
  public int unusedEntry(List<Centre> centres, Run run) {
    BitSet used = new BitSet();
    centres.forEach(centre -> used.set(centre.entry()));
    return Arrays.stream(Draws.shuffled(entries(), run.random()))
        .filter(entry -> !used.get(entry))
        .findFirst()
        .orElseThrow();
  }

  /** These centres with entries of the lists, and with the required sites among them. */
  public List<Centre> completed(List<Centre> given, Run run) {
    return new Kicks(this, run).from(given, reach).centres();
  }

  /** Up to that many centres at seeded rows, completed in the same way. */
  public List<Centre> seeded(int count, Run run) {
    return new Kicks(this, run).seeded(count, reach).centres();
  }

  public int itemCount() {
    return items.count();
  }
}
