package cohort.io;

import cohort.maps.GeoJson;
import cohort.maps.Outlines;
import cohort.maps.RowShape;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes GeoJSON, a feature on each line. A map's features stay as they are, but for the added
 * properties. Another table's rows become features at their {@link Places}.
 */
public final class MapWriter {
  private final Writer out;
  private boolean empty = true;

  private MapWriter(Writer out) {
    this.out = out;
  }

  /** Whether a name asks for GeoJSON. */
  public static boolean isMap(Path target) {
    return target.toString().matches("(?i).*\\.geojson(\\.gz)?");
  }

  /** Refuses, before any long work, a surveyed file whose rows cannot be put on a map. */
  public static void check(Path target, TableFile file) throws IOException {
    if (!file.isMap()) {
      Places places = Places.of(file, target);
      file.pass(places::of);
    }
  }

  /**
   * The shape has the file's columns, and then added ones, which hold numbers or verbatim texts.
   */
  static void write(Path target, TableFile file, Shape shape, IOConsumer<TableWriter> rows)
      throws IOException {
    Places places = Places.of(file, target);
    JsonObject members = file.storage() instanceof MapFile map ? map.members() : collection();
    write(
        target,
        members,
        writer -> TableWriter.fill(line -> writer.add(labelled(line, places, shape)), rows));
  }

  private static JsonObject labelled(Line line, Places places, Shape shape) {
    TableFile file = places.file();
    JsonObject feature =
        file.storage() instanceof MapFile map
            ? ofMap(map, line, shape)
            : ofTable(places, line, shape);
    for (int column = file.names().size(); column < line.cells().length; column++) {
      feature
          .getAsJsonObject("properties")
          .add(
              shape.names().get(column),
              line.mark(column) == Line.Mark.VERBATIM
                  ? new JsonPrimitive(line.cell(column))
                  : number(line.cell(column), file));
    }
    return feature;
  }

  /** A property that an added one would replace has another name in the shape. */
  private static JsonObject ofMap(MapFile map, Line line, Shape shape) {
    JsonObject feature = map.feature(line.number());
    JsonObject properties = new JsonObject();
    if (feature.get("properties") instanceof JsonObject own) {
      List<String> names = map.layout().names();
      own.asMap()
          .forEach((name, value) -> properties.add(shape.names().get(names.indexOf(name)), value));
    }
    feature.add("properties", properties);
    return feature;
  }

  private static JsonObject ofTable(Places places, Line line, Shape shape) {
    TableFile file = places.file();
    JsonObject properties = new JsonObject();
    for (int column = 0; column < file.names().size(); column++) {
      String cell = line.cell(column);
      boolean isNumber =
          file.columns().get(column).kind() == ColumnProfile.Kind.NUMBER
              && !shape.textNumerals().contains(column);
      if (column != places.shapes()) {
        properties.add(
            shape.header().names().get(column),
            isNumber || cell.isEmpty()
                ? number(cell, file)
                : new JsonPrimitive(line.cells()[column]));
      }
    }
    return feature(properties, places.of(line).map(RowShape::written));
  }

  /** Plain digits are kept, as a long identifier has more of them than a double holds. */
  private static JsonElement number(String cell, TableFile file) {
    if (cell.matches("-?\\d+")) {
      return new JsonPrimitive(new BigInteger(cell));
    }
    double value = file.numbers().parse(cell);
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  /**
   * Writes one merged shape for each cluster of a surveyed file's rows.
   *
   * @param labels each row's cluster, or a negative number
   * @param properties those of each cluster
   */
  public static void writeOutlines(
      Path target, TableFile file, int[] labels, List<JsonObject> properties) throws IOException {
    Places places = Places.of(file, target);
    List<List<Geometry>> members =
        Stream.<List<Geometry>>generate(ArrayList::new).limit(properties.size()).toList();
    file.passWithRowNumbers(
        (line, row) -> {
          if (labels[row] >= 0) {
            places.of(line).map(RowShape::valid).ifPresent(members.get(labels[row])::add);
          }
        });
    write(
        target,
        collection(),
        writer -> {
          for (int cluster = 0; cluster < members.size(); cluster++) {
            Optional<List<Geometry>> shapes =
                Optional.of(members.get(cluster)).filter(own -> !own.isEmpty());
            writer.add(feature(properties.get(cluster), shapes.map(Outlines::onGlobe)));
          }
        });
  }

  private static JsonObject collection() {
    JsonObject collection = new JsonObject();
    collection.addProperty("type", "FeatureCollection");
    return collection;
  }

  private static JsonObject feature(JsonObject properties, Optional<Geometry> geometry) {
    JsonObject feature = new JsonObject();
    feature.addProperty("type", "Feature");
    feature.add("properties", properties);
    feature.add("geometry", geometry.map(GeoJson::of).orElse(null));
    return feature;
  }

  private static void write(Path target, JsonObject members, IOConsumer<MapWriter> features)
      throws IOException {
    String head = members.toString();
    SafeFile.writeText(
        target,
        out -> {
          out.append(head, 0, head.length() - 1).append(",\"features\":[");
          features.accept(new MapWriter(out));
          out.append("\n]}\n");
        });
  }

  private void add(JsonObject feature) throws IOException {
    out.append(empty ? "\n" : ",\n").append(feature.toString());
    empty = false;
  }
}
