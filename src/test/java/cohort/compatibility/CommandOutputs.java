package cohort.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a script can rely on in the commands: flags, JSON fields, columns and defaults. No cost or
 * label is stated, because a later release may find better clusters.
 */
final class CommandOutputs {
  private static final Pattern FLAG = Pattern.compile("(?m)(?<=^\\s{0,8})-[a-zA-Z][\\w-]*");

  private CommandOutputs() {}

  static Facts flags() throws InterruptedException {
    Facts facts = new Facts();
    for (String command : List.of("cluster", "anonymize")) {
      String help = Commands.printedBy(List.of(command, "-h"));
      facts.addAll(command, FLAG.matcher(help).results().map(MatchResult::group).toList());
    }
    return facts;
  }

  /** Takes lines of {@code commands.txt}, which become the subjects. */
  static Facts outputs(Collection<String> cases, Path scratch) throws Exception {
    Facts facts = new Facts();
    for (String line : cases) {
      List<String> fields = Inputs.fields(line);
      Commands.Output output = Commands.run(fields.get(0), fields.get(1), scratch);
      addFields(facts, line, "", output.json());
      facts.add(line, "rows = " + output.json().get("rows"));
      facts.add(line, "writes " + output.table().size() + " lines");
      List<String> columns = List.of(output.table().get(0).replace("\uFEFF", "").split("[,;]"));
      columns.forEach(column -> facts.add(line, "column " + column));
      facts.add(line, "last column " + columns.get(columns.size() - 1));
      if (output.json().has("clusters")) {
        addRequest(facts, line, output.json());
      }
    }
    return facts;
  }

  /** A field that is null states only its presence, so a later release may fill it in. */
  static void addFields(Facts facts, String subject, String path, JsonElement value) {
    if (value instanceof JsonObject object) {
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
  private static void addRequest(Facts facts, String subject, JsonObject json) {
    facts.add(subject, "scheme = " + json.get("scheme").getAsString());
    facts.add(
        subject, json.get("unclustered").getAsInt() > 0 ? "leaves rows out" : "clusters all rows");
    List<String> options =
        json.getAsJsonArray("options").asList().stream().map(JsonElement::getAsString).toList();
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
      double implicit = result(fields.get(0), fields.get(1), scratch);
      double explicit = result(fields.get(0), fields.get(1) + " " + fields.get(2), scratch);
      double other = result(fields.get(0), fields.get(1) + " " + fields.get(3), scratch);
      if (isSame(explicit, other)) {
        throw new AssertionError("Both values give the same result in: " + line);
      }
      facts.add(
          line, fields.get(2) + (isSame(explicit, implicit) ? " is" : " is not") + " the default");
    }
    return facts;
  }

  private static boolean isSame(double first, double second) {
    return Math.abs(first - second) <= 1e-9 * first;
  }

  private static double result(String input, String command, Path scratch) throws Exception {
    JsonObject json = Commands.run(input, command, scratch).json();
    return json.get(command.startsWith("cluster") ? "cost" : "loss").getAsDouble();
  }
}
