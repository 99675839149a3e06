package cohort.settings;

import cohort.core.assign.groups.Fairness;
import cohort.core.construct.weak.Weakness;
import cohort.core.model.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules on which options go together. No option is ever ignored in silence. */
final class Combinations {
  private Combinations() {}

  static void check(Settings settings) {
    exclusive(settings, Options.MIN_SIZE, Options.MIN_SIZE_COLUMN);
    exclusive(settings, Options.MAX_SIZE, Options.MAX_SIZE_COLUMN);
    exclusive(settings, Options.OPENING_COST, Options.OPENING_COST_COLUMN);
    for (Option<?> bound :
        List.of(
            Options.MIN_SIZE, Options.MAX_SIZE, Options.MIN_SIZE_COLUMN, Options.MAX_SIZE_COLUMN)) {
      exclusive(settings, Options.EQUAL_SIZES, bound);
    }
    if (settings.get(Options.CLUSTERS) == 0) {
      checkNoLimit(settings);
    }
    onlyWith(settings, Options.EPSILON, Options.OVERLAP, Weakness.Mode.FRACTIONAL);
    onlyWith(settings, Options.BETA, Options.OVERLAP, Weakness.Mode.NONE);
    exclusive(settings, Options.EQUAL_SIZES, Options.LOAD_COLUMN);
    Stream.of(Options.MIN_SIZE, Options.MAX_SIZE)
        .filter(option -> !settings.has(Options.LOAD_COLUMN))
        .forEach(
            option ->
                settings
                    .find(option)
                    .ifPresent(limit -> limit.checkWhole(option, settings.text(option))));
    checkGroups(settings);
    checkOneRule(settings);
    settings.sizeLists().forEach(option -> checkList(settings, option));
  }

  private static void exclusive(Settings settings, Option<?> first, Option<?> second) {
    if (settings.has(first) && settings.has(second)) {
      throw new Refusal("%s and %s do not go together; give only one of them.", first, second);
    }
  }

  private static void checkNoLimit(Settings settings) {
    if (settings.scheme().offered(Options.OPENING_COST.name()).isEmpty()) {
      throw new Refusal(
          "-N 0 sets no limit on the clusters, which needs opening costs; give -N 1 or more, or use"
              + " LUKMedian with -opening-cost.");
    }
    if (settings.has(Options.EQUAL_SIZES)) {
      throw new Refusal("-equal-sizes needs a number of clusters; give -N 1 or more.");
    }
    if (!settings.has(Options.OPENING_COST) && !settings.has(Options.OPENING_COST_COLUMN)) {
      throw new Refusal(
          "-N 0 sets no limit on the clusters, which needs opening costs; give -opening-cost or"
              + " -opening-cost-attribute, or -N 1 or more.");
    }
  }

  private static void checkList(Settings settings, Option<SizeLimit> option) {
    if (!settings.scheme().takesSizeLists()) {
      throw new Refusal(
          "%s takes one value for %s, not the list '%s'; give one size for all clusters, or use"
              + " BoundedKMeans or ConstrainedKService.",
          settings.scheme().className(), option, settings.text(option));
    }
    int listed = settings.get(option).amounts().size();
    if (listed != settings.get(Options.CLUSTERS)) {
      throw new Refusal(
          "%s lists %s sizes, but -N is %s; give one size for each cluster, or set -N to %s.",
          option, listed, settings.get(Options.CLUSTERS), listed);
    }
  }

  private static <E extends Enum<E>> void onlyWith(
      Settings settings, Option<?> option, Option<E> choice, E needed) {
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
        Stream.<Option<?>>of(
                Options.FAIRNESS, Options.GROUP_MIN_SIZE, Options.DIVERSITY, Options.CHROMATIC)
            .filter(option -> option.equals(Options.FAIRNESS) ? fair : settings.has(option))
            .toList();
    if (!onGroups.isEmpty() && !settings.has(Options.GROUP_COLUMN)) {
      throw new Refusal(
          "%s needs to know the groups; name their column with -group-attribute.", onGroups.get(0));
    }
    boolean outliers = settings.find(Options.OUTLIERS).orElse(0) > 0;
    if (outliers && !onGroups.isEmpty()) {
      throw new Refusal(
          "-outliers together with %s is not supported; leave one out. With -fairness none the"
              + " groups are only reported.",
          onGroups.get(0));
    }
    Optional<Option<?>> maximum =
        Stream.<Option<?>>of(Options.MAX_SIZE, Options.MAX_SIZE_COLUMN)
            .filter(settings::has)
            .findFirst();
    if (settings.scheme().minimisesRadius()
        && maximum.isPresent()
        && (outliers || (!fair && !onGroups.isEmpty()))) {
      throw new Refusal(
          "%s together with %s is not supported for the largest distance; leave one out, or use"
              + " ConstrainedKService.",
          maximum.get(), outliers ? "-outliers" : "-group-min-size and no fairness");
    }
  }

  private static void checkOneRule(Settings settings) {
    needs(settings, Options.ALPHA, Options.TARGET_COLUMN);
    needs(settings, Options.PROBABILITY_COLUMN, Options.OBJECT_COLUMN);
    List<Option<?>> solitary =
        List.of(
            Options.CHROMATIC,
            Options.FAULT_TOLERANCE,
            Options.FAULT_TOLERANCE_COLUMN,
            Options.OWA_WEIGHTS,
            Options.TARGET_COLUMN,
            Options.OBJECT_COLUMN);
    List<Option<?>> given =
        Stream.concat(
                solitary.stream(),
                Stream.of(
                    Options.MIN_SIZE,
                    Options.MAX_SIZE,
                    Options.EQUAL_SIZES,
                    Options.GROUP_MIN_SIZE,
                    Options.DIVERSITY,
                    Options.FAIRNESS,
                    Options.OUTLIERS))
            .filter(
                option ->
                    settings.has(option)
                        && (solitary.contains(option) || !settings.text(option).matches("0|none")))
            .toList();
    if (given.size() > 1 && solitary.contains(given.get(0))) {
      throw new Refusal(
          "%s together with %s is not supported; leave one out.", given.get(0), given.get(1));
    }
    if (given.containsAll(List.of(Options.EQUAL_SIZES, Options.OUTLIERS))) {
      throw new Refusal(
          "-equal-sizes together with -outliers is not supported; give -min-size and -max-size"
              + " instead.");
    }
  }

  private static void needs(Settings settings, Option<?> option, Option<?> other) {
    if (settings.has(option) && !settings.has(other)) {
      throw new Refusal("%s is not used without %s; leave it out, or give both.", option, other);
    }
  }
}
