package cohort.report.charts;

import cohort.constraint.Rule;
import cohort.pipeline.Outcome;
import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jfree.chart.util.ShapeUtils;

/** What sets a row apart on a chart besides its cluster. Each has a shape of its own, in black. */
enum RowMark {
  UNUSED_SITE("Site not used"),
  BORROWED("Also in another cluster"),
  MOVED("Moved"),
  OUTLIER("In no cluster"),
  OUT_OF_REACH("Out of reach"),
  CENTRE("Centre"),
  SITE("Site in use");

  final String words;

  RowMark(String words) {
    this.words = words;
  }

  /** The table's rows that have each mark. The labels are as {@link DrawnRows} has them. */
  static Map<RowMark, BitSet> of(Outcome outcome, int[] labels) {
    Map<RowMark, BitSet> marks = new EnumMap<>(RowMark.class);
    ObjIntConsumer<RowMark> mark =
        (kind, row) -> marks.computeIfAbsent(kind, key -> new BitSet()).set(row);
    BitSet centres = new BitSet();
    Arrays.stream(outcome.centreRows()).forEach(centres::set);
    boolean ownSites = outcome.rows().hasOwnSites();
    RowMark out = outcome.problem().isSoft(Rule.MAX_RADIUS) ? OUT_OF_REACH : OUTLIER;
    for (int row : outcome.rows().points()) {
      if (centres.get(row)) {
        mark.accept(ownSites ? SITE : CENTRE, row);
      } else if (labels[row] == DrawnRows.SITE) {
        mark.accept(UNUSED_SITE, row);
      }
      if (labels[row] < 0 && labels[row] != DrawnRows.SITE) {
        mark.accept(out, row);
      }
    }
    outcome.moved().ifPresent(moved -> moved.forEach(row -> mark.accept(MOVED, row)));
    // A scored plan may give a row a cluster that cannot reach it.
    Stream.concat(
            outcome.broken().stream()
                .filter(wish -> wish.rule() == Rule.MAX_RADIUS)
                .flatMap(wish -> wish.breaches().stream()),
            outcome.violations().stream()
                .filter(hard -> hard.rule().equals(Rule.MAX_RADIUS.word()))
                .flatMap(hard -> hard.breaches().stream()))
        .forEach(breach -> breach.rows().forEach(row -> mark.accept(OUT_OF_REACH, row)));
    outcome
        .memberships()
        .forEach(
            (row, cluster, amount) -> {
              if (cluster != labels[row] && amount > 0) {
                mark.accept(BORROWED, row);
              }
            });
    return marks;
  }

  /** Beside rows that are drawn with this radius. */
  Marks.Look look(double radius) {
    return switch (this) {
      case UNUSED_SITE -> new Marks.Look(Color.GRAY, Palette.shape(2, 4.5), false);
      case BORROWED -> new Marks.Look(Palette.INK, Palette.shape(1, radius + 3), false);
      case MOVED -> new Marks.Look(Color.BLACK, Palette.shape(0, radius + 4), false);
      case OUTLIER, OUT_OF_REACH ->
          new Marks.Look(Color.BLACK, ShapeUtils.createDiagonalCross(3.5f, 0.5f), true);
      case CENTRE -> new Marks.Look(Color.BLACK, Palette.shape(3, radius + 1.5), false);
      case SITE -> new Marks.Look(Color.BLACK, Palette.shape(2, 5.5), true);
    };
  }
}
