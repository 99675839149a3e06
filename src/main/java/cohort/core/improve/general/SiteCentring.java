package cohort.core.improve.general;

import cohort.core.assign.Costs;
import cohort.core.assign.general.Placement;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.radius.Minimax;
import cohort.core.improve.sites.Medoid;
import cohort.core.model.Bounds;
import cohort.core.model.Group;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Points;
import cohort.core.space.PointSet;
import cohort.core.space.Space;
import cohort.core.work.GeneralBudgets;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import cohort.core.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Centres that are sites. A site's own limits, its opening cost and the reach all count. */
final class SiteCentring implements Centring {
  /** Up to this many sites, every cluster considers them all. */
  private static final int FEW_SITES = 100;

  /**
   * Up to this many pairs of a cluster's rows and its candidates, each candidate is costed in full.
   */
  private static final int FEW_PAIRS = 3_000;

  /**
   * So many of a cluster's outermost rows rule out most of the sites that cannot reach them all.
   */
  private static final int OUTERMOST_ROWS = 6;

  private final Model model;
  private final Points points;
  private final SiteProblem unweighted;
  private final BitSet required = new BitSet();
  private final boolean limitsDiffer;

  SiteCentring(Model model, Workers workers) {
    this.model = model;
    points = model.points();
    Sites sites =
        new Sites(
            points.sites(),
            Bounds.uniform(points.sites().length, 0, Integer.MAX_VALUE),
            points.openingCosts());
    unweighted =
        new SiteProblem(model.unweightedCosts(), model.rows(), sites, model.clusters())
            .cached(workers);
    Arrays.stream(model.primitives().requiredSites()).forEach(required::set);
    limitsDiffer = model.primitives().hasLimitsBySite();
  }

  Space space() {
    return unweighted.space();
  }

  @Override
  public Costs costs(List<Centre> centres) {
    return unweighted.costsAt(Centre.sites(centres));
  }

  @Override
  public double between(Centre one, Centre other) {
    return space().distance(points.sites()[one.site()], points.sites()[other.site()]);
  }

  @Override
  public Rows gather(int[] rows) {
    PointSet gathered = space().gather(rows);
    return (centre, out) -> gathered.distancesTo(points.sites()[centre.site()], out);
  }

  @Override
  public Centre near(int row, int entry, List<Centre> others) {
    return Centre.atSite(unweighted.closedSiteNear(row, Centre.sites(others)), entry);
  }

  @Override
  public boolean isFixed(Centre centre) {
    return required.get(centre.site());
  }

