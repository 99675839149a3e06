package cohort.spark;

import cohort.core.model.Refusal;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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
          JsonObject json = as(JsonParser.parseString(String.join("", lines)), JsonObject.class);
          check(json, type, path);
          T stage =
              maker.apply(
                  field(json, "uid", String.class), field(json, "fitted", JsonObject.class));
          // The saved defaults count too, so that a stage means the same if a default changes.
          restore(stage, field(json, "defaultParamMap", JsonObject.class), stage::setDefault);
          restore(stage, field(json, "paramMap", JsonObject.class), stage::set);
          return stage;
        } catch (JsonParseException damage) {
          throw new IllegalArgumentException(
              "The stage in '" + path + "' is damaged; save it again.", damage);
        }
      }
    };
  }

  private static void check(JsonObject json, Class<?> type, String path) {
    String saved = field(json, "class", String.class);
    if (!saved.equals(type.getName())) {
      throw new Refusal(
          "'%s' holds a %s, not a %s; load it with its own class.", path, saved, type.getName());
    }
    int format = field(json, "cohortFormat", Integer.class);
    if (format > FORMAT) {
      throw new Refusal(
          "'%s' was saved in format %s, and this Cohort reads up to %s; use a newer Cohort.",
          path, format, FORMAT);
    }
  }

  private static void restore(
      Params stage, JsonObject values, BiConsumer<Param<Object>, Object> setter) {
    for (Map.Entry<String, JsonElement> value : values.entrySet()) {
      if (!stage.hasParam(value.getKey())) {
        throw new Refusal(
            "The saved stage has the Param '%s', which this Cohort lacks; use a newer Cohort.",
            value.getKey());
      }
      Param<Object> param = stage.getParam(value.getKey());
      try {
        setter.accept(param, param.jsonDecode(value.getValue().toString()));
      } catch (Exception unfit) {
        // Only Spark's code runs here, and what it throws for a wrong value differs by version.
        throw new JsonParseException("The value of " + param.name() + " is wrong.", unfit);
      }
    }
  }

  static <T> T field(JsonObject json, String name, Class<T> type) {
    if (!json.has(name) || json.get(name).isJsonNull()) {
      throw new JsonParseException("The field " + name + " is missing.");
    }
    return as(json.get(name), type);
  }

  private static <T> T as(JsonElement json, Class<T> type) {
    try {
      return new Gson().fromJson(json, type);
    } catch (NumberFormatException text) {
      throw new JsonParseException(text);
    }
  }

  private static String metadata(String path) {
    return new Path(path, "metadata").toString();
  }
}
