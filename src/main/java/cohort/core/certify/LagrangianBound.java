package cohort.core.certify;

import cohort.core.assign.Assignment;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.model.ClusterCount;
import cohort.core.model.Solution;
import cohort.core.work.BoundBudgets;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A lower bound for sums with sites as centres. Each row gets a multiplier in place of its duty to
 * be served, each site takes its best rows, and the best sites open. Any multipliers give a valid
 * bound by the {@link SiteFormula}.
 *
 * <p>An {@link Ascent} improves them on a core of promising sites, and a survey of the other sites
 * renews the core. Under tight sizes the relaxation may open one and a half centres in a group of
 * rows that needs one or two. The bound then branches on that number, and is the least over the
 * cases.
 */
public final class LagrangianBound {
  private static final int MOST_ROUNDS = 60;
  private static final int ROUNDS_OF_A_CASE = 6;
  private static final int STEPS_PER_ROUND = 40;

  /** Within this share of the target, the bound may still reach it exactly. */
  private static final double CLOSE = 2e-3;

  /** With more clusters, the cases that a budget pays for would close little of the gap. */
  private static final int MOST_CLUSTERS_TO_BRANCH = 40;

  /** A gap below this share of the cost is not worth branching for. */
  private static final double SMALL_GAP = 1e-3;

  /** A zone whose number of centres is this near to a whole one is not split. */
  private static final double NEARLY_WHOLE = 0.05;

  /**
   * Takes sites that the bound opened, and returns the cost of the best solution known after that.
   */
  @FunctionalInterface
  public interface Incumbent {
    double offer(int[] sites);
  }

  /**
   * The solutions that keep some limits on their zones, and what is known about them.
   *
   * @param value the best that a survey gave, at these multipliers
   * @param openness how far the relaxation opens each site
   */
  private record Case(
      Openings openings, double value, double[] multipliers, int[] core, double[] openness) {}

  private final SiteOffers offers;
  private final Demand demand;
  private final Zones zones;
  private final CoreSites promising;
  private final Incumbent incumbent;
  private final int[] all;
  private final int surveyed;
  private final boolean whole;
  private final Run run;
  private double target;

  private LagrangianBound(
      SiteProblem problem, Demand demand, SiteSolution start, Incumbent incumbent, Run run) {
    this.demand = demand;
    this.incumbent = incumbent;
    this.run = run;
    int usualRows =
        (int) Math.min(problem.rows(), Indices.sum(demand.least()) / start.sites().length + 1);
    offers = new SiteOffers(problem, demand, usualRows, run);
    zones = Zones.around(problem, start.sites(), run);
    promising = new CoreSites(zones, start.assignment().memberships().ownRows());
    all = Indices.upTo(problem.sites().count());
    surveyed = (int) Math.min(all.length, BoundBudgets.PAIRS_TO_SURVEY / problem.rows());
    whole = surveyed == all.length && hasWholeCosts(problem, demand, run);
    target = start.cost();
  }

  /**
   * Of the problem's assigner only the totals, loads and group limits count. The start is any
   * solution of it.
   */
  public static double of(
      SiteProblem problem, Demand demand, SiteSolution start, Incumbent incumbent, Run run) {
    LagrangianBound search = new LagrangianBound(problem, demand, start, incumbent, run);
    long largest = Math.max(1, problem.sites().bounds().loosest(1).max()[0]);
    int needed = (int) ((problem.assigner().leastPlaced(problem.rows()) + largest - 1) / largest);
    ClusterCount count =
        new ClusterCount(Math.max(problem.clusters().least(), needed), problem.mostClusters());
    Case root =
        search.raise(
            search.first(Openings.of(Zones.whole(search.all.length), count), start), MOST_ROUNDS);
    double bound;
    if (search.surveyed < search.all.length) {
      bound = search.onAllSites(root);
    } else if (count.most() > MOST_CLUSTERS_TO_BRANCH || problem.assigner().mix().isPresent()) {
      // Steps that sort rows by group are too dear to be repeated for many cases.
      bound = root.value;
    } else {
      Openings nested = Openings.of(search.zones.nested(problem, start.sites()), count);
      bound =
          search.branch(new Case(nested, root.value, root.multipliers, root.core, root.openness));
    }
    return Math.max(0, search.rounded(bound));
  }

  /** Steep prices would draw all sites to one place, so flatter ones are tried as well. */
  private Case first(Openings openings, SiteSolution start) {
    return DoubleStream.of(1, 0.25, 0)
        .mapToObj(
            share -> {
              double[] multipliers = firstMultipliers(start, demand, share);
              SiteOffers.Survey survey =
                  offers.survey(
                      candidates(start.sites()),
                      openings,
                      multipliers,
                      cutoff(openings, start.sites(), multipliers));
              return new Case(
                  openings,
                  survey.value(),
                  multipliers,
                  promising.next(survey.ranking(), start.sites()),
                  new double[all.length]);
            })
        .max(Comparator.comparingDouble(Case::value))
        .orElseThrow();
  }

  private double cutoff(Openings openings, int[] core, double[] multipliers) {
    offers.focus(core, multipliers);
    return offers.choose(openings, multipliers).cutoff();
  }

  /** All sites, or on a large table the core and a fresh sample. */
  private int[] candidates(int[] core) {
    return surveyed == all.length
        ? all
        : IntStream.concat(
                Arrays.stream(core),
                Arrays.stream(Draws.distinct(all.length, surveyed, run.random())))
            .distinct()
            .toArray();
  }

