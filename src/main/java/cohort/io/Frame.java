package cohort.io;

import cohort.maps.RowShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A table in memory, such as a pandas DataFrame, that is read in place of a file. Its numbers are
 * never spelt out unless they are needed as labels. Its texts are read as a file's would be.
 *
 * @param isMap whether the last columns are a latitude, a longitude and the geometry, as a map's
 */
public record Frame(int rows, List<Series> columns, boolean isMap) {
  /** What a column is known to hold. */
  public enum Kind {
    NUMBERS,
    /** Texts of which the kind is to be found out. */
    TEXTS,
    CATEGORIES
  }

  /**
   * One column.
   *
   * @param cells each row's number, or its place among the texts; NaN if it has no value
   */
  public record Series(String name, Kind kind, List<String> texts, IntToDoubleFunction cells) {
    /** The cell as a file would have it. */
    String text(int row) {
      double cell = cells.applyAsDouble(row);
      if (Double.isNaN(cell)) {
        return "";
      }
      if (kind != Kind.NUMBERS) {
        return texts.get((int) cell);
      }
      return Double.isFinite(cell) ? NumberStyle.POINT.write(cell) : String.valueOf(cell);
    }
  }

  /**
   * The same rows as a map. The last column has their geometries in degrees, as well-known text.
   */
  public Frame asMap() {
    List<Series> all = new ArrayList<>(columns);
    Series shapes = all.remove(all.size() - 1);
    List<Optional<Coordinate>> places =
        IntStream.range(0, rows).mapToObj(row -> place(shapes.text(row), "Row " + row)).toList();
    List<String> added =
        MapFile.withAdded(all.stream().map(Series::name).toList())
            .subList(all.size(), all.size() + 3);
    all.add(axis(added.get(0), places, Coordinate::getY));
    all.add(axis(added.get(1), places, Coordinate::getX));
    all.add(
        new Series(
            added.get(2),
            Kind.TEXTS,
            shapes.texts,
            row -> places.get(row).isPresent() ? shapes.cells.applyAsDouble(row) : Double.NaN));
    return new Frame(rows, all, true);
  }

  private static Optional<Coordinate> place(String shape, String owner) {
    return MapFile.location(RowShape.read(shape, owner), owner);
  }

  private static Series axis(
      String name, List<Optional<Coordinate>> places, ToDoubleFunction<Coordinate> ordinate) {
    return new Series(
        name,
        Kind.NUMBERS,
        List.of(),
        row -> places.get(row).map(ordinate::applyAsDouble).orElse(Double.NaN));
  }

  List<String> names() {
    return columns.stream().map(Series::name).toList();
  }

  List<Integer> columnsOf(Kind kind) {
    return IntStream.range(0, columns.size())
        .filter(column -> columns.get(column).kind == kind)
        .boxed()
        .toList();
  }

  /** A row as text. Its number is its place from 0. */
  Line line(int row) {
    return new Line(row, columns.stream().map(each -> each.text(row)).toArray(String[]::new), 1);
  }

  List<Line> lines() {
    return IntStream.range(0, rows).mapToObj(this::line).toList();
  }
}
