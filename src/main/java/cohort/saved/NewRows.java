package cohort.saved;

import cohort.core.model.Advice;
import cohort.core.model.BadData;
import cohort.core.model.Memberships;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Unplaced;
import cohort.io.CellSpelling;
import cohort.io.Line;
import cohort.io.MissingWords;
import cohort.io.TableFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The rows of a file as a model sees them. Columns are matched by name, and each is read as the
 * model's kind, whatever the few rows of this file may suggest.
 */
public final class NewRows {
  /** A category that the model does not know differs from that of every centre. */
  static final double NEW_CATEGORY = -1;

  private final CentreModel model;
  private final TableFile file;

  /** For each of the model's columns, the file's. */
  private final int[] sources;

  private final List<Map<String, Integer>> places;
  private final long[] newCategories;
  private long missing;

  private final Predicate<IntPredicate> isUnplaced;

  /** The features without a geometry, by their row numbers. */
  private final Map<Long, Line> unplaced = new LinkedHashMap<>();

  private long rows;

  private NewRows(CentreModel model, TableFile file, int[] sources) {
    this.model = model;
    this.file = file;
    this.sources = sources;
    isUnplaced = Unplaced.test(file.names());
    newCategories = new long[sources.length];
    places = model.columns().stream().map(NewRows::places).toList();
  }

  /** Where each of a column's categories stands among its values. */
  static Map<String, Integer> places(Column column) {
    Map<String, Integer> byName = new HashMap<>();
    for (int place = 0; place < column.values().size(); place++) {
      byName.putIfAbsent(Column.composed(column.values().get(place)), place);
    }
    // A model may have learnt its categories with the apostrophes that guard them in a file.
    Map.copyOf(byName)
        .forEach((name, place) -> byName.putIfAbsent(CellSpelling.unguarded(name), place));
    return byName;
  }

  /**
   * Makes the first pass over the file.
   *
   * @throws BadData if the file lacks one of the model's columns
   */
  public static NewRows of(CentreModel model, TableFile file) throws IOException {
    int[] sources = sources(model, file);
    for (Column column : model.columns()) {
      if (!column.nominal() && file.nominal().contains(sources[column.index()])) {
        throw new Refusal(
            "-nominal names the column '%s', which the model measures as numbers; leave it out, or"
                + " save a model with that option.",
            column.name());
      }
    }
    // A column that the model does not use is only copied, and the others are checked by cell.
    file.onlyUses(
        model.columns().stream()
            .filter(column -> !column.nominal())
            .map(column -> sources[column.index()])
            .toList());
    file.surveyLeniently(line -> {});
    return new NewRows(model, file, sources);
  }

  /** For each of the model's columns, the file's. */
  static int[] sources(CentreModel model, TableFile file) {
    List<String> names = file.names().stream().map(Column::composed).toList();
    int[] sources =
        model.columns().stream()
            .mapToInt(column -> names.indexOf(Column.composed(column.name())))
            .toArray();
    List<String> absent =
        model.columns().stream()
            .filter(column -> sources[column.index()] < 0)
            .map(Column::name)
            .toList();
    if (!absent.isEmpty()) {
      throw new BadData(
          "The model needs the %s %s, but '%s' has %s; rename or add columns%s.",
          absent.size() == 1 ? "column" : "columns",
          Numbers.list(absent),
          file.name(),
          Numbers.list(file.names()),
          new Advice(", or give -header if its first line was taken wrongly"));
    }
    return sources;
  }

  /**
   * The cluster of the nearest centre, or none for a feature without a geometry. Call it once for
   * each row, as it counts for the facts.
   */
  public int label(Line line) {
    rows++;
    if (isUnplaced.test(column -> file.columns().get(column).isMissing(line))) {
      unplaced.put(rows - 1, line);
      return Memberships.NONE;
    }
    double[] row = new double[sources.length];
    Arrays.setAll(row, axis -> value(model.columns().get(axis), line));
    try {
      return model.nearest(row);
    } catch (BadData noPlace) {
      throw new BadData("On line %s: %s", line.number(), String.valueOf(noPlace.getMessage()));
    }
  }

  private double value(Column column, Line line) {
    int axis = column.index();
    String cell = line.cell(sources[axis]);
    Integer place = places.get(axis).get(Column.composed(cell));
    if (place != null && line.mark(sources[axis]) != Line.Mark.MISSING) {
      return place;
    }
    if (file.columns().get(sources[axis]).isMissing(line)
        || (!column.nominal() && MissingWords.isFiller(cell))) {
      missing++;
      return Double.NaN;
    }
    if (column.nominal()) {
      newCategories[axis]++;
      return NEW_CATEGORY;
    }
    double number = file.numbers().parse(cell);
    if (!Double.isFinite(number)) {
      throw new BadData(
          "Line %s has '%s' in column '%s', where the model needs a finite number; correct it, or"
              + " name it in -missing if it stands for no value.",
          line.number(), cell, column.name());
    }
    return number;
  }

  /** The report's lines on the cells that the model could not take as they were. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (!unplaced.isEmpty()) {
      int name =
          file.names().stream().map(each -> each.toLowerCase(Locale.ROOT)).toList().indexOf("name");
      facts.add(
          Unplaced.describe(
              List.copyOf(unplaced.keySet()),
              unplaced.values().stream().map(line -> name < 0 ? "" : line.cell(name)).toList()));
    }
    if (missing > 0) {
      facts.add(
          new Fact(
              "Missing",
              Numbers.count(missing, "value")
                  + " replaced by the mean or the most frequent category of the clustered rows"));
    }
    for (Column column : model.columns()) {
      if (newCategories[column.index()] > 0) {
        facts.add(
            Fact.warning(
                "column '%s' has a category that the model does not know in %s; it counts as different from every centre's"
                    .formatted(
                        column.name(), Numbers.count(newCategories[column.index()], "row"))));
      }
    }
    return facts;
  }
}
