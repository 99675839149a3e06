package cohort.io;

import cohort.core.model.BadData;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** Reads JSON with the same encodings and compression as a table. */
public final class JsonFile {

  private JsonFile() {}

  /**
   * The file's object. It is empty for other text, such as a table, which is turned away unread.
   *
   * @throws JsonParseException if the object is damaged
   */
  public static Optional<JsonObject> object(Path path) throws IOException {
    try {
      TextFile text = TextFile.of(Input.of(path), Optional.empty());
      return text.head().stripLeading().startsWith("{")
          ? Optional.of(
              JsonParser.parseString(text.readAsItIs(IOUtils::toString)).getAsJsonObject())
          : Optional.empty();
    } catch (Fault fault) {
      throw fault.refusal(false);
    } catch (JsonParseException e) {
      checkNesting(e, path.toString());
      throw e;
    }
  }

  /** Refuses the file if Gson failed at its limit, which only its message tells. */
  static void checkNesting(Exception failure, String file) {
    if (String.valueOf(failure.getMessage()).contains("Nesting limit")) {
      throw new BadData(
          "'%s' has lists or objects that are nested more than 255 levels deep, which no map or"
              + " model needs; remove that value, or write the file again.",
          file);
    }
  }
}
