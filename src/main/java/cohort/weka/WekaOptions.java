package cohort.weka;

import cohort.core.model.Refusal;
import cohort.settings.Option;
import cohort.settings.OptionSet;
import cohort.settings.OptionValues;
import cohort.settings.Parsers;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
      boolean plain = option.isFlag() || option.defaultText().isEmpty();
      listed.add(
          new weka.core.Option(
              indent(option.help() + (plain ? "" : " (default " + option.defaultText() + ")")),
              option.name(),
              option.isFlag() ? 0 : 1,
              option + (option.isFlag() ? "" : " <" + option.placeholder() + ">")));
    }
    return listed;
  }

  static weka.core.Option distanceOption() {
    return new weka.core.Option(
        indent(DISTANCE_HELP + " (default weka.core.EuclideanDistance)"),
        "A",
        1,
        "-A <classname and options>");
  }

  /** Options as Weka prints them. */
  public static String help(List<weka.core.Option> options) {
    return options.stream()
        .map(option -> option.synopsis() + "\n" + option.description() + "\n")
        .collect(Collectors.joining());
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

  private static String indent(String help) {
    return help.replaceAll("(.{1,72})(?: |$)", "\t$1\n").stripTrailing();
  }

  /** Removes the scheme's options from the words, and returns their checked texts by name. */
  public static Map<String, String> take(OptionSet scheme, String[] words) throws Exception {
    Map<String, String> texts = new HashMap<>();
    for (Option<?> option : scheme.options()) {
      String text =
          option.isFlag()
              ? (Utils.getFlag(option.name(), words) ? "true" : "")
              : value(option.toString(), words);
      while (option.repeatable() && Arrays.asList(words).contains(option.toString())) {
        text += Option.BETWEEN_VALUES + value(option.toString(), words);
      }
      if (Arrays.asList(words).contains(option.toString())) {
        throw new Refusal("%s is given twice; give it once.", option);
      }
      texts.put(option.name(), text);
    }
    OptionValues settings =
        scheme instanceof Scheme clusterer
            ? new Settings(clusterer, texts)
            : new OptionValues(scheme, texts);
    scheme.options().forEach(option -> texts.put(option.name(), settings.text(option)));
    return texts;
  }

  /** Removes an option from the words and returns its value, or an empty text if it is absent. */
  public static String value(String option, String[] words) {
    int place = Arrays.asList(words).indexOf(option);
    if (place < 0) {
      return "";
    }
    if (place + 1 == words.length || words[place + 1].isEmpty()) {
      throw new Refusal("%s needs a value; add one after it.", option);
    }
    String value = words[place + 1];
    Arrays.fill(words, place, place + 2, "");
    return value;
  }

  static DistanceFunction takeDistance(String[] words) {
    String text = value("-A", words);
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

  /** Names what is left over after all options were taken. */
  public static void refuseRest(OptionSet scheme, String[] words) {
    Optional<String> rest = Arrays.stream(words).filter(word -> !word.isEmpty()).findFirst();
    if (rest.isPresent()) {
      String name = rest.get().replaceFirst("^-", "");
      List<String> others =
          Arrays.stream(Scheme.values())
              .filter(other -> other.offered(name).isPresent())
              .map(Scheme::className)
              .toList();
      throw new Refusal(
          "Illegal options: %s has no option %s; %s",
          scheme.className(),
          rest.get(),
          others.isEmpty()
              ? "-h lists its options."
              : "use " + String.join(" or ", others) + " for that.");
    }
  }

  public static List<String> words(OptionSet scheme, Function<Option<?>, String> texts) {
    List<String> words = new ArrayList<>();
    for (Option<?> option : scheme.options()) {
      String text = texts.apply(option);
      if (!option.isFlag()) {
        option.values(text).forEach(value -> words.addAll(List.of(option.toString(), value)));
      } else if (Boolean.parseBoolean(text)) {
        words.add(option.toString());
      }
    }
    return words;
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
