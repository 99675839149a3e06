package cohort;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.ManualCommand;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual tells its readers to type. */
class ManualIT {
  private static final Path README = Path.of("README.md");
  private static final Path JOBS = Path.of("docs", "jobs.md");

  /** A command on a table, without any sign that needs a shell. */
  private static final Pattern PLAIN_COMMAND =
      Pattern.compile(
          "\\./cohort ((?:inspect|cluster|score|assign|audit|anonymize) [\\w ./:,=%\"-]+)");

  /** A word such as teams.csv, which names a file in the reader's folder. */
  private static final Pattern FILE_NAME = Pattern.compile("(?<= )[\\w-]+(\\.[a-z]+)+(?= |$)");

  @TempDir Path folder;

  @BeforeEach
  void imitateACheckout() throws IOException {
    for (String name : List.of("cohort", "datasets")) {
      Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "datasets/README.md")
                  .map(Path::of),
              docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !blocks(page, "sh").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsOfAPageRunInOrderAndPrintWhatItQuotes(Path page) throws Exception {
    List<ManualCommand> examples = new ArrayList<>(ManualCommand.of(page));
    if (page.equals(README)) {
      // The README repeats the jobs' commands, which need not run twice.
      List<String> taught = ManualCommand.of(JOBS).stream().map(ManualCommand::line).toList();
      examples.removeIf(example -> taught.contains(example.line()));
    }
    SoftAssertions softly = new SoftAssertions();
    for (ManualCommand example : examples) {
      String command = example.line();
      Processes.Result result = page.equals(README) ? inShell(command) : quickly(command);
      assertThat(result.status()).as("%s%n%s", command, result.err()).isEqualTo(example.status());
      String printed = result.out() + result.err();
      softly.assertThat(example.firstMisquote(printed)).as("%s%n%s", command, printed).isEmpty();
    }
    softly.assertAll();
  }

  @Test
  void eachNeedInTheReadmeHasOptionsThatRun() throws Exception {
    writeTableWithTheNamedColumns(folder.resolve("table.csv"));
    Files.writeString(folder.resolve("pairs.csv"), "a,b,link\n2,3,together\n4,5,apart\n");
    List<String> requests = matches(README, "(?m)\\| `((?:\\w+ )?-[^`]+)` \\|$");
    assertThat(requests).hasSizeGreaterThan(12);
    for (String request : requests) {
      String options = request.replace("pairs.csv", "@pairs.csv") + " -search none -certify off";
      Processes.Result result = Typed.cohort(folder, "cluster @table.csv " + options);
      assertThat(result.status()).as("%s%n%s", request, result.err()).isZero();
    }
  }

  @Test
  void theJavaExampleCompilesAndRuns() throws Exception {
    Path source = folder.resolve("Example.java");
    Files.writeString(source, blocks(Path.of("docs", "weka.md"), "java").get(0));
    String classPath =
        String.join(
            File.pathSeparator,
            Processes.builtPackage() + ".jar",
            Path.of(Processes.builtPackage(), "lib") + File.separator + "*",
            Processes.hostJars("weka"));
    Processes.Result result =
        Processes.java(Map.of("WEKA_HOME", folder.toString()), classPath, source.toString());
    assertThat(result.out()).as(result.err()).contains("Sizes [").doesNotContain("NaN");
  }

  /** The fragments become blocks of one program, which saves starting a compiler for each. */
  static List<String> apiExamples() {
    List<String> programs = new ArrayList<>();
    StringBuilder fragments = new StringBuilder();
    for (String example : blocks(Path.of("docs", "java.md"), "java")) {
      if (example.contains("class ")) {
        programs.add(example);
      } else {
        fragments.append("{\n").append(example).append("}\n");
      }
    }
    programs.add(
        "import cohort.api.*; import java.util.*; import java.util.concurrent.atomic.*;"
            + " class Example { public static void main(String[] args) throws Exception {\n"
            + fragments
            + "}}");
    return programs;
  }

  /** A program's comments say what it prints. */
  @ParameterizedTest(name = "program {index}")
  @MethodSource("apiExamples")
  void theApiExamplesRunWithOnlyCohortsJars(String program) throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), program);
    String classPath =
        String.join(
            File.pathSeparator,
            Path.of(Processes.builtPackage(), "cohortClustering.jar").toString(),
            Path.of(Processes.builtPackage(), "lib") + File.separator + "*");
    Processes.Result result = Processes.java(Map.of(), classPath, source.toString());
    List<String> promised =
        Pattern.compile("// Prints (.+)")
            .matcher(program)
            .results()
            .map(line -> line.group(1))
            .toList();
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out().lines()).isNotEmpty().containsExactlyElementsOf(promised);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (String link : matches(page, "]\\((?!https?:)([^)]+)\\)")) {
      String[] parts = link.split("#");
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(matches(target, "(?m)^#+ (.+)$"))
            .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
            .contains(parts[1]);
      }
    }
  }

  /** Runs a plain command on a table in this JVM, and any other line in a shell. */
  private Processes.Result quickly(String command) throws Exception {
    Matcher plain = PLAIN_COMMAND.matcher(command);
    return plain.matches()
        ? Typed.cohort(folder, FILE_NAME.matcher(plain.group(1)).replaceAll("@$0"))
        : inShell(command);
  }

  private Processes.Result inShell(String command) throws Exception {
    return Processes.run(
        Map.of(), List.of("bash", "-c", "cd \"$0\" && " + command, folder.toString()));
  }

  private static void writeTableWithTheNamedColumns(Path file) throws IOException {
    Random random = new Random(1);
    Stream<String> rows =
        IntStream.range(0, 400)
            .mapToObj(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%.2f,%.2f,%d,%s,%d,%s,d%d,f%d,b%d",
                        30 + random.nextDouble(),
                        -120 + random.nextDouble(),
                        random.nextInt(100, 900),
                        row == 0 ? "required" : row % 20 == 0 ? "site" : "client",
                        random.nextInt(5, 9),
                        random.nextBoolean() ? "female" : "male",
                        random.nextInt(4),
                        row / 2,
                        random.nextInt(3)));
    Files.write(
        file,
        Stream.concat(
                Stream.of("latitude,longitude,population,role,rent,sex,diagnosis,family,band"),
                rows)
            .toList());
  }

  private static List<String> blocks(Path page, String language) {
    return matches(page, "(?s)```" + language + "\\R(.*?)```");
  }

  private static List<String> matches(Path page, String pattern) {
    try {
      return Pattern.compile(pattern)
          .matcher(Files.readString(page))
          .results()
          .map(match -> match.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
