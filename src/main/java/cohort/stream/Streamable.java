package cohort.stream;

import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.solve.Certify;
import cohort.settings.ConstraintOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses, before anything is read, the requests that cannot be met in passes. */
public final class Streamable {
  /**
   * These tie particular rows to each other or to sites, search over all labels, or let a row count
   * several times.
   */
  private static final List<Option<?>> NEED_ALL_ROWS =
      List.of(
          GeneralOptions.SOFT,
          ConstraintOptions.TOGETHER,
          ConstraintOptions.APART,
          ConstraintOptions.PIN,
          GeneralOptions.FRIENDS,
          GeneralOptions.AVOIDS,
          GeneralOptions.LINKS,
          GeneralOptions.CONTIGUOUS,
          GeneralOptions.DISTANCES,
          GeneralOptions.SITES,
          Options.MIN_SIZE_COLUMN,
          Options.MAX_SIZE_COLUMN,
          Options.OPENING_COST,
          Options.OPENING_COST_COLUMN,
          Options.OVERLAP);

  /** Each of these says what a row pays, and then places it by that alone. */
  private static final List<Option<?>> PAYMENTS =
      List.of(
          Options.FAULT_TOLERANCE,
          Options.FAULT_TOLERANCE_COLUMN,
          Options.OWA_WEIGHTS,
          Options.TARGET_COLUMN,
          Options.OBJECT_COLUMN);

  private static final List<Option<?>> NOT_WITH_A_PAYMENT =
      List.of(
          Options.MIN_SIZE,
          Options.MAX_SIZE,
          Options.EQUAL_SIZES,
          ConstraintOptions.LOAD,
          ConstraintOptions.SHARE,
          ConstraintOptions.MAX_RADIUS,
          Options.GROUP_COLUMN,
          GeneralOptions.WEIGHT_COLUMN);

  private Streamable() {}

  public static void check(Settings settings) {
    if (!List.of(Scheme.CONSTRAINED_CLUSTERER, Scheme.CONSTRAINED_K_SERVICE)
        .contains(settings.scheme())) {
      throw new Refusal(
          "-stream works only with ConstrainedKService and the general class, which has every"
              + " objective; leave out the class, or leave out -stream.");
    }
    if (!settings.objective().hasCentres()) {
      throw new Refusal(
          "Alike groups cannot be streamed, because they have no centres to assign rows to; leave"
              + " out -stream, and raise the heap with JAVA_OPTS if need be.");
    }
    for (Option<?> option : NEED_ALL_ROWS) {
      if (settings.has(option)) {
        throw needsAllRows(option);
      }
    }
    if (settings.has(Options.CHROMATIC)) {
      throw refusal(
          Options.CHROMATIC, "no deterministic algorithm assigns under it in logarithmic memory");
    }
    if (settings.get(Options.CERTIFY) == Certify.ON) {
      throw new Refusal(
          "-certify on needs all rows in memory; leave it out, or leave out -stream.");
    }
    PAYMENTS.stream()
        .filter(settings::has)
        .findFirst()
        .ifPresent(payment -> checkAlone(payment, settings));
  }

  public static Refusal needsAllRows(Option<?> option) {
    return refusal(option, "it needs all rows in memory");
  }

  private static Refusal refusal(Option<?> option, String reason) {
    return new Refusal(
        "%s cannot be streamed, because %s; leave out -stream, and raise the heap with JAVA_OPTS if"
            + " need be.",
        option, reason);
  }

  private static void checkAlone(Option<?> payment, Settings settings) {
    List<Option<?>> others = new ArrayList<>();
    Stream.concat(PAYMENTS.stream(), NOT_WITH_A_PAYMENT.stream())
        .filter(option -> settings.has(option) && !option.equals(payment))
        .forEach(others::add);
    if (settings.get(GeneralOptions.OUTLIERS).value().signum() > 0) {
      others.add(Options.OUTLIERS);
    }
    if (!others.isEmpty()) {
      throw new Refusal(
          "%s together with %s is not supported with -stream; leave one out.",
          payment, others.get(0));
    }
    if (settings.centresAreMeans() || settings.objective() == Objective.RADIUS) {
      throw new Refusal(
          "With -stream, %s needs a sum of distances to rows; give -objective median or squared.",
          payment);
    }
  }
}
