package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.core.model.Refusal;
import cohort.data.Fact;
import cohort.io.InputFacts;
import cohort.io.ReadOptions;
import cohort.io.SafeFile;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import cohort.report.Sections;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the commands on files have in common: the input, how to read it, and where to write.
 *
 * @param piped whether one of the outputs is standard output
 */
record FileRequest(
    TableFile file, Optional<Path> out, Optional<Path> json, Optional<Path> page, boolean piped) {
  /** Writes a page, and returns a warning if it lacks its charts. */
  @FunctionalInterface
  interface PageWriter {
    Optional<String> write(Path target) throws IOException;
  }

  /** Opens the input, once all options have been taken. */
  @FunctionalInterface
  interface Opener {
    TableFile open(Path path, ReadOptions reading) throws IOException;
  }

  /** Checks that no output would replace an input or another output, and opens the input. */
  static FileRequest of(String input, ParsedWords given, List<Path> otherInputs, Opener opener)
      throws IOException {
    ReadOptions reading = ReadOptions.parse(given::text);
    Optional<Path> out = given.path(CommandOptions.OUT);
    out.ifPresent(TableWriter::checkName);
    Optional<Path> json = given.path(CommandOptions.JSON);
    Optional<Path> page = given.path(CommandOptions.PAGE);
    List<Path> taken = new ArrayList<>(otherInputs);
    taken.add(Path.of(input));
    List<Path> targets =
        Stream.of(
                out,
                json,
                page,
                given.path(CommandOptions.SAVE),
                given.path(CommandOptions.OUTLINES))
            .flatMap(Optional::stream)
            .toList();
    long piped = targets.stream().filter(SafeFile::isStandard).count();
    if (piped > 1) {
      throw new Refusal(
          "Only one output can be -, which is standard output; give the others a file.");
    }
    for (Path target : targets) {
      SafeFile.check(target, taken);
      taken.add(target);
    }
    page.ifPresent(FileRequest::checkPageName);
    return new FileRequest(opener.open(Path.of(input), reading), out, json, page, piped > 0);
  }

  /** Under another ending no browser would show it, and it might replace a table by mistake. */
  private static void checkPageName(Path page) {
    if (!SafeFile.isStandard(page) && !page.toString().matches("(?is).*\\.html?")) {
      throw new Refusal(
          "%s writes a page for a browser; give it a name that ends in .html in place of '%s'. For"
              + " a PDF, print that page.",
          CommandOptions.PAGE, page);
    }
  }

  /** What is left to print of a report. Beside an output in a pipe, it goes to standard error. */
  String printable(String report) {
    if (!piped) {
      return report;
    }
    System.err.print(report);
    return "";
  }

  /** The options of a command that reads a table: its own, and those on reading. */
  static List<Option<?>> options(List<Option<?>> own, Option<?>... outputs) {
    return Stream.of(own, List.of(outputs), CommandOptions.READING).flatMap(List::stream).toList();
  }

  /** The report's section on the files. */
  Sections describe(List<Integer> ignored) {
    return section(InputFacts.of(file, ignored));
  }

  /** The same without a word on the columns. */
  Sections describeLayout() {
    return section(InputFacts.ofLayout(file));
  }

  private Sections section(List<Fact> facts) {
    Sections section = new Sections();
    section.heading("Input");
    section.facts(facts);
    out.ifPresent(path -> section.fact("Written to", name(path)));
    page.ifPresent(path -> section.fact("Page", name(path)));
    return section;
  }

  private static String name(Path output) {
    return SafeFile.isStandard(output) ? "standard output" : output.toString();
  }

  /** Writes the results as JSON, if that was asked for. */
  void writeJson(Record results) throws IOException {
    writeJson(results, Map.of());
  }

  /** The same with further fields, which only some runs have. */
  void writeJson(Record results, Map<String, Record> further) throws IOException {
    if (json.isPresent()) {
      String text = gson().toJson(json(results, further));
      SafeFile.writeText(json.get(), out -> out.append(text).append('\n'));
    }
  }

  static JsonObject json(Record results, Map<String, Record> further) {
    JsonObject fields = gson().toJsonTree(results).getAsJsonObject();
    further.forEach((name, value) -> fields.add(name, gson().toJsonTree(value)));
    return fields;
  }

  private static Gson gson() {
    return new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();
  }

  /** Writes the page, if that was asked for. Returns the report's line on any fault, or nothing. */
  String writePage(PageWriter writer) throws IOException {
    Sections lines = new Sections();
    if (page.isPresent()) {
      writer.write(page.get()).ifPresent(lines::warning);
    }
    return lines.toString();
  }
}
