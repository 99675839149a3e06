package cohort.bench;

import cohort.api.Effort;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the Python package adds to a fit, once Java runs and has compiled the solver. */
final class FromPython {
  /** A second fit happens once in a process, so the best of several processes counts. */
  private static final int ROUNDS = 3;

  private FromPython() {}

  static void run() throws Exception {
    String python = System.getenv().getOrDefault("COHORT_PYTHON", "python3");
    String script = Checkouts.current().resolve("src/bench/python/second_fit.py").toString();
    if (!succeeds(python, script, "check")) {
      Timing.print(
          "Skipped: pip install '.[test]', or set COHORT_PYTHON to a Python that has that.");
      return;
    }

    Peers.Request request = Peers.Request.NARROW;
    try (RowFile rows = RowFile.of(request.table().generate())) {
      List<String> words =
          Stream.of(rows.path(), request.clusters(), request.minSize(), request.maxSize())
              .map(String::valueOf)
              .toList();
      Measured[] inJava = new Measured[ROUNDS];
      Measured[] inPython = new Measured[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        inJava[round] = TimedFits.of(request, Effort.QUICK, rows, 2).get(1);
        inPython[round] = measure(words, python, script);
      }
      Measured api = fastest(inJava);
      Measured wrapped = fastest(inPython);
      Timing.print("  %-8s %s", "Java", api.describe());
      Timing.print(
          "  %-8s %s; %.2f times as long",
          "Python", wrapped.describe(), wrapped.seconds() / api.seconds());
    }
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  private static Measured measure(List<String> words, String... program) throws Exception {
    ProcessBuilder process = new ProcessBuilder(program);
    process.command().addAll(words);
    // Both sides get the same Java, with no options but the package's own.
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().remove("JAVA_OPTS");
    return Measured.by(process);
  }

  private static Measured fastest(Measured[] all) {
    return Arrays.stream(all).min(Comparator.comparingDouble(Measured::seconds)).orElseThrow();
  }
}
