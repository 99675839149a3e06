package cohort.bench;

import cohort.core.model.Refusal;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs whole commands of this checkout and of an earlier one, to compare them side by side. */
final class Checkouts {
  private Checkouts() {}

  static Path current() {
    return Path.of(System.getProperty("cohort.root", "."));
  }

  /** The checkout that COHORT_RELEASE names. If there is none, this says so. */
  static Optional<Path> release() {
    Optional<Path> folder = Optional.ofNullable(System.getenv("COHORT_RELEASE")).map(Path::of);
    if (folder.isEmpty()) {
      Timing.print("To compare with a release, set COHORT_RELEASE to a built checkout of it.");
    }
    return folder;
  }

  /** The Weka package of a built checkout, with its libraries and Weka. */
  static String classPath(Path checkout) throws IOException {
    Path target = checkout.resolve("target");
    Path weka = target.resolve("weka.classpath");
    if (!Files.exists(weka)) {
      throw new Refusal("%s is not built; run its ./cohort once on any table.", checkout);
    }
    PathMatcher isOurs =
        target.getFileSystem().getPathMatcher("glob:cohortClustering-*/{*,lib/*}.jar");
    try (Stream<Path> files = Files.walk(target, 3)) {
      return files
              .filter(file -> isOurs.matches(target.relativize(file)))
              .map(Path::toString)
              // Weka would mistake the ELKI classes for its own of the same names.
              .filter(jar -> !jar.endsWith("-elki.jar"))
              .map(jar -> jar + File.pathSeparator)
              .collect(Collectors.joining())
          + Files.readString(weka).strip();
    }
  }

  /** The JSON report of a command in a 2 GB heap, and its time. */
  static Timing.Timed<JsonObject> run(Path checkout, List<String> words) throws Exception {
    return run(checkout, words, "-Xmx2g");
  }

  static Timing.Timed<JsonObject> run(Path checkout, List<String> words, String heap)
      throws Exception {
    Path json = Files.createTempFile("cohort", ".json");
    List<String> command = new ArrayList<>(List.of(checkout.resolve("cohort").toString()));
    command.addAll(words);
    command.addAll(List.of("-json", json.toString()));
    ProcessBuilder process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    process.environment().put("JAVA_OPTS", heap);
    try {
      Timing.Timed<Integer> status = Timing.of(() -> process.start().waitFor());
      if (status.value() != 0) {
        throw new IllegalStateException("This command failed: " + String.join(" ", command));
      }
      return new Timing.Timed<>(
          JsonParser.parseString(Files.readString(json)).getAsJsonObject(), status.seconds());
    } finally {
      Files.delete(json);
    }
  }
}
