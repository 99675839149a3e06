package cohort.compatibility;

import cohort.testing.Processes;
import cohort.testing.Typed;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the lines of the lists of cases as {@code cohort} does, in this JVM. */
final class Commands {
  private Commands() {}

  /** The exit status and the text, and the files that the command was to write. */
  record Run(Processes.Result result, List<Path> outputs, Optional<JsonObject> json) {
    JsonObject report() {
      return json.orElseThrow(() -> new AssertionError(result.err()));
    }
  }

  /** {@code cluster} and {@code anonymize} write their JSON, whether the line asks or not. */
  static Run run(String line, Path scratch) throws Exception {
    List<String> words = new ArrayList<>(Inputs.words(line, scratch));
    List<Path> outputs = new ArrayList<>();
    for (int word = 1; word < words.size(); word++) {
      if (words.get(word - 1).matches("-(o|d|json|save|report|outlines)")) {
        outputs.add(Path.of(words.get(word)));
        Files.deleteIfExists(Path.of(words.get(word)));
      }
    }
    Path json = scratch.resolve("out.json");
    Files.deleteIfExists(json);
    if (line.matches("(cluster|anonymize) .*") && !words.contains("-json")) {
      words.addAll(List.of("-json", json.toString()));
    }
    Processes.Result result = Typed.cohort(words.toArray(String[]::new));
    return new Run(
        result, outputs, Files.exists(json) ? Optional.of(json(json)) : Optional.empty());
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
