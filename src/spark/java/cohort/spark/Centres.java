package cohort.spark;

import cohort.data.Metric;
import cohort.data.Ruler;
import cohort.passes.Plan;
import cohort.passes.Recount;
import cohort.passes.Row;
import cohort.settings.GeneralOptions;
import cohort.settings.Parsers;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model knows.
 *
 * @param values the centres as users see them
 * @param positions the centres where distances are measured
 */
record Centres(
    Metric.Kind distance, double[][] values, double[][] positions, long[] sizes, double cost)
    implements Serializable {

  static Centres of(Plan plan, Recount.Result recount, Ruler ruler) {
    return new Centres(
        ruler.kind(),
        plan.centres().stream().map(centre -> values(centre, ruler)).toArray(double[][]::new),
        plan.centres().stream().map(Row::position).toArray(double[][]::new),
        recount.sizes(),
        recount.cost());
  }

  private static double[] values(Row centre, Ruler ruler) {
    return centre.isInTable()
        ? centre.values()
        : IntStream.range(0, ruler.numeric())
            .mapToDouble(axis -> ruler.restore(axis, centre.position()[axis]))
            .toArray();
  }

  /** Takes a cell of the features column. */
  int nearest(@Nullable Object cell) {
    double[] features = Features.read(cell);
    Features.checkLength(features.length, values[0].length);
    return Features.ruler(distance, features.length).nearest(features, positions);
  }

  JsonObject toJson() {
    Gson gson = new Gson();
    JsonObject json = new JsonObject();
    json.addProperty("distance", Parsers.word(distance));
    json.add("centres", gson.toJsonTree(values));
    json.add("positions", gson.toJsonTree(positions));
    json.add("sizes", gson.toJsonTree(sizes));
    json.addProperty("cost", cost);
    return json;
  }

  static Centres of(JsonObject json) {
    Centres read =
        new Centres(
            GeneralOptions.DISTANCE.parse(Saved.field(json, "distance", String.class)),
            Saved.field(json, "centres", double[][].class),
            Saved.field(json, "positions", double[][].class),
            Saved.field(json, "sizes", long[].class),
            Saved.field(json, "cost", Double.class));
    int count = read.sizes.length;
    if (count == 0 || read.values.length != count || read.positions.length != count) {
      throw new JsonParseException("The centres and the sizes differ in number.");
    }
    return read;
  }
}
