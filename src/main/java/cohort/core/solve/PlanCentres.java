package cohort.core.solve;

import cohort.core.assign.Matching;
import cohort.core.assign.Matching.Offer;
import cohort.core.model.Centres;
import cohort.core.model.Group;
import cohort.core.model.Guarantee;
import cohort.core.model.Limits;
import cohort.core.model.Memberships;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Origin;
import cohort.core.model.Payment;
import cohort.core.model.Refusal;
import cohort.core.model.Solution;
import cohort.core.space.TableSpace;
import cohort.core.space.Vectors;
import cohort.core.verify.Verifier;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best centres for clusters that are given, and their best pairing with the lists of limits.
 *
 * <p>Sites are matched to clusters, first so that the hard rules break least, then each wish, and
 * then so that the sum or the largest distance is least. A cluster is offered only its best few
 * sites, and a stand-in for the rest at the price of the last. If it takes the stand-in, it is
 * offered more. So the matching is exact without a table of clusters by sites.
 */
public final class PlanCentres {
  private static final int FIRST_OFFERS = 32;

  private final Model model;
  private final Group[] groups;
  private final int[] given;
  private final PlanPenalties penalties;
  private final Run run;

  private PlanCentres(Model model, Memberships plan, int[] given, Run run) {
    this.given = given;
    this.model = model;
    this.run = run;
    groups = plan.groups();
    for (Group group : groups) {
      double[] amounts = group.amounts();
      Arrays.setAll(amounts, i -> amounts[i] * model.points().weight(group.rows()[i]));
    }
    penalties = new PlanPenalties(model, plan);
  }

  /**
   * The labels as a solution, which may break any rule. No cluster may be empty.
   *
   * @param given the site that each cluster must have, or -1
   */
  public static Solution of(Model model, Memberships labels, int[] given, Search search, Run run) {
    Support.check(model, search);
    check(model, labels.clusters());
    run.workers().announce("choosing the centres");
    Memberships plan = weighed(model, labels);
    PlanCentres choice = new PlanCentres(model, plan, given, run);
    boolean atSites = model.objective().hasSites();
    Centres centres = atSites ? new Centres.AtSites(choice.sites()) : choice.means();
    List<String> remarks =
        atSites && SiteRatings.samples(model)
            ? List.of("The table is large, so the sites were narrowed down on samples of the rows.")
            : List.of();
    Guarantee none = new Guarantee.None("the plan was given");
    double cost =
        Verifier.recount(
            model, paying(model, new Solution(plan, centres, 0, new Origin("", 0, none, remarks))));
    return new Solution(plan, centres, cost, new Origin("the plan", cost, none, remarks))
        .withEntries(choice.entries());
  }

  /** The best sites for the clusters that a search found. */
  static int[] bestSites(Model model, Memberships labels, Run run) {
    int[] free = Indices.filled(labels.clusters(), -1);
    return new PlanCentres(model, weighed(model, labels), free, run).sites();
  }

