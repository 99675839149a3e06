package cohort.saved;

import cohort.core.model.BadData;
import cohort.core.model.Numbers;
import cohort.core.model.Vocabulary;
import cohort.io.JsonFile;
import cohort.io.SafeFile;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * A {@link CentreModel} as versioned JSON. It is only data: no class is named in it or loaded for
 * it. A release must open the versions before its own, and refuses those after it.
 */
public final class ModelFile {
  private static final String FORMAT = "cohort-model";

  /** Raise it whenever an older release would mislabel rows from a new file. */
  private static final int VERSION = 2;

  private static final String CHECKSUM = "checksum";
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ModelFile() {}

  /** The file appears whole or not at all, and is compressed if its name ends in .gz. */
  public static void write(Path target, CentreModel model) throws IOException {
    JsonObject json = json(model);
    SafeFile.writeText(target, out -> out.append(GSON.toJson(json)).append('\n'));
  }

  /** What the file holds. */
  public static JsonObject json(CentreModel model) {
    ModelJson fields = ModelJson.of(model);
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", fields.version());
    GSON.toJsonTree(fields).getAsJsonObject().asMap().forEach(json::add);
    json.addProperty(CHECKSUM, checksum(json));
    return json;
  }

  /**
   * Opens a model.
   *
   * @throws BadData if the file is absent, no model, damaged, or of a later format
   */
  public static CentreModel read(Path path) throws IOException {
    JsonObject json =
        parse(path)
            .filter(object -> new JsonPrimitive(FORMAT).equals(object.get("format")))
            .orElseThrow(
                () ->
                    new BadData(
                        "'%s' is no model of Cohort's; give first the file that 'cohort cluster'"
                            + " wrote for -save, and then the table.",
                        path));
    return of(json, path.toString());
  }

  /** Opens what {@link #json} gave, which messages call by the name. */
  public static CentreModel of(JsonObject json, String name) {
    int version = Numbers.whole(String.valueOf(json.get("version"))).orElse(0);
    if (version > VERSION) {
      throw new BadData(
          "The model '%s' has format %s, and this Cohort reads up to format %s; use the newer"
              + " Cohort that saved it, or save it again with this one.",
          name, version, VERSION);
    }
    if (version < 1) {
      throw damaged(name, "it has no version");
    }
    JsonElement stated = json.remove(CHECKSUM);
    if (!new JsonPrimitive(checksum(json)).equals(stated)) {
      throw damaged(name, "it has changed since it was saved");
    }
    try {
      return GSON.fromJson(json, ModelJson.class).toModel();
    } catch (JsonParseException e) {
      throw damaged(name, "a field has the wrong type");
    } catch (IllegalArgumentException e) {
      throw damaged(name, String.valueOf(e.getMessage()));
    }
  }

  private static Optional<JsonObject> parse(Path path) throws IOException {
    try {
      return JsonFile.object(path);
    } catch (JsonParseException e) {
      throw damaged(path.toString(), "it is cut short, or is no longer JSON");
    } catch (BadData e) {
      throw new BadData(
          "Cannot read the model, which is the file that 'cohort cluster' wrote for -save: %s",
          e.message().in(Vocabulary.SIDE_FILE));
    }
  }

  private static BadData damaged(String name, String reason) {
    return new BadData(
        "The model '%s' is damaged: %s; restore it, or save it again with 'cohort cluster'.",
        name, reason);
  }

  /** Of the values and not of the text, so that a tool may indent, reorder or respell the JSON. */
  static String checksum(JsonObject json) {
    CRC32 sum = new CRC32();
    add(json, sum);
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static void add(JsonElement value, CRC32 sum) {
    if (value instanceof JsonObject object) {
      new TreeMap<>(object.asMap())
          .forEach(
              (name, field) -> {
                sum.update(name.getBytes(StandardCharsets.UTF_8));
                add(field, sum);
              });
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> add(item, sum));
    } else if (value instanceof JsonPrimitive plain && plain.isNumber()) {
      // Adding zero makes -0 and 0 alike.
      sum.update(ByteBuffer.allocate(Double.BYTES).putDouble(plain.getAsDouble() + 0.0).array());
    } else if (!value.isJsonNull()) {
      sum.update(value.getAsString().getBytes(StandardCharsets.UTF_8));
    }
    sum.update(0);
  }
}
