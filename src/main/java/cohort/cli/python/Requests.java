package cohort.cli.python;

import cohort.cli.FrameCommands;
import cohort.core.model.Heap;
import cohort.core.model.Infeasible;
import cohort.core.model.InternalFault;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import cohort.core.work.Stopped;
import cohort.data.Column;
import cohort.data.Table;
import cohort.io.Frames;
import cohort.pipeline.Outcome;
import cohort.report.Result;
import cohort.saved.ModelFile;
import cohort.saved.NewTable;
import cohort.settings.Option;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Answers Python's requests, one at a time. A failure is an answer too. */
final class Requests {
  private static final Gson GSON = new Gson();

  private final Consumer<String> screen;

  /**
   * Drawing a page can take longer than the run, so it waits until it is asked for. Its rows are
   * kept until Python drops the result, or a run needs their room.
   */
  private final Map<String, SoftReference<Supplier<String>>> pages = new HashMap<>();

  /** {@code screen} takes the line on a run's progress. */
  Requests(Consumer<String> screen) {
    this.screen = screen;
  }

  Packet answer(Packet request) {
    JsonObject fields = request.fields();
    fields.getAsJsonArray("forget").forEach(key -> pages.remove(key.getAsString()));
    Vocabulary door = Parameters.of(texts(fields, "names"));
    try {
      return run(request, door);
    } catch (Infeasible failure) {
      Packet reply = failure("infeasible", Parameters.ofFrames(failure.message()).in(door));
      reply.fields().addProperty("proved", failure.isProved());
      reply.fields().add("constraints", GSON.toJsonTree(failure.constraints()));
      return reply;
    } catch (Refusal refusal) {
      return failure("refused", Parameters.ofFrames(refusal.message()).in(door));
    } catch (Stopped stopped) {
      return failure("stopped", String.valueOf(stopped.getMessage()));
    } catch (OutOfMemoryError full) {
      return outOfMemory();
    } catch (IOException | RuntimeException | Error bug) {
      Packet reply = failure("bug", InternalFault.describe(bug, "this error's java_trace"));
      StringWriter trace = new StringWriter();
      bug.printStackTrace(new PrintWriter(trace));
      reply.fields().addProperty("trace", trace.toString());
      return reply;
    }
  }

  static Packet outOfMemory() {
    return failure(
        "memory",
        "Java ran out of memory with a heap of %s MB; %s in os.environ."
            .formatted(Runtime.getRuntime().maxMemory() >> 20, Heap.advice()));
  }

  private static Packet failure(String kind, String message) {
    Packet reply = Packet.saying("error", kind);
    reply.fields().addProperty("message", message);
    return reply;
  }

  private static Map<String, String> texts(JsonObject fields, String name) {
    Map<String, String> texts = new HashMap<>();
    fields.getAsJsonObject(name).asMap().forEach((key, text) -> texts.put(key, text.getAsString()));
    return texts;
  }

  @SuppressWarnings("try") // The options reach the frames by their names.
  private Packet run(Packet request, Vocabulary door) throws IOException {
    JsonObject fields = request.fields();
    String key = fields.get("key").getAsString();
    FrameCommands commands = new FrameCommands("X", texts(fields, "options"), door, screen);
    Packet reply = new Packet();
    JsonObject answer = reply.fields();
    try (Frames frames = new Frames(SentTables.read(request))) {
      switch (fields.get("command").getAsString()) {
        case "cluster" -> describe(kept(commands.cluster(), key, reply), reply);
        case "assign" -> assign(commands, request, reply);
        case "anonymize" -> {
          Table released = kept(commands.anonymize(), key, reply);
          answer.add("columns", SentTables.write(released, reply));
        }
        case "audit" -> kept(commands.audit(), key, reply);
        case "page" ->
            Optional.ofNullable(pages.get(key))
                .map(SoftReference::get)
                .ifPresent(page -> answer.addProperty("page", page.get()));
        case "options" ->
            FrameCommands.options()
                .forEach(
                    (command, options) ->
                        answer.add(
                            command, GSON.toJsonTree(options.stream().map(Option::name).toList())));
        default -> throw new IllegalStateException("The command is unknown");
      }
    }
    return reply;
  }

  private <T> T kept(FrameCommands.Found<T> found, String key, Packet reply) {
    pages.put(key, new SoftReference<>(found.page()));
    reply.fields().add("json", found.json());
    return found.value();
  }

  private static void describe(FrameCommands.Clustered clustered, Packet reply) {
    Result result = clustered.result();
    Outcome outcome = result.labelled().orElseThrow().outcome();
    JsonObject answer = reply.fields();
    answer.addProperty("labels", reply.add(outcome.ownLabels()));
    // How distances become a cost. The cosine distance is a square already.
    Objective objective = outcome.model().objective();
    answer.addProperty("squares", objective.squaresDistances() && !outcome.model().isSquared());
    answer.addProperty("sums", objective != Objective.RADIUS);
    answer.add("measured", GSON.toJsonTree(result.columns().stream().map(Column::name).toList()));
    answer.add("shares", GSON.toJsonTree(outcome.memberships().shares()));
    clustered
        .model()
        .map(model -> ModelFile.json(model).toString().getBytes(StandardCharsets.UTF_8))
        .ifPresent(
            model -> {
              answer.addProperty("model", reply.arrays().size());
              reply.arrays().add(model);
            });
  }

  private static void assign(FrameCommands commands, Packet request, Packet reply)
      throws IOException {
    String model =
        StandardCharsets.UTF_8.decode(request.array(request.fields(), "model")).toString();
    NewTable rows =
        commands.assign(
            ModelFile.of(JsonParser.parseString(model).getAsJsonObject(), "of this estimator"));
    reply.fields().addProperty("labels", reply.add(rows.labels()));
    reply.fields().addProperty("distances", reply.add(rows.distances()));
  }
}