  /** Surveys of a sample prove nothing, so on a large table one of all sites has the last word. */
  private double onAllSites(Case found) {
    return offers
        .survey(
            all,
            found.openings,
            found.multipliers,
            cutoff(found.openings, found.core, found.multipliers))
        .value();
  }

  private Case raise(Case from, int rounds) {
    Ascent ascent = new Ascent(offers, from.openings, demand, run);
    double[] best = from.multipliers;
    double bound = from.value;
    double[] centre = best;
    double atCentre = bound;
    int[] core = from.core;
    for (int round = 0, stale = 0;
        round < rounds
            && stale < patience(bound)
            && !run.exhausted()
            && rounded(bound) < target * (1 - Solution.ROUNDING);
        round++) {
      offers.focus(core, centre);
      boolean closing = round % 2 == 1 && target - atCentre < CLOSE * target;
      // Where steps are cheap beside a survey, a round takes more of them.
      long affordable = (long) surveyed * centre.length / Math.max(1, offers.pairs());
      int steps = (int) Math.max(STEPS_PER_ROUND, Math.min(3 * STEPS_PER_ROUND, 2 * affordable));
      Ascent.Point found =
          closing
              ? ascent.close(ascent.at(centre), target, 2 * steps)
              : ascent.climb(ascent.at(centre), target, steps);
      SiteOffers.Survey survey =
          offers.survey(
              candidates(core), from.openings, found.multipliers(), found.choice().cutoff());
      core = promising.next(survey.ranking(), core);
      stale = survey.value() > bound + 2e-3 * (target - bound) ? 0 : stale + 1;
      if (survey.value() > bound) {
        bound = survey.value();
        best = found.multipliers();
      }
      // A fall means that the core missed some sites: they join it, and the steps start again.
      if (survey.value() >= atCentre - (closing ? 0 : target - atCentre) * 0.1) {
        centre = found.multipliers();
        atCentre = survey.value();
      } else if (!closing) {
        ascent.slowDown();
      }
      target = Math.min(target, incumbent.offer(found.choice().sites()));
    }
    return new Case(from.openings, bound, best, core, ascent.openness());
  }

  /** How many rounds in a row may close almost none of the gap. */
  private int patience(double bound) {
    return target - bound < CLOSE * target ? 6 : 3;
  }

  /** Splits the weakest case again and again. Between them the cases always hold every solution. */
  private double branch(Case root) {
    PriorityQueue<Case> cases = new PriorityQueue<>(Comparator.comparingDouble(Case::value));
    cases.add(root);
    while (!run.exhausted() && rounded(cases.element().value) < target * (1 - SMALL_GAP)) {
      Case weakest = cases.element();
      double[] centres = weakest.openings.zones().totals(weakest.openness);
      OptionalInt zone = mostInDoubt(weakest.openings, centres);
      if (zone.isEmpty()) {
        break;
      }
      cases.remove();
      for (Openings part :
          weakest.openings.split(zone.getAsInt(), (int) centres[zone.getAsInt()])) {
        run.spend(BoundBudgets.LEAST_FOR_A_CASE);
        cases.add(
            raise(
                new Case(part, weakest.value, weakest.multipliers, weakest.core, weakest.openness),
                ROUNDS_OF_A_CASE));
      }
    }
    return cases.element().value;
  }

  /** A fraction of a centre matters most in a zone that lies far from all others. */
  private static OptionalInt mostInDoubt(Openings openings, double[] centres) {
    double[] scores = new double[centres.length];
    for (Zones.Join join : openings.zones().joins()) {
      for (int zone : new int[] {join.first(), join.second()}) {
        double fraction = Math.abs(centres[zone] - Math.rint(centres[zone]));
        boolean open =
            centres[zone] > openings.least()[zone] && centres[zone] < openings.most()[zone];
        scores[zone] = open && fraction > NEARLY_WHOLE ? fraction * join.distance() : 0;
      }
    }
    int zone = Selection.greatest(scores);
    return scores[zone] > 0 ? OptionalInt.of(zone) : OptionalInt.empty();
  }

  /** Sums of whole numbers are whole, so the bound may be rounded up. */
  private double rounded(double bound) {
    return whole ? Math.ceil(bound * (1 - 1e-9)) : bound;
  }

  private static boolean hasWholeCosts(SiteProblem problem, Demand demand, Run run) {
    RowBlocks rows = new RowBlocks(problem);
    return demand.spare() == Math.rint(demand.spare())
        && IntStream.range(0, problem.sites().count())
            .allMatch(
                site -> {
                  run.workers().checkStop();
                  return DoubleStream.concat(
                          Arrays.stream(rows.column(site)),
                          DoubleStream.of(problem.sites().openingCost(site)))
                      .allMatch(cost -> cost == Math.rint(cost));
                });
  }

  private static double[] firstMultipliers(SiteSolution start, Demand demand, double priceShare) {
    Assignment assignment = start.assignment();
    double typical = start.cost() / Indices.sum(demand.least());
    double dearest = Arrays.stream(assignment.rowCosts()).max().orElseThrow();
    return IntStream.range(0, demand.least().length)
        .mapToDouble(
            row -> {
              int label = assignment.labels()[row];
              return 0.2 * typical
                  + (label < 0
                      ? dearest
                      : assignment.rowCosts()[row] / demand.least()[row]
                          + priceShare * assignment.prices()[label]);
            })
        .toArray();
  }
}
