package cohort.passes;

import cohort.core.model.Group;
import cohort.core.model.Objective;
import cohort.core.space.Vectors;
import cohort.core.work.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The clusters of the sample. The whole table has rows nearer to their middles than the sample
 * does, and in many columns that is worth a percent or two.
 *
 * @param space the sampled rows under their lengths
 */
record SampleClusters(Vectors space, List<Row> centres, List<Group> members) {
  /** How many sites near each middle are worth trying. */
  static final int CANDIDATES = 8;

  private static final int WEISZFELD_STEPS = 30;
  private static final int STEPS_TO_A_BALL = 200;

  /** About where each cluster would have its centre if that could be anywhere. */
  double[][] middles(CostRule rule) {
    double[][] middles = Row.positions(centres);
    for (int cluster = 0; cluster < middles.length; cluster++) {
      Group rows = members.get(cluster);
      if (rows.total() > 0) {
        middles[cluster] =
            switch (rule.objective()) {
              case MEANS, SQUARED -> rows.centre(space);
              case MEDIAN -> geometricMedian(rows);
              case RADIUS -> middleOfBall(rows);
              case ALIKE, ALIKE_MEANS -> throw new IllegalArgumentException("Passes need centres.");
            };
      }
    }
    return middles;
  }

  /** Weiszfeld's method. */
  private double[] geometricMedian(Group cluster) {
    double[] middle = cluster.centre(space);
    for (int step = 0; step < WEISZFELD_STEPS; step++) {
      double[] lengths = lengths(cluster, middle);
      double floor = 1e-6 * cluster.weigh(lengths) / cluster.total();
      if (floor == 0) {
        break;
      }
      Arrays.setAll(lengths, i -> cluster.amounts()[i] / Math.max(floor, lengths[i]));
      middle = new Group(cluster.rows(), lengths).centre(space);
    }
    return middle;
  }

  /** Ever shorter steps towards the farthest row approach the middle of the smallest ball. */
  private double[] middleOfBall(Group cluster) {
    double[] middle = cluster.centre(space);
    for (int step = 2; step <= STEPS_TO_A_BALL; step++) {
      double[] farthest =
          space.position(cluster.rows()[Selection.greatest(lengths(cluster, middle))]);
      for (int axis = 0; axis < space.numericColumns(); axis++) {
        middle[axis] += (farthest[axis] - middle[axis]) / step;
      }
    }
    return middle;
  }

  /** Gives each cluster in turn the candidate that serves it best, unless another has that one. */
  SampleClusters improvedBy(IntFunction<List<Row>> candidates, CostRule rule) {
    List<Row> chosen = new ArrayList<>(centres);
    Set<Long> taken = centres.stream().map(Row::id).collect(Collectors.toCollection(HashSet::new));
    for (int cluster = 0; cluster < chosen.size(); cluster++) {
      double least = cost(members.get(cluster), chosen.get(cluster), rule);
      for (Row site : candidates.apply(cluster)) {
        double cost = cost(members.get(cluster), site, rule);
        if (cost < least && taken.add(site.id())) {
          taken.remove(chosen.set(cluster, site).id());
          least = cost;
        }
      }
    }
    return new SampleClusters(space, chosen, members);
  }

  private double cost(Group cluster, Row centre, CostRule rule) {
    double[] lengths = lengths(cluster, centre.position());
    if (rule.objective() == Objective.RADIUS) {
      return Arrays.stream(lengths).max().orElse(0);
    }
    return IntStream.range(0, lengths.length)
        .mapToDouble(i -> rule.paid(cluster.amounts()[i], lengths[i]))
        .sum();
  }

  /** The largest length from a row to its centre. */
  double farthest() {
    return IntStream.range(0, members.size())
        .mapToObj(cluster -> lengths(members.get(cluster), centres.get(cluster).position()))
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElse(0);
  }

  private double[] lengths(Group cluster, double[] position) {
    double[] lengths = new double[cluster.rows().length];
    space.distances(cluster.rows(), position, lengths);
    return lengths;
  }
}
