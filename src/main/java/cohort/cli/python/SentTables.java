package cohort.cli.python;

import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Frame;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Tables as they cross the pipe, column by column. A column has "numbers", and if it is sparse also
 * the "rows" that hold them; or it has "texts", and "codes" that are places among those or -1.
 */
final class SentTables {
  private SentTables() {}

  /** The request's tables by their names. */
  static Map<String, Frame> read(Packet request) {
    Map<String, Frame> frames = new HashMap<>();
    request
        .fields()
        .getAsJsonObject("tables")
        .asMap()
        .forEach((name, table) -> frames.put(name, frame(table.getAsJsonObject(), request)));
    return frames;
  }

  private static Frame frame(JsonObject table, Packet request) {
    List<Frame.Series> columns =
        table.getAsJsonArray("columns").asList().stream()
            .map(column -> series(column.getAsJsonObject(), request))
            .toList();
    Frame frame = new Frame(table.get("rows").getAsInt(), columns, false);
    return table.get("map").getAsBoolean() ? frame.asMap() : frame;
  }

  private static Frame.Series series(JsonObject column, Packet request) {
    String name = column.get("name").getAsString();
    if (column.has("numbers")) {
      return new Frame.Series(name, Frame.Kind.NUMBERS, List.of(), numbers(column, request));
    }
    IntBuffer codes = request.array(column, "codes").asIntBuffer();
    return new Frame.Series(
        name,
        column.get("categorical").getAsBoolean() ? Frame.Kind.CATEGORIES : Frame.Kind.TEXTS,
        column.getAsJsonArray("texts").asList().stream().map(JsonElement::getAsString).toList(),
        row -> codes.get(row) < 0 ? Double.NaN : codes.get(row));
  }

  private static IntToDoubleFunction numbers(JsonObject column, Packet request) {
    DoubleBuffer numbers = request.array(column, "numbers").asDoubleBuffer();
    if (!column.has("rows")) {
      return numbers::get;
    }
    int[] rows = new int[numbers.limit()];
    request.array(column, "rows").asIntBuffer().get(rows);
    return row -> {
      int place = Arrays.binarySearch(rows, row);
      return place < 0 ? 0 : numbers.get(place);
    };
  }

  /** Adds the cells of a table to a reply, as texts, and returns its columns. */
  static JsonArray write(Table table, Packet reply) {
    JsonArray columns = new JsonArray();
    for (Column column : table.columns()) {
      // Only what the rows show is sent, in their order, whatever else the column may list.
      JsonArray texts = new JsonArray();
      Map<Double, Integer> places = new HashMap<>();
      int[] codes = new int[table.rows()];
      for (int row = 0; row < codes.length; row++) {
        double cell = table.cells().value(row, column.index());
        codes[row] = Double.isNaN(cell) ? -1 : places.computeIfAbsent(cell, key -> texts.size());
        if (codes[row] == texts.size()) {
          texts.add(column.text(cell));
        }
      }
      JsonObject sent = new JsonObject();
      sent.add("texts", texts);
      sent.addProperty("codes", reply.add(codes));
      columns.add(sent);
    }
    return columns;
  }
}
