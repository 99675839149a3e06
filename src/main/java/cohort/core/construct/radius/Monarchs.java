package cohort.core.construct.radius;

import cohort.core.assign.Costs;
import cohort.core.assign.MappedCosts;
import cohort.core.assign.SizeAssigner;
import cohort.core.assign.SpareCosts;
import cohort.core.centres.SiteProblem;
import cohort.core.improve.radius.Minimax;
import cohort.core.model.Bounds;
import cohort.core.space.Space;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The method of Khuller and Sussmann, "The capacitated k-center problem", 2000, for one capacity.
 * It is restated for rows whose optimal centres may lie elsewhere, which reclustering needs; that
 * makes its 5 thresholds 6. Parts may share a monarch, so each then takes its own best member,
 * giving 12.
 */
record Monarchs(SiteProblem problem, int[] ownSites, int capacity, Run run) implements BlackBox {
  static final double SOFT_STRETCH = 6;

  /** Rows within six thresholds of a monarch. */
  record Part(int monarch, int[] rows) {}

  @Override
  public double stretch() {
    return 2 * SOFT_STRETCH;
  }

  @Override
  public Optional<int[]> solve(Task task, double threshold) {
    return parts(task.rows(), task.clusters(), threshold)
        .map(
            parts -> {
              int[] siteOfRow = new int[problem.rows()];
              for (Part part : parts) {
                int site =
                    Minimax.among(problem, part.rows, Indices.pick(ownSites, part.rows), run);
                Arrays.stream(part.rows).forEach(row -> siteOfRow[row] = site);
              }
              return Indices.pick(siteOfRow, task.rows());
            });
  }

  /** Empty only if that many clusters cannot hold the rows within the threshold. */
  Optional<List<Part>> parts(int[] rows, int clusters, double threshold) {
    return MonarchTrees.found(problem.space(), rows, clusters, threshold, run)
        .map(trees -> passUp(trees, domains(trees, threshold)))
        .filter(parts -> parts.size() <= clusters);
  }

  /**
   * As many rows as possible with a monarch within two thresholds; the others get the last label.
   */
  private int[] domains(MonarchTrees trees, double threshold) {
    int count = trees.monarchs().length;
    Space part = problem.space().subset(Indices.concat(trees.rows(), trees.monarchs()));
    Costs reach =
        new MappedCosts(
            Costs.toPoints(
                part, trees.rows().length, Indices.range(trees.rows().length, part.size())),
            distance -> distance <= 2 * threshold ? -1 : 1);
    Bounds bounds =
        new Bounds(
            new int[count + 1],
            Indices.concat(Indices.filled(count, capacity), trees.rows().length));
    return SizeAssigner.assign(new SpareCosts(reach), bounds, run).labels();
  }

  /**
   * From the leaves up, full parts are cut from the rows without a domain, and the rest push others
   * on.
   */
  private List<Part> passUp(MonarchTrees trees, int[] domainOfRow) {
    int count = trees.monarchs().length;
    int[][] domains = Indices.groups(domainOfRow, count + 1);
    List<List<Integer>> pools =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    Arrays.stream(domains[count]).forEach(place -> pools.get(trees.ruler()[place]).add(place));
    List<Part> parts = new ArrayList<>();
    for (int monarch = count - 1; monarch >= 0; monarch--) {
      List<Integer> pool = pools.get(monarch);
      int fullParts = pool.size() / capacity + 1;
      Arrays.stream(domains[monarch]).forEach(pool::add);
      int parent = trees.parents()[monarch];
      int kept =
          parent < 0 ? pool.size() : (int) Math.min(pool.size(), (long) fullParts * capacity);
      if (parent >= 0) {
        pools.get(parent).addAll(pool.subList(kept, pool.size()));
      }
      for (int first = 0; first < kept; first += capacity) {
        parts.add(
            new Part(
                trees.monarchs()[monarch],
                pool.subList(first, Math.min(kept, first + capacity)).stream()
                    .mapToInt(place -> trees.rows()[place])
                    .toArray()));
      }
    }
    return parts;
  }
}
