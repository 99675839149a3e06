package cohort.settings;

import cohort.io.ReadOptions;
import java.util.List;
import java.util.Optional;

/** The options that the commands on files have, and no class. */
public final class CommandOptions {
  public static final Option<String> OUT =
      text(
          "o",
          "file",
          "Write the rows with a last column \"cluster\". The name's ending chooses the format, and"
              + " - is standard output.");

  public static final Option<String> RELEASE =
      text(
          OUT.name(),
          "file",
          "Write the anonymous table. The name's ending chooses the format, and - is standard"
              + " output.");

  public static final Option<String> JSON = text("json", "file", "Write the report as JSON.");

  public static final Option<String> PAGE =
      text(
          "report",
          "page.html",
          "Write the report as one page with charts, for a browser or a printer.");
  public static final Option<String> PLAN =
      text(
          "plan",
          "column",
          "The column with each row's cluster, as any text or number. A row with an empty cell"
              + " stays out.");
  public static final Option<Boolean> PRICES =
      flag(
          "prices",
          "Also report what each constraint costs. It takes one more run without each, and one"
              + " without all.");
  public static final Option<String> SAVE =
      text(
          "save",
          "file",
          "Write the centres and the scaling as a model, from which 'cohort assign' labels new"
              + " rows.");

  public static final Option<String> OUTLINES =
      text("outlines", "file", "Write one merged shape for each cluster, as GeoJSON.");

  public static final Option<String> IGNORE =
      text("ignore", "a,b", "Leave these columns out of the clustering. They are still copied.");

  public static final Option<Boolean> STREAM =
      flag("stream", "Read in passes, for a file larger than memory. Needs -N.");

  public static final Option<String> FUNCTION =
      text(
          "A",
          "function",
          "One of Weka's distance functions, with its own options, such as"
              + " \"weka.core.ManhattanDistance -D\".");

  public static final Option<Boolean> DEBUG =
      flag("output-debug-info", "Print each stage on standard error.");

  public static final Option<Boolean> UNCHECKED =
      flag(
          "do-not-check-capabilities",
          "Accepted as in Weka. It changes nothing, since only usable columns are read.");

  /** How to read a file. {@link ReadOptions} checks their values. */
  public static final List<Option<?>> READING =
      ReadOptions.USAGE.stream()
          .<Option<?>>map(usage -> text(usage.name().substring(1), usage.value(), usage.help()))
          .toList();

  private CommandOptions() {}

  private static Option<String> text(String name, String placeholder, String help) {
    return new Option<>(name, placeholder, "", help, new Option.Parser<>("a text", Optional::of));
  }

  private static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, "", "false", help, Parsers.FLAG);
  }
}