  @Override
  public List<Centre> recentre(
      List<Centre> centres, int[][] members, Placement placement, Reach reach, Run run) {
    List<Centre> moved = new ArrayList<>(centres);
    BitSet taken = new BitSet();
    centres.forEach(centre -> taken.set(centre.site()));
    int[][] nearby = nearbySites(centres, members, run);
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      Centre present = centres.get(cluster);
      if (isFixed(present) || members[cluster].length == 0) {
        continue;
      }
      int current = cluster;
      double missed = placement.violationAt(cluster, present.entry(), present.site());
      int[] candidates =
          Arrays.stream(nearby[cluster])
              .filter(
                  site ->
                      !taken.get(site)
                          && (!limitsDiffer
                              || placement.violationAt(current, present.entry(), site) <= missed))
              .toArray();
      int site = best(members[cluster], present.site(), candidates, reach, run);
      if (site != present.site()) {
        taken.clear(present.site());
        taken.set(site);
        moved.set(cluster, Centre.atSite(site, present.entry()));
      }
    }
    return moved;
  }

  /** The sites at a cluster's own rows, and those to which its centre is the nearest. */
  private int[][] nearbySites(List<Centre> centres, int[][] members, Run run) {
    int[] sites = points.sites();
    int[][] nearby = new int[centres.size()][];
    if (sites.length <= FEW_SITES) {
      Arrays.fill(nearby, Indices.upTo(sites.length));
      return nearby;
    }
    int[] owners = Indices.filled(unweighted.space().size(), centres.size());
    for (int cluster = 0; cluster < centres.size(); cluster++) {
      for (int row : members[cluster]) {
        owners[row] = cluster;
      }
    }
    if (centres.size() > GeneralBudgets.CLUSTERS_TO_LIST_ALL && points.rows() == owners.length) {
      // Each of many clusters has enough sites among its own rows, and the others take long to
      // find.
      return Indices.groups(Indices.pick(owners, sites), centres.size() + 1);
    }
    int[] nearest = new int[sites.length];
    PointSet open = space().gather(Indices.pick(sites, Centre.sites(centres)));
    double[] distances = new double[centres.size()];
    run.spend((long) sites.length * (8 + distances.length));
    for (int site = 0; site < sites.length; site++) {
      open.distancesFrom(sites[site], distances);
      nearest[site] = Selection.least(distances);
    }
    int[][] near = Indices.groups(nearest, centres.size());
    int[][] own = Indices.groups(Indices.pick(owners, sites), centres.size() + 1);
    for (int cluster = 0; cluster < nearby.length; cluster++) {
      int current = cluster;
      nearby[cluster] =
          Indices.concat(
              near[cluster],
              Arrays.stream(own[cluster]).filter(site -> nearest[site] != current).toArray());
    }
    return nearby;
  }

  @Override
  public Centre best(Centre present, int[] rows, int[] candidates, Reach reach, Run run) {
    return isFixed(present) || candidates.length == 0
        ? present
        : Centre.atSite(best(rows, present.site(), candidates, reach, run), present.entry());
  }

  private int best(int[] rows, int present, int[] candidates, Reach reach, Run run) {
    int[] finalists =
        Indices.concat(
            new int[] {present},
            (long) rows.length * candidates.length <= FEW_PAIRS
                ? candidates
                : shortlist(rows, present, candidates, reach, run));
    PointSet gathered = unweighted.space().gather(rows);
    double[] distances = new double[rows.length];
    double[] totals = new double[finalists.length];
    for (int place = 0; place < finalists.length; place++) {
      gathered.distancesTo(points.sites()[finalists[place]], distances);
      totals[place] =
          points.openingCosts()[finalists[place]] + cost(rows, finalists[place], distances, reach);
    }
    run.spend(finalists.length * (20 + 3L * rows.length));
    return finalists[Selection.least(totals)];
  }

  private double cost(int[] rows, int site, double[] distances, Reach reach) {
    double cost = 0;
    double penalties = 0;
    for (int i = 0; i < rows.length; i++) {
      cost =
          model.objective() == Objective.RADIUS
              ? Math.max(cost, distances[i])
              : cost + points.weight(rows[i]) * distances[i];
      double beyond = reach.beyond(rows[i], site, distances[i]);
      if (beyond > 0) {
        penalties += reach.penalties().applyAsDouble(rows[i]) * beyond;
      }
    }
    return cost + penalties;
  }

  /**
   * A good site for the sum among those that may reach all rows, and the best for the farthest row.
   */
  private int[] shortlist(int[] rows, int present, int[] candidates, Reach reach, Run run) {
    if (model.objective() == Objective.RADIUS) {
      return new int[] {Minimax.among(unweighted, rows, candidates, run)};
    }
    Group members = new Group(rows, Arrays.stream(rows).mapToDouble(points::weight).toArray());
    if (!reach.isLimited()) {
      return new int[] {
        Medoid.of(unweighted, members, present, candidates, run.random().nextLong(), run)
      };
    }
    int central = Minimax.among(unweighted, rows, candidates, run);
    int[] reaching = candidates;
    int[] found = {central};
    double[] distances = new double[rows.length];
    for (int round = 0; round < OUTERMOST_ROWS && reaching.length > 0; round++) {
      int site =
          Medoid.of(unweighted, members, reaching[0], reaching, run.random().nextLong(), run);
      found = Indices.concat(found, site);
      unweighted.space().distances(rows, points.sites()[site], distances);
      int farthest = Selection.greatest(distances);
      if (distances[farthest] <= reach.limit()) {
        break;
      }
      reaching =
          Arrays.stream(reaching)
              .filter(other -> unweighted.distance(rows[farthest], other) <= reach.limit())
              .toArray();
    }
    return found;
  }
}
