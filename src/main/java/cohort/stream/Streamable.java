package cohort.stream;

import cohort.core.model.Refusal;
import cohort.core.solve.Certify;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses the requests that cannot be met in passes. */
final class Streamable {
  private static final int MOST_CLUSTERS = 500;

  private Streamable() {}

  static void check(Settings settings) {
    settings.checkCombination();
    if (settings.scheme() != Scheme.CONSTRAINED_K_SERVICE) {
      throw new Refusal(
          "-stream works only with ConstrainedKService, which also has -min-size and -max-size; use"
              + " that class, or leave out -stream.");
    }
    for (Option<?> option :
        List.of(
            Options.DIVERSITY,
            Options.CHROMATIC,
            Options.FAIRNESS,
            Options.GROUP_MIN_SIZE,
            Options.GROUP_COLUMN)) {
      if (settings.has(option)) {
        boolean impossible = option.equals(Options.DIVERSITY) || option.equals(Options.CHROMATIC);
        throw new Refusal(
            "%s cannot be streamed, because %s; leave out -stream, and raise the heap with"
                + " JAVA_OPTS if need be.",
            option,
            impossible
                ? "no deterministic algorithm assigns under it in logarithmic memory"
                : "groups are not counted in passes");
      }
    }
    checkOneKind(settings);
    if (settings.get(Options.CERTIFY) == Certify.ON) {
      throw new Refusal(
          "-certify on needs all rows in memory; leave it out, or leave out -stream.");
    }
    if (settings.get(Options.CLUSTERS) > MOST_CLUSTERS) {
      throw new Refusal(
          "-stream takes at most %s clusters; lower -N, or leave out -stream.", MOST_CLUSTERS);
    }
  }

  /** The last pass either counts rows, for sizes and outliers, or prices each row by itself. */
  private static void checkOneKind(Settings settings) {
    List<Option<?>> pricing =
        Stream.<Option<?>>of(
                Options.FAULT_TOLERANCE,
                Options.FAULT_TOLERANCE_COLUMN,
                Options.OWA_WEIGHTS,
                Options.TARGET_COLUMN,
                Options.OBJECT_COLUMN)
            .filter(settings::has)
            .toList();
    List<Option<?>> given = new ArrayList<>(pricing);
    Stream.of(Options.MIN_SIZE, Options.MAX_SIZE, Options.EQUAL_SIZES)
        .filter(settings::has)
        .forEach(given::add);
    if (settings.get(Options.OUTLIERS) > 0) {
      given.add(Options.OUTLIERS);
    }
    if (given.size() > 1 && (!pricing.isEmpty() || given.contains(Options.EQUAL_SIZES))) {
      throw new Refusal(
          "%s together with %s is not supported with -stream; leave one out.",
          given.get(0), given.get(1));
    }
  }
}
