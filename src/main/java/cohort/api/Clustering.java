package cohort.api;

import cohort.core.model.Memberships;
import cohort.data.Column;
import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import cohort.report.BrokenRule;
import cohort.report.ProofText;
import cohort.report.Report;
import cohort.report.Result;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The result of {@link Cohort#fit}. Every constraint was counted again from the data and these
 * labels, and holds unless it is soft. It keeps the centres, but not the rows.
 */
public final class Clustering {
  private final int[] labels;
  private final int[] sizes;
  private final Map<Integer, List<Memberships.Share>> sharesOfRow;
  private final double cost;
  private final double lowerBound;
  private final double gap;
  private final String proof;
  private final List<Column> columns;
  private final double[][] centres;
  private final int[] centreRows;
  private final Map<Integer, String> names;
  private final List<Recount> recounts;
  private final List<Broken> broken;
  private final List<String> violations;
  private final String report;
  private final ToIntFunction<double[]> nearest;
  private final boolean predicts;

  Clustering(Outcome outcome, Measurement measured, Gauge gauge) {
    Result result = Result.of("Cohort", outcome, measured);
    labels = outcome.ownLabels();
    sizes = outcome.solution().sizes();
    sharesOfRow =
        outcome.memberships().shares().stream()
            .collect(Collectors.groupingBy(Memberships.Share::row));
    cost = result.cost().value();
    lowerBound = result.cost().bound().value();
    gap = result.cost().gap();
    proof = ProofText.of(result);
    columns = result.columns();
    centreRows = outcome.centreRows();
    centres =
        Arrays.stream(measured.centres(centreRows, outcome.means()))
            .map(row -> columns.stream().mapToDouble(column -> row[column.index()]).toArray())
            .toArray(double[][]::new);
    names = Collections.unmodifiableMap(new TreeMap<>(outcome.clusterNames()));
    recounts = result.tallies().stream().map(Recount::new).toList();
    broken = result.broken().stream().filter(BrokenRule::soft).map(Broken::new).toList();
    violations =
        outcome.violations().stream()
            .flatMap(hard -> hard.breaches().stream())
            .map(breach -> breach.text().in(Wording.CLUSTERING))
            .toList();
    report = Report.of(result, Wording.CLUSTERING);
    predicts = centres.length > 0 && !(columns.isEmpty() && gauge instanceof Gauge.BuiltIn);
    nearest = gauge.nearest(measured, outcome);
  }

  /** Each row's cluster, from 0; -1 for an outlier, or a row that is only a site. */
  public int[] labels() {
    return labels.clone();
  }

  /** How many rows have each label. Its length is the number of clusters. */
  public int[] sizes() {
    return sizes.clone();
  }

  /**
   * How much a row counts in each cluster. That is 1 in the cluster of its label, unless there is
   * overlap, fault tolerance, ordered weights or uncertainty.
   *
   * @throws IndexOutOfBoundsException if there is no such row
   */
  public double[] membership(int row) {
    Objects.checkIndex(row, labels.length);
    double[] amounts = new double[sizes.length];
    List<Memberships.Share> shares = sharesOfRow.getOrDefault(row, List.of());
    shares.forEach(share -> amounts[share.cluster()] = share.amount());
    if (shares.isEmpty() && labels[row] >= 0) {
      amounts[labels[row]] = 1;
    }
    return amounts;
  }

  /** The objective with any opening costs, in the units of the distance after scaling. */
  public double cost() {
    return cost;
  }

  /**
   * A cost that no clustering under the same constraints can undercut; NaN if none was computed.
   *
   * @see Cohort#certify
   */
  public double lowerBound() {
    return lowerBound;
  }

  /**
   * By what share the cost exceeds the {@link #lowerBound}: 0 if the two meet, and NaN without a
   * bound. A large gap may be the bound's fault rather than the result's. Soft rules have {@link
   * Broken#lowerBound bounds of their own}.
   */
  public double gap() {
    return gap;
  }

  /** The {@link #gap} and the method that proved it, as a sentence for people to read. */
  public String proof() {
    return proof;
  }

  /** The columns that count in distances, which {@link #centres} and {@link #predict} use. */
  public List<String> columns() {
    return columns.stream().map(Column::name).toList();
  }

  /**
   * Each cluster's centre in the {@link #columns}, in the data's own units. A category is its place
   * among the {@link Dataset#categories}. Under the cosine, a mean is that of rows of length 1.
   * Alike groups have none.
   */
  public double[][] centres() {
    return Arrays.stream(centres).map(double[]::clone).toArray(double[][]::new);
  }

  /** The row at each cluster's centre; none if the centres are means, or there are none. */
  public int[] centreRows() {
    return centreRows.clone();
  }

  /** The clusters' names, by label: that of a pin or a plan, or else the centre's identifier. */
  public Map<Integer, String> names() {
    return names;
  }

  /** The limits of the constraints, each with what the clusters have. */
  public List<Recount> recounts() {
    return recounts;
  }

  /** What is broken of each {@link Cohort#soft soft} rule, the most important first. */
  public List<Broken> broken() {
    return broken;
  }

  /**
   * Each place where a {@link Cohort#score scored} plan breaks a hard rule, in words. A fit has
   * none.
   */
  public List<String> violations() {
    return violations;
  }

  /**
   * The cluster whose centre is nearest to a new row, under the distance of the fit. The
   * constraints play no part, so a row that was clustered may get another answer than its label.
   * Alike groups have no centres, and refuse.
   *
   * @param row a value for each of the {@link #columns}; under a {@link Distance#matrix matrix},
   *     its distance to each row that was clustered
   */
  public int predict(double[] row) {
    Objects.requireNonNull(row, "The row is null.");
    checkPredicts();
    return Wording.translating(() -> nearest.applyAsInt(row));
  }

  /**
   * The cluster whose centre is nearest, for each of some new rows. The {@link #columns} and their
   * categories are matched by name, and a new category differs from all known ones.
   */
  public int[] predict(Dataset rows) {
    checkPredicts();
    if (columns.isEmpty()) {
      throw Arguments.bad(
          "A matrix has no distances for new rows; pass each row's distances as an array.");
    }
    List<double[]> cells = columns.stream().map(column -> cells(rows, column)).toList();
    int[] predicted = new int[rows.rows()];
    for (int row = 0; row < predicted.length; row++) {
      int current = row;
      double[] values = cells.stream().mapToDouble(column -> column[current]).toArray();
      predicted[row] = Wording.translating(() -> nearest.applyAsInt(values), row);
    }
    return predicted;
  }

  private void checkPredicts() {
    if (!predicts) {
      throw Arguments.bad(
          "There are no centres to measure a new row against; fit again, with the new rows among"
              + " the data.");
    }
  }

  /** A column of new rows, with its categories numbered as they were in the fit. */
  private static double[] cells(Dataset rows, Column trained) {
    Column column = rows.column(trained.name());
    if (column.isCoded() != trained.isCoded()) {
      throw Arguments.bad(
          "Column '%s' held %s in the fit; give the new rows the same kind of column.",
          trained.name(), trained.isCoded() ? "categories" : "numbers");
    }
    Map<String, Integer> codes = new HashMap<>();
    trained.values().forEach(value -> codes.put(value, codes.size()));
    double[] cells = new double[rows.rows()];
    for (int row = 0; row < cells.length; row++) {
      double cell = rows.table().cells().value(row, column.index());
      boolean coded = column.isCoded() && !Double.isNaN(cell);
      cells[row] = coded ? codes.getOrDefault(column.text(cell), -1) : cell;
    }
    return cells;
  }

  /** What was asked, the data that was used and the result, as text for people to read. */
  public String report() {
    return report;
  }

  /** The {@link #report}. */
  @Override
  public String toString() {
    return report;
  }
}
