package cohort.weka;

import cohort.constraint.MapBorders;
import cohort.constraint.Neighbours;
import cohort.core.model.Refusal;
import cohort.settings.GeneralOptions;
import cohort.settings.NeighbourSource;
import cohort.settings.Settings;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;

/** How the training rows stand to the table for which pairs, neighbours or friends were named. */
public enum RowOrder {
  /** All rows in their order, or nothing depends on it. */
  KEPT,
  /** Weka may have moved or removed some. */
  UNKNOWN,
  /** They are the training part of a split or a fold. */
  PART;

  /** The callers that are known to pass a table on as they got it. Any other may not. */
  private static final Pattern KEEPS_ORDER =
      Pattern.compile(
          "weka\\.(Run|commands|gui\\.simplecli|gui\\.SimpleCLIPanel"
              + "|gui\\.explorer\\.(Clusterer|Preprocess)Panel"
              + "|clusterers\\.(ClusterEvaluation|AbstractClusterer|ConstrainedClusterer)"
              + "|filters\\.(Filter|unsupervised\\.attribute\\.AddCluster))[.$]");

  /** Every filter adds its class to the name of the table. A release sorts its rows. */
  private static final Pattern ROW_FILTER =
      Pattern.compile("weka\\.filters\\.\\w+\\.(instance\\.|attribute\\.Microaggregate)");

  private static final String DOUBT =
      "a split, a cross-validation, a wrapper or a filter of rows may have moved or removed some";

  /** Refuses a file that goes by row numbers, unless the order is kept. */
  public static RowOrder checked(Instances data, Settings settings) {
    return checked(data, settings, null);
  }

  /** The same for a clusterer that may have been built before. */
  static RowOrder checked(Instances data, Settings settings, @Nullable SavedModel earlier) {
    boolean namesRows = !settings.files().isEmpty() || settings.has(GeneralOptions.ID_COLUMN);
    RowOrder order = namesRows ? of(data, earlier) : KEPT;
    if (order != KEPT) {
      refuseRowNumbers(order, settings);
    }
    return order;
  }

  private static RowOrder of(Instances data, @Nullable SavedModel earlier) {
    if (Callers.include(".crossValidateModel")
        || Callers.include("SplitEvaluator.getResult")
        || (earlier != null && isDrawnFrom(earlier, data))) {
      return PART;
    }
    return ROW_FILTER.matcher(data.relationName()).find()
            || !Callers.inWeka().stream().allMatch(name -> KEEPS_ORDER.matcher(name).lookingAt())
        ? UNKNOWN
        : KEPT;
  }

  /** A percentage split builds the same clusterer on all rows, and then on a shuffled part. */
  private static boolean isDrawnFrom(SavedModel earlier, Instances data) {
    long[] rows = Fingerprint.ofRows(data, data.classIndex());
    return !Arrays.equals(rows, earlier.known.exact())
        && distinct(earlier.known.exact(), earlier.known.count())
            .containsAll(distinct(rows, data.size()));
  }

  private static Set<Fingerprint> distinct(long[] words, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(row -> Fingerprint.at(words, row))
        .collect(Collectors.toSet());
  }

  private static void refuseRowNumbers(RowOrder order, Settings settings) {
    String identifiers = settings.text(GeneralOptions.ID_COLUMN).strip();
    boolean identified = !identifiers.isEmpty();
    if (!identified && settings.has(GeneralOptions.LINKS)) {
      throw needsIdentifiers(settings.text(GeneralOptions.LINKS));
    }
    for (NeighbourSource source : settings.neighbourSources()) {
      Neighbours neighbours = source.read();
      if (neighbours instanceof Neighbours.Listed && !identified && neighbours.key().isEmpty()) {
        throw needsIdentifiers(source.text());
      }
      if (neighbours instanceof MapBorders map
          && (order == PART
              || map.features().names().stream().noneMatch(identifiers::equalsIgnoreCase))) {
        throw new Refusal(
            "The map '%s' needs all rows, in their order or with an -id-attribute that it has too,"
                + " but %s; open the map itself and give -contiguous touching.",
            source.text(), DOUBT);
      }
    }
  }

  private static Refusal needsIdentifiers(String file) {
    return new Refusal(
        "The file '%s' goes by row numbers, but %s; name a column of identifiers with"
            + " -id-attribute. Applied first, the filter AddID adds one with the row numbers.",
        file, DOUBT);
  }
}
