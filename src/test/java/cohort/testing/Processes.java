package cohort.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other programs, run as a user would run them. */
public final class Processes {
  /** These runs are too short to repay the optimising compiler or a parallel collector. */
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private Processes() {}

  /** How a program ended. */
  public record Result(int status, String out, String err) {}

  /** The built package without its ending: a folder, and with ".zip" the archive. */
  public static String builtPackage() {
    return System.getProperty("cohort.package");
  }

  /** The jars of "weka" or "elki" alone. */
  public static String hostJars(String host) throws IOException {
    return Files.readString(Path.of("target", host + ".classpath")).strip();
  }

  public static Result java(Map<String, String> environment, String classPath, String... words)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(QUICK_START);
    command.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    command.addAll(List.of("-Dweka.packageManager.offline=true", "-cp", classPath));
    command.addAll(List.of(words));
    return run(environment, command);
  }

  /** The launcher, with a command line as a shell would split it. */
  public static Result cohort(String command) throws Exception {
    return run(Map.of(), List.of("bash", "-c", "./cohort " + command));
  }

  /**
   * Has a launcher cluster größe.csv by its column größe under LC_ALL=C. The names stand in a
   * script, since this JVM may be in such a locale too.
   */
  public static Result withForeignNames(Path launcher, Path folder) throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("script"),
            """
            cd "$2" && printf 'größe,y\\n1,2\\n3,4\\n9,9\\n' >größe.csv
            "$1" cluster größe.csv -N 2 -columns größe
            rm größe.csv
            """);
    return run(
        Map.of("LC_ALL", "C"),
        List.of("sh", script.toString(), launcher.toAbsolutePath().toString(), folder.toString()));
  }

  /** A launcher that it starts uses the Java that runs the tests. */
  public static ProcessBuilder builder(Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", String.join(" ", QUICK_START));
    builder.environment().putAll(environment);
    return builder;
  }

  public static Result run(Map<String, String> environment, List<String> command) throws Exception {
    Path out = Files.createTempFile("cohort", ".out");
    Path err = Files.createTempFile("cohort", ".err");
    Process process =
        builder(environment, command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        throw new IllegalStateException("Still running: " + command);
      }
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Runs Weka alone, with its settings and packages in that folder. */
  public static Result weka(Path home, String... words) throws Exception {
    return java(Map.of("WEKA_HOME", home.toString()), hostJars("weka"), words);
  }

  public static void installPackage(Path home) throws Exception {
    Result result =
        weka(
            home,
            "weka.core.WekaPackageManager",
            "-offline",
            "-install-package",
            builtPackage() + ".zip");
    if (!Files.exists(home.resolve("packages/cohortClustering/Description.props"))) {
      throw new IllegalStateException("Not installed: " + result);
    }
  }

  /** Runs a probe beside Weka, away from all test classes but the other probes. */
  public static Result probe(Path home, Class<?> probe, String... words) throws Exception {
    Path file = Path.of(probe.getName().replace('.', '/') + ".class");
    Path folder = Files.createTempDirectory(home, "probe");
    Files.createDirectories(folder.resolve(file).getParent());
    Path compiled = Path.of("target/test-classes").resolve(file).getParent();
    try (DirectoryStream<Path> probes = Files.newDirectoryStream(compiled, "*Probe.class")) {
      for (Path each : probes) {
        Files.copy(each, folder.resolve(file).resolveSibling(each.getFileName()));
      }
    }
    return java(
        Map.of("WEKA_HOME", home.toString()),
        hostJars("weka") + File.pathSeparator + folder,
        Stream.concat(Stream.of(probe.getName()), Arrays.stream(words)).toArray(String[]::new));
  }

  /** The same as {@link #java} with the optimising compiler, for a run whose time is measured. */
  public static Result timedJava(Map<String, String> environment, String classPath, String... words)
      throws Exception {
    // The later of two settings counts.
    Stream<String> all = Stream.concat(Stream.of("-XX:TieredStopAtLevel=4"), Stream.of(words));
    return java(environment, classPath, all.toArray(String[]::new));
  }
}
