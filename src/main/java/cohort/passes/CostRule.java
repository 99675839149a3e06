package cohort.passes;

import cohort.core.model.Objective;
import cohort.data.Metric;
import java.io.Serializable;

/**
 * What a row pays at some length from a centre. Prices can only weigh sums, so a radius becomes a
 * penalty for lying beyond a reach.
 *
 * @param reach the distance beyond which a row is penalised, which may be infinite
 * @param leastPenalty what a row just beyond a maximum radius is penalised
 */
record CostRule(Geometry geometry, Objective objective, double reach, double leastPenalty)
    implements Serializable {
  /** Where the radius is the objective, the squared excess weighs this much more than the rest. */
  private static final double STEEPNESS = 1e3;

  /** Penalties stop growing at this many reaches, so that a reach of 0 gives finite ones. */
  private static final double MOST_REACHES = 1e6;

  /** The rule of the objective alone. */
  CostRule(Geometry geometry, Objective objective) {
    this(geometry, objective, Double.POSITIVE_INFINITY, 0);
  }

  CostRule within(double otherReach, double otherPenalty) {
    return new CostRule(geometry, objective, otherReach, otherPenalty);
  }

  /** The cost of a row of weight 1. The cosine's distance is a square already. */
  double cost(double length) {
    double distance = geometry.distance(length);
    return objective == Objective.MEDIAN || geometry.kind() == Metric.Kind.COSINE
        ? distance
        : distance * distance;
  }

  /** What multiplies a row's cost. A radius has no weights. */
  double weight(Row row, RoleColumns roles) {
    return objective == Objective.RADIUS ? 1 : roles.weight(row);
  }

  double penalty(double length) {
    if (reach == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double excess = geometry.distance(length) - reach;
    if (excess <= 0) {
      return 0;
    }
    return objective == Objective.RADIUS
        ? STEEPNESS * excess * excess
        : leastPenalty * (1 + Math.min(MOST_REACHES, excess / reach));
  }

  double paid(double weight, double length) {
    return weight * cost(length) + penalty(length);
  }
}
