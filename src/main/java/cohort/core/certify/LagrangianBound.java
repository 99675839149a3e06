package cohort.core.certify;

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
import java.util.stream.IntStream;

/**
 * The lower bound of a {@link Relaxation}. Each item gets a multiplier in place of its duty to be
 * served, each site takes its best items under the rules, and the best sites open. Any multipliers
 * give a valid bound by the {@link SiteFormula}.
 *
 * <p>An {@link Ascent} improves them on a core of promising sites, and a survey of the other sites
 * renews the core. Under tight limits the relaxation may open one and a half centres in a group of
 * rows that needs one or two. The bound then branches on that number, and is the least over the
 * cases, which between them hold every solution.
 *
 * <p>Only a survey of all sites, each with its whole column, gives a value that is returned. The
 * core, its shortened columns, samples of the sites and the budget decide only which multipliers
 * and prices that survey gets. If every solution costs a whole number, the value is rounded up.
 */
public final class LagrangianBound {
  private static final int MOST_ROUNDS = 60;
  private static final int ROUNDS_OF_A_CASE = 6;
  private static final int STEPS_PER_ROUND = 40;

  /** Within this share of the target, the bound may still reach it exactly. */
  private static final double CLOSE = 2e-3;

  /** A round that closes less than this share of the gap is stale. */
  private static final double WORTHWHILE = 5e-3;

  /** A survey may give up this share of the gap by leaving sites with poor prices. */
  private static final double LOST_TO_PRICES = 0.03;

  /** Under many rules, a survey takes about so many times as long. */
  private static final int DEARER_SURVEYS = 6;

  /** With more clusters, the cases that a budget pays for would close little of the gap. */
  private static final int MOST_CLUSTERS_TO_BRANCH = 40;

  /** A gap below this share of the cost is not worth branching for. */
  private static final double SMALL_GAP = 1e-3;

  /** Besides a solution's sites, zones lie around up to so many for each of its clusters. */
  private static final int SEEDS_PER_CLUSTER = 4;

  /** A zone whose number of centres is this near to a whole one is not split. */
  private static final double NEARLY_WHOLE = 0.05;

  /** Takes sites that the bound opened, and returns the cost of the best solution known then. */
  @FunctionalInterface
  public interface Incumbent {
    double offer(int[] sites);
  }

  /** A bound, and the multipliers that prove it. */
  public record Climbed(double value, double[] multipliers) {}

  /**
   * The solutions that keep some limits on their zones, and what is known about them.
   *
   * @param value the best that a survey gave, at these multipliers
   * @param openness how far the relaxation opens each site
   */
  private record Case(
      Openings openings, double value, double[] multipliers, int[] core, double[] openness) {}

  private final Relaxation relaxation;
  private final Start start;
  private final SiteOffers offers;
  private final CoreSites promising;
  private final Incumbent incumbent;
  private final int[] all;
  private final int surveyed;
  private final Run run;
  private double target;

  private LagrangianBound(Relaxation relaxation, Start start, Incumbent incumbent, Run run) {
    this.relaxation = relaxation;
    this.start = start;
    this.incumbent = incumbent;
    this.run = run;
    Candidates sites = relaxation.sites();
    int usual = relaxation.itemsOfACluster(start.sites().length);
    offers = new SiteOffers(relaxation, usual, run);
    promising = new CoreSites(Zones.around(sites, start.sites(), run), usual, sites.required());
    all = Indices.upTo(sites.count());
    long pairs = BoundBudgets.PAIRS_TO_SURVEY / (relaxation.rules().areFew() ? 1 : DEARER_SURVEYS);
    surveyed = (int) Math.min(all.length, pairs / Math.max(1, sites.meanLength()));
    target = start.target();
  }

  /** The best bound that the run's budget pays for. It is infinite if there can be no solution. */
  public static double of(Relaxation relaxation, Start start, Run run) {
    return of(relaxation, start, opened -> start.target(), run);
  }

  /** The same for a caller that looks for better solutions meanwhile. */
  public static double of(Relaxation relaxation, Start start, Incumbent incumbent, Run run) {
    LagrangianBound search = new LagrangianBound(relaxation, start, incumbent, run);
    Case root = search.root(MOST_ROUNDS);
    boolean branches =
        search.surveyed == search.all.length && start.sites().length <= MOST_CLUSTERS_TO_BRANCH;
    return search.rounded(branches ? search.branch(root) : search.onAllSites(root));
  }

  /** Some rounds without branching, for a caller that then changes the sites. */
  public static Climbed climb(Relaxation relaxation, Start start, int rounds, Run run) {
    LagrangianBound search = new LagrangianBound(relaxation, start, opened -> start.target(), run);
    Case root = search.root(rounds);
    return new Climbed(search.onAllSites(root), root.multipliers);
  }

