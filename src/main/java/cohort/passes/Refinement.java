package cohort.passes;

import cohort.constraint.MaxRadius;
import cohort.constraint.Tally;
import cohort.constraint.Total;
import cohort.constraint.Totals;
import cohort.core.model.Infeasible;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Objective;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The passes after the samples. Each round counts the rows at priced centres and allocates them,
 * which gives better prices and means. When little is left to gain, the best round becomes the
 * plan.
 */
final class Refinement {
  private static final int MOST_ROUNDS = 5;

  /** A radius takes more, because a mean that moves may leave a row beyond it. */
  private static final int MOST_ROUNDS_UNDER_A_RADIUS = 8;

  /** A smaller share of the cost is not worth a pass. */
  private static final double LEAST_GAIN = 1e-3;

  /** The same for the radius as an objective. */
  private static final double LEAST_GAIN_IN_RADIUS = 5e-3;

  /** Rows keep so many times the means' last shift away from the radius. */
  private static final double SHIFTS_TO_SPARE = 1.5;

  /** The first round expects the means to shift by this share of the radius. */
  private static final double FIRST_SHIFT = 0.02;

  /** Each dry run can move only the rows that it keeps in reserve. */
  private static final int MOST_DRY_RUNS = 3;

  private final Request request;
  private final Source source;
  private final Coreset coreset;
  private final CentreChoice choice;
  private final Run run;

  Refinement(Request request, Source source, Coreset coreset, CentreChoice choice, Run run) {
    this.request = request;
    this.source = source;
    this.coreset = coreset;
    this.choice = choice;
    this.run = run;
  }

  Plan plan() {
    int most = request.limits().limitsRadius() ? MOST_ROUNDS_UNDER_A_RADIUS : MOST_ROUNDS;
    Round last = count(fromSamples());
    Round best = last;
    double before = Double.POSITIVE_INFINITY;
    for (int rounds = 1; rounds < most && source.passesLeft() > 0; rounds++) {
      Optional<PricedCentres> next = after(last, before);
      if (next.isEmpty()) {
        break;
      }
      before = best.cost();
      last = count(next.get());
      best = last.beats(best, request) ? last : best;
    }
    return finish(best);
  }

  private PricedCentres fromSamples() {
    PricedCentres chosen = choice.choose();
    PricedCentres start =
        request.objective() == Objective.MEANS
            ? new PricedCentres(
                chosen.centres(), sparing(FIRST_SHIFT * request.limits().radius()), chosen.prices())
            : chosen;
    return Allocation.of(
            coreset.bundles(request), start, request.forms(), Allocation.Precision.ROUGH, run)
        .priced();
  }

  /** The rule under which a mean may move so far, and still have its rows within the radius. */
  private CostRule sparing(double shift) {
    return request.limits().limitsRadius()
        ? choice.within(Math.max(0, request.limits().radius() - SHIFTS_TO_SPARE * shift))
        : request.rule();
  }

  private Round count(PricedCentres priced) {
    Appraiser appraiser =
        new Appraiser(priced, request.forms(), request.roles(), typicalCost(priced));
    return Round.of(source.fold("counting", new Census(appraiser)), request, run);
  }

  /** What a near row pays at its nearest centre, on average. */
  private double typicalCost(PricedCentres priced) {
    Reach centres = Reach.everywhere(priced.centres(), request.geometry());
    return coreset.near().stream()
        .mapToDouble(
            client -> request.rule().paid(request.weight(client.first()), centres.length(client)))
        .average()
        .orElseThrow();
  }

  /**
   * The centres and prices of the next round, if there is reason for one after the best cost {@code
   * before}.
   */
  private Optional<PricedCentres> after(Round round, double before) {
    PricedCentres priced = round.allocation().priced();
    double allowed =
        request.objective() == Objective.RADIUS
            ? Math.min(
                request.limits().radius(), (1 + LEAST_GAIN_IN_RADIUS) * priced.rule().reach())
            : request.limits().radius();
    if (round.radiusBeforeMoving(request) > allowed) {
      List<FarSample.Far> dearest =
          round.census().singles().stream()
              .map(row -> new FarSample.Far(new Client(List.of(row)), 1))
              .toList();
      if (choice.addExtremes(dearest, priced.centres())) {
        return chosenAgain();
      }
    }
    boolean promising =
        Math.min(round.gain() + round.regret(), Math.abs(before - round.cost()))
            > LEAST_GAIN * round.cost();
    boolean unsafe = round.shift() > 0 && round.radius() > allowed;
    if (!promising && !unsafe) {
      return Optional.empty();
    }
    CostRule rule = request.objective() == Objective.MEANS ? sparing(round.shift()) : priced.rule();
    return Optional.of(new PricedCentres(round.means(), rule, priced.prices()));
  }

  /** If the new far rows leave the sample without centres, an earlier round may still serve. */
  private Optional<PricedCentres> chosenAgain() {
    try {
      return Optional.of(fromSamples());
    } catch (Infeasible failure) {
      return Optional.empty();
    }
  }

  private Plan finish(Round round) {
    Allocation allocation = round.allocation();
    Quotas quotas = Quotas.of(round.census(), allocation, source);
    List<Row> centres = allocation.priced().centres();
    List<String> broken = allocation.missed();
    boolean means = request.objective() == Objective.MEANS;
    for (int tries = 0; (means || request.forms().hasLoads()) && tries < MOST_DRY_RUNS; tries++) {
      DryRun dryRun = source.fold("adding up the clusters", new DryRun(quotas));
      Map<Long, Integer> moved = dryRun.placeReserve(allocation.priced(), request, run);
      quotas = quotas.moving(moved);
      centres = means ? dryRun.means() : centres;
      broken = broken(dryRun.totals());
      if (broken.isEmpty() || moved.isEmpty()) {
        break;
      }
    }
    if (!broken.isEmpty()) {
      throw notFound(
          broken,
          Message.of("breaks the limit on %s; relax that, or change -N", Numbers.list(broken)));
    }
    Plan plan = new Plan(request, centres, quotas);
    if (request.limits().limitsRadius()) {
      checkRadius(source.fold("checking the radius", plan.check()).recount().farthest());
    }
    return plan;
  }

  /** The names of the limits that clusters with these totals break. None may be empty. */
  private List<String> broken(List<Totals> clusters) {
    if (clusters.stream().anyMatch(cluster -> cluster.rows() == 0)) {
      return List.of(Total.SIZE.name());
    }
    return request.limits().recount(clusters, new double[clusters.size()]).stream()
        .filter(tally -> !tally.holds())
        .map(Tally::name)
        .toList();
  }

  private void checkRadius(double[] farthest) {
    if (!new MaxRadius(request.limits().radius()).tally(farthest).holds()) {
      String reached = Numbers.format(Arrays.stream(farthest).max().orElseThrow());
      throw notFound(
          List.of(MaxRadius.LABEL.name()),
          Message.of(
              "has a row at %s from its centre; raise -max-radius or -N, or allow -outliers",
              reached));
    }
  }

  private static Infeasible notFound(List<String> broken, Message whatItDoes) {
    return Infeasible.notFound(
        broken,
        "No clustering was found in passes, but the request is not proved impossible. The nearest"
            + " attempt %s.",
        whatItDoes);
  }
}
