package cohort.settings;

import cohort.constraint.Limit;
import cohort.constraint.Rule;
import cohort.core.model.Hint;
import cohort.core.model.Objective;
import cohort.core.model.OverlapRule;
import cohort.core.model.Refusal;
import cohort.data.Metric;
import cohort.pipeline.AlikeGroups;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules on which options go together. No option is ever ignored in silence. */
public final class Combinations {
  /** The rules on groups, which need the groups' column. */
  private static final List<Option<?>> ON_GROUPS =
      List.of(Options.FAIRNESS, Options.GROUP_MIN_SIZE, Options.DIVERSITY, Options.CHROMATIC);

  /** By its name, each option that only adjusts another or needs it, with that other. */
  private static final Map<String, Option<?>> ADJUSTED =
      Map.of(
          Options.TOLERANCE.name(),
          Options.FAIRNESS,
          Options.EPSILON.name(),
          Options.OVERLAP,
          Options.BETA.name(),
          Options.OVERLAP,
          Options.ALPHA.name(),
          Options.TARGET_COLUMN,
          Options.PROBABILITY_COLUMN.name(),
          Options.OBJECT_COLUMN,
          GeneralOptions.DISTANCES.name(),
          GeneralOptions.ID_COLUMN,
          GeneralOptions.FRIENDS.name(),
          GeneralOptions.ID_COLUMN,
          GeneralOptions.AVOIDS.name(),
          GeneralOptions.ID_COLUMN);

  private Combinations() {}

  /** The option without which this one is refused, if there is one. */
  public static Optional<Option<?>> prerequisite(Option<?> option) {
    return ON_GROUPS.stream().anyMatch(rule -> rule.name().equals(option.name()))
        ? Optional.of(Options.GROUP_COLUMN)
        : Optional.ofNullable(ADJUSTED.get(option.name()));
  }

  static void check(Settings settings) {
    exclusive(settings, Options.MIN_SIZE, Options.MIN_SIZE_COLUMN);
    exclusive(settings, Options.MAX_SIZE, Options.MAX_SIZE_COLUMN);
    exclusive(settings, Options.OPENING_COST, Options.OPENING_COST_COLUMN);
    for (Option<?> bound :
        List.of(
            Options.MIN_SIZE, Options.MAX_SIZE, Options.MIN_SIZE_COLUMN, Options.MAX_SIZE_COLUMN)) {
      exclusive(settings, Options.EQUAL_SIZES, bound);
    }
    if (settings.get(Options.CLUSTERS) == 0 && settings.scheme() != Scheme.CONSTRAINED_CLUSTERER) {
      checkNoLimit(settings);
    }
    onlyWith(settings, Options.EPSILON, Options.OVERLAP, OverlapRule.Mode.FRACTIONAL);
    onlyWith(settings, Options.BETA, Options.OVERLAP, OverlapRule.Mode.NONE);
    exclusive(settings, Options.EQUAL_SIZES, Options.LOAD_COLUMN);
    exclusive(settings, Options.EQUAL_SIZES, GeneralOptions.AT_MOST);
    exclusive(settings, Options.OVERLAP, Options.LOAD_COLUMN);
    exclusive(settings, Options.OVERLAP, GeneralOptions.SOFT);
    checkAtMost(settings);
    exclusive(settings, Options.FAULT_TOLERANCE, Options.FAULT_TOLERANCE_COLUMN);
    checkIdentifiers(settings);
    GeneralOptions.METRIC.forEach(option -> exclusive(settings, GeneralOptions.DISTANCES, option));
    if (!settings.objective().hasCentres()) {
      checkAlike(settings);
    }
    checkPrerequisite(settings, Options.ALPHA);
    checkPrerequisite(settings, Options.PROBABILITY_COLUMN);
    if (!settings.has(Options.LOAD_COLUMN)) {
      settings.checkWhole(Options.MIN_SIZE);
      settings.checkWhole(Options.MAX_SIZE);
    }
    checkGroups(settings);
    // A metric refuses a scale that it cannot have.
    settings.metric();
    settings.sizeLists().forEach(option -> checkList(settings, option));
  }

  private static void checkIdentifiers(Settings settings) {
    boolean named = settings.has(GeneralOptions.ID_COLUMN);
    List<Option<?>> inCells =
        Stream.<Option<?>>of(
                GeneralOptions.FRIENDS, GeneralOptions.AVOIDS, GeneralOptions.DISTANCES)
            .filter(settings::has)
            .toList();
    if (!named && !inCells.isEmpty()) {
      throw new Refusal(
          "%s needs to know what the rows are called; name the column of their names with"
              + " -id-attribute.",
          inCells.get(0));
    }
  }

  /** What is wrong in every door, such as a rule on centres, is left to {@link AlikeGroups}. */
  private static void checkAlike(Settings settings) {
    if (settings.has(GeneralOptions.DISTANCE)) {
      throw AlikeGroups.noDistance(GeneralOptions.DISTANCE);
    }
    if (settings
        .find(GeneralOptions.SCALE)
        .filter(scale -> scale != Metric.Scale.STANDARD)
        .isPresent()) {
      throw new Refusal(
          "-scale %s cannot be used for alike groups, because their numbers are always"
              + " standardised; leave it out, and make a column count more or less with"
              + " -column-weights.",
          settings.text(GeneralOptions.SCALE));
    }
  }

