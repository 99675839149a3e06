package cohort.anonymity;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.cli.AnonymizeCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the command on a text, and gives what came out. */
record Releases(Path folder) {
  record Output(List<String> lines, String report) {
    /** The report without its line breaks. */
    String words() {
      return report.replaceAll("\\s+", " ");
    }
  }

  Output run(String table, String options) throws Exception {
    return run(table, options, "out.csv");
  }

  /** In the options, @ stands for the folder. */
  Output run(String table, String options, String target) throws Exception {
    Path input = Files.writeString(folder.resolve("in.txt"), table);
    String people =
        options.matches(".*-(person-attribute|identifiers) .*") ? " " : " -person-attribute none ";
    String words =
        input + people + options.replace("@", folder + "/") + " -o " + folder.resolve(target);
    String report = AnonymizeCommand.run(words.split(" +"));
    return new Output(Files.readAllLines(folder.resolve(target)), report);
  }

  /**
   * The one cell that a group with these cells shows. Two more such groups make none of them rare.
   */
  String cell(String name, String cells, String options) throws Exception {
    StringBuilder table = new StringBuilder(name + "\tx\n");
    for (String stratum : List.of("\t1\n", "\t2\n", "\t3\n")) {
      table.append(cells.replace(";", stratum)).append(stratum);
    }
    List<String> shown = column(table.toString(), "-strata-attribute x " + options);
    assertThat(shown).hasSize(1);
    return shown.get(0);
  }

  /** The different cells that the first column of a table with tabs shows. */
  List<String> column(String table, String options) throws Exception {
    return run(table, "-header yes -delimiter tab " + options, "out.tsv").lines().stream()
        .skip(1)
        .map(line -> line.split("\t", -1)[0])
        .distinct()
        .toList();
  }
}
