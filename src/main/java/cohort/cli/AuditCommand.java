package cohort.cli;

import cohort.anonymity.audit.Audit;
import cohort.anonymity.audit.AuditReport;
import cohort.anonymity.audit.Requirements;
import cohort.anonymity.audit.SensitiveValues;
import cohort.cli.syntax.ParsedWords;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Vocabulary;
import cohort.data.Fact;
import cohort.io.TableFile;
import cohort.report.Sections;
import cohort.report.html.AuditPage;
import cohort.report.html.Html;
import cohort.settings.Arguments;
import cohort.settings.AuditOptions;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import cohort.settings.OptionValues;
import cohort.settings.ShellLine;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code cohort audit}: from a table as it was saved, by whatever tool, to its risks. */
public final class AuditCommand {
  static final Syntax SYNTAX =
      new Syntax(
          "audit",
          "FILE [options]",
          "Measure how well a table hides its people.",
          List.of(
              "A class is the rows that agree in the columns. The exit status is 3 if the table"
                  + " fails a requirement."),
          FileRequest.options(AuditOptions.ALL.options(), CommandOptions.JSON, CommandOptions.PAGE),
          List.of(
              "cohort audit people.csv -columns age,postcode",
              "cohort audit release.csv -min-size 5 -group-attribute diagnosis -distinct 3"));

  private final FileRequest request;
  private final TableFile file;
  private final OptionValues options;
  private final AuditedColumns columns;

  /** {@code page} takes the command that repeats the audit. */
  record Findings(AuditJson json, Function<String, Html> page) {}

  private AuditCommand(FileRequest request, OptionValues options) {
    this.request = request;
    file = request.file();
    this.options = options;
    columns = AuditedColumns.of(file, options);
  }

  /** Audits the file that the first word names, and writes the reports that are asked for. */
  public static Verdict run(String[] words) throws IOException {
    if (Arguments.wantsHelp(words)) {
      return new Verdict(SYNTAX.help(), true);
    }
    if (Arrays.asList(words).contains("-o")) {
      throw new Refusal("An audit writes no table; leave out -o, or use -json for the report.");
    }
    Arguments.refuseSoft(words);
    ParsedWords given = SYNTAX.parse(words, "the file to audit", 1);
    try (ProgressLine progress = new ProgressLine()) {
      AuditCommand command = of(given, progress);
      FileRequest request = command.request;
      Findings found =
          command.audit(Vocabulary.COMMAND, "line", files -> files.describe(List.of()));
      request.writeJson(found.json);
      String warning =
          request.writePage(target -> found.page.apply(ShellLine.of("audit", words)).write(target));
      return new Verdict(request.printable(found.json.report() + warning), found.json.passed());
    }
  }

  /** Checks the options, and opens the table. */
  static AuditCommand of(ParsedWords given, Consumer<String> progress) throws IOException {
    OptionValues options = new OptionValues(AuditOptions.ALL, given.texts());
    refuseWithoutSensitive(options);
    FileRequest request =
        FileRequest.of(
            given.operands().get(0),
            given,
            List.of(),
            (path, reading) ->
                TableFile.openPersonal(path, reading, AuditedColumns.typedNames(options)));
    progress.accept("auditing");
    return new AuditCommand(request, options);
  }

  private static void refuseWithoutSensitive(OptionValues options) {
    for (Option<?> option :
        List.of(AuditOptions.DISTINCT, AuditOptions.DIVERSITY, AuditOptions.CLOSENESS)) {
      if (options.has(option) && !options.has(AuditOptions.SENSITIVE)) {
        throw new Refusal("%s needs a sensitive column; name one with -group-attribute.", option);
      }
    }
  }

  private List<String> names(List<Integer> chosen) {
    return chosen.stream().map(file.names()::get).toList();
  }

  /**
   * Reads the table.
   *
   * @param unit what the door calls the place of a row
   * @param describe gives the report's section on the input, once that has been read
   */
  Findings audit(Vocabulary door, String unit, Function<FileRequest, Sections> describe)
      throws IOException {
    List<Integer> nominal = file.nominal();
    file.onlyUses(columns.sensitive());
    AuditedCells cells = new AuditedCells(file, columns.all());
    AuditReport report = measure(cells, nominal, door);
    Sections input = describe.apply(request);
    List<Fact> notes = notes(cells, door);
    return new Findings(
        json(report, cells, report.text(notes, unit, cells::line) + input),
        command ->
            AuditPage.of(
                file.shortName(),
                report,
                report.details(notes, unit, cells::line),
                command,
                input,
                door));
  }

  private AuditReport measure(AuditedCells cells, List<Integer> nominal, Vocabulary door)
      throws IOException {
    List<SensitiveValues> values = new ArrayList<>();
    for (int column : columns.sensitive()) {
      SensitiveValues read =
          SensitiveValues.of(file.names().get(column), cells.column(column), file.numbers());
      values.add(nominal.contains(column) ? read.unordered() : read);
    }
    Audit audit =
        Audit.of(
            names(columns.known()),
            Audit.classesUnlessStarred(columns.known().stream().map(cells::column).toList()),
            columns.person().stream().map(column -> persons(cells, column)).toList(),
            values);
    return new AuditReport(audit, requirements(audit.rows()), file.hiddenContent(), door);
  }

  private AuditJson json(AuditReport report, AuditedCells cells, String text) {
    Audit audit = report.audit();
    return new AuditJson(
        report.failures().isEmpty(),
        report.failures(),
        AuditJson.Required.of(report.required()),
        audit.columns(),
        columns.person().map(file.names()::get).orElse(null),
        audit.rows(),
        audit.suppressedRows(),
        audit.classes(),
        audit.smallestClass(),
        audit.uniqueRows(),
        audit.highestRisk(),
        audit.meanRisk(),
        audit.sensitive().stream().map(AuditJson.Sensitive::of).toList(),
        report.bands(),
        Arrays.stream(report.firstRowsAtRisk()).mapToObj(cells::line).toList(),
        text);
  }

  private int[] persons(AuditedCells cells, int column) {
    int[] persons = Audit.personsOf(cells.column(column));
    if (Arrays.stream(persons).allMatch(each -> each == SensitiveValues.BLANK)) {
      throw new Refusal(
          "Column '%s' is blank in every row, as it is in a release, so people cannot be counted;"
              + " leave out -person-attribute to count rows.",
          file.names().get(column));
    }
    return persons;
  }

  private Requirements requirements(int rows) {
    return new Requirements(
        options.find(AuditOptions.MIN_SIZE).map(m -> m.rows(rows, RoundingMode.CEILING)).orElse(0),
        options.find(AuditOptions.DISTINCT).orElse(0),
        options.find(AuditOptions.DIVERSITY).orElse(0),
        options.find(AuditOptions.CLOSENESS));
  }

  /** What the figures cover, since they say nothing about the other columns. */
  private List<Fact> notes(AuditedCells cells, Vocabulary door) {
    List<Fact> notes = new ArrayList<>();
    if (!options.has(AuditOptions.COLUMNS)) {
      notes.add(
          new Fact(
              "Columns",
              Message.of(
                      "all that no other option names; -columns chooses those that an outsider"
                          + " could know")
                  .in(door)));
    }
    if (columns.person().isPresent()) {
      notes.add(
          new Fact(
              "People",
              "told apart by "
                  + file.names().get(columns.person().get())
                  + ", which must not be published"));
    }
    List<String> others = names(columns.others(file).stream().filter(cells::isFilled).toList());
    if (!others.isEmpty()) {
      notes.add(new Fact("Not audited", Numbers.list(others) + "; they may identify someone too"));
    }

    return notes;
  }
}
