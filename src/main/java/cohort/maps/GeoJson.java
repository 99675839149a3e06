package cohort.maps;

import cohort.core.model.BadData;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Geometries from and to GeoJSON (RFC 7946). */
public final class GeoJson {
  /** For each type that is read, how many arrays lie around a position. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "Point",
          0,
          "MultiPoint",
          1,
          "LineString",
          1,
          "MultiLineString",
          2,
          "Polygon",
          2,
          "MultiPolygon",
          3);

  private GeoJson() {}

  /**
   * A feature's geometry as well-known text, with its digits as written and without heights. It is
   * empty if there is none.
   *
   * @param owner starts a refusal, as "Feature 3" does
   */
  public static String text(@Nullable JsonElement geometry, String owner) {
    if (geometry == null || geometry.isJsonNull()) {
      return "";
    }
    if (!(geometry instanceof JsonObject object) || type(object).isEmpty()) {
      throw malformed(owner);
    }
    if (object.get("geometries") instanceof JsonArray members
        && type(object).equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      List<String> parts =
          members.asList().stream()
              .map(part -> text(part, owner))
              .filter(part -> !part.isEmpty())
              .toList();
      return parts.isEmpty() ? "" : "GEOMETRYCOLLECTION (" + String.join(", ", parts) + ")";
    }
    Integer depth = DEPTHS.get(type(object));
    if (depth == null) {
      throw Geometries.otherType(owner, type(object));
    }
    if (object.get("coordinates") instanceof JsonNull
        || (object.get("coordinates") instanceof JsonArray none && none.isEmpty())) {
      return "";
    }
    String inner = nested(object.get("coordinates"), depth, owner);
    return type(object).toUpperCase(Locale.ROOT) + " " + (depth == 0 ? "(" + inner + ")" : inner);
  }

  /** An object's member "type"; empty if it has none. */
  public static String type(JsonObject object) {
    return object.get("type") instanceof JsonPrimitive type ? type.getAsString() : "";
  }

  private static String nested(@Nullable JsonElement element, int depth, String owner) {
    if (!(element instanceof JsonArray array) || (depth == 0 && array.size() < 2)) {
      throw malformed(owner);
    }
    if (depth == 0) {
      return number(array.get(0), owner) + " " + number(array.get(1), owner);
    }
    StringJoiner parts = new StringJoiner(", ", "(", ")").setEmptyValue("EMPTY");
    array.forEach(part -> parts.add(nested(part, depth - 1, owner)));
    return parts.toString();
  }

  private static String number(JsonElement element, String owner) {
    if (element instanceof JsonPrimitive number && number.isNumber()) {
      return number.getAsString();
    }
    // This is how data frames write a coordinate that is missing.
    if (element.isJsonNull() || element.equals(new JsonPrimitive("NaN"))) {
      return "NaN";
    }
    throw malformed(owner);
  }

  private static BadData malformed(String owner) {
    return new BadData(
        "%s has an invalid geometry: it needs a type, and coordinates that are pairs of numbers"
            + " nested as that type asks; correct it, or export the map again.",
        owner);
  }

  /** Any geometry that is not empty. Outer rings run anticlockwise. */
  public static JsonObject of(Geometry geometry) {
    JsonObject object = new JsonObject();
    object.addProperty("type", geometry.getGeometryType());
    if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      object.add("geometries", ofParts(geometry, GeoJson::of));
    } else {
      object.add("coordinates", coordinates(geometry));
    }
    return object;
  }

  private static JsonArray ofParts(Geometry geometry, Function<Geometry, JsonElement> json) {
    JsonArray parts = new JsonArray();
    DateLine.parts(geometry).stream().filter(part -> !part.isEmpty()).map(json).forEach(parts::add);
    return parts;
  }

  private static JsonArray coordinates(Geometry geometry) {
    if (geometry instanceof Point point) {
      return position(point.getCoordinate());
    }
    if (geometry instanceof GeometryCollection) {
      return ofParts(geometry, GeoJson::coordinates);
    }
    JsonArray parts = new JsonArray();
    if (geometry instanceof Polygon polygon) {
      parts.add(ring(polygon.getExteriorRing().getCoordinates(), true));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        parts.add(ring(polygon.getInteriorRingN(hole).getCoordinates(), false));
      }
    } else {
      Arrays.stream(geometry.getCoordinates()).forEach(point -> parts.add(position(point)));
    }
    return parts;
  }

  private static JsonArray ring(Coordinate[] points, boolean anticlockwise) {
    boolean turned = Orientation.isCCW(points) != anticlockwise;
    JsonArray ring = new JsonArray();
    for (int i = 0; i < points.length; i++) {
      ring.add(position(points[turned ? points.length - 1 - i : i]));
    }
    return ring;
  }

  private static JsonArray position(Coordinate point) {
    JsonArray position = new JsonArray();
    position.add(point.x);
    position.add(point.y);
    return position;
  }
}
