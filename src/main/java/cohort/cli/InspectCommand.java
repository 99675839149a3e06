package cohort.cli;

import cohort.cli.suggest.FirstRows;
import cohort.cli.suggest.SuggestedCommands;
import cohort.cli.suggest.SuggestedCommands.Suggestion;
import cohort.cli.syntax.ParsedWords;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Numbers;
import cohort.data.Fact;
import cohort.io.InputFacts;
import cohort.io.TableFile;
import cohort.report.Sections;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** {@code cohort inspect}: how a file is read, what its columns hold, and how to go on. */
public final class InspectCommand {
  static final Syntax SYNTAX =
      new Syntax(
          "inspect",
          "FILE [options]",
          "Show how a file is read, and what its columns hold.",
          List.of(
              "Shows how the file is read, each column's type, range and missing values, any"
                  + " warnings, and commands that fit the table."),
          FileRequest.options(List.of(), CommandOptions.JSON),
          List.of(
              "cohort inspect people.csv",
              "cohort inspect people.csv -header yes -nominal postcode -json columns.json"));

  private InspectCommand() {}

  /** The JSON report. */
  private record InspectJson(
      long rows,
      List<ColumnSketch> columns,
      List<String> warnings,
      List<String> commands,
      List<String> purposes,
      String report) {}

  /** Returns the report. */
  public static String run(String[] words) throws IOException {
    if (Arguments.wantsHelp(words)) {
      return SYNTAX.help();
    }
    ParsedWords given = SYNTAX.parse(words, "the file to inspect", 1);
    try (ProgressLine progress = new ProgressLine()) {
      FileRequest request =
          FileRequest.of(given.operands().get(0), given, List.of(), TableFile::open);
      TableFile file = request.file();
      FirstRows rows = new FirstRows();
      Map<Integer, String> faults = file.surveyLeniently(rows);
      progress.accept("summing up");
      List<ColumnSketch> columns = sketch(file, faults.keySet());
      SuggestedCommands suggested = new SuggestedCommands(given, file, rows, faults.keySet());
      List<String> warnings = warnings(file, columns, faults, suggested.references());
      warnings.addAll(suggested.warnings());
      List<Suggestion> commands = suggested.all();
      String report = report(file, columns, warnings, commands);
      request.writeJson(
          new InspectJson(
              file.rows(),
              columns,
              warnings,
              commands.stream().map(Suggestion::line).toList(),
              commands.stream().map(Suggestion::purpose).toList(),
              report));
      return request.printable(report);
    }
  }

  /** Only dates need a second pass, as their form is not known before the first has ended. */
  private static List<ColumnSketch> sketch(TableFile file, Set<Integer> faulty) throws IOException {
    int count = file.names().size();
    List<DateRange> dates =
        IntStream.range(0, count).mapToObj(file::declaration).map(DateRange::new).toList();
    List<Integer> dated =
        IntStream.range(0, count).filter(column -> dates.get(column).hasForm()).boxed().toList();
    if (!dated.isEmpty()) {
      file.pass(line -> dated.forEach(column -> dates.get(column).see(line.cell(column))));
    }
    return IntStream.range(0, count)
        .mapToObj(
            column ->
                ColumnSketch.of(
                    file.columns().get(column), dates.get(column), faulty.contains(column)))
        .toList();
  }

  private static List<String> warnings(
      TableFile file,
      List<ColumnSketch> columns,
      Map<Integer, String> faults,
      List<String> references) {
    List<String> warnings = new ArrayList<>(faults.values());
    InputFacts.of(file, List.of()).stream()
        .filter(Fact::isWarning)
        .forEach(fact -> warnings.add(fact.text()));
    List<ColumnSketch> measured = columns.stream().filter(ColumnSketch::isMeasured).toList();
    List<String> constant =
        measured.stream().filter(ColumnSketch::isConstant).map(ColumnSketch::name).toList();
    if (!constant.isEmpty() && file.rows() > 1) {
      warnings.add("only one value, which sets no rows apart: " + Numbers.list(constant));
    }
    List<String> sparse =
        measured.stream()
            .filter(column -> column.isSparse(file.rows()) && !references.contains(column.name()))
            .map(ColumnSketch::name)
            .toList();
    if (!sparse.isEmpty()) {
      warnings.add(
          "missing in most rows, so that distances would mostly use a stand-in value: "
              + Numbers.list(sparse));
    }
    return warnings;
  }

  private static String whyNoCommand(TableFile file) {
    return file.isSquare()
        ? "This seems to be a matrix of distances; give it as -distances beside a table of its"
            + " rows."
        : "No column can count in distances as it is; -nominal makes categories of any.";
  }

  private static String report(
      TableFile file,
      List<ColumnSketch> columns,
      List<String> warnings,
      List<Suggestion> commands) {
    Sections sections = new Sections();
    sections.title("Input");
    sections.facts(InputFacts.ofLayout(file).stream().filter(fact -> !fact.isWarning()).toList());
    sections.heading("Columns; numbers and categories count in distances");
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Column", "Type", "Missing", "Range or categories"));
    int digits = String.valueOf(columns.size()).length();
    for (ColumnSketch column : columns) {
      String number = String.valueOf(table.size());
      table.add(
          List.of(
              " ".repeat(digits - number.length()) + number + " " + column.name(),
              column.type(),
              String.valueOf(column.missing()),
              column.range()));
    }
    sections.tableOfWords(table);
    sections.heading(
        warnings.isEmpty() ? "No warnings" : Numbers.count(warnings.size(), "warning"));
    warnings.forEach(sections::warning);
    sections.heading(
        commands.isEmpty()
            ? whyNoCommand(file)
            : "To start from; change the numbers, and see 'cohort cluster -h' for other rules");
    for (Suggestion command : commands) {
      // As a comment, it can be pasted with its command.
      sections.verbatim("# " + command.purpose());
      sections.verbatim(command.line());
    }
    return sections.toString().replaceAll(" +\n", "\n");
  }
}
