package cohort.weka;

import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.Option;
import cohort.settings.OptionSet;
import cohort.settings.Parsers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  static final String DISTANCE_HELP =
      "The distance between rows. EuclideanDistance scales each column to its range unless its -D"
          + " (dontNormalize) is set, and its -R chooses the columns.";

  /** The drop-down entry that leaves an option unset. */
  private static final String UNSET = "default";

  private WekaOptions() {}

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
        ? choice.getSelectedTag().getIDStr().replace(UNSET, "")
        : String.valueOf(value);
  }

  /** The drop-down entry for an option's text. */
  public static SelectedTag choice(Option<? extends Enum<?>> option, String text, Tag[] tags) {
    return new SelectedTag(text.isBlank() ? UNSET : Parsers.word(option.parse(text)), tags);
  }

  static DistanceFunction takeDistance(String[] words) {
    String text = Arguments.value("-A", words);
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
    String[] choices =
        ((option.defaultText().isEmpty() ? UNSET + "|" : "") + option.placeholder())
            .split("\\|", -1);
    return IntStream.range(0, choices.length)
        .mapToObj(id -> new Tag(id, choices[id], choices[id], false))
        .toArray(Tag[]::new);
  }
}
