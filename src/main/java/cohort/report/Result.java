package cohort.report;

import cohort.constraint.Tally;
import cohort.core.model.Solution;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a clustering comes to. It holds no rows, so a streamed run has one too. The JSON report and
 * the page are both written from it.
 *
 * @param scheme the name of the class that ran
 * @param unclustered how many of the rows are outliers, or only sites
 * @param check whether the constraints hold, in words that follow "Constraints:"
 * @param costParts the terms of a cost that targets blend, and otherwise none
 * @param proof what the bound proves, as sentences
 * @param background the sections on the data and the method
 */
public record Result(
    String scheme,
    List<Fact> asked,
    long rows,
    long unclustered,
    List<Cluster> clusters,
    List<Tally> tallies,
    String check,
    double cost,
    List<CostPart> costParts,
    Solution.LowerBound bound,
    String proof,
    Sections background) {
  /** The {@link #check} of nearly every result. */
  public static final String ALL_HOLD = "all hold, recounted from the labels";

  /**
   * One cluster. Only pins give it a name.
   *
   * @param load its value of the first limit on a size or a load, or else its size
   * @param centre a number or a text for each column in which the centre has a value
   */
  public record Cluster(
      Optional<String> name, double size, Tally.Value load, Map<String, Object> centre) {}

  public static Result of(String scheme, Outcome outcome, Measurement measured) {
    Solution solution = outcome.solution();
    double[] sizes = solution.memberships().totals();
    double[][] centres = measured.centres(outcome.centreRows(), outcome.means());
    List<Tally.Value> loads = outcome.mainValues();
    List<Cluster> clusters = new ArrayList<>();
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      clusters.add(
          new Cluster(
              Optional.ofNullable(outcome.clusterNames().get(cluster)),
              sizes[cluster],
              loads.get(cluster),
              byName(centres[cluster], measured.table())));
    }
    return new Result(
        scheme,
        AskedFacts.facts(outcome),
        measured.table().rows(),
        Arrays.stream(outcome.labels()).filter(label -> label < 0).count(),
        clusters,
        outcome.tallies(),
        Report.whetherBoundsHold(outcome),
        solution.cost(),
        CostPart.of(outcome.blend(), outcome.model().objective()),
        solution.bound(),
        ProofText.of(solution),
        Report.background(outcome, measured));
  }

  /** A centre's values that are not missing. A date is its milliseconds since 1970. */
  private static Map<String, Object> byName(double[] centre, Table table) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column column : table.columns()) {
      double value = centre[column.index()];
      if (!column.isCoded() && !Double.isNaN(value)) {
        cells.put(column.name(), value);
      } else if (column.isCoded() && value < column.values().size()) {
        cells.put(column.name(), column.text(value));
      }
    }
    return cells;
  }
}