  /**
   * Each site's offer, if there are about so many clusters. One above the cutoff may be too low.
   */
  public static double[] offers(
      Relaxation relaxation, int clusters, double[] multipliers, double cutoff, Run run) {
    return new SitePrices(relaxation, relaxation.itemsOfACluster(clusters), run)
        .offers(Indices.upTo(relaxation.sites().count()), multipliers, cutoff);
  }

  private Case root(int rounds) {
    Openings any = Openings.of(relaxation, Zones.whole(all.length));
    return raise(
        start.guesses().stream()
            .map(multipliers -> first(any, multipliers))
            .max(Comparator.comparingDouble(Case::value))
            .orElseThrow(),
        rounds);
  }

  /** Surveys of a sample prove nothing, so on a large table one of all sites has the last word. */
  private double onAllSites(Case found) {
    if (surveyed == all.length) {
      return found.value;
    }
    double cutoff = cutoff(found.openings, found.core, found.multipliers);
    return offers.survey(all, found.openings, found.multipliers, cutoff).value();
  }

  private Case first(Openings openings, double[] multipliers) {
    int[] core = promising.next(new int[0], start.sites());
    SiteOffers.Survey survey =
        offers.survey(candidates(core), openings, multipliers, cutoff(openings, core, multipliers));
    return new Case(
        openings,
        survey.value(),
        multipliers,
        promising.next(survey.ranking(), core),
        new double[all.length]);
  }

  private double cutoff(Openings openings, int[] core, double[] multipliers) {
    offers.focus(core, multipliers);
    return cutoff(offers.choose(openings, multipliers));
  }

  /** Under many rules, offers are nearly level, and pricing all that are a little low is dear. */
  private double cutoff(SiteOffers.Choice choice) {
    double gap = relaxation.rules().areFew() ? 0 : Math.max(0, aim() - choice.value());
    return choice.cutoff() - LOST_TO_PRICES * gap / Math.max(1, choice.sites().length);
  }

  /** Beyond this value, the bound would reach the target. */
  private double aim() {
    return relaxation.isWhole() ? target - 1 : target;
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

  private Case raise(Case from, int rounds) {
    Ascent ascent = new Ascent(offers, from.openings, relaxation.demand(), run);
    double[] best = from.multipliers;
    double bound = from.value;
    double[] centre = best;
    double atCentre = bound;
    int[] core = from.core;
    for (int round = 0, stale = 0;
        round < rounds
            && stale < patience(bound)
            && !run.exhausted()
            && !isWithin(Solution.ROUNDING, rounded(bound));
        round++) {
      offers.focus(core, centre);
      boolean closing = round % 2 == 1 && isWithin(CLOSE, atCentre);
      // Where steps are cheap beside a survey, a round takes more of them.
      long affordable = relaxation.sites().meanLength() * surveyed / (1 + offers.pairs());
      int steps = (int) Math.max(STEPS_PER_ROUND, Math.min(3 * STEPS_PER_ROUND, 2 * affordable));
      Ascent.Point found =
          closing
              ? ascent.close(ascent.at(centre), target, 2 * steps)
              : ascent.climb(ascent.at(centre), target, steps);
      SiteOffers.Survey survey =
          offers.survey(
              candidates(core), from.openings, found.multipliers(), cutoff(found.choice()));
      core = promising.next(survey.ranking(), core);
      stale = survey.value() > bound + WORTHWHILE * (aim() - bound) ? 0 : stale + 1;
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

  private boolean isWithin(double share, double bound) {
    return bound >= target - share * Math.abs(target);
  }

  /** How many rounds in a row may close almost none of the gap. */
  private int patience(double bound) {
    return isWithin(CLOSE, bound) ? 6 : 3;
  }

  /** Splits the weakest case again and again. */
  private double branch(Case root) {
    // The zones lie around the sites that the relaxation opens in part.
    int[] seeds =
        IntStream.concat(
                Arrays.stream(start.sites()),
                Arrays.stream(Indices.sortedBy(all.length, site -> -root.openness[site]))
                    .limit((long) SEEDS_PER_CLUSTER * start.sites().length)
                    .filter(site -> root.openness[site] > NEARLY_WHOLE))
            .distinct()
            .toArray();
    Zones zones = Zones.around(relaxation.sites(), seeds, run).nested(relaxation.sites(), seeds);
    PriorityQueue<Case> cases = new PriorityQueue<>(Comparator.comparingDouble(Case::value));
    cases.add(
        new Case(
            Openings.of(relaxation, zones),
            root.value,
            root.multipliers,
            root.core,
            root.openness));
    while (!run.exhausted() && !isWithin(SMALL_GAP, rounded(cases.element().value))) {
      Case weakest = cases.element();
      double[] centres = zones.totals(weakest.openness);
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

  private double rounded(double bound) {
    return relaxation.isWhole() ? Math.ceil(bound * (1 - Math.signum(bound) * 1e-9)) : bound;
  }
}