  /** For the doors that show no report, which elsewhere says that the weights were not used. */
  public static void checkWeights(Settings settings) {
    if (settings.has(GeneralOptions.WEIGHT_COLUMN)
        && settings.objective() == Objective.RADIUS
        && settings.find(GeneralOptions.SOFT).orElse(List.of()).stream()
            .noneMatch(soft -> soft.rule() == Rule.MAX_RADIUS)) {
      throw new Refusal(
          "-weight-attribute is not used with -objective radius, as weights multiply the terms of"
              + " a sum; leave it out, or choose another objective.");
    }
  }

  private static void exclusive(Settings settings, Option<?> first, Option<?> second) {
    if (settings.has(first) && settings.has(second)) {
      throw both(first, second);
    }
  }

  static Refusal both(Option<?> first, Option<?> second) {
    return new Refusal("%s and %s do not go together; give only one of them.", first, second);
  }

  /** Without -N, only lists, minimums or opening costs can keep the clusters few. */
  private static void checkAtMost(Settings settings) {
    boolean limited =
        settings.get(Options.CLUSTERS) > 0
            || settings.sizeLists().findAny().isPresent()
            || Stream.of(
                    Options.MIN_SIZE,
                    Options.MIN_SIZE_COLUMN,
                    ConstraintOptions.LOAD,
                    Options.GROUP_MIN_SIZE,
                    Options.OPENING_COST,
                    Options.OPENING_COST_COLUMN)
                .anyMatch(settings::has);
    if (settings.has(GeneralOptions.AT_MOST) && !limited) {
      throw new Refusal(
          "-at-most needs a number here, or every row would be a cluster of its own; give -N.");
    }
  }

  private static void checkNoLimit(Settings settings) {
    if (settings.scheme().offered(Options.OPENING_COST.name()).isEmpty()) {
      throw new Refusal(
          "-N 0 sets no limit on the clusters, which needs opening costs; give -N 1 or more, or use"
              + " ConstrainedClusterer, which derives the number.");
    }
    if (settings.has(Options.EQUAL_SIZES)) {
      throw new Refusal("-equal-sizes needs a number of clusters; %s.", Hint.GIVE_CLUSTERS);
    }
    if (!settings.has(Options.OPENING_COST) && !settings.has(Options.OPENING_COST_COLUMN)) {
      throw new Refusal(
          "-N 0 sets no limit on the clusters, which needs opening costs; give -opening-cost or"
              + " -opening-cost-attribute, or -N 1 or more.");
    }
  }

  private static void checkList(Settings settings, Option<Limit.Given> option) {
    if (!settings.scheme().takesSizeLists()) {
      throw new Refusal(
          "%s takes one value for %s, not the list '%s'; give one size for all clusters, or use"
              + " ConstrainedClusterer.",
          settings.scheme().className(), option, settings.text(option));
    }
    int listed = settings.get(option).amounts().size();
    if (listed != settings.get(Options.CLUSTERS) && settings.get(Options.CLUSTERS) > 0) {
      throw new Refusal(
          "%s lists %s sizes, but -N is %s; give one size for each cluster, or set -N to %s.",
          option, listed, settings.get(Options.CLUSTERS), listed);
    }
  }

  private static <E extends Enum<E>> void onlyWith(
      Settings settings, Option<?> option, Option<E> choice, E needed) {
    checkPrerequisite(settings, option);
    if (settings.has(option) && settings.get(choice) != needed) {
      throw new Refusal(
          "%s is not used with %s %s; leave it out, or give %s %s.",
          option, choice, Parsers.word(settings.get(choice)), choice, Parsers.word(needed));
    }
  }

  private static void checkGroups(Settings settings) {
    boolean fair = settings.fairness() != Fairness.NONE;
    if (settings.has(Options.TOLERANCE) && settings.fairness() != Fairness.PROPORTIONAL) {
      throw new Refusal(
          "-tolerance is not used with -fairness %s; leave it out, or give -fairness proportional"
              + " and -group-attribute.",
          Parsers.word(settings.fairness()));
    }
    List<Option<?>> onGroups =
        ON_GROUPS.stream()
            .filter(option -> option.equals(Options.FAIRNESS) ? fair : settings.has(option))
            .toList();
    if (!onGroups.isEmpty() && !settings.has(Options.GROUP_COLUMN)) {
      throw new Refusal(
          "%s needs to know the groups; name their column with -group-attribute.", onGroups.get(0));
    }
  }

  private static void checkPrerequisite(Settings settings, Option<?> option) {
    Option<?> other = prerequisite(option).orElseThrow();
    if (settings.has(option) && !settings.has(other)) {
      throw new Refusal("%s is not used without %s; leave it out, or give both.", option, other);
    }
  }
}
