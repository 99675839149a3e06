package cohort.settings;

import cohort.core.model.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Options as the words of a command line, in Weka's way: a word that has been taken is replaced by
 * an empty one.
 */
public final class Arguments {
  private Arguments() {}

  public static boolean wantsHelp(String[] words) {
    return Stream.of("-h", "-help", "--help").anyMatch(Arrays.asList(words)::contains);
  }

  /** Removes the scheme's options from the words, and returns their checked texts by name. */
  public static Map<String, String> take(OptionSet scheme, String[] words) {
    Map<String, String> texts = new HashMap<>();
    for (Option<?> option : scheme.options()) {
      String text =
          option.isFlag()
              ? (flag(option.toString(), words) ? "true" : "")
              : value(option.toString(), words);
      while (option.repeatable() && Arrays.asList(words).contains(option.toString())) {
        text += Option.BETWEEN_VALUES + value(option.toString(), words);
      }
      if (Arrays.asList(words).contains(option.toString())) {
        throw givenTwice(option);
      }
      texts.put(option.name(), text);
    }
    return completed(scheme, texts);
  }

  /** The checked text of each of the scheme's options: the given one, or else its default. */
  public static Map<String, String> completed(OptionSet scheme, Map<String, String> texts) {
    OptionValues settings =
        scheme instanceof Scheme clusterer
            ? new Settings(clusterer, texts)
            : new OptionValues(scheme, texts);
    return scheme.options().stream().collect(Collectors.toMap(Option::name, settings::text));
  }

  /** Removes an option from the words and returns its value, or an empty text if it is absent. */
  public static String value(String option, String[] words) {
    int place = Arrays.asList(words).indexOf(option);
    if (place < 0) {
      return "";
    }
    if (place + 1 == words.length || words[place + 1].isEmpty()) {
      throw lacksValue(option);
    }
    String value = words[place + 1];
    Arrays.fill(words, place, place + 2, "");
    return value;
  }

  /** Removes a flag from the words, and returns whether it was there. */
  public static boolean flag(String flag, String[] words) {
    int place = Arrays.asList(words).indexOf(flag);
    if (place >= 0) {
      words[place] = "";
    }
    return place >= 0;
  }

  public static Refusal givenTwice(Option<?> option) {
    return new Refusal("%s is given twice; give it once.", option);
  }

  public static Refusal lacksValue(String option) {
    return new Refusal("%s needs a value; add one after it.", option);
  }

  /** For whatever makes or checks a release. */
  public static void refuseSoft(String[] words) {
    if (Arrays.asList(words).contains(GeneralOptions.SOFT.toString())) {
      throw new Refusal(
          "A release's privacy rules can never be soft, because a group that breaks one exposes its"
              + " people; leave out -soft, and lower a limit or suppress rows with -outliers.");
    }
  }

  /** Names what is left over after all options were taken. */
  public static void refuseRest(OptionSet scheme, String[] words) {
    Optional<String> rest = Arrays.stream(words).filter(word -> !word.isEmpty()).findFirst();
    if (!(scheme instanceof Scheme)) {
      refuseSoft(words);
    }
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

  /** The words that give the options these texts. */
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

  public static String synopsis(Option<?> option) {
    return option + (option.isFlag() ? "" : " <" + option.placeholder() + ">");
  }

  public static String description(Option<?> option) {
    return indent(helpWithDefault(option));
  }

  public static String helpWithDefault(Option<?> option) {
    boolean plain = option.isFlag() || option.defaultText().isEmpty();
    return option.help() + (plain ? "" : " (default " + option.defaultText() + ")");
  }

  /** Breaks a description into indented lines. */
  public static String indent(String help) {
    return help.replaceAll("(.{1,72})(?: |$)", "\t$1\n").stripTrailing();
  }
}
