package cohort.core.improve.means;

import cohort.core.assign.Assignment;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.neighbourhoods.Decomposition;
import cohort.core.model.ClusterCount;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A k-means clustering under size bounds alone, in which a few clusters can be solved anew. */
public final class MeansDecomposition implements Decomposition<MeansDecomposition.Patch> {
  /** Improves the clustering of a neighbourhood's rows. */
  @FunctionalInterface
  public interface Search {
    Means improve(MeansProblem part, Means start, Run run);
  }

  /** A clustering of some rows, which takes the place of the clusters that held them. */
  record Patch(int[] clusters, int[] rows, Means means) {}

  private final MeansProblem problem;
  private final Search search;
  private final double[][] centres;
  private final double[] prices;
  private final double[] rowCosts;
  private final int[] labels;
  private final int[][] members;

  public MeansDecomposition(MeansProblem problem, Means start, Search search) {
    this.problem = problem;
    this.search = search;
    centres = start.centres().clone();
    prices = start.assignment().prices().clone();
    rowCosts = start.assignment().rowCosts().clone();
    labels = start.assignment().labels().clone();
    members = Indices.groups(labels, centres.length);
  }

  @Override
  public double[] costs() {
    return Arrays.stream(members)
        .mapToDouble(rows -> Arrays.stream(Indices.pick(rowCosts, rows)).sum())
        .toArray();
  }

  @Override
  public double[] distancesFrom(int cluster) {
    double[] distances = new double[centres.length];
    Arrays.setAll(
        distances, other -> Math.sqrt(problem.space().between(centres[cluster], centres[other])));
    return distances;
  }

  @Override
  public Optional<Patch> solve(int[] clusters, Run run) {
    int[] rows =
        Arrays.stream(clusters).flatMap(cluster -> Arrays.stream(members[cluster])).toArray();
    int[] own =
        IntStream.range(0, clusters.length)
            .flatMap(place -> Arrays.stream(members[clusters[place]]).map(row -> place))
            .toArray();
    MeansProblem part =
        new MeansProblem(
            problem.space().subset(rows),
            problem.bounds().pick(clusters),
            ClusterCount.exactly(clusters.length),
            problem.assigner(),
            problem.weights().map(weights -> Indices.pick(weights, rows)));
    Means start =
        new Means(
            Arrays.stream(clusters).mapToObj(cluster -> centres[cluster]).toArray(double[][]::new),
            Assignment.of(
                Memberships.of(clusters.length, own),
                Indices.pick(rowCosts, rows),
                Indices.pick(prices, clusters)));
    Means found = search.improve(part, start, run);
    return found.cost() < start.toBeat()
        ? Optional.of(new Patch(clusters, rows, found))
        : Optional.empty();
  }

  /** A neighbourhood's prices are not comparable with the others', so the old ones stay. */
  @Override
  public void apply(List<Patch> patches) {
    for (Patch patch : patches) {
      Assignment assignment = patch.means().assignment();
      int[][] places = Indices.groups(assignment.labels(), patch.clusters().length);
      for (int place = 0; place < places.length; place++) {
        int cluster = patch.clusters()[place];
        centres[cluster] = patch.means().centres()[place];
        members[cluster] = Indices.pick(patch.rows(), places[place]);
        for (int i : places[place]) {
          labels[patch.rows()[i]] = cluster;
          rowCosts[patch.rows()[i]] = assignment.rowCosts()[i];
        }
      }
    }
  }

  /** The clustering as it stands. It keeps the bounds, but may not be assigned at its best. */
  public Means means() {
    return new Means(
        centres, Assignment.of(Memberships.of(centres.length, labels), rowCosts, prices));
  }
}
