package cohort.core.improve.radius;

import cohort.core.assign.Hint;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.IteratedSearch;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.improve.sites.SiteKicks;
import cohort.core.improve.sites.SiteSolution;
import cohort.core.improve.sites.SwapSearch;
import cohort.core.space.MappedSpace;
import cohort.core.space.Space;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.Optional;

/**
 * A state of the search for the radius. It sets a target below the radius and charges only the rows
 * beyond the target. That is a sum, so the moves for sums apply, and they go after the farthest
 * rows. When nothing is left to pay, the target is met.
 *
 * @param solution the smallest radius so far
 * @param attempt the sites that have come nearest to any smaller radius, once they are kicked
 */
public record RadiusState(RadiusSolution solution, Optional<Attempt> attempt)
    implements IteratedSearch.Costed {
  /**
   * How far the targets of a descent lie below the radius. Deep cuts shape all clusters at once.
   */
  private static final double[] CUTS = {0.12, 0.04, 0.013};

  /** What is left to pay only ranks the states of one radius, by at most this share of it. */
  private static final double TIE_BREAK = 1e-7;

  /** Sites, and the rows as they are charged under one target. */
  record Attempt(RowBlocks rows, SiteSolution sites) implements IteratedSearch.Costed {
    static Attempt at(double target, SiteProblem problem, RadiusSolution from, Run run) {
      Space beyond =
          new MappedSpace(
              problem.space(),
              distance -> distance <= target ? 0 : 0.1 + (distance - target) / from.radius());
      SiteProblem charged = problem.withSpace(beyond).cached(run.workers());
      run.spend(charged.space() == beyond ? 0 : 4 * problem.pairs());
      RowBlocks rows = new RowBlocks(charged);
      Hint hint =
          new Hint(
              new double[from.sites().length],
              Arrays.stream(from.sizes()).asDoubleStream().toArray());
      Run quiet = run.withoutProgress();
      SiteSolution start =
          SiteSolution.openBelow(charged, from.sites(), hint, Double.POSITIVE_INFINITY, quiet)
              .orElseThrow();
      return new Attempt(rows, SwapSearch.descend(rows, start, quiet));
    }

    Attempt kicked(Run run) {
      return new Attempt(rows, SiteKicks.attempt(rows, sites, run.withoutProgress()));
    }

    /** Empty unless these sites have a smaller radius. */
    Optional<RadiusSolution> below(double radius, SiteProblem problem, Run run) {
      return new FixedCentres(problem, run)
          .smallestRadius(sites.sites(), sites.assignment().memberships().totals(), radius);
    }

    @Override
    public double cost() {
      return sites.cost();
    }
  }

  public RadiusState(RadiusSolution solution) {
    this(solution, Optional.empty());
  }

  @Override
  public double cost() {
    double unpaid = attempt.map(tried -> tried.cost() / (1 + tried.cost())).orElse(1.0);
    return solution.radius() * (1 + TIE_BREAK * unpaid);
  }

  @Override
  public double toBeat() {
    return Math.nextDown(cost());
  }

  /** Sets each cut in turn, for as long as its targets are met. */
  public static RadiusState descend(
      SiteProblem problem, RadiusSolution start, double lowerBound, int patience, Run run) {
    RadiusSolution best = start;
    for (int cut = 0;
        cut < CUTS.length && best.radius() > lowerBound && !run.exhausted() && !run.isLate(); ) {
      double target = Math.max(lowerBound, best.radius() * (1 - CUTS[cut]));
      best = approach(target, problem, best, patience, run.branch(run.remaining() / 4));
      cut += best.radius() <= target ? 0 : 1;
    }
    return new RadiusState(best);
  }

  /** Searches for sites that meet one target. The radius does not grow. */
  public static RadiusSolution approach(
      double target, SiteProblem problem, RadiusSolution from, int patience, Run run) {
    Attempt found =
        IteratedSearch.improve(
            Attempt.at(target, problem, from, run),
            patience,
            run.withTimeShare(0.5),
            Attempt::kicked);
    RadiusSolution best = found.below(from.radius(), problem, run).orElse(from);
    run.found(problem.rows(), best.radius());
    return best;
  }

  /** Disturbs the attempt and descends. If that meets the target, it goes on to the next radius. */
  public RadiusState kick(SiteProblem problem, Run run) {
    RadiusSolution best = solution;
    Attempt tried =
        attempt.isPresent()
            ? attempt.get().kicked(run)
            : Attempt.at(Math.nextDown(best.radius()), problem, best, run);
    Optional<RadiusSolution> better =
        tried.cost() > 0 ? Optional.empty() : tried.below(best.radius(), problem, run);
    if (better.isEmpty()) {
      return new RadiusState(best, Optional.of(tried));
    }
    run.found(problem.rows(), better.get().radius());
    RadiusState next = new RadiusState(better.get());
    return run.exhausted() || next.cost() == 0 ? next : next.kick(problem, run);
  }
}
