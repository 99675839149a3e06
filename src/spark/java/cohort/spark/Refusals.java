package cohort.spark;

import cohort.core.model.BadData;
import cohort.core.model.Hint;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import java.util.Map;
import java.util.function.Supplier;

/** Words the core's refusals in the terms of the Params. */
final class Refusals implements Vocabulary {
  /** An option that is not listed has a Param of the same name, as -min-size has minSize. */
  private static final Map<String, String> PARAMS =
      Map.ofEntries(
          Map.entry("N", "k"),
          Map.entry("S", "seed"),
          Map.entry("distance", "distanceMeasure"),
          Map.entry("load", "loads"),
          Map.entry("share", "shares"),
          Map.entry("group-attribute", "groupCols"),
          Map.entry("weight-attribute", "weightCol"),
          Map.entry("columns", "inputCols"),
          Map.entry("identifiers", "identifierCols"),
          Map.entry("person-attribute", "personCol"),
          Map.entry("keep", "keepCols"));

  private Refusals() {}

  /**
   * Runs the work. A refusal is the exception that Spark ML has for bad arguments; a bug is not.
   */
  static <T> T worded(Supplier<T> work) {
    try {
      return InternalFault.guard(work::get);
    } catch (Refusal refusal) {
      throw new Refusal("%s", refusal.message().in(new Refusals()));
    }
  }

  static Refusal unsteadyInput() {
    return new BadData(
        "The input gave other rows when Spark computed it again. Its source has changed, or it is"
            + " not deterministic; write it to storage and read it back, or checkpoint it, and"
            + " pass that.");
  }

  @Override
  public String option(String name) {
    return PARAMS.getOrDefault(name, Vocabulary.camelCase(name));
  }

  @Override
  public Map<Hint, String> hints() {
    return Map.of(
        Hint.ANY_DISTANCE,
        "objective median, which takes",
        Hint.HEAP_SETTING,
        "-Xmx (spark.driver.memory)");
  }
}
