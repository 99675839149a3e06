package cohort.weka;

import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.OptionSet;
import cohort.settings.Parsers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.SelectedTag;
import weka.core.Tag;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;

/** Cohort's options on Weka's command line and in its editors. */
public final class WekaOptions {
  private static final String DISTANCE_HELP =
      "The distance between rows. EuclideanDistance scales each column to its range unless its -D"
          + " (dontNormalize) is set, and its -R chooses the columns.";

  static final Option<String> FUNCTION =
      new Option<>(
          "A",
          "classname and options",
          describe(new EuclideanDistance()),
          DISTANCE_HELP,
          new Option.Parser<>("a distance function", Optional::of));

  private static final List<Option<?>> FLAGS =
      List.of(
          flag("output-debug-info", "Print details of the run to the console."),
          flag("do-not-check-capabilities", "Skip Weka's own check of the kinds of columns."));

  /** The drop-down entry that leaves an option unset. */
  private static final String UNSET = "default";

  private WekaOptions() {}

  private static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, "", "false", help, Parsers.FLAG);
  }

  /** A class's own options, then the others, then the flags that Weka's base classes add. */
  public static List<Option<?>> withWekas(OptionSet own, Option<?>... others) {
    return Stream.of(own.options(), List.of(others), FLAGS).flatMap(List::stream).toList();
  }

  public static List<weka.core.Option> list(OptionSet scheme) {
    List<weka.core.Option> listed = new ArrayList<>();
    for (Option<?> option : scheme.options()) {
      listed.add(
          new weka.core.Option(
              Arguments.description(option),
              option.name(),
              option.isFlag() ? 0 : 1,
              Arguments.synopsis(option)));
    }
    return listed;
  }

  static weka.core.Option distanceOption() {
    return new weka.core.Option(
        Arguments.indent(DISTANCE_HELP + " (default weka.core.EuclideanDistance)"),
        "A",
        1,
        "-A <classname and options>");
  }

  /** What a property's value is as an option's text. */
  public static String text(Object value) {
    return value instanceof SelectedTag choice
        ? chosen(choice.getSelectedTag().getIDStr())
        : String.valueOf(value);
  }

  /** An option's text for a drop-down entry. */
  static String chosen(String entry) {
    return entry.equals(UNSET) ? "" : entry;
  }

  /** The drop-down entry for an option's text. */
  public static SelectedTag choice(Option<? extends Enum<?>> option, String text, Tag[] tags) {
    return new SelectedTag(text.isBlank() ? UNSET : Parsers.word(option.parse(text)), tags);
  }

  static DistanceFunction distance(String text) {
    try {
      String[] parts = Utils.splitOptions(text);
      if (parts.length == 0) {
        return new EuclideanDistance();
      }
      String[] options = Arrays.copyOfRange(parts, 1, parts.length);
      // Utils.forName completes short names, and scans the whole class path to do so.
      if (!parts[0].startsWith("weka.")) {
        return (DistanceFunction) Utils.forName(DistanceFunction.class, parts[0], options);
      }
      DistanceFunction distance =
          (DistanceFunction) WekaPackageClassLoaderManager.objectForName(parts[0]);
      distance.setOptions(options);
      Utils.checkForRemainingOptions(options);
      return distance;
    } catch (Exception e) {
      throw new Refusal(
          "-A cannot be '%s' (%s); give a distance function and its options in quotes, such as"
              + " \"weka.core.ManhattanDistance -D\".",
          text, String.valueOf(e.getMessage()).strip());
    }
  }

  static Stream<String> words(DistanceFunction distance) {
    return Stream.of("-A", describe(distance));
  }

  /** The function as -A takes it. */
  static String describe(DistanceFunction distance) {
    return (distance.getClass().getName() + " " + Utils.joinOptions(distance.getOptions())).strip();
  }

  /**
   * The entries of a drop-down. Weka compares these arrays by identity, so keep one for each
   * option.
   */
  public static Tag[] tags(Option<? extends Enum<?>> option) {
    List<String> choices = choices(option);
    return IntStream.range(0, choices.size())
        .mapToObj(id -> new Tag(id, choices.get(id), choices.get(id), false))
        .toArray(Tag[]::new);
  }

  static List<String> choices(Option<?> option) {
    String unset = option.defaultText().isEmpty() ? UNSET + "|" : "";
    return List.of((unset + option.placeholder()).split("\\|", -1));
  }
}
