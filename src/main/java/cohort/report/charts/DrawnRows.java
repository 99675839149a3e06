package cohort.report.charts;

import cohort.core.model.Vocabulary;
import cohort.core.work.Indices;
import cohort.pipeline.Outcome;
import cohort.report.Ellipsis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of a table that a chart shows.
 *
 * @param rows their places in the table, rising
 * @param labels the cluster of each, or -1 for none, or {@link #SITE}
 * @param captions what each cluster goes by on the picture
 * @param titles the same in a legend
 * @param centres for each cluster, its centre's place among these rows; none if centres are means
 * @param marked the places among these rows of those that have each mark
 * @param tips says which row is at a place
 * @param all how many rows the table has
 */
record DrawnRows(
    int[] rows,
    int[] labels,
    List<String> captions,
    List<String> titles,
    int[] centres,
    Map<RowMark, int[]> marked,
    IntFunction<String> tips,
    int all) {

  /** The label of a row that is only a site. */
  static final int SITE = -2;

  /** More centres than this would hide the rows, and are not marked. */
  private static final int MOST_CENTRES = 300;

  private static final int LONGEST_NAME = 40;

  /** About {@code most} rows at random, always the same ones. */
  static DrawnRows of(Outcome outcome, int most, Vocabulary door) {
    int clusters = outcome.solution().clusters();
    int[] labels = Indices.filled(outcome.rows().table().rows(), SITE);
    for (int client = 0; client < outcome.rows().count(); client++) {
      labels[outcome.rows().clients()[client]] = outcome.solution().labels()[client];
    }
    Map<RowMark, BitSet> marks = RowMark.of(outcome, labels);
    BitSet chosen = sample(labels, clusters, most);
    for (BitSet marked : marks.values()) {
      // These are what a reader looks for, so they are drawn unless they would fill the picture.
      if (marked.cardinality() <= most / 8) {
        chosen.or(marked);
      }
    }
    int[] centres = clusters <= MOST_CENTRES ? outcome.centreRows() : new int[0];
    Arrays.stream(centres).forEach(chosen::set);
    int[] rows = chosen.stream().filter(outcome.rows()::isPlaced).toArray();
    Map<RowMark, int[]> marked = new EnumMap<>(RowMark.class);
    marks.forEach(
        (mark, set) ->
            marked.put(
                mark, IntStream.range(0, rows.length).filter(at -> set.get(rows[at])).toArray()));
    IntFunction<String> tips = tips(outcome, labels, marks, door.firstRow());
    return new DrawnRows(
        rows,
        Indices.pick(labels, rows),
        outcome.captions(),
        outcome.titles(),
        Arrays.stream(centres).map(row -> Arrays.binarySearch(rows, row)).toArray(),
        marked,
        place -> tips.apply(rows[place]),
        outcome.rows().points().length);
  }

  /** Such as "Row K7: West, moved from East". Swing would render a text that began with a tag. */
  private static IntFunction<String> tips(
      Outcome outcome, int[] labels, Map<RowMark, BitSet> marks, int first) {
    List<String> titles = outcome.titles();
    Map<Integer, String> moved = outcome.movedFrom().orElse(Map.of());
    Map<Integer, Integer> opened = new HashMap<>();
    Arrays.stream(outcome.centreRows()).forEach(row -> opened.put(row, opened.size()));
    int own = outcome.rows().table().cells().ownRows();
    return row -> {
      String id = Ellipsis.cut(outcome.rows().caption(row), LONGEST_NAME);
      String name = id.isBlank() ? String.valueOf(row + first - (row < own ? 0 : own)) : id;
      int cluster = labels[row] == SITE ? opened.getOrDefault(row, -1) : labels[row];
      List<String> parts = new ArrayList<>();
      if (cluster >= 0) {
        parts.add(Ellipsis.cut(titles.get(cluster), LONGEST_NAME));
      }
      marks.forEach(
          (mark, set) -> {
            if (set.get(row)) {
              String from = mark == RowMark.MOVED ? " from " + moved.get(row) : "";
              parts.add(Ellipsis.cut(mark.words.toLowerCase(Locale.ROOT) + from, LONGEST_NAME));
            }
          });
      return (labels[row] == SITE ? "Site " : "Row ") + name + ": " + String.join(", ", parts);
    };
  }

  /** A table with a row for each cluster. */
  static DrawnRows ofCentres(List<String> captions, int most) {
    int clusters = captions.size();
    int[] rows = sample(Indices.upTo(clusters), clusters, most).stream().toArray();
    List<String> titles = captions.stream().map(number -> "Cluster " + number).toList();
    return new DrawnRows(
        rows, rows, captions, titles, new int[0], Map.of(), at -> titles.get(rows[at]), clusters);
  }

  int clusters() {
    return captions.size();
  }

  /** Small clusters and the outliers get more than their share, so that they do not vanish. */
  private static BitSet sample(int[] labels, int clusters, int most) {
    int[] sizes = new int[clusters - SITE];
    Arrays.stream(labels).forEach(label -> sizes[label - SITE]++);
    double leastOfEach = most / (4.0 * sizes.length);
    SplittableRandom random = new SplittableRandom(1);
    BitSet chosen = new BitSet();
    for (int row = 0; row < labels.length; row++) {
      double chance =
          Math.max((double) most / labels.length, leastOfEach / sizes[labels[row] - SITE]);
      chosen.set(row, random.nextDouble() < chance);
    }
    return chosen;
  }

  /** The places among these rows of those whose label passes a test. */
  int[] where(IntPredicate label) {
    return IntStream.range(0, labels.length).filter(place -> label.test(labels[place])).toArray();
  }
}
