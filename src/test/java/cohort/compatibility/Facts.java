package cohort.compatibility;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What is true of a build: some subjects, and some statements about each. A later build keeps a
 * release's promises if every recorded statement is still among its own, so additions pass.
 */
final class Facts {
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  /** In order, because a command may read what an earlier one wrote. */
  private final Map<String, Set<String>> statements = new LinkedHashMap<>();

  static Facts read(Path file) throws IOException {
    Facts facts = new Facts();
    JsonParser.parseString(Files.readString(file))
        .getAsJsonObject()
        .asMap()
        .forEach(
            (subject, list) ->
                list.getAsJsonArray().forEach(each -> facts.add(subject, each.getAsString())));
    return facts;
  }

  /** Writes one subject on each line. Fails if the file exists: a record is never written twice. */
  void write(Path file) throws IOException {
    StringJoiner text = new StringJoiner(",\n", "{\n", "\n}\n");
    statements.forEach((subject, all) -> text.add(JSON.toJson(subject) + ": " + JSON.toJson(all)));
    Files.writeString(file, text.toString(), StandardOpenOption.CREATE_NEW);
  }

  void add(String subject, String statement) {
    statements.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(statement);
  }

  void addAll(String subject, Collection<String> all) {
    all.forEach(statement -> add(subject, statement));
  }

  Set<String> subjects() {
    return statements.keySet();
  }

  Set<String> about(String subject) {
    return statements.getOrDefault(subject, Set.of());
  }

  /** A recorded statement that is no longer true, and what is new about its subject. */
  record Broken(String subject, String statement, List<String> gained) {
    String line() {
      return subject + " => " + statement;
    }

    @Override
    public String toString() {
      return line() + "\n  while it gained " + gained;
    }
  }

  List<Broken> brokenBy(Facts current) {
    if (statements.isEmpty()) {
      throw new IllegalStateException("The record is empty, so it would guard nothing.");
    }
    List<Broken> broken = new ArrayList<>();
    statements.forEach(
        (subject, recorded) -> {
          Set<String> now = current.about(subject);
          except(recorded, now)
              .forEach(lost -> broken.add(new Broken(subject, lost, except(now, recorded))));
        });
    return broken;
  }

  private static List<String> except(Set<String> all, Set<String> others) {
    return all.stream().filter(statement -> !others.contains(statement)).toList();
  }
}
