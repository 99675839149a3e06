package cohort.spark;

import cohort.core.model.Refusal;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Encoders;

/**
 * A stage on disk. It is one line of JSON in the folder {@code metadata}, with the fields by which
 * Spark's Pipeline finds the stage's class, and with two more: the format's number and what was
 * fitted. To change a field's meaning, raise the number and keep reading the earlier ones.
 */
final class Saved {
  private static final int FORMAT = 1;

  private Saved() {}

  static MLWriter writer(Params stage, JsonObject fitted) {
    return new MLWriter() {
      @Override
      public void saveImpl(String path) {
        JsonObject json = new JsonObject();
        json.addProperty("class", stage.getClass().getName());
        json.addProperty("timestamp", System.currentTimeMillis());
        json.addProperty("sparkVersion", sparkSession().version());
        json.addProperty("uid", stage.uid());
        json.add("paramMap", values(stage, true));
        json.add("defaultParamMap", values(stage, false));
        json.addProperty("cohortFormat", FORMAT);
        json.add("fitted", fitted);
        sparkSession()
            .createDataset(List.of(json.toString()), Encoders.STRING())
            .coalesce(1)
            .write()
            .text(metadata(path));
      }
    };
  }

  private static JsonObject values(Params stage, boolean set) {
    JsonObject values = new JsonObject();
    for (Param<?> each : stage.params()) {
      Param<Object> param = stage.getParam(each.name());
      scala.Option<Object> value = set ? stage.get(param) : stage.getDefault(param);
      if (value.isDefined()) {
        values.add(param.name(), JsonParser.parseString(param.jsonEncode(value.get())));
      }
    }
    return values;
  }

  /** {@code maker} takes the stage's uid and what was fitted. */
  static <T extends Params> MLReader<T> reader(
      Class<T> type, BiFunction<String, JsonObject, T> maker) {
    return new MLReader<>() {
      @Override
      public T load(String path) {
        List<String> lines = sparkSession().read().textFile(metadata(path)).takeAsList(1);
        try {
          JsonObject json = JsonParser.parseString(String.join("", lines)).getAsJsonObject();
          check(json, type, path);
          T stage =
              maker.apply(
                  field(json, "uid").getAsString(), field(json, "fitted").getAsJsonObject());
          for (Map.Entry<String, JsonElement> value :
              field(json, "paramMap").getAsJsonObject().entrySet()) {
            Param<Object> param = stage.getParam(value.getKey());
            stage.set(param, param.jsonDecode(value.getValue().toString()));
          }
          return stage;
        } catch (JsonParseException | IllegalStateException | NoSuchElementException damage) {
          throw new IllegalArgumentException(
              "The stage in '" + path + "' is damaged; save it again.", damage);
        }
      }
    };
  }

  private static void check(JsonObject json, Class<?> type, String path) {
    String saved = field(json, "class").getAsString();
    if (!saved.equals(type.getName())) {
      throw new Refusal(
          "'%s' holds a %s, not a %s; load it with its own class.", path, saved, type.getName());
    }
    int format = field(json, "cohortFormat").getAsInt();
    if (format > FORMAT) {
      throw new Refusal(
          "'%s' was saved in format %s, and this Cohort reads up to %s; use a newer Cohort.",
          path, format, FORMAT);
    }
  }

  static JsonElement field(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException("The field " + name + " is missing.");
    }
    return json.get(name);
  }

  private static String metadata(String path) {
    return new Path(path, "metadata").toString();
  }
}
