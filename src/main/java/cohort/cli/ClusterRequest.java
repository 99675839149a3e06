package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.constraint.GivenPlan;
import cohort.core.model.Message;
import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import cohort.data.PlacedCentres;
import cohort.io.LabelColumns;
import cohort.io.TableFile;
import cohort.pipeline.AlikeGroups;
import cohort.pipeline.Problem;
import cohort.report.Sections;
import cohort.saved.CentreModel;
import cohort.saved.ModelFile;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.HostDistance;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.stream.Streamable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The checked words of {@code cohort cluster}.
 *
 * @param range the numbers of clusters to compare, of which the settings have the first
 * @param ignored the file's columns that are only copied
 */
record ClusterRequest(
    FileRequest files,
    Settings settings,
    Optional<ClusterRange> range,
    HostDistance distance,
    List<Integer> ignored,
    ParsedWords given) {
  /** {@code functions} reads the value of -A, and is not called without one. */
  static ClusterRequest parse(
      ClusterSyntax syntax, String[] words, Function<String, HostDistance> functions)
      throws IOException {
    ParsedWords given = syntax.anyClass().parse(words);
    return of(syntax.scheme(given), given, ClusterRange.of(given), functions);
  }

  static ClusterRequest of(
      Scheme scheme,
      ParsedWords given,
      Optional<ClusterRange> range,
      Function<String, HostDistance> functions)
      throws IOException {
    Map<String, String> typed = new LinkedHashMap<>(given.texts());
    range.ifPresent(numbers -> typed.put(Options.CLUSTERS.name(), String.valueOf(numbers.first())));
    Map<String, String> texts = Arguments.completed(scheme, typed);
    Settings asked = new Settings(scheme, texts);
    if (given.has(CommandOptions.STREAM)) {
      checkStreaming(given, asked);
    }
    FileRequest files =
        FileRequest.of(given.operands().get(0), given, asked.files(), TableFile::open);
    List<Integer> ignored =
        files.file().find(CommandOptions.IGNORE.toString(), given.text(CommandOptions.IGNORE));
    Settings settings = new FileColumns(files.file(), ignored).resolve(scheme, texts);
    if (!settings.has(GeneralOptions.DISTANCES)) {
      files
          .file()
          .mustMeasure(files.file().find("-columns", settings.text(GeneralOptions.COLUMNS)));
    }
    String function = given.text(CommandOptions.FUNCTION);
    if (files.file().isMap() && given.has(CommandOptions.STREAM)) {
      throw new Refusal("A map is read whole, so -stream saves nothing; leave it out.");
    }
    if (files.file().isMap() && function.isEmpty()) {
      if (scheme == Scheme.CONSTRAINED_CLUSTERER) {
        settings = settings.onMap(files.file().location());
      } else {
        // The classes of the papers choose their distance only by -A.
        function = "weka.core.GreatCircleDistance";
      }
    }
    settings.checkCombination();
    if (given.has(CommandOptions.SAVE) && !settings.objective().hasCentres()) {
      throw AlikeGroups.refusal(
          CommandOptions.SAVE, "they have no centres by which to label a new row");
    }
    if (settings.has(GeneralOptions.DISTANCES) && given.has(CommandOptions.SAVE)) {
      throw new Refusal(
          "-save cannot be used with -distances, because a new row has no distances to the centres;"
              + " leave it out.");
    }
    if (!function.isEmpty()) {
      settings.refuseSideTables(
          Message.of("with -A; choose the distance with -distance and -scale"));
    }
    HostDistance distance = function.isEmpty() ? HostDistance.USUAL : functions.apply(function);
    if (given.has(CommandOptions.SAVE)) {
      // A distance that cannot be saved is refused now, and not after the search.
      distance.minkowskiOrder();
    }
    return new ClusterRequest(files, settings, range, distance, ignored, given);
  }

  private static void checkStreaming(ParsedWords given, Settings settings) {
    if (given.has(CommandOptions.PRICES)) {
      throw new Refusal(
          "-prices cannot be streamed, because it solves the request again for each constraint;"
              + " leave out -stream, or ask for the prices on a sample of the rows.");
    }
    Streamable.check(settings);
    if (given.has(CommandOptions.OUTLINES)) {
      throw Streamable.needsAllRows(CommandOptions.OUTLINES);
    }
  }

  boolean stream() {
    return given.has(CommandOptions.STREAM);
  }

  /** Whether -stream could be added to the request as it is. */
  boolean couldStream() {
    try {
      checkStreaming(given, settings);
      distance.streamedMetric(settings);
      return range.isEmpty() && !file().isMap() && settings.get(Options.CLUSTERS) > 0;
    } catch (Refusal needsAllRows) {
      return false;
    }
  }

  TableFile file() {
    return files.file();
  }

  /** The file's columns that are not ignored. */
  List<Integer> kept() {
    return IntStream.range(0, file().names().size())
        .filter(column -> !ignored.contains(column))
        .boxed()
        .toList();
  }

  List<String> keptNames() {
    return kept().stream().map(file().names()::get).toList();
  }

  /** The problem of the settings, with any plan to score. */
  Problem problem() {
    if (!given.has(CommandOptions.PLAN)) {
      return settings.problem(keptNames());
    }
    String option = CommandOptions.PLAN.toString();
    List<String> names = file().names();
    String column = names.get(ColumnNames.one(names, option, given.text(CommandOptions.PLAN)));
    GivenPlan plan = GivenPlan.of(column, LabelColumns.addedAmong(keptNames()), option);
    List<String> free = new ArrayList<>(keptNames());
    plan.roles().forEach(role -> free.remove(role.column()));
    return settings.problem(free).scoring(plan, given.has(Options.CLUSTERS));
  }

  /** Refuses a role for an ignored column, and tells the file which columns are used. */
  void checkRoles(Problem problem) {
    FileColumns columns = new FileColumns(file(), ignored);
    problem.roles().forEach(role -> columns.checkKept(role.option(), role.column()));
    columns.limitTo(settings, problem.roles().stream().map(role -> role.column()).toList());
  }

  boolean logsStages() {
    return given.has(CommandOptions.DEBUG);
  }

  /** All options of the class with their defaults, as its Weka clusterer lists them. */
  List<String> options() {
    Function<Option<?>, String> text =
        option ->
            range.isPresent() && option.name().equals(Options.CLUSTERS.name())
                ? given.text(option)
                : settings.text(option);
    List<String> words = new ArrayList<>(Arguments.words(settings.scheme(), text));
    words.addAll(List.of("-A", distance.text()));
    Stream.of(CommandOptions.DEBUG, CommandOptions.UNCHECKED)
        .filter(given::has)
        .forEach(flag -> words.add(flag.toString()));
    return words;
  }

  /** Writes the model, if -save asks for one. */
  void save(Supplier<PlacedCentres> centres, Map<Integer, String> names) throws IOException {
    Optional<Path> target = given.path(CommandOptions.SAVE);
    if (target.isPresent()) {
      ModelFile.write(target.get(), model(centres.get(), names));
    }
  }

  CentreModel model(PlacedCentres centres, Map<Integer, String> names) {
    CentreModel.Origin origin =
        new CentreModel.Origin(Program.version(), settings.scheme().className(), options());
    return CentreModel.of(origin, centres, distance.minkowskiOrder(), names);
  }

  /** The report's section on the files. */
  Sections describeFiles() {
    Sections sections = files.describe(ignored);
    given
        .path(CommandOptions.OUTLINES)
        .ifPresent(path -> sections.fact("Outlines", path.toString()));
    given
        .path(CommandOptions.SAVE)
        .ifPresent(path -> sections.fact("Model", path + "; " + AssignCommand.CAVEAT));
    return sections;
  }
}