  /** The part of a plan that has a cost: without rows that lack a distance to their centre. */
  public static Solution paying(Model model, Solution plan) {
    if (!(model.points().space() instanceof TableSpace table)) {
      return plan;
    }
    int[] labels = plan.labels().clone();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0
          && Verifier.distance(table, model.points(), plan, row, labels[row]) > table.longest()) {
        labels[row] = Memberships.NONE;
      }
    }
    return Arrays.equals(labels, plan.labels())
        ? plan
        : plan.atSites(weighed(model, Memberships.of(plan.clusters(), labels)), plan.sites());
  }

  private static void check(Model model, int clusters) {
    Payment payment = model.primitives().payment();
    boolean paysOnce =
        payment instanceof Payment.Ranked ranked
            && Arrays.equals(ranked.weights(), new double[] {1});
    if (payment.sharesRows() && !paysOnce) {
      throw new Refusal(
          "A plan gives each row one cluster, so it cannot be scored with overlap, fault tolerance"
              + " or ordered weights; leave that out.");
    }
    int sites = model.points().sites().length;
    if (model.objective().hasSites() && clusters > sites) {
      throw new Refusal(
          "The plan has %s clusters, but there are only %s sites for their centres; mark more rows"
              + " as sites.",
          clusters, sites);
    }
    int listed = model.primitives().listLength();
    if (listed > 0 && clusters > listed) {
      throw new Refusal(
          "The plan has %s clusters, but the lists have only %s limits; give one for each cluster.",
          clusters, listed);
    }
  }

  /** A position of an uncertain object belongs to its cluster by its probability. */
  private static Memberships weighed(Model model, Memberships plan) {
    if (!(model.primitives().payment() instanceof Payment.Expected expected)) {
      return plan;
    }
    int[] labels = plan.labels();
    return Memberships.ofShares(
        plan.clusters(),
        labels.length,
        row ->
            labels[row] < 0
                ? List.of()
                : List.of(new Memberships.Share(row, labels[row], expected.probabilities()[row])));
  }

  private Centres means() {
    Vectors space = (Vectors) model.points().space();
    return new Centres.AtMeans(
        Arrays.stream(groups)
            .map(group -> (group.total() > 0 ? group : Group.of(group.rows())).centre(space))
            .toArray(double[][]::new));
  }

  /** Where it makes no difference, a cluster keeps the entry of its own number. */
  private int[] entries() {
    int listed = model.primitives().listLength();
    if (listed == 0) {
      return Indices.upTo(groups.length);
    }
    List<List<Offer>> offers = new ArrayList<>();
    for (int cluster = 0; cluster < groups.length; cluster++) {
      double[][] levels = penalties.ofLimits(cluster, Limits.Scope.BY_CLUSTER, listed);
      Arrays.fill(levels[levels.length - 1], 1);
      levels[levels.length - 1][cluster] = 0;
      offers.add(
          IntStream.range(0, listed)
              .mapToObj(entry -> SiteRatings.offer(entry, levels, entry))
              .toList());
    }
    return places(Matching.cheapest(offers, run));
  }

  private int[] sites() {
    SiteRatings ratings = new SiteRatings(model, penalties, run);
    int[] depths = Indices.filled(groups.length, Math.min(FIRST_OFFERS, groups.length));
    List<List<Offer>> offers = new ArrayList<>();
    Arrays.stream(groups).forEach(group -> offers.add(List.of()));
    int[] lacking = Indices.upTo(groups.length);
    while (true) {
      int[] clusters = lacking;
      List<List<Offer>> rated =
          run.workers()
              .map(
                  clusters.length,
                  model.points().pairs(),
                  i -> offered(ratings, clusters[i], depths[clusters[i]]));
      IntStream.range(0, clusters.length).forEach(i -> offers.set(clusters[i], rated.get(i)));
      int[] sites =
          places(
              model.objective() == Objective.RADIUS
                  ? bottleneck(offers)
                  : Matching.cheapest(offers, run));
      lacking = IntStream.range(0, sites.length).filter(cluster -> sites[cluster] < 0).toArray();
      if (lacking.length == 0) {
        return sites;
      }
      Arrays.stream(lacking)
          .forEach(each -> depths[each] = Math.min(4 * depths[each], sites.length));
    }
  }

  /** Among as many sites as there are clusters one is always free, so those need no stand-in. */
  private List<Offer> offered(SiteRatings ratings, int cluster, int depth) {
    if (given[cluster] >= 0) {
      // With no choice, the price is the same in every matching.
      return List.of(new Offer(given[cluster], new double[model.primitives().wishes().size() + 2]));
    }
    List<Offer> best = new ArrayList<>(ratings.best(cluster, groups[cluster], depth));
    if (depth < groups.length) {
      best.add(new Offer(-1 - cluster, best.get(depth - 1).price()));
    }
    return best;
  }

  /** Bisects for the least radius that costs no further penalty. */
  private List<Offer> bottleneck(List<List<Offer>> offers) {
    double[] radii =
        offers.stream()
            .flatMap(List::stream)
            .mapToDouble(PlanCentres::cost)
            .sorted()
            .distinct()
            .toArray();
    int low = 0;
    int high = radii.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (within(offers, radii[middle]).stream().allMatch(each -> cost(each) <= radii[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return within(offers, radii[low]);
  }

  /**
   * The matching with one more level before the cost, which counts the clusters beyond a radius.
   */
  private List<Offer> within(List<List<Offer>> offers, double radius) {
    return Matching.cheapest(
        offers.stream()
            .map(own -> own.stream().map(offer -> charged(offer, radius)).toList())
            .toList(),
        run);
  }

  private static Offer charged(Offer offer, double radius) {
    double[] price = Arrays.copyOf(offer.price(), offer.price().length + 1);
    price[price.length - 2] = cost(offer) > radius ? 1 : 0;
    price[price.length - 1] = cost(offer);
    return new Offer(offer.place(), price);
  }

  private static double cost(Offer offer) {
    return offer.price()[offer.price().length - 1];
  }

  private static int[] places(List<Offer> offers) {
    return offers.stream().mapToInt(Offer::place).toArray();
  }
}
