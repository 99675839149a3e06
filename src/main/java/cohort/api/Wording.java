package cohort.api;

import cohort.core.model.Hint;
import cohort.core.model.Infeasible;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The API's vocabulary, which names methods and counts rows from 0.
 *
 * @param options an option that is not listed has a method of its name, as -max-radius has
 *     maxRadius
 */
record Wording(Map<String, String> options, Map<Hint, String> hints) implements Vocabulary {
  private static final Map<String, String> CHOICES =
      Map.ofEntries(
          Map.entry("-objective means", "Cohort.kMeans"),
          Map.entry("-objective median", "Cohort.kMedian"),
          Map.entry("-objective squared", "Cohort.discreteKMeans"),
          Map.entry("-objective radius", "Cohort.kCenter"),
          Map.entry("-fairness proportional", "Constraint.fairness"),
          Map.entry("-overlap none", "Overlap.none"),
          Map.entry("-contiguous touching", "Constraint.touching"),
          Map.entry("-contiguous nearby", "Constraint.nearby"),
          Map.entry("-certify on", "certify(true)"),
          Map.entry("-search thorough", "effort(Effort.THOROUGH)"),
          Map.entry("-search none", "effort(Effort.NONE)"),
          Map.entry("-aggregate range", "ranges()"),
          Map.entry("-person-attribute none", "onePersonPerRow()"));

  private static final Map<String, String> WITH_SOFT_RULES =
      Stream.concat(
              CHOICES.entrySet().stream(),
              Arrays.stream(cohort.constraint.Rule.values())
                  .map(
                      rule ->
                          Map.entry(rule.message().template(), "soft(Rule." + rule.name() + ")")))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Map<Hint, String> HINTS =
      Map.of(
          Hint.ANY_DISTANCE, "Cohort.kMedian, which takes",
          Hint.NO_CERTIFICATE, "leave it out",
          Hint.GIVE_CLUSTERS, "give k",
          Hint.SENSITIVE_EXAMPLE, "sensitive(\"diagnosis\").distinct(2)",
          Hint.NO_SCALING, "leave out the scaling",
          Hint.MAKE_NOMINAL, "add it with Dataset.withCategories",
          Hint.TABLE_OF_LABELS, "A table of labels",
          Hint.SOURCE_OF_DISTANCES, "and the function",
          Hint.HEAP_SETTING, "-Xmx");

  static final Wording CLUSTERING =
      new Wording(
          Map.ofEntries(
              Map.entry("N", "k"),
              Map.entry("S", "the seed"),
              Map.entry("min-size", "the minimum size"),
              Map.entry("max-size", "the maximum size"),
              Map.entry("at-most", "atMost()"),
              Map.entry("equal-sizes", "equalSizes()"),
              Map.entry("search", "effort"),
              Map.entry("scale", "the scaling"),
              Map.entry("site-attribute", "sites"),
              Map.entry("columns", "Distance.on"),
              Map.entry("column-weights", "columnWeight"),
              Map.entry("friends", "Constraint.friends"),
              Map.entry("avoids", "Constraint.avoids"),
              Map.entry("load", "Constraint.load"),
              Map.entry("load-attribute", "Constraint.load on"),
              Map.entry("share", "Constraint.share"),
              Map.entry("fairness", "Constraint.fairness"),
              Map.entry("diversity", "Constraint.diversity"),
              Map.entry("group-min-size", "Constraint.groupMinimum"),
              Map.entry("soft", "Cohort.soft"),
              Map.entry("together", "Constraint.together"),
              Map.entry("apart", "Constraint.apart"),
              Map.entry("pin", "Constraint.pins"),
              Map.entry("sites", "Cohort.sites"),
              Map.entry("distances", "Cohort.distances"),
              Map.entry("links", "the rows kept together or apart"),
              Map.entry("contiguous", "Constraint.contiguous"),
              Map.entry("outliers", "Constraint.outliers"),
              Map.entry("overlap", "Constraint.weakMinimum"),
              Map.entry("owa-weights", "Constraint.orderedWeights")),
          HINTS);

  /** Some options mean something else, or have another name, in {@link Anonymity}. */
  private static final Wording ANONYMITY =
      new Wording(
          Map.of(
              "min-size",
              "the minimum size",
              "group-attribute",
              "sensitive",
              "column-weights",
              "columnWeight",
              "person-attribute",
              "person(column)",
              "strata-attribute",
              "strata",
              "nominal",
              "Dataset.withCategories"),
          HINTS);

  @Override
  public String option(String name) {
    return options.getOrDefault(name, Vocabulary.camelCase(name));
  }

  @Override
  public Map<String, String> choices() {
    return WITH_SOFT_RULES;
  }

  @Override
  public boolean reachesOptions() {
    return false;
  }

  @Override
  public int firstRow() {
    return 0;
  }

  /** Runs the work, and throws the API's exceptions in place of the core's. */
  static <T> T translating(Supplier<T> work) {
    return translating(work, () -> CLUSTERING);
  }

  /** The same for work on one row, whose index the core does not know. */
  static <T> T translating(Supplier<T> work, int row) {
    return translating(work, () -> CLUSTERING.with(Hint.NEW_ROW, "Row " + row));
  }

  private static <T> T translating(Supplier<T> work, Supplier<Wording> wording) {
    try {
      return InternalFault.guard(work::get);
    } catch (Infeasible failure) {
      throw new InfeasibleException(
          wording.get().sentence(failure), failure.isProved(), failure.constraints());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(wording.get().sentence(refusal));
    }
  }

  /** The same for reading a file. */
  static <T> T reading(InternalFault.Work<T, IOException> work) throws IOException {
    try {
      return InternalFault.guard(work);
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(CLUSTERING.sentence(refusal));
    }
  }

  /** The same for the work of {@link Anonymity}. */
  static <T> T ofAnonymity(Supplier<T> work) {
    return translating(work, () -> ANONYMITY);
  }

  private Wording with(Hint hint, String words) {
    Map<Hint, String> more = new EnumMap<>(hints);
    more.put(hint, words);
    return new Wording(options, more);
  }

  /** Only an option at the start gets a capital, since the user's text may stand there too. */
  private String sentence(Refusal refusal) {
    String text = refusal.message().in(this);
    return refusal.message().toString().startsWith("-")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }
}
