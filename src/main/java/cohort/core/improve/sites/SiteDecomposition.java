package cohort.core.improve.sites;

import cohort.core.assign.Assignment;
import cohort.core.assign.Hint;
import cohort.core.centres.Partition;
import cohort.core.centres.SiteProblem;
import cohort.core.centres.Sites;
import cohort.core.improve.neighbourhoods.Decomposition;
import cohort.core.model.ClusterCount;
import cohort.core.model.Memberships;
import cohort.core.space.PointSet;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.SearchBudgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A clustering around sites, kept as territories. The part for some of them is a problem of its
 * own: their rows, outliers and sites under the same limits, with one cluster more or fewer if the
 * whole allows that. Memory is linear in the rows and sites, apart from the parts in hand.
 */
public final class SiteDecomposition implements Decomposition<SiteDecomposition.Patch> {
  /** The territories that take the place of some clusters. */
  public static final class Patch {
    private final int[] clusters;
    private final List<Territory> territories;

    private Patch(int[] clusters, List<Territory> territories) {
      this.clusters = clusters;
      this.territories = territories;
    }
  }

  private final SiteProblem problem;
  private final int mostClusters;
  private List<Territory> territories;
  private PointSet centres;

  /** The problem's assigner must apply to parts. */
  public SiteDecomposition(SiteProblem problem, SiteSolution start, Run run) {
    this.problem = problem;
    mostClusters = problem.mostClusters();
    territories = Territory.of(problem, start.partition(), run);
    centres = gatherCentres();
  }

  private PointSet gatherCentres() {
    return problem.space().gather(territories.stream().mapToInt(this::centre).toArray());
  }

  private int centre(Territory territory) {
    return problem.sites().point(territory.site());
  }

  @Override
  public double[] costs() {
    return territories.stream().mapToDouble(Territory::cost).toArray();
  }

  @Override
  public double[] distancesFrom(int cluster) {
    double[] distances = new double[territories.size()];
    centres.distancesFrom(centre(territories.get(cluster)), distances);
    return distances;
  }

  @Override
  public Optional<Patch> solve(int[] clusters, Run run) {
    List<Territory> old = Arrays.stream(clusters).mapToObj(territories::get).toList();
    int[] served = joined(old, Territory::rows);
    int[] rows = Indices.concat(served, joined(old, Territory::outliers));
    int[] open = old.stream().mapToInt(Territory::site).toArray();
    int[] sites = Indices.concat(open, joined(old, Territory::closedSites));
    run.spend(200L * (rows.length + sites.length));
    int[] labels = Indices.filled(rows.length, Memberships.NONE);
    for (int cluster = 0, next = 0; cluster < open.length; cluster++) {
      Arrays.fill(labels, next, next + old.get(cluster).rows().length, cluster);
      next += old.get(cluster).rows().length;
    }
    SiteProblem part = part(rows, rows.length - served.length, sites, open.length);
    Partition start = new Partition(Indices.upTo(open.length), labels);
    Partition found =
        rows.length <= SearchBudgets.SMALL_CLUSTER * open.length
                && part.pairs() <= SearchBudgets.PAIRS_TO_STORE
            ? SmallSearch.improve(part, start, run)
            : byExactAssignments(part, start, run);
    List<Territory> fresh =
        Territory.of(part, found, run).stream().map(each -> each.lifted(rows, sites)).toList();
    return cost(fresh) <= cost(old) ? Optional.of(new Patch(clusters, fresh)) : Optional.empty();
  }

  private static Partition byExactAssignments(SiteProblem part, Partition start, Run run) {
    Hint hint = new Hint(new double[start.sites().length], start.memberships().totals());
    Optional<SiteSolution> opened =
        SiteSolution.openBelow(part, start.sites(), hint, Double.POSITIVE_INFINITY, run);
    if (opened.isEmpty()) {
      return start;
    }
    SiteSolution best = Recentring.settle(part, opened.get(), run);
    while (!run.exhausted() && best.cost() > 0) {
      SiteSolution found = SiteKicks.quickAttempt(part, best, run);
      best = found.cost() < best.cost() ? found : best;
    }
    return best.partition();
  }

  private SiteProblem part(int[] rows, int outliers, int[] sites, int clusters) {
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    for (int row : rows) {
      numbers.put(row, numbers.size());
    }
    Sites chosen = problem.sites().pick(sites);
    int[] sitePoints = new int[sites.length];
    for (int site = 0; site < sites.length; site++) {
      sitePoints[site] = numbers.computeIfAbsent(chosen.point(site), point -> numbers.size());
    }
    return new SiteProblem(
        problem.space().subset(numbers.keySet().stream().mapToInt(point -> point).toArray()),
        rows.length,
        new Sites(sitePoints, chosen.bounds(), chosen.openingCosts()),
        new ClusterCount(
            territories.size() > problem.clusters().least() ? clusters - 1 : clusters,
            territories.size() < mostClusters ? clusters + 1 : clusters),
        problem.assigner().onPart(rows, outliers).orElseThrow());
  }

  private static int[] joined(List<Territory> some, Function<Territory, int[]> items) {
    return some.stream().map(items).flatMapToInt(Arrays::stream).toArray();
  }

  private static double cost(List<Territory> some) {
    return some.stream().mapToDouble(Territory::cost).sum();
  }

  /** A patch is dropped if earlier ones have used up the leeway in the number of clusters. */
  @Override
  public void apply(List<Patch> patches) {
    List<Territory> next = new ArrayList<>();
    BitSet replaced = new BitSet();
    int count = territories.size();
    for (Patch patch : patches) {
      int after = count - patch.clusters.length + patch.territories.size();
      if (problem.clusters().allows(after)) {
        count = after;
        next.addAll(patch.territories);
        Arrays.stream(patch.clusters).forEach(replaced::set);
      }
    }
    for (int cluster = 0; cluster < territories.size(); cluster++) {
      if (!replaced.get(cluster)) {
        next.add(territories.get(cluster));
      }
    }
    territories = next;
    centres = gatherCentres();
  }

  /** The clustering as it stands. It has no prices. */
  public SiteSolution layout() {
    Partition partition = Territory.partition(territories, problem.rows());
    double[] paid = new double[problem.rows()];
    for (Territory territory : territories) {
      for (int row : territory.rows()) {
        paid[row] = problem.distance(row, territory.site());
      }
    }
    Assignment assignment =
        Assignment.of(partition.memberships(), paid, new double[territories.size()]);
    return new SiteSolution(
        partition.sites(),
        assignment,
        problem.sites().openingCost(partition.sites()) + assignment.cost());
  }
}
