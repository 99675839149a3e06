package cohort.core.centres;

import cohort.core.assign.Assigner;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.model.Group;
import cohort.core.space.DenseVectors;
import cohort.core.space.Norm;
import cohort.core.space.Vectors;
import cohort.core.work.Indices;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Split the points into clusters within size bounds, at the least total of squared distances to the
 * clusters' means. The bounds have one entry for each possible cluster. If the entries differ, the
 * number of clusters is exact.
 */
public record MeansProblem(
    Vectors space,
    Bounds bounds,
    ClusterCount clusters,
    Assigner assigner,
    Optional<double[]> weights) {
  private static final double MANY_REPEATED = 0.05;

  public MeansProblem {
    space = space.under(Norm.SQUARED_EUCLIDEAN);
  }

  public int rows() {
    return space.size();
  }

  /** The bounds when only so many clusters are in use. */
  public Bounds boundsOf(int count) {
    return bounds.pick(Indices.upTo(count));
  }

  public boolean admits(int count) {
    return clusters.allows(count) && assigner.fits(boundsOf(count), rows());
  }

  /** The most clusters that any solution can have. */
  public int mostClusters() {
    int least = bounds.smallestMin();
    return (int)
        Math.min(clusters.most(), least == 0 ? rows() : assigner.mostPlaced(rows()) / least);
  }

  /** What the row's cost is multiplied by. */
  public double weight(int row) {
    return weights.isPresent() ? weights.get()[row] : 1;
  }

  /** The group with each amount multiplied by its row's weight. */
  public Group weighted(Group group) {
    return weights.isEmpty()
        ? group
        : new Group(
            group.rows(),
            IntStream.range(0, group.rows().length)
                .mapToDouble(i -> group.amounts()[i] * weight(group.rows()[i]))
                .toArray());
  }

  public MeansProblem withClusters(ClusterCount other) {
    return new MeansProblem(space, bounds, other, assigner, weights);
  }

  /**
   * Whether many rows are repeated so often that several centres will share a place. A row's few
   * nearest centres, or a cluster's neighbours, are then all alike and show no way out.
   */
  public boolean stacksCentres() {
    return space instanceof DenseVectors dense
        && dense.repeats().overfilling(mostClusters()) > MANY_REPEATED;
  }
}
