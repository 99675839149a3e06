package cohort.cli;

import cohort.stream.Streamable;
import cohort.cli.syntax.Given;
import cohort.core.model.Refusal;
import cohort.data.PlacedCentres;
import cohort.io.TableFile;
import cohort.report.Page;
import cohort.saved.CentreModel;
import cohort.saved.ModelFile;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import cohort.settings.GeneralOptions;
import cohort.settings.HostDistance;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * @param ignored the file's columns that are only copied
 */
record ClusterRequest(
    FileRequest files,
    Settings settings,
    HostDistance distance,
    List<Integer> ignored,
    Given given) {
  /** {@code functions} reads the value of -A, and is not called without one. */
  static ClusterRequest parse(String[] words, Function<String, HostDistance> functions)
      throws IOException {
    Given given = ClusterSyntax.ANY_CLASS.parse(words);
    Scheme scheme = ClusterSyntax.scheme(given);
    Map<String, String> texts = Arguments.completed(scheme, given.texts());
    Settings asked = new Settings(scheme, texts);
    checkStreaming(given, asked);
    FileRequest files =
        FileRequest.of(given.operands().get(0), given, asked.files(), TableFile::open);
    List<Integer> ignored =
        files.file().find(CommandOptions.IGNORE.toString(), given.text(CommandOptions.IGNORE));
    Settings settings = new FileColumns(files.file(), ignored).resolve(scheme, texts);
    String function = given.text(CommandOptions.FUNCTION);
    if (files.file().isMap() && given.has(CommandOptions.STREAM)) {
      throw new Refusal("A map is read whole, so -stream saves nothing; leave it out.");
    }
    if (files.file().isMap() && function.isEmpty()) {
      // The classes of the papers choose their distance only by -A.
      function = scheme == Scheme.CONSTRAINED_CLUSTERER ? "" : "weka.core.GreatCircleDistance";
      settings = function.isEmpty() ? settings.onMap(files.file().location()) : settings;
    }
    settings.checkCombination();
    HostDistance distance = function.isEmpty() ? HostDistance.USUAL : functions.apply(function);
    if (given.has(CommandOptions.SAVE)) {
      // A distance that cannot be saved is refused now, and not after the search.
      distance.minkowskiOrder();
    }
    return new ClusterRequest(files, settings, distance, ignored, given);
  }

  private static void checkStreaming(Given given, Settings settings) {
    if (given.has(CommandOptions.STREAM)) {
      Streamable.check(settings);
      if (given.has(CommandOptions.OUTLINES)) {
        Streamable.refuse(CommandOptions.OUTLINES, "it needs all rows in memory");
      }
    }
  }

  boolean stream() {
    return given.has(CommandOptions.STREAM);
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

  boolean logsStages() {
    return given.has(CommandOptions.DEBUG);
  }

  /** All options of the class with their defaults, as its Weka clusterer lists them. */
  List<String> options() {
    List<String> words = new ArrayList<>(Arguments.words(settings.scheme(), settings::text));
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
      CentreModel.Origin origin =
          new CentreModel.Origin(Program.version(), settings.scheme().className(), options());
      ModelFile.write(
          target.get(), CentreModel.of(origin, centres.get(), distance.minkowskiOrder(), names));
    }
  }

  /** The report's section on the files. */
  String describeFiles() {
    Page page = new Page();
    given.path(CommandOptions.OUTLINES).ifPresent(path -> page.fact("Outlines", path.toString()));
    given
        .path(CommandOptions.SAVE)
        .ifPresent(path -> page.fact("Model", path + "; " + AssignCommand.CAVEAT));
    return files.describe(ignored) + page;
  }
}
