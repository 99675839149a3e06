package cohort.weka;

import cohort.core.model.InternalFault;
import cohort.core.model.Memberships;
import cohort.core.model.Refusal;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.data.Ruler;
import cohort.weka.Recogniser.Question;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import weka.core.GreatCircleDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Labels rows from a model: a training row as it was clustered, a new row by its nearest centre, or
 * not at all if there is none.
 *
 * <p>A loaded model knows no row until it meets its whole training table: as a batch, as the data
 * set of a row, or as the {@link TestFile}.
 */
final class Labeller {
  private static final Logger LOG = Logger.getLogger(Labeller.class.getName());

  private static final String ONLY_TRAINING_ROWS =
      "This model has no centres to measure a new row against, so it labels only its training rows;"
          + " give it that table whole, or build it again on all rows.";

  private final SavedModel model;
  private final RowCleaner cleaner;
  private final List<Instance> centres;
  private final Optional<Ruler> ruler;
  private Recogniser shared;
  private boolean knowsRows;

  /** Whether it has seen the file that is to come. */
  private final boolean sawFile;

  /** The data set that it met last, whose other rows need not meet it again. */
  private WeakReference<@Nullable Instances> met = new WeakReference<>(null);

  private boolean warned;

  Labeller(SavedModel model) {
    this.model = model;
    cleaner = new RowCleaner(model.fills, model.roleColumns);
    centres = model.centres.stream().map(cleaner::clean).toList();
    ruler = model.ruler();
    shared = new Recogniser(model.centres, model.known);
    knowsRows = model.known.count() > 0;
    Optional<Instances> file = knowsRows ? Optional.empty() : TestFile.read();
    sawFile = file.filter(table -> table.numAttributes() == model.fills.length).isPresent();
    file.ifPresent(this::meet);
  }

  @SuppressWarnings("ReferenceEquality")
  private void meet(@Nullable Instances table) {
    if (!knowsRows && table != null && table.size() == model.labels.length && table != met.get()) {
      met = new WeakReference<>(table);
      if (model.wasTrainedOn(table)) {
        shared = new Recogniser(model.centres, model.rowsOf(table));
        knowsRows = true;
      }
    }
  }

  /**
   * Whether Weka should collect rows and pass them all at once. It cannot then leave a row
   * unclustered, and rows that it collects from a file all get the last row's strings. But nothing
   * else shows a loaded model the whole table.
   */
  boolean wantsBatches() {
    return !(knowsRows || sawFile)
        || (model.labelsNewRows()
            && Indices.find(model.labels, -1) < 0
            && !model.centres.checkForStringAttributes());
  }

  /** The row's cluster. Throws for a row in none, which is how Weka expects to be told. */
  int label(Instance row) throws Exception {
    meet(row.dataset());
    OptionalInt trained = recognise(row, () -> shared.find(row, Question.LABEL));
    int label = trained.isPresent() ? model.labels[trained.getAsInt()] : nearest(row);
    if (label < 0 && trained.isEmpty()) {
      throw new Exception(ONLY_TRAINING_ROWS);
    }
    if (label < 0) {
      throw new Exception(
          "This row is in no cluster. It is an outlier or only a site; to label such a table, use"
              + " the filter AddCluster, which leaves this row's cluster missing.");
    }
    return label;
  }

  /** The row's amounts as shares of 1; all 0 for a row in no cluster. */
  double[] distribution(Instance row) {
    meet(row.dataset());
    return shares(row, recognise(row, () -> shared.find(row, Question.DISTRIBUTION)));
  }

  /** The same for a whole table, in a pass of its own. */
  double[][] distributions(Instances rows) {
    // Its strings may be stale, so the rows go by their places and are not learnt.
    boolean isTraining = !knowsRows && model.wasTrainedOn(rows);
    // Weka's evaluation would put a row without shares in cluster 0.
    boolean needsClusters = !knowsRows && Callers.include(".ClusterEvaluation.");
    if (needsClusters && !isTraining && !model.labelsNewRows()) {
      throw new Refusal(ONLY_TRAINING_ROWS);
    }
    Recogniser own = shared.anew();
    double[][] shares = new double[rows.size()][];
    for (int place = 0; place < shares.length; place++) {
      Instance row = rows.get(place);
      OptionalInt itself =
          needsClusters && isTraining && model.labels[place] < 0
              ? OptionalInt.empty()
              : OptionalInt.of(place);
      shares[place] =
          shares(
              row,
              recognise(row, () -> isTraining ? itself : own.find(row, Question.DISTRIBUTION)));
    }
    if (needsClusters && Callers.include(".printClusterings")) {
      dropStaleStrings(rows);
    }
    return shares;
  }

