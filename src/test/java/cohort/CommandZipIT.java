package cohort;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Processes;
import cohort.testing.Typed;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command's zip, unpacked far from the checkout and started through links. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class CommandZipIT {
  private static final String VERSION = System.getProperty("cohort.version");

  @TempDir static Path machine;
  private static Path home;
  private static Path link;

  /** Where the user stands. */
  private Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Path programs = machine.resolve("My Programs");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of("target", "cohort-" + VERSION + ".zip"),
                Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(""))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = programs.resolve(entry.toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    home = programs.resolve("cohort-" + VERSION);
    Files.createSymbolicLink(machine.resolve("linked bin"), home.resolve("bin"));
    link = Files.createSymbolicLink(machine.resolve("cohort"), Path.of("linked bin", "cohort"));
  }

  @BeforeEach
  void copyTheExample() throws IOException {
    folder = Files.createTempDirectory(machine, "my tables");
    Files.copy(home.resolve("datasets/iris.arff"), folder.resolve("my iris.arff"));
  }

  private List<String> typed(String command) {
    return List.of(
        "sh", "-c", "cd \"$0\" && exec \"$1\" " + command, folder.toString(), link.toString());
  }

  private String succeed(String command) throws Exception {
    Processes.Result result = Processes.run(Map.of(), typed(command));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  @Test
  void aTableIsInspectedAndClusteredAndItsModelLabelsRows() throws Exception {
    assertThat(succeed("inspect 'my iris.arff'")).contains("150 rows of 5 columns");
    succeed(
        "cluster 'my iris.arff' -N 3 -equal-sizes -o 'my teams.csv' -save 'my model.json' -report"
            + " 'my page.html'");
    assertThat(folder.resolve("my page.html")).content().contains("<svg");
    assertThat(Files.readAllLines(folder.resolve("my teams.csv")))
        .filteredOn(line -> line.endsWith(",2"))
        .hasSize(50);
    assertThat(succeed("assign 'my model.json' 'my iris.arff' -o again.csv"))
        .contains("the constraints do not cover new rows");
    assertThat(folder.resolve("again.csv")).hasSameTextualContentAs(folder.resolve("my teams.csv"));
  }

  @Test
  void namesKeepTheirLettersInAnAsciiLocale() throws Exception {
    Processes.Result result = Processes.withForeignNames(link, folder);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).contains("größe");
  }

  @Test
  void aTablePassesItsAuditOnlyOnceItIsAnonymous() throws Exception {
    String terms = " -columns 1,2,3,4 -min-size 5";
    assertThat(Processes.run(Map.of(), typed("audit 'my iris.arff'" + terms)).status())
        .isEqualTo(3);
    succeed("anonymize 'my iris.arff' -o 'my release.csv' -person-attribute none" + terms);
    assertThat(succeed("audit 'my release.csv'" + terms)).contains("Passed");
  }

  @Test
  void wekaRunsAndLeavesNothingBehind(@TempDir Path user) throws Exception {
    Processes.Result result =
        Processes.run(
            Map.of(
                "JAVA_OPTS",
                "-Duser.home=" + user + " -Djava.io.tmpdir=" + user,
                "WEKA_HOME",
                user.toString()),
            typed("weka BoundedKMeans -t 'my iris.arff' -N 3 -equal-sizes"));
    assertThat(result.out()).contains("50 ( 33%)");
    assertThat(result.err()).isEmpty();
    assertThat(user).isEmptyDirectory();
  }

  @Test
  void theVersionIsTheZips() throws Exception {
    assertThat(succeed("--version")).isEqualToIgnoringNewLines("cohort " + VERSION);
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Processes.Result result =
        Processes.run(Map.of("JAVA_HOME", folder.toString()), typed("--version"));
    assertThat(result.err()).contains("is not Java 17 or later").hasLineCount(1);
    assertThat(result.status()).isOne();
  }

  /** Without carriage returns, Windows can miss the labels of a script. */
  @Test
  void theWindowsScriptHasWindowsLineEnds() {
    assertThat(home.resolve("bin/cohort.bat"))
        .content()
        .contains("weka.commands.Main %*\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  /**
   * Java ends in the same way on Ctrl-C as on the signal sent here. Ctrl-C's own is ignored by a
   * build that runs in the background.
   */
  @Test
  void anInterruptedRunKeepsTheOldFileAndLeavesNoOther() throws Exception {
    Files.write(folder.resolve("few.csv"), rows(400));
    Files.write(folder.resolve("many.csv"), rows(300_000));
    Typed.cohort(folder, "cluster @few.csv -N 200 -search none -certify off -save @model.json");
    Path outputs = Files.createDirectory(folder.resolve("outputs"));
    Path old = Files.writeString(outputs.resolve("old.csv.gz"), "kept");
    Process process = start("assign model.json many.csv -o outputs/old.csv.gz", Map.of());
    try {
      await(process, () -> outputs.toFile().list().length > 1);
      process.destroy();
      assertThat(process.waitFor()).isNotZero();
    } finally {
      process.destroyForcibly();
    }
    assertThat(outputs.toFile().list()).containsExactly("old.csv.gz");
    assertThat(old).hasContent("kept");
  }

  /** The runs wait for a model that never comes, so they last as long as the test needs. */
  @Test
  void progressShowsOnlyOnATerminal() throws Exception {
    String waiting = "assign - 'my iris.arff' >/dev/null 2>";
    Process silent = start(waiting + "file.txt", Map.of());
    Process watched =
        start(waiting + "terminal.txt", Map.of("JAVA_OPTS", "-Dcohort.terminal=true"));
    Path terminal = folder.resolve("terminal.txt");
    try {
      await(
          watched,
          () -> Files.exists(terminal) && Files.readString(terminal).split("reading").length > 5);
    } finally {
      silent.getOutputStream().close();
      watched.getOutputStream().close();
    }
    assertThat(List.of(silent.waitFor(), watched.waitFor())).containsOnly(4);
    assertThat(terminal).content().containsPattern("s\\)\r +\rcohort: ");
    assertThat(folder.resolve("file.txt")).content().startsWith("cohort: ");
  }

  private static List<String> rows(int count) {
    return Stream.concat(
            Stream.of("x,y"),
            IntStream.range(0, count).mapToObj(row -> row * 37 % 1009 + "," + row * 91 % 997))
        .toList();
  }

  private Process start(String command, Map<String, String> environment) throws IOException {
    return Processes.builder(environment, typed(command)).start();
  }

  private static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("the command is still running").isTrue();
      Thread.sleep(5);
    }
  }
}
