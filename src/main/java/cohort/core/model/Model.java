package cohort.core.model;

import cohort.core.space.MappedSpace;
import cohort.core.space.Norm;
import cohort.core.space.Space;
import cohort.core.space.TableSpace;
import cohort.core.space.Vectors;
import cohort.core.space.WeightedSpace;
import java.util.Arrays;
import java.util.Optional;

/** A request as the solvers see it: points, an objective, a number of clusters and primitives. */
public record Model(
    Points points, Objective objective, ClusterCount clusters, Primitives primitives) {
  public int rows() {
    return points.rows();
  }

  /** What a row pays at a point for each unit of its weight. */
  public Space unweightedCosts() {
    return objective.squaresDistances() ? MappedSpace.squared(points.space()) : points.space();
  }

  /** The unweighted cost of a distance. One that is a square already is not squared again. */
  public double costOf(double distance) {
    return objective.squaresDistances() && !isSquared() ? distance * distance : distance;
  }

  /** Whether the user's distance is itself the square of a Euclidean one. */
  public boolean isSquared() {
    return points.space() instanceof Vectors vectors && vectors.norm() == Norm.SQUARED_EUCLIDEAN;
  }

  /** What a row pays at a point. Weights multiply the terms of a sum, so a radius has none. */
  public Space costs() {
    return objective == Objective.RADIUS || points.weights().isEmpty()
        ? unweightedCosts()
        : new WeightedSpace(unweightedCosts(), points.weights().get());
  }

  /** Whether the points have coordinates in which a mean is the best centre. */
  public boolean hasMeans() {
    return points.space() instanceof Vectors vectors && vectors.norm() != Norm.MANHATTAN;
  }

  /** The points under squared distances. They must {@link #hasMeans have means}. */
  public Vectors vectors() {
    return ((Vectors) points.space()).under(Norm.SQUARED_EUCLIDEAN);
  }

  /** The table of distances, if the points have one and a reach rules some of its pairs out. */
  public Optional<TableSpace> sparseTable() {
    return points.space() instanceof TableSpace table && primitives.reach().isPresent()
        ? Optional.of(table)
        : Optional.empty();
  }

  /** The same, in which an uncertain object's probabilities are part of its rows' weights. */
  public Model withExpectedCosts() {
    return primitives.payment() instanceof Payment.Expected expected
        ? new Model(points.weightedBy(expected.probabilities()), objective, clusters, primitives)
        : this;
  }

  /** How many pairs of row and site have a distance. */
  public long entries() {
    return sparseTable()
        .map(
            table ->
                Arrays.stream(points.sites())
                    .mapToLong(site -> table.ofCentre(site).points().length)
                    .sum())
        .orElse(points.pairs());
  }

  /** Whether the reach rules out only the pairs that a table of distances lacks. */
  public boolean reachesListedPairs() {
    return points.space() instanceof TableSpace table
        && primitives.reach().filter(pairs -> pairs.distance() >= table.longest()).isPresent();
  }

  public Model with(ClusterCount other) {
    return new Model(points, objective, other, primitives);
  }

  public Model with(Primitives other) {
    return new Model(points, objective, clusters, other);
  }

  /** The model with only these sites, in rising order. The required ones must be among them. */
  public Model atSites(int[] kept) {
    return kept.length == points.sites().length
        ? this
        : new Model(points.atSites(kept), objective, clusters, primitives.atSites(kept));
  }
}
