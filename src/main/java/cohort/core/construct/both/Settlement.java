package cohort.core.construct.both;

import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.construct.both.Merge.Route;
import cohort.core.work.Indices;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Algorithms 3 and 5 of Gupta et al. Walks through a star from the outside in, collects the sites'
 * rows in a bag, and opens a site whenever the bag meets its minimum. Algorithm 3 then empties the
 * bag; Algorithm 5 hands over no more than the maximum and carries the rest on. The paper's lines
 * 16 and 35 hand out one row too many, which is corrected here.
 */
final class Settlement {
  /** Algorithm 5's epsilon. At a quarter, Type IV at most doubles what the carried rows pay. */
  private static final double EXCESS = 0.25;

  private static final int UNSETTLED = -1;
  private static final int RESERVED = -2;

  private final SiteProblem problem;
  private final Sites sites;
  private final int[] centreSites;
  private final int[][] reserves;
  private final int[] upperSites;
  private final int[][] upperRows;
  private final boolean carry;
  private final double overfill;
  private final int[] siteOfRow;
  private final Set<Route> routes = EnumSet.noneOf(Route.class);

  /** The newest rows are at the end and leave first, so what stays comes from farthest out. */
  private final Deque<Integer> bag = new ArrayDeque<>();

  Settlement(SiteProblem problem, Partition reserves, Partition upperBounded, boolean carry) {
    this.problem = problem;
    this.reserves = reserves.members();
    this.carry = carry;
    sites = problem.sites();
    centreSites = reserves.sites();
    upperSites = upperBounded.sites();
    upperRows = upperBounded.members();
    overfill = carry ? 1 + EXCESS : 2;
    siteOfRow = Indices.filled(problem.rows(), UNSETTLED);
  }

  void settle(Stars.Star star) {
    int[] members = star.members();
    int centre = centreSites[star.centre()];
    int innermost = upperSites[members[members.length - 1]];
    List<Integer> kept = reserve(star, unsettled(upperRows[members[members.length - 1]]));
    int passedOver = UNSETTLED;
    for (int member : Arrays.copyOf(members, members.length - 1)) {
      int site = upperSites[member];
      bag.addAll(unsettled(upperRows[member]));
      if (bag.size() >= sites.min(site)) {
        handOut(carry ? Math.min(bag.size(), sites.max(site)) : bag.size(), site, Route.OUTER_SITE);
      } else {
        passedOver = site;
      }
    }
    kept.forEach(bag::addFirst);
    if (bag.size() <= overfill * sites.max(centre)) {
      handOut(bag.size(), centre, Route.STAR_CENTRE);
      return;
    }
    if (bag.size() > overfill * sites.max(innermost)) {
      handOut(sites.min(passedOver), passedOver, Route.REOPENED_SITE);
    }
    handOut(bag.size(), innermost, Route.INNERMOST_SITE);
  }

  /** The innermost site's rows, topped up to the centre's minimum with its nearest own rows. */
  private List<Integer> reserve(Stars.Star star, List<Integer> innermostRows) {
    int centre = centreSites[star.centre()];
    innermostRows.forEach(row -> siteOfRow[row] = RESERVED);
    List<Integer> topUp =
        unsettled(reserves[star.centre()]).stream()
            .sorted(Comparator.comparingDouble(row -> problem.distance(row, centre)))
            .limit(Math.max(0, sites.min(centre) - innermostRows.size()))
            .toList();
    topUp.forEach(row -> siteOfRow[row] = RESERVED);
    return Stream.concat(innermostRows.stream(), topUp.stream()).toList();
  }

  private List<Integer> unsettled(int[] rows) {
    return Arrays.stream(rows).filter(row -> siteOfRow[row] == UNSETTLED).boxed().toList();
  }

  private void handOut(int count, int site, Route route) {
    for (int i = 0; i < count; i++) {
      siteOfRow[bag.removeLast()] = site;
      routes.add(route);
    }
  }

  Merge.Result result() {
    return new Merge.Result(Partition.ofRowSites(siteOfRow), overfill, routes);
  }
}
