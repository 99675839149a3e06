package cohort.report;

import cohort.constraint.Tally;
import cohort.core.model.Message;
import cohort.core.model.Solution;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a clustering comes to. The text, the JSON, the page and each door's own form are written
 * from this value, and reading it runs nothing.
 *
 * @param scheme the name of the class that ran
 * @param unclustered how many of the rows are outliers, or only sites
 * @param columns the columns that count in distances
 * @param mainTotal the limit that stands beside each cluster, as its load
 * @param check whether the constraints hold, in words that follow "Constraints:"
 * @param broken each hard rule that a scored plan breaks, and each soft rule
 * @param balance how alike the groups are, if that was asked for. They then have no centres
 * @param labelled the rows, which a streamed run does not keep
 * @param before the plan in force, if a soft pin names it
 */
public record Result(
    String scheme,
    Facts facts,
    long rows,
    long unclustered,
    List<Column> columns,
    List<Cluster> clusters,
    List<Tally> tallies,
    Optional<Tally> mainTotal,
    String check,
    List<BrokenRule> broken,
    Cost cost,
    Optional<CentreDistances> distances,
    Optional<Balance> balance,
    Optional<Labelled> labelled,
    Optional<Result> before) {
  /** The {@link #check} of nearly every result. */
  public static final String ALL_HOLD = "all hold, recounted from the labels";

  /** The lines on the request, the data, the numbers of clusters and outliers, and the method. */
  public record Facts(List<Fact> asked, List<Fact> data, List<Fact> counts, List<Fact> method) {}

  /**
   * The objective's value, and what is proved about it.
   *
   * @param opening the part that the centres add
   * @param parts the terms of a cost that targets blend, and otherwise none
   */
  public record Cost(
      double value, double opening, List<CostPart> parts, Solution.LowerBound bound) {
    /** By what share the cost exceeds the bound; 0 if it is optimal, and NaN without a bound. */
    public double gap() {
      return bound.gap(value);
    }
  }

  /**
   * One cluster, under the names that the JSON gives its fields. Its name is that of {@link
   * Outcome#clusterNames}.
   *
   * @param cluster its label
   * @param load its value of the main total, or else its size. The limits apply to this
   * @param centre a number or a text for each column in which the centre has a value. A date is its
   *     milliseconds since 1970
   */
  public record Cluster(
      int cluster,
      @Nullable String name,
      double size,
      double load,
      double minimum,
      @Nullable Double maximum,
      Map<String, Object> centre) {
    /** The centre has a value, or NaN, for each of the columns. */
    public static Cluster of(
        int cluster,
        @Nullable String name,
        double size,
        Tally.Value load,
        List<Column> columns,
        double[] centre) {
      Map<String, Object> cells = new LinkedHashMap<>();
      for (int place = 0; place < columns.size(); place++) {
        Column column = columns.get(place);
        double value = centre[place];
        if (!column.isCoded() && !Double.isNaN(value)) {
          cells.put(column.name(), value);
        } else if (column.isCoded() && value < column.values().size()) {
          cells.put(column.name(), column.text(value));
        }
      }
      Double maximum = Double.isFinite(load.most()) ? load.most() : null;
      return new Cluster(cluster, name, size, load.value(), load.least(), maximum, cells);
    }
  }

  /** Each row's cluster, and the table and the distance that it was found with. */
  public record Labelled(Outcome outcome, Measurement measured) {}

  /** The result of a run in memory. */
  public static Result of(String scheme, Outcome outcome, Measurement measured) {
    Solution solution = outcome.solution();
    double[] sizes = solution.memberships().totals();
    double[][] centres = measured.centres(outcome.centreRows(), outcome.means());
    List<Tally.Value> loads = outcome.mainValues();
    List<Column> columns = measured.table().shown();
    List<Cluster> clusters = new ArrayList<>();
    for (int label = 0; label < sizes.length; label++) {
      String name = outcome.clusterNames().get(label);
      clusters.add(
          centres.length == 0
              ? Cluster.of(label, name, sizes[label], loads.get(label), List.of(), new double[0])
              : Cluster.of(label, name, sizes[label], loads.get(label), columns, centres[label]));
    }
    List<CostPart> parts = CostPart.of(outcome.blend(), outcome.model().objective());
    return new Result(
        scheme,
        OutcomeFacts.of(outcome, measured),
        outcome.ownLabels().length,
        Arrays.stream(outcome.ownLabels()).filter(label -> label < 0).count(),
        measured.columns(),
        clusters,
        outcome.tallies(),
        outcome.mainTotal(),
        OutcomeFacts.check(outcome),
        BrokenRule.of(outcome),
        new Cost(solution.cost(), outcome.openingCost(), parts, solution.bound()),
        CentreDistances.of(outcome, measured),
        outcome.model().objective().hasCentres()
            ? Optional.empty()
            : Optional.of(Balance.of(outcome, measured)),
        Optional.of(new Labelled(outcome, measured)),
        outcome.before().map(old -> of(scheme, old, measured)));
  }

  /** Clusters that should be alike are called groups. */
  public String noun() {
    return balance.isEmpty() ? "cluster" : "group";
  }

  /** What each cluster goes by in a table or a chart. */
  public List<String> captions() {
    return labelled
        .map(rows -> rows.outcome().captions())
        .orElseGet(() -> clusters.stream().map(each -> String.valueOf(each.cluster())).toList());
  }

  /** The limits on loads. */
  public List<Tally> loads() {
    return tallies.stream().filter(each -> each.measure() == Tally.Measure.LOAD).toList();
  }

  /** Whether some cluster has more than its number. */
  public boolean hasNames() {
    return clusters.stream().anyMatch(each -> each.name() != null);
  }

  /** Whether every constraint was recounted in full, and holds. */
  public boolean allHold() {
    return check.equals(ALL_HOLD);
  }

  /** Whether a scored plan breaks a rule that is not soft. */
  public boolean breaksHardRule() {
    return broken.stream().anyMatch(rule -> !rule.soft());
  }

  /** Whether the labels were given, and only judged. */
  public boolean isScored() {
    return labelled.flatMap(rows -> rows.outcome().problem().plan()).isPresent();
  }

  /** What the recount of the constraints found that a reader must not miss. */
  public List<Fact> warnings() {
    return tallies.stream()
        .flatMap(tally -> tally.warnings().stream())
        .map(Message::of)
        .map(Fact::warning)
        .toList();
  }
}
