package cohort.stream;

import cohort.core.model.Refusal;
import cohort.core.solve.Certify;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.List;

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
    if (settings.get(Options.CERTIFY) == Certify.ON) {
      throw new Refusal(
          "-certify on needs all rows in memory; leave it out, or leave out -stream.");
    }
    if (settings.get(Options.CLUSTERS) > MOST_CLUSTERS) {
      throw new Refusal(
          "-stream takes at most %s clusters; lower -N, or leave out -stream.", MOST_CLUSTERS);
    }
  }
}
