package cohort.io;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.Globe;
import cohort.maps.Geometries;
import cohort.maps.RowShape;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Where a surveyed file's rows lie: in its column of geometries, or else at a latitude and a
 * longitude. A column that it does not have is -1.
 */
record Places(TableFile file, int shapes, int latitude, int longitude) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Refuses a file that says nothing on places, and so cannot be written to that map. */
  static Places of(TableFile file, Path map) {
    List<String> names = file.names();
    for (int column = names.size() - 1; column >= 0; column--) {
      ColumnProfile.Kind kind = file.columns().get(column).kind();
      if (Geometries.isUsualName(names.get(column))
          && (kind != ColumnProfile.Kind.EMPTY || file.isMap())
          && kind != ColumnProfile.Kind.NUMBER) {
        return new Places(file, column, -1, -1);
      }
    }
    List<Integer> norths = Globe.Axis.LATITUDE.among(names);
    List<Integer> easts = Globe.Axis.LONGITUDE.among(names);
    if (norths.size() != 1 || easts.size() != 1) {
      throw new Refusal(
          "The map '%s' needs one latitude and one longitude column among %s; name them so, or"
              + " write another format.",
          map, Numbers.list(names));
    }
    return new Places(file, -1, norths.get(0), easts.get(0));
  }

  /** Empty if the line leaves its place blank. */
  Optional<RowShape> of(Line line) {
    String owner = "Line " + line.number();
    if (IntStream.of(shapes, latitude, longitude)
        .anyMatch(column -> column >= 0 && NumberStyle.isMissing(line.cell(column)))) {
      return Optional.empty();
    }
    RowShape shape = shapes >= 0 ? RowShape.read(line.cell(shapes), owner) : point(line);
    Geometries.checkDegrees(shape.valid(), owner);
    return shape.valid().isEmpty() ? Optional.empty() : Optional.of(shape);
  }

  private RowShape point(Line line) {
    Geometry point =
        FACTORY.createPoint(new Coordinate(degrees(line, longitude), degrees(line, latitude)));
    return new RowShape(point, point, false);
  }

  private double degrees(Line line, int column) {
    double value = file.numbers().parse(line.cell(column));
    if (!Double.isFinite(value)) {
      throw new BadData(
          "Line %s has '%s' in column '%s'; a map needs a number of degrees.",
          line.number(), line.cell(column), file.names().get(column));
    }
    return value;
  }
}
