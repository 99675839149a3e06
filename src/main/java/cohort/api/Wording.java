package cohort.api;

import cohort.core.model.Infeasible;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts the core's messages in the API's terms. The core names command-line options and counts rows
 * from 1, as every other door does.
 */
final class Wording {
  /** Advice that makes sense only at another door. A space also stands for a line break. */
  private static final List<Map.Entry<String, String>> PHRASES =
      List.of(
          Map.entry("-objective median or LUKMedian, which take", "Cohort.kMedian, which takes"),
          Map.entry("-objective means", "Cohort.kMeans"),
          Map.entry("-objective median", "Cohort.kMedian"),
          Map.entry("-objective squared", "Cohort.discreteKMeans"),
          Map.entry("-objective radius", "Cohort.kCenter"),
          Map.entry("-fairness proportional", "Constraint.fairness"),
          Map.entry("-overlap none", "Overlap.none"),
          Map.entry("-contiguous touching", "Constraint.touching"),
          Map.entry("-contiguous nearby", "Constraint.nearby"),
          Map.entry("-certify on", "certify(true)"),
          Map.entry("use -certify auto", "leave it out"),
          Map.entry("-search thorough", "effort(Effort.THOROUGH)"),
          Map.entry("-aggregate range", "ranges()"),
          Map.entry("-person-attribute none", "onePersonPerRow()"),
          Map.entry(
              "such as -group-attribute diagnosis -distinct 2",
              "such as sensitive(\"diagnosis\").distinct(2)"),
          Map.entry("-search none", "effort(Effort.NONE)"),
          Map.entry("give -N 1 or more", "give k"),
          Map.entry("leave out -scale", "leave out the scaling"),
          Map.entry(
              "turn scaling off with -scale none, or in a paper's class with -A"
                  + " \"weka.core.EuclideanDistance -D\"",
              "leave out the scaling"),
          Map.entry(
              "make it nominal first, for example with the NumericToNominal filter, or -nominal in"
                  + " the commands on files",
              "add it with Dataset.withCategories"),
          Map.entry(
              " An ignored column, or the class of an evaluation, is removed before clustering.",
              ""),
          Map.entry(", such as Weka's Clustered Instances,", ""),
          Map.entry(", or that a matrix file lists every pair", ", and the function"),
          Map.entry(" (in JAVA_OPTS for the launcher)", ""));

  /** An option that is not listed has a method of the same name, as -max-radius has maxRadius. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("N", "k"),
          Map.entry("S", "the seed"),
          Map.entry("min-size", "the minimum size"),
          Map.entry("max-size", "the maximum size"),
          Map.entry("at-most", "atMost()"),
          Map.entry("equal-sizes", "equalSizes()"),
          Map.entry("search", "effort"),
          Map.entry("site-attribute", "sites"),
          Map.entry("columns", "Distance.on"),
          Map.entry("load", "Constraint.load"),
          Map.entry("share", "Constraint.share"),
          Map.entry("fairness", "Constraint.fairness"),
          Map.entry("diversity", "Constraint.diversity"),
          Map.entry("group-min-size", "Constraint.groupMinimum"),
          Map.entry("links", "the rows kept together or apart"),
          Map.entry("contiguous", "Constraint.contiguous"),
          Map.entry("outliers", "Constraint.outliers"),
          Map.entry("overlap", "Constraint.weakMinimum"),
          Map.entry("owa-weights", "Constraint.orderedWeights"));

  /** The options that mean something else, or have another name, in {@link Anonymity}. */
  private static final Map<String, String> ANONYMITY_OPTIONS =
      Map.of(
          "min-size",
          "the minimum size",
          "group-attribute",
          "sensitive",
          "person-attribute",
          "person(column)",
          "strata-attribute",
          "strata",
          "nominal",
          "Dataset.withCategories");

  /** What is quoted is the user's own text, which both patterns match in order to skip it. */
  private static final String QUOTED = "(?<!\\w)'[^']*'|";

  private static final Pattern OPTION =
      Pattern.compile(QUOTED + "((?<![\\w-])-(?:[NS]|[a-z][a-z-]*)(?![\\w-]))");
  private static final Pattern ROWS =
      Pattern.compile(
          QUOTED
              + "(\\b[Rr]ow \\d+|\\b[Rr]ows \\d+(?:(?:, | and )\\d+\\b(?! more))*"
              + "|\\brow '\\d+'(?=, which Constraint))");
  private static final Pattern OUTLIER_ROWS = Pattern.compile("(,\\s+in\\s+rows?(?:,?\\s+\\d+)+)");
  private static final Pattern NUMBER = Pattern.compile("(\\d+)");
  private static final Pattern DASH = Pattern.compile("(-\\w)");

  private Wording() {}

  /** Runs the work, and throws the API's exceptions in place of the core's. */
  static <T> T translating(Supplier<T> work) {
    return translating(work, OPTIONS);
  }

  /** The same for the work of {@link Anonymity}. */
  static <T> T ofAnonymity(Supplier<T> work) {
    return translating(work, ANONYMITY_OPTIONS);
  }

  private static <T> T translating(Supplier<T> work, Map<String, String> options) {
    try {
      return InternalFault.guard(work::get);
    } catch (Infeasible failure) {
      throw new InfeasibleException(
          message(failure, options), failure.isProved(), failure.constraints());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(message(refusal, options));
    }
  }

  /** The same for work on one row, whose index the core does not know. */
  static <T> T translating(Supplier<T> work, int row) {
    try {
      return InternalFault.guard(work::get);
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(
          message(refusal, OPTIONS).replaceFirst("^A row", "Row " + row));
    }
  }

  private static String message(Refusal refusal, Map<String, String> options) {
    String text = phrases(String.valueOf(refusal.getMessage()));
    text =
        replace(replace(text, OPTION, option -> method(option, options)), ROWS, Wording::fromZero);
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A report shows the user's names without quotes, so only known phrases are touched. */
  static String report(String text) {
    return replace(phrases(text), OUTLIER_ROWS, Wording::fromZero);
  }

  private static String phrases(String original) {
    String text = original;
    for (Map.Entry<String, String> phrase : PHRASES) {
      String pattern = Pattern.quote(phrase.getKey()).replace(" ", "\\E\\s+\\Q");
      text = text.replaceAll(pattern, Matcher.quoteReplacement(phrase.getValue()));
    }
    return text;
  }

  private static String method(String option, Map<String, String> options) {
    String name = option.substring(1);
    return options.getOrDefault(
        name, replace(name, DASH, dash -> dash.substring(1).toUpperCase(Locale.ROOT)));
  }

  private static String fromZero(String rows) {
    return replace(rows, NUMBER, number -> String.valueOf(Long.parseLong(number) - 1));
  }

  /** Changes each match of the pattern's first group, and leaves its other matches alone. */
  private static String replace(String text, Pattern pattern, UnaryOperator<String> change) {
    return pattern
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) == null ? match.group() : change.apply(match.group())));
  }
}
