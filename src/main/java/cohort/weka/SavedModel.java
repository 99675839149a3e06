package cohort.weka;

import cohort.constraint.Tally;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.pipeline.Outcome;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.DistanceFunction;
import weka.core.Instances;

/**
 * All that a built clusterer keeps, and the only Cohort class inside a saved model besides the
 * clusterer itself. Later releases must read it: keep the name and the fields, use only JDK and
 * Weka types, and raise {@link #FORMAT} with a migration whenever a meaning changes.
 */
final class SavedModel implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;

  private int format;

  /** Each training row's cluster, or -1. */
  final int[] labels;

  /** Two words for each training row without its class; see {@link Fingerprint}. */
  final long[] fingerprints;

  /** The same for the rows as a saved file holds them. Since format 2. */
  long[] roundedFingerprints;

  /** The same two with the class, if an option names it, and otherwise empty. Since format 2. */
  long[] classFingerprints;

  long[] roundedClassFingerprints;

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

  SavedModel(
      Instances data, WekaTable table, DistanceFunction distance, Outcome outcome, String report) {
    format = FORMAT;
    labels = outcome.labels();
    centres = table.centres(outcome);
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
    this.report = report;
    RowCleaner cleaner = table.cleaner();
    fills = cleaner.fills();
    roleColumns = cleaner.blanked();
    Ruler ruler = table.measurement().ruler();
    rulerKind = table.isHosted() ? null : ruler.kind().name();
    axisColumns = ruler.columns();
    numericAxes = ruler.numeric();
    axisOffsets = ruler.offsets();
    axisUnits = ruler.units();
    centrePositions = table.measurement().positions(outcome.centreRows(), outcome.means());
    this.distance = distance;
    if (distance.getInstances() != null) {
      distance.clean();
    }
    fingerprints = Fingerprint.ofRows(data, data.classIndex());
    roundedFingerprints = Fingerprint.ofRoundedRows(data, data.classIndex());
    if (IntStream.concat(Arrays.stream(roleColumns), Arrays.stream(axisColumns))
        .anyMatch(column -> column == data.classIndex())) {
      classFingerprints = Fingerprint.ofRows(data, Fingerprint.NO_COLUMN);
      roundedClassFingerprints = Fingerprint.ofRoundedRows(data, Fingerprint.NO_COLUMN);
    } else {
      classFingerprints = new long[0];
      roundedClassFingerprints = new long[0];
    }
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
            axisUnits));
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
  }
}
