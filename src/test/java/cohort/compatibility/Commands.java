package cohort.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import weka.commands.AnonymizeFile;
import weka.commands.ClusterFile;
import weka.core.Utils;

/**
 * Runs {@code cohort cluster} and {@code cohort anonymize} in this JVM, by their public classes.
 */
final class Commands {
  private Commands() {}

  /** The JSON report and the lines of the written table. */
  record Output(JsonObject json, List<String> table) {}

  /** Takes an input and a command as the lists of cases give them. */
  static Output run(String input, String command, Path scratch) throws Exception {
    Path json = scratch.resolve("out.json");
    Path table = scratch.resolve("out.csv");
    Files.deleteIfExists(json);
    List<String> words = new ArrayList<>(List.of(Utils.splitOptions(command)));
    words.add(1, Inputs.file(input, scratch).toString());
    words.addAll(List.of("-o", table.toString(), "-json", json.toString()));
    String printed = printedBy(words);
    if (!Files.exists(json)) {
      throw new AssertionError("'" + command + "' failed: " + printed);
    }
    return new Output(
        JsonParser.parseString(Files.readString(json)).getAsJsonObject(),
        Files.readAllLines(table));
  }

  static String printedBy(List<String> words) throws InterruptedException {
    String[] options = words.subList(1, words.size()).toArray(String[]::new);
    // A command that fails on the main thread ends the JVM, and the tests with it.
    Thread thread =
        new Thread(
            words.get(0).equals("cluster")
                ? () -> ClusterFile.main(options)
                : () -> AnonymizeFile.main(options));
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream both = new PrintStream(printed, true, UTF_8)) {
      System.setOut(both);
      System.setErr(both);
      thread.start();
      thread.join();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(UTF_8);
  }
}
