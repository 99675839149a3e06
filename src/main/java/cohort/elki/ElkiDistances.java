package cohort.elki;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import cohort.data.Metric;
import cohort.pipeline.AlikeGroups;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Settings;
import elki.distance.Distance;
import elki.distance.minkowski.EuclideanDistance;
import elki.distance.minkowski.ManhattanDistance;
import elki.distance.minkowski.SquaredEuclideanDistance;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How ELKI's distances and Cohort's options on distances go together. */
final class ElkiDistances {
  /** A subclass may override the distance, so only these exact classes take the fast path. */
  private static final Map<Class<?>, Norm> FAST =
      Map.of(
          EuclideanDistance.class,
          Norm.EUCLIDEAN,
          SquaredEuclideanDistance.class,
          Norm.SQUARED_EUCLIDEAN,
          ManhattanDistance.class,
          Norm.MANHATTAN);

  private ElkiDistances() {}

  /** The norm, if Cohort's own loops compute the same distance. */
  static Optional<Norm> fastNorm(Distance<?> distance) {
    return Optional.ofNullable(FAST.get(distance.getClass()));
  }

  /** Refuses Cohort's options on distances if they would replace the one that ELKI was given. */
  static void check(Settings settings, Distance<?> distance) {
    if (!settings.objective().hasCentres() && distance.getClass() != EuclideanDistance.class) {
      throw AlikeGroups.noDistance(
          Message.of("-algorithm.distancefunction %s", distance.getClass().getSimpleName()));
    }
    boolean agree =
        distance.getClass() == EuclideanDistance.class
            && settings.metric().kind() == Metric.Kind.EUCLIDEAN;
    if (!settings.metricOptions().isEmpty() && !agree) {
      throw new Refusal(
          "%s and -algorithm.distancefunction %s both say how to measure distances; give only one"
              + " of them.",
          settings.has(GeneralOptions.DISTANCE)
              ? GeneralOptions.DISTANCE
              : settings.metricOptions().get(0),
          distance.getClass().getSimpleName());
    }
  }

  /** The metric of the options. As everywhere in ELKI, nothing is scaled unless that is asked. */
  static Metric metric(Settings settings, List<String> names) {
    Metric asked = settings.metric();
    return new Metric(
        asked.kind(),
        settings.find(GeneralOptions.SCALE).orElse(Metric.Scale.NONE),
        asked.columns().stream()
            .map(column -> name(GeneralOptions.COLUMNS, column.strip(), names))
            .toList(),
        asked.weights().renamed(column -> name(GeneralOptions.COLUMN_WEIGHTS, column, names)));
  }

  /** ELKI counts dimensions from 0, and has names for them only if the file does. */
  private static String name(Option<?> option, String column, List<String> names) {
    int position = Numbers.whole(column).orElse(names.indexOf(column));
    if (position < 0 || position >= names.size()) {
      throw new Refusal(
          "%s cannot name '%s': it takes positions among the numbers, from 0 to %s, or the"
              + " names %s.",
          option, column, names.size() - 1, Numbers.list(names));
    }
    return names.get(position);
  }
}