  /** Weka would print the last row's name beside every label. */
  private static void dropStaleStrings(Instances rows) {
    for (int column : Fingerprint.textColumns(rows)) {
      if (rows.attribute(column).numValues() == 1) {
        rows.stream().limit(Math.max(0, rows.size() - 1)).forEach(row -> row.setMissing(column));
      }
    }
  }

  private double[] shares(Instance row, OptionalInt trained) {
    if (trained.isEmpty()) {
      return only(nearest(row), model.sizes.length);
    }
    double[] shares = membership(model, trained.getAsInt());
    int label = model.labels[trained.getAsInt()];
    if (label >= 0 && Utils.sum(shares) == 0) {
      return only(label, shares.length);
    }
    if (label >= 0) {
      Utils.normalize(shares);
      // Weka takes the first largest share as the label, so the main cluster has to win a tie.
      shares[label] =
          Utils.maxIndex(shares) == label
              ? shares[label]
              : Math.nextUp(shares[Utils.maxIndex(shares)]);
    }
    return shares;
  }

  static double[] membership(SavedModel model, int row) {
    int place = Arrays.binarySearch(model.sharedRows, row);
    double[] amounts = only(place < 0 ? model.labels[row] : -1, model.sizes.length);
    while (place > 0 && model.sharedRows[place - 1] == row) {
      place--;
    }
    for (;
        place >= 0 && place < model.sharedRows.length && model.sharedRows[place] == row;
        place++) {
      amounts[model.sharedClusters[place]] = model.sharedAmounts[place];
    }
    return amounts;
  }

  private static double[] only(int cluster, int clusters) {
    double[] amounts = new double[clusters];
    if (cluster >= 0) {
      amounts[cluster] = 1;
    }
    return amounts;
  }

  private OptionalInt recognise(Instance row, Supplier<OptionalInt> search) {
    try {
      check(row);
    } catch (Refusal refusal) {
      // Most of Weka's callers drop the exception, and count the row as unclustered.
      if (!warned) {
        LOG.warning(refusal.getMessage());
        warned = true;
      }
      throw refusal;
    }
    OptionalInt trained = search.get();
    // This classifier fails on a row without a cluster, so for it such a row counts as a new one.
    return trained.isPresent()
            && model.labels[trained.getAsInt()] < 0
            && Callers.include(".ClassificationViaClustering.")
        ? OptionalInt.empty()
        : trained;
  }

  private void check(Instance row) {
    if (row.numAttributes() != model.fills.length) {
      throw new Refusal(
          "The row has %s columns, but the model was trained on %s; give it the same columns in the"
              + " same order.",
          row.numAttributes(), model.fills.length);
    }
    // This comes before the cleaner, which would move a missing place to the mean of all places.
    if (model.distance instanceof GreatCircleDistance globe) {
      globe.checkPlace(row);
    } else {
      ruler.ifPresent(known -> known.check(row::value));
    }
    for (int i = 0; i < row.numValues(); i++) {
      boolean measured = !Double.isNaN(model.fills[row.index(i)]);
      if (measured && Double.isInfinite(row.valueSparse(i))) {
        throw new Refusal(
            "A row has an infinite value in column '%s'; correct it, or mark it as missing.",
            model.centres.attribute(row.index(i)).name());
      }
    }
  }

  /** Logs the first bug too, as Weka would drop it and count the row as unclustered. */
  <T, E extends Exception> T guard(InternalFault.Work<T, E> work) throws E {
    try {
      return InternalFault.guard(work);
    } catch (InternalFault bug) {
      if (!warned) {
        LOG.log(Level.SEVERE, bug.getMessage(), bug);
        warned = true;
      }
      throw bug;
    }
  }

  private int nearest(Instance row) {
    if (!model.labelsNewRows()) {
      return Memberships.NONE;
    }
    if (ruler.isPresent()) {
      return ruler.get().nearest(row.toDoubleArray(), model.centrePositions);
    }
    Instance cleaned = cleaner.clean(row);
    return Selection.least(
        centres.stream().mapToDouble(centre -> model.distance.distance(cleaned, centre)).toArray());
  }
}
