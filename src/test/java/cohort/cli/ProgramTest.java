package cohort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.settings.Need;
import cohort.settings.Option;
import cohort.settings.Scheme;
import cohort.testing.Processes;
import cohort.testing.Typed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The command's words, help and exit statuses. */
class ProgramTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws Exception {
    Files.writeString(folder.resolve("t.csv"), "x,y\n1,2\n2,3\n8,9\n9,7\n");
    Files.writeString(folder.resolve("word.csv"), "x,y\n1,2\n2,many\n8,9\n9,7\n");
    Files.writeString(folder.resolve("ragged.csv"), "x,y\n1,2\n2,3\n8,9,4\n9,7\n");
    Files.writeString(folder.resolve("pole.csv"), "lat,lon\n1,2\n120,3\n8,9\n");
    Files.writeString(folder.resolve("pairs.csv"), "a,b,link\n1,2,perhaps\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1|cluster @t.csv -N 2 -min-size 3|Impossible",
        "1|cluster @t.csv LUKMedian -N 2 -max-size 1|raise -max-size",
        "1|anonymize @t.csv -person-attribute none -min-size 5 -o @out.csv|fewer than the minimum",
        "2|clutser @t.csv|did you mean cluster?",
        "2|anonymise @t.csv|did you mean anonymize?",
        "2|frobnicate|'cohort --help' lists them",
        "2|explorer|needs a checkout",
        "2|cluster|a file and then a class",
        "2|cluster LUKMedian @t.csv|a file and then a class",
        "2|cluster @t.csv BoundedKmean|did you mean BoundedKMeans?",
        "2|cluster @t.csv -minsize 2|did you mean -min-size?",
        "2|cluster @t.csv --min-size=2|did you mean -min-size?",
        "2|cluster @t.csv -radius 2|did you mean -max-radius?",
        "2|cluster @t.csv -oops|no option -oops; -h lists",
        "2|cluster @t.csv LUKMedian -together x|use ConstrainedClusterer",
        "2|cluster @t.csv -N|-N needs a value",
        "2|cluster @t.csv -o -N 2|-o needs a value",
        "2|cluster @t.csv -N 2 -N 3|given twice",
        "2|cluster @t.csv -N two|-N cannot be 'two'",
        "2|cluster @t.csv -columns x, y|no space after the commas",
        "2|cluster @t.csv -ignore z|does not have",
        "2|cluster @t.csv -save @t.csv|would overwrite",
        "2|cluster @t.csv -save @m.json -json @m.json|would overwrite",
        "2|cluster @t.csv -together \" \"|-together needs a value",
        "2|anonymize @t.csv -identifiers \" \" -o @out.csv|-identifiers needs a value",
        "2|anonymize @t.csv -aggregate range -round -o @out.csv|-round works only",
        "2|inspect @t.csv -missing ,|-missing cannot be",
        "2|cluster @t.csv -sheet 1|only for a workbook",
        "2|cluster @t.csv -N 2 -ignore y -load y:1:|which -ignore leaves out",
        "2|cluster @t.csv -N 2 -ignore y -weight-attribute y -stream|which -ignore leaves out",
        "2|cluster @t.csv -columns gr\uFFFD\uFFFDe|set LC_ALL",
        "2|inspect @t.csv @word.csv|one table at a time",
        "2|assign @t.csv|a model and then a file",
        "2|audit @t.csv -o @out.csv|writes no table",
        "4|cluster @nowhere.csv|Cannot read",
        "4|cluster @word.csv|Line 3 has 'many'",
        "4|cluster @t.csv -links @pairs.csv|Line 2 has 'perhaps'",
        "4|cluster @pole.csv -objective median -distance great-circle|latitude 120",
        "4|inspect @ragged.csv|Line 4",
        "4|audit @ragged.csv|Line 4",
        "4|anonymize @ragged.csv -o @out.csv|Line 4"
      })
  void aFailureHasOneLineAndTheStatusOfItsKind(int status, String command, String message)
      throws Exception {
    Processes.Result result = Typed.cohort(folder, command);
    assertThat(result.err()).startsWith("cohort: ").contains(message).hasLineCount(1);
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aModelsNumbersCannotBecomeCategories() throws Exception {
    Typed.cohort(folder, "cluster @t.csv -N 2 -columns x -save @m.json");
    assertThat(Typed.cohort(folder, "assign @m.json @t.csv -nominal y").status()).isZero();
    assertThat(Typed.cohort(folder, "assign @m.json @t.csv -nominal x").err())
        .contains("measures as numbers");
  }

  /** Only one split keeps the loads 2, 3, 9 and 7 within 11: 2 with 9, and 3 with 7. */
  @Test
  void aStreamKeepsSizesThatCountALoad() throws Exception {
    Processes.Result result =
        Typed.cohort(folder, "cluster @t.csv -N 2 -load-attribute y -max-size 11 -stream -o -");
    List<String> labels = result.out().lines().skip(1).map(line -> line.split(",", -1)[2]).toList();
    assertThat(labels.get(0)).isEqualTo(labels.get(2)).isNotEqualTo(labels.get(1));
    assertThat(labels.get(1)).isEqualTo(labels.get(3));
  }

  @Test
  void aFailedAuditHasItsReportAndAStatusOfItsOwn() throws Exception {
    Processes.Result result = Typed.cohort(folder, "audit @t.csv -min-size 2");
    assertThat(result.out()).contains("Failed");
    assertThat(result.status()).isEqualTo(3);
  }

  @Test
  void optionsMayStandAnywhereAndTakeAnEqualsSign() throws Exception {
    Processes.Result usual = Typed.cohort(folder, "cluster @t.csv LUKMedian -N 2 -equal-sizes");
    assertThat(usual.status()).isZero();
    assertThat(Typed.cohort(folder, "cluster -equal-sizes @t.csv -N=2 LUKMedian")).isEqualTo(usual);
  }

  @Test
  void aValueIsTakenAsItIsTyped() throws Exception {
    Path table =
        Files.writeString(folder.resolve("odd.csv"), "@x,${user.home},-y,z\n1,2,3,4\n5,6,7,9\n");
    for (String name : List.of("@x", "${user.home}", "-y")) {
      assertThat(Typed.cohort("cluster", table.toString(), "-ignore", name).out())
          .contains(name + " (named by -ignore)");
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void helpListsEachOptionOfAClassUnderItsNeed(Scheme scheme) {
    String help = Typed.cohort("cluster", scheme.className(), "--help").out();
    for (Option<?> option : scheme.options()) {
      assertThat(Need.of(option)).as("the need of %s", option).isNotEqualTo(Need.OTHER);
      assertThat(help).containsSubsequence(Need.of(option).heading(), "\n  " + option + " ");
    }
    assertThat(Typed.cohort("help", "cluster", scheme.className()).out()).isEqualTo(help);
  }

  @Test
  void withoutWordsTheHelpGoesToStandardError() {
    String help = Typed.cohort("--help").out();
    assertThat(help).contains("inspect", "Exit statuses").doesNotContain("bench");
    assertThat(Typed.cohort()).isEqualTo(new Processes.Result(2, "", help));
  }

  @Test
  void everyExampleInTheHelpRuns() throws Exception {
    String people =
        IntStream.range(0, 200)
            .mapToObj(
                row ->
                    "%d,%d,%d,%s,f%d,d%d,%d,%d,%d\n"
                        .formatted(
                            row,
                            20 + row * 7 % 50,
                            3000 + row % 9,
                            row % 2 == 0 ? "f" : "m",
                            row % 40,
                            row % 5,
                            row % 13,
                            row % 17,
                            100 + row))
            .collect(Collectors.joining());
    for (String name : List.of("people.csv", "towns.csv", "newcomers.csv")) {
      Files.writeString(
          folder.resolve(name),
          "id,age,postcode,sex,family,diagnosis,lat,lon,population\n" + people);
    }
    List<String> examples =
        Stream.of("inspect", "cluster", "assign", "anonymize", "audit")
            .flatMap(command -> Typed.cohort(command, "-h").out().lines())
            .filter(line -> line.startsWith("  cohort "))
            .toList();
    assertThat(examples).hasSizeGreaterThan(9);
    for (String example : examples) {
      String command =
          example.substring("  cohort ".length()).replaceAll("\\w+\\.(csv|json|html)", "@$0")
              + (example.contains(" cluster ") ? " -search none -certify off" : "");
      assertThat(Typed.cohort(folder, command).err()).as(example).isEmpty();
    }
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      value = {
        "cohort ins|inspect",
        "cohort cluster t.csv -equal|-equal-sizes",
        "cohort cluster t.csv -objective r|radius",
        "cohort audit t.csv -clo|-closeness"
      })
  void bashCompletes(String typed, String expected) throws Exception {
    Path script = Files.writeString(folder.resolve("completion"), Typed.cohort("completion").out());
    String press =
        "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_cohort; echo \"${COMPREPLY[@]}\"";
    assertThat(
            Processes.run(Map.of(), List.of("bash", "-c", press, script.toString(), typed))
                .out()
                .strip())
        .isEqualTo(expected);
  }
}
