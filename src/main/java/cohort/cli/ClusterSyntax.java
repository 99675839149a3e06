package cohort.cli;

import cohort.cli.syntax.ParsedWords;
import cohort.cli.syntax.Suggestions;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import cohort.settings.Option;
import cohort.settings.Parsers;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What {@code cohort cluster} and {@code cohort score} take, which depends on the class that is
 * named among their words.
 */
enum ClusterSyntax {
  CLUSTER,
  SCORE;

  private static final List<Option<?>> OWN =
      Stream.concat(
              Stream.<Option<?>>of(
                  CommandOptions.OUT,
                  CommandOptions.JSON,
                  CommandOptions.PAGE,
                  CommandOptions.PRICES,
                  CommandOptions.OUTLINES,
                  CommandOptions.SAVE,
                  CommandOptions.IGNORE,
                  CommandOptions.STREAM,
                  CommandOptions.FUNCTION,
                  CommandOptions.DEBUG,
                  CommandOptions.UNCHECKED),
              CommandOptions.READING.stream())
          .toList();

  private static final List<String> EXAMPLES =
      List.of(
          "cohort cluster people.csv -N 8 -equal-sizes -together family -o teams.csv",
          "cohort cluster people.csv -N 5 -min-size 10% -share sex=f:40%:60% -save model.json",
          "cohort cluster towns.csv -load population::20000 -objective median -distance"
              + " great-circle",
          "cohort cluster people.csv -N 2..12 -min-size 30 -report page.html",
          "cohort cluster people.csv BoundedKMeans -N 6 -min-size 30 -ignore id -json report.json");

  String command() {
    return Parsers.word(this);
  }

  /** The options of every class, by which the words are split before the class is known. */
  Syntax anyClass() {
    return of(Scheme.CONSTRAINED_CLUSTERER, ofAllClasses());
  }

  /** Prices and passes both search for clusterings, which scoring does not. */
  private List<Option<?>> own() {
    List<Option<?>> searching = List.of(CommandOptions.PRICES, CommandOptions.STREAM);
    return this == CLUSTER
        ? OWN
        : Stream.concat(
                Stream.of(CommandOptions.PLAN),
                OWN.stream().filter(option -> !searching.contains(option)))
            .toList();
  }

  private static List<Option<?>> ofAllClasses() {
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    Stream.concat(Stream.of(Scheme.CONSTRAINED_CLUSTERER), Arrays.stream(Scheme.values()))
        .flatMap(scheme -> scheme.options().stream())
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    return List.copyOf(byName.values());
  }

  Syntax of(Scheme scheme, List<Option<?>> options) {
    boolean general = scheme == Scheme.CONSTRAINED_CLUSTERER;
    List<Option<?>> all = Stream.concat(options.stream(), own().stream()).toList();
    if (this == SCORE) {
      return new Syntax(
          command(),
          "FILE " + (general ? "[Class]" : scheme.className()) + " -plan COLUMN [options]",
          "Judge an existing plan: its cost, and what it breaks.",
          List.of(
              "It changes no label, picks each cluster's best centre, and writes what 'cohort"
                  + " cluster' would. The exit status is 3 if a hard rule is broken.",
              "The options are those of 'cohort cluster' for "
                  + scheme.className()
                  + ". Without -N, the number of clusters is the plan's."),
          all,
          List.of(
              "cohort score accounts.csv -plan rep -objective median -load workload:15%:18%",
              "cohort score teams.csv -plan cluster -equal-sizes -together family -report"
                  + " page.html"));
    }
    return new Syntax(
        command(),
        "FILE " + (general ? "[Class]" : scheme.className()) + " [options]",
        "Cluster the rows under any constraints, and write each with its cluster.",
        List.of(
            "Options of " + scheme.className() + ". " + scheme.summary(),
            "A range such as -N 2..12 runs each number of clusters, and compares their costs.",
            "Columns go by name, or by number from 1. 'cohort cluster <Class> -h' lists the options"
                + " of another class: "
                + Scheme.classNames()
                + "."),
        all,
        general
            ? EXAMPLES
            : List.of(
                "cohort cluster people.csv "
                    + scheme.className()
                    + " -N 5 -min-size 10% -o labelled.csv"));
  }

  /** The help of the class that is among the words, or else of the general one. */
  String help(String[] words) {
    Scheme scheme =
        Arrays.stream(words)
            .flatMap(word -> Scheme.named(word).stream())
            .findFirst()
            .orElse(Scheme.CONSTRAINED_CLUSTERER);
    return of(scheme, scheme.options()).help();
  }

  /** The class that follows the file. Refuses an option that only other classes have. */
  Scheme scheme(ParsedWords given) {
    List<String> operands = given.operands();
    boolean named = operands.size() > 1;
    if (operands.isEmpty()
        || (Scheme.named(operands.get(0)).isPresent()
            && !(named && Scheme.named(operands.get(1)).isPresent()))) {
      throw new Refusal(
          "Give a file and then a class, one of %s, or options without a class; 'cohort %s -h'"
              + " says more.",
          Scheme.classNames(), command());
    }
    if (this == SCORE && given.text(CommandOptions.PLAN).isEmpty()) {
      throw new Refusal(
          "Give -plan with the column that holds each row's cluster; 'cohort score -h' says more.");
    }
    Scheme scheme = named ? named(operands.get(1)) : Scheme.CONSTRAINED_CLUSTERER;
    given.allowOperands(2);
    Arguments.refuseRest(
        scheme,
        given.texts().keySet().stream()
            .filter(name -> scheme.offered(name).isEmpty())
            .filter(name -> own().stream().noneMatch(option -> option.name().equals(name)))
            .map(name -> "-" + name)
            .toArray(String[]::new));
    return scheme;
  }

  private static Scheme named(String word) {
    try {
      return Scheme.require(word);
    } catch (Refusal unknown) {
      List<String> names = Arrays.stream(Scheme.values()).map(Scheme::className).toList();
      throw Suggestions.question(word, names)
          .map(question -> new Refusal("There is no class '%s'; %s", word, question))
          .orElse(unknown);
    }
  }
}
