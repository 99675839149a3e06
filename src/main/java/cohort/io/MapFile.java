package cohort.io;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.maps.GeoJson;
import cohort.maps.Geometries;
import cohort.maps.RowShape;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A GeoJSON feature collection as a table, held in memory. Each feature is a line, numbered from 1.
 * The columns are the properties, the feature's own id if it has one, the latitude and longitude of
 * its centroid, and its geometry as well-known text.
 */
final class MapFile implements Storage {
  static final String CONVERT =
      "convert it to GeoJSON, for example with: ogr2ogr -t_srs EPSG:4326 map.geojson ";

  private static final List<String> ADDED = List.of("latitude", "longitude", Geometries.COLUMN);
  private static final Pattern START =
      Pattern.compile("\\s*+\\{.*?\"(Feature(Collection)?|features|Topology)\"", Pattern.DOTALL);
  private static final Pattern POSITION = Pattern.compile("at (line \\d+) (column \\d+)");

  /** {@code json} is the whole feature as text, which takes far less room than its tree. */
  private record Feature(
      String json, Map<String, JsonElement> values, Optional<Coordinate> location, String shape) {}

  private final TextFile text;
  private final List<Feature> features = new ArrayList<>();
  private final Set<String> properties = new LinkedHashSet<>();

  /** The collection's members besides its features. */
  private final JsonObject members = new JsonObject();

  private long repaired;

  private MapFile(TextFile text) {
    this.text = text;
  }

  static boolean isMap(String head) {
    return START.matcher(head).lookingAt();
  }

  static MapFile read(TextFile text) throws IOException {
    return text.readAsItIs(reader -> parse(text, reader));
  }

  private static MapFile parse(TextFile text, Reader reader) throws IOException {
    MapFile map = new MapFile(text);
    try (JsonReader json = new JsonReader(reader)) {
      // Python writes a missing number as NaN, which strict JSON does not have.
      json.setStrictness(Strictness.LENIENT);
      map.readCollection(json);
    } catch (JsonParseException | IOException | IllegalStateException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof CharacterCodingException undecodable) {
        throw undecodable;
      }
      JsonFile.checkNesting(e, text.input().name());
      Matcher position = POSITION.matcher(String.valueOf(cause.getMessage()));
      throw new BadData(
          "'%s' is cut short or is not valid JSON%s, after %s; export the map again.",
          text.input().name(),
          position.find() ? " at " + position.group(1) + ", " + position.group(2) : "",
          Numbers.count(map.features.size(), "feature"));
    }
    return map;
  }

  private void readCollection(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("features") && json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        while (json.hasNext()) {
          add(JsonParser.parseReader(json));
        }
        json.endArray();
      } else {
        members.add(name, JsonParser.parseReader(json));
      }
    }
    json.endObject();
    if (!GeoJson.type(members).equals("FeatureCollection")
        || json.peek() != JsonToken.END_DOCUMENT) {
      throw notGeoJson("'" + text.input().name() + "' is not one GeoJSON FeatureCollection");
    }
    if (features.isEmpty()) {
      throw new BadData(
          "The map '%s' has no features; give one with at least one.", text.input().name());
    }
  }

  private BadData notGeoJson(String fault) {
    return new BadData("%s; %s%s", fault, CONVERT, text.input().name());
  }

  private void add(JsonElement element) {
    String owner = "Feature " + (features.size() + 1);
    if (!(element instanceof JsonObject feature) || !GeoJson.type(feature).equals("Feature")) {
      throw notGeoJson(owner + " is not of the type Feature");
    }
    Map<String, JsonElement> values = new LinkedHashMap<>();
    if (feature.get("properties") instanceof JsonObject own) {
      values.putAll(own.asMap());
    }
    if (feature.get("id") instanceof JsonPrimitive id) {
      values.putIfAbsent("id", id);
    }
    properties.addAll(values.keySet());
    owner += caption(values);
    String shape = GeoJson.text(feature.get("geometry"), owner);
    RowShape read = RowShape.read(shape, owner);
    Optional<Coordinate> location = location(read, owner);
    repaired += read.isRepaired() ? 1 : 0;
    features.add(
        new Feature(feature.toString(), values, location, location.isPresent() ? shape : ""));
  }

  /** Where a shape lies, unless it is empty. Refuses one that is not in degrees. */
  static Optional<Coordinate> location(RowShape shape, String owner) {
    Geometries.checkDegrees(shape.valid(), owner);
    return Optional.of(shape.valid()).filter(valid -> !valid.isEmpty()).map(Geometries::location);
  }

  /** A feature's name or else its id, for a message. */
  private static String caption(Map<String, JsonElement> values) {
    return Stream.of("name", "NAME", "Name", "id")
        .map(values::get)
        .filter(JsonPrimitive.class::isInstance)
        .map(value -> " ('" + value.getAsString() + "')")
        .findFirst()
        .orElse("");
  }

  /** A copy of the collection without its features. */
  JsonObject members() {
    return members.deepCopy();
  }

  /** A copy of the feature on a line. */
  JsonObject feature(long line) {
    return JsonParser.parseString(features.get((int) line - 1).json).getAsJsonObject();
  }

  @Override
  public TableLayout layout() {
    return TableLayout.declared(withAdded(properties));
  }

  /** A property keeps its name, so an added column that would share it takes an underscore. */
  static List<String> withAdded(Collection<String> properties) {
    List<String> names = new ArrayList<>(properties);
    for (String added : ADDED) {
      String name = added;
      while (names.contains(name)) {
        name += "_";
      }
      names.add(name);
    }
    return names;
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) {
    long number = 0;
    for (Feature feature : features) {
      String[] cells = new String[properties.size() + ADDED.size()];
      Line.Mark[] marks = new Line.Mark[cells.length];
      int column = 0;
      for (String name : properties) {
        JsonElement value = feature.values.getOrDefault(name, JsonNull.INSTANCE);
        boolean missing = value.isJsonNull();
        boolean isNumber = value instanceof JsonPrimitive plain && plain.isNumber();
        cells[column] =
            value.isJsonPrimitive() ? value.getAsString() : missing ? "" : value.toString();
        marks[column++] = isNumber ? Line.Mark.VALUE : missing ? Line.Mark.MISSING : Line.Mark.TEXT;
      }
      for (int axis : new int[] {Coordinate.Y, Coordinate.X}) {
        cells[column] =
            feature.location.map(at -> NumberStyle.POINT.write(at.getOrdinate(axis))).orElse("");
        marks[column++] = feature.location.isPresent() ? Line.Mark.VALUE : Line.Mark.MISSING;
      }
      cells[column] = feature.shape;
      marks[column] = feature.shape.isEmpty() ? Line.Mark.MISSING : Line.Mark.VERBATIM;
      rows.accept(new Line(++number, cells, 1, marks));
    }
    return Body.LeftOut.NOTHING;
  }

  @Override
  public String describe() {
    return text.describe()
        + "; GeoJSON, with each feature's centroid as its latitude and longitude"
        + Geometries.describeRepairs(repaired);
  }

  /** Projected coordinates near their origin pass for degrees, so another system is pointed out. */
  @Override
  public List<String> warnings() {
    String system = String.valueOf(members.get("crs"));
    return system.matches("null|.*(CRS84|\\D(4326|4258|4269|4283)\\D).*")
        ? List.of()
        : List.of(
            "the map names a coordinate system of its own, but its coordinates are read as"
                + " degrees");
  }

  @Override
  public boolean needsByteOrderMark() {
    return false;
  }
}
