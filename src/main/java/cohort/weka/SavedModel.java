package cohort.weka;

import cohort.constraint.Tally;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.pipeline.Outcome;
import cohort.report.Report;
import cohort.report.Result;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Instances;

/**
 * All that a built clusterer keeps, and the only Cohort class inside a saved model besides the
 * clusterer itself. Later releases must read it: keep the name and the fields, use only JDK and
 * Weka types, and raise {@link #FORMAT} with a migration whenever a meaning changes.
 *
 * <p>What is saved holds no value of a column that is not measured, and no key for a single row.
 */
final class SavedModel implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 3;

  private int format;

  /** Each training row's cluster, or -1. */
  final int[] labels;

  /** The {@link KnownRows} of a model that was saved before format 3. Later ones have none. */
  private long[] fingerprints = new long[0];

  private long[] roundedFingerprints = new long[0];
  private long[] classFingerprints = new long[0];
  private long[] roundedClassFingerprints = new long[0];

  /** The {@link TableDigest} of the training table, and its columns. Since format 3. */
  private final byte[] digest;

  private final int[] digestColumns;

  /** Whether an option names the class. Since format 3. */
  private final boolean classHasRole;

  /** None in a model of format 3 that was loaded. */
  transient KnownRows known;

  /** The centres in all columns; in a model that was loaded, no more than {@link #centres}. */
  transient Instances wholeCentres;

  /** All amounts of the rows that are not simply in their label's cluster, by rising row. */
  final int[] sharedRows;

  final int[] sharedClusters;
  final double[] sharedAmounts;

  final Instances centres;
  final double[] sizes;

  /** What the bounds apply to: each cluster's load, or else its size. */
  final double[] loads;

  final double[] minimums;
  final double[] maximums;
  final double cost;
  final double lowerBound;
  final String report;

  /** The report that also names the rows which break a rule, and so is not saved. */
  final transient @Nullable String fullReport;

  /** Measures new rows if there is no {@link #ruler}. It knows the ranges, but not the rows. */
  @SuppressWarnings(
      "serial") // Weka's distance functions are serialisable, though the interface is not.
  final DistanceFunction distance;

  /** With {@link #roleColumns}, the fields of a {@link RowCleaner}. */
  final double[] fills;

  final int[] roleColumns;

  /** The name of the {@link Metric.Kind} of the ruler, if there is one. Since format 2. */
  private final @Nullable String rulerKind;

  /** The ruler's other parts, and where the centres lie for it. Older models lack them. */
  private final int[] axisColumns;

  private final int numericAxes;
  private final double[] axisOffsets;
  private final double[] axisUnits;
  final double[][] centrePositions;

  /** The ruler's weights for categories. Since format 3. */
  private final double @Nullable [] axisMismatches;

  SavedModel(
      Instances data, WekaTable table, DistanceFunction distance, Outcome outcome, Result result) {
    format = FORMAT;
    labels = outcome.ownLabels();
    wholeCentres = table.centres(outcome);
    centres = table.onlyMeasured(wholeCentres);
    sizes = outcome.solution().memberships().totals();
    List<Memberships.Share> shares = outcome.memberships().shares();
    sharedRows = shares.stream().mapToInt(Memberships.Share::row).toArray();
    sharedClusters = shares.stream().mapToInt(Memberships.Share::cluster).toArray();
    sharedAmounts = shares.stream().mapToDouble(Memberships.Share::amount).toArray();
    List<Tally.Value> totals = outcome.mainValues();
    loads = totals.stream().mapToDouble(Tally.Value::value).toArray();
    minimums = totals.stream().mapToDouble(Tally.Value::least).toArray();
    maximums = totals.stream().mapToDouble(Tally.Value::most).toArray();
    cost = outcome.solution().cost();
    lowerBound = outcome.solution().lowerBound();
    report = Report.withoutBreaches(result);
    fullReport = Report.of(result);
    RowCleaner cleaner = table.cleaner();
    fills = cleaner.fills();
    roleColumns = cleaner.blanked();
    Ruler ruler = table.measurement().ruler();
    rulerKind = table.isHosted() ? null : ruler.kind().name();
    axisColumns = ruler.columns();
    numericAxes = ruler.numeric();
    axisOffsets = ruler.offsets();
    axisUnits = ruler.units();
    axisMismatches = ruler.mismatches();
    centrePositions = table.measurement().positions(outcome.centreRows(), outcome.means());
    this.distance = distance;
    if (distance.getInstances() != null) {
      if (!table.isHosted()) {
        distance.setInstances(centres);
      }
      distance.clean();
    }
    classHasRole = table.classHasRole();
    known = KnownRows.of(data, data.classIndex(), classHasRole);
    digestColumns = table.decisiveColumns();
    digest = TableDigest.of(data, digestColumns);
  }

  /** Whether a model that does not know its rows was trained on this table. */
  boolean wasTrainedOn(Instances table) {
    return table.size() == labels.length
        && table.numAttributes() == fills.length
        && Arrays.equals(digest, TableDigest.of(table, digestColumns));
  }

  /** The rows of the table that it was trained on. */
  KnownRows rowsOf(Instances table) {
    return KnownRows.of(table, centres.classIndex(), classHasRole);
  }

  /** What measures new rows, unless the distance function does. */
  Optional<Ruler> ruler() {
    if (rulerKind == null) {
      return Optional.empty();
    }
    double[] axisFills = Indices.pick(fills, axisColumns);
    return Optional.of(
        new Ruler(
            Metric.Kind.valueOf(rulerKind),
            axisColumns,
            numericAxes,
            axisFills,
            axisOffsets,
            axisUnits,
            Objects.requireNonNullElse(axisMismatches, new double[0])));
  }

  /** Whether it has centres, and columns by which to find the nearest. */
  boolean labelsNewRows() {
    return !centres.isEmpty() && (rulerKind == null || axisColumns.length > 0);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (format > FORMAT) {
      throw new InvalidObjectException(
          "This model was saved by a later release of Cohort; upgrade the package to open it.");
    }
    if (format == 1) {
      // The rows are gone, so such a model knows them only exactly and without their class.
      roundedFingerprints = fingerprints;
      classFingerprints = new long[0];
      roundedClassFingerprints = new long[0];
      format = 2;
    }
    known =
        new KnownRows(
            fingerprints, roundedFingerprints, classFingerprints, roundedClassFingerprints);
    wholeCentres = centres;
  }
}
