package cohort.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a script can rely on in the commands: flags, exit statuses, JSON fields, columns and
 * defaults. No cost or label is stated, because a later release may find better clusters.
 */
final class CommandOutputs {
  private static final Pattern FLAG = Pattern.compile("(?m)(?<=^\\s{0,8})-[a-zA-Z][\\w-]*");

  private CommandOutputs() {}

  /** Takes lines of {@code commands.txt}, which become the subjects. */
  static Facts outputs(Collection<String> cases, Path scratch) throws Exception {
    Facts facts = new Facts();
    for (String line : cases) {
      Commands.Run run = Commands.run(line, scratch);
      facts.add(line, "exit status " + run.result().status());
      if (line.endsWith(" -h")) {
        facts.addAll(
            line, FLAG.matcher(run.result().out()).results().map(MatchResult::group).toList());
      }
      for (Path file : run.outputs()) {
        if (Files.exists(file)) {
          addFile(facts, line, file);
        }
      }
      run.json().ifPresent(json -> facts.add(line, "rows = " + json.get("rows")));
      run.json()
          .filter(json -> json.has("scheme") && json.has("unclustered"))
          .ifPresent(json -> addRequest(facts, line, json, scratch));
    }
    return facts;
  }

  private static void addFile(Facts facts, String subject, Path file) throws IOException {
    String name = file.getFileName().toString();
    facts.add(subject, "writes " + name);
    if (name.endsWith("json")) {
      addFields(facts, subject, "", Commands.json(file));
    } else if (name.endsWith(".csv")) {
      List<String> table = Files.readAllLines(file);
      facts.add(subject, "writes " + table.size() + " lines");
      List<String> columns = List.of(table.get(0).replace("\uFEFF", "").split("[,;]"));
      columns.forEach(column -> facts.add(subject, "column " + column));
      facts.add(subject, "last column " + columns.get(columns.size() - 1));
    }
  }

  /** A field that is null states only its presence, so a later release may fill it in. */
  private static void addFields(Facts facts, String subject, String path, JsonElement value) {
    // Whether an outline has one part or several depends on the clusters.
    if (value instanceof JsonObject object && !path.endsWith(".geometry")) {
      object.asMap().forEach((name, field) -> addFields(facts, subject, path + "." + name, field));
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addFields(facts, subject, path + "[]", item));
    } else {
      facts.add(subject, path);
      if (value instanceof JsonPrimitive plain) {
        facts.add(
            subject,
            path + (plain.isNumber() ? ": number" : plain.isString() ? ": text" : ": boolean"));
      }
    }
  }

  /** The values that follow from the request alone, among them the default size bounds. */
  private static void addRequest(Facts facts, String subject, JsonObject json, Path scratch) {
    facts.add(subject, "scheme = " + json.get("scheme").getAsString());
    facts.add(
        subject, json.get("unclustered").getAsInt() > 0 ? "leaves rows out" : "clusters all rows");
    List<String> options =
        json.getAsJsonArray("options").asList().stream()
            .map(each -> each.getAsString().replace(scratch + File.separator, ""))
            .toList();
    facts.addAll(subject, WekaState.pairs(options));
    List<JsonObject> clusters =
        json.getAsJsonArray("clusters").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    facts.add(subject, "first cluster = " + clusters.get(0).get("cluster"));
    for (String bound : List.of("minimum", "maximum")) {
      List<String> values =
          clusters.stream().map(cluster -> number(cluster.get(bound))).distinct().sorted().toList();
      facts.add(subject, bound + " = " + values);
    }
  }

  private static String number(JsonElement value) {
    return value instanceof JsonPrimitive
        ? String.valueOf(value.getAsFloat())
        : String.valueOf(value);
  }

  /**
   * Takes lines of {@code defaults.txt}. The three runs are compared with one another, not with the
   * release, so this holds however good the solver becomes.
   */
  static Facts defaults(Collection<String> cases, Path scratch) throws Exception {
    Facts facts = new Facts();
    for (String line : cases) {
      List<String> fields = Inputs.fields(line);
      double implicit = result(fields.get(0), scratch);
      double explicit = result(fields.get(0) + " " + fields.get(1), scratch);
      double other = result(fields.get(0) + " " + fields.get(2), scratch);
      facts.add(line, isSame(explicit, implicit) ? "is the default" : "is not the default");
      facts.add(line, isSame(explicit, other) ? "makes no difference" : "makes a difference");
    }
    return facts;
  }

  private static boolean isSame(double first, double second) {
    return Math.abs(first - second) <= 1e-9 * first;
  }

  /** NaN if the command fails, which is the same as nothing. */
  private static double result(String command, Path scratch) throws Exception {
    return Commands.run(command, scratch)
        .json()
        .map(json -> json.get(command.startsWith("cluster") ? "cost" : "loss").getAsDouble())
        .orElse(Double.NaN);
  }
}
