package cohort.compatibility;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** What the {@code cohort} script itself promises: its commands, exit statuses and statistics. */
final class Launcher {
  /** An argument that starts with @ is a file in the scratch folder. */
  static final List<String> CASES =
      List.of(
          "cluster @in.csv BoundedKMeans -json @out.json",
          "anonymize @in.csv -o @out.csv -json @out.json",
          "weka LUKMedian -t @in.csv",
          "elki -dbc.in @in.csv -algorithm LUKMedian -time -resulthandler DiscardResultHandler",
          "cluster @in.csv BoundedKMeans -min-size 1000",
          "no-such-command");

  private static final Pattern STATISTIC =
      Pattern.compile("(?m)^(elki\\.clustering\\.constrained\\.\\S+): ");

  private Launcher() {}

  static Facts observe(Path script, Collection<String> cases, Path scratch) throws Exception {
    Inputs.file("x,y", scratch);
    Path json = scratch.resolve("out.json");
    Path printed = scratch.resolve("printed.txt");
    Facts facts = new Facts();
    for (String line : cases) {
      Files.deleteIfExists(json);
      List<String> words = new ArrayList<>(List.of(script.toAbsolutePath().toString()));
      for (String word : line.split(" ")) {
        words.add(word.startsWith("@") ? scratch.resolve(word.substring(1)).toString() : word);
      }
      ProcessBuilder builder =
          new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(printed.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      facts.add(line, "exit status " + builder.start().waitFor());
      STATISTIC
          .matcher(Files.readString(printed))
          .results()
          .forEach(found -> facts.add(line, "prints " + found.group(1)));
      if (Files.exists(json)) {
        CommandOutputs.addFields(facts, line, "", JsonParser.parseString(Files.readString(json)));
      }
    }
    return facts;
  }
}
