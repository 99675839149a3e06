package cohort.core.construct.list;

import cohort.core.assign.Assignment;
import cohort.core.assign.Costs;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.Seeding;
import cohort.core.space.Space;
import cohort.core.work.Draws;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goyal, Jaiswal and Kumar, "FPT approximation for constrained metric k-median/means", 2020: a list
 * of centre sets, one of which suits any clustering. With the paper's constants the list is in
 * effect every subset of the sites, so it is either that or a sample with no proved factor.
 */
public final class CandidateList {
  /** Rows drawn in a round for each cluster. The paper's number is above a hundred million. */
  private static final int DRAWS_PER_CLUSTER = 4;

  private static final int SETS_PER_ROUND = 64;

  private CandidateList() {}

  /** How many sets of sites the problem's number of clusters allows. */
  public static double subsets(SiteProblem problem) {
    double total = 0;
    double ofSize = 1;
    for (int size = 1; size <= problem.mostClusters() && total < 1e18; size++) {
      ofSize = Math.rint(ofSize * (problem.sites().count() - size + 1) / size);
      total += size >= problem.clusters().least() ? ofSize : 0;
    }
    return total;
  }

  /** All those sets, the largest first. */
  public static Iterator<int[]> all(SiteProblem problem) {
    int sites = problem.sites().count();
    return Stream.iterate(
            Indices.upTo(problem.mostClusters()),
            set -> set.length >= problem.clusters().least(),
            set -> following(set, sites))
        .iterator();
  }

  private static int[] following(int[] set, int sites) {
    int place = set.length - 1;
    while (place >= 0 && set[place] == sites - set.length + place) {
      place--;
    }
    return place < 0
        ? Indices.upTo(set.length - 1)
        : Indices.concat(
            Arrays.copyOf(set, place),
            Indices.range(set[place] + 1, set[place] + 1 + set.length - place));
  }

  /**
   * Algorithm 1 without an end: rounds of distance-weighted rows, and sets of the sites near them.
   */
  public static Iterator<int[]> sampled(SiteProblem problem, int clusters, Run run) {
    int[] seeds =
        Seeding.rows(problem.space(), problem.rows(), clusters, problem.outliers(), 0, run);
    Costs toSeeds = Costs.toPoints(problem.space(), problem.rows(), seeds);
    double[] paid = Seeding.capped(Assignment.nearest(toSeeds, run).rowCosts(), problem.outliers());
    return Stream.generate(() -> round(problem, clusters, seeds, paid, run))
        .flatMap(List::stream)
        .iterator();
  }

  private static List<int[]> round(
      SiteProblem problem, int clusters, int[] seeds, double[] paid, Run run) {
    int[] drawn =
        Indices.concat(
            seeds,
            IntStream.generate(() -> Draws.weighted(paid, run.random()))
                .limit((long) DRAWS_PER_CLUSTER * clusters)
                .toArray());
    Costs toAll = problem.costsAt(Indices.upTo(problem.sites().count()));
    double[] distances = new double[problem.sites().count()];
    int[][] nearest =
        Arrays.stream(drawn)
            .mapToObj(
                row -> {
                  run.spend(4L * distances.length);
                  toAll.ofRow(row, distances);
                  int[] sites = Selection.smallest(distances, clusters);
                  return Indices.pick(
                      sites, Indices.sortedBy(sites.length, i -> distances[sites[i]]));
                })
            .toArray(int[][]::new);
    Space amongDrawn = problem.space().subset(drawn);
    List<int[]> sets = new ArrayList<>();
    // The seeds come first, because a draw among few rows cannot tell which are outliers.
    sets.add(distinctSites(nearest, Indices.upTo(seeds.length)));
    while (sets.size() < Math.min(SETS_PER_ROUND, 20_000 / clusters / clusters)) {
      sets.add(distinctSites(nearest, Seeding.rows(amongDrawn, drawn.length, clusters, run)));
    }
    return sets;
  }

  /** For each of the drawn rows in turn, its nearest site that no earlier one has taken. */
  private static int[] distinctSites(int[][] nearest, int[] places) {
    int[] set = new int[0];
    for (int place : places) {
      int rank = 0;
      while (Indices.find(set, nearest[place][rank]) >= 0) {
        rank++;
      }
      set = Indices.concat(set, nearest[place][rank]);
    }
    return set;
  }
}
