package cohort.cli;

import cohort.cli.syntax.Completion;
import cohort.cli.syntax.HelpPage;
import cohort.cli.syntax.Suggestions;
import cohort.cli.syntax.Syntax;
import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.HostDistance;
import cohort.settings.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The command {@code cohort}: its first word chooses what to do. */
public final class Program {
  private static final List<Map.Entry<String, String>> FURTHER =
      List.of(
          Map.entry("weka", "Run a clusterer or a filter as Weka does: cohort weka <Class> -h."),
          Map.entry(
              "completion", "Print the script for bash and zsh: source <(cohort completion)."));

  /** The checkout's own script runs these, on class paths that the zip does not have. */
  private static final List<Map.Entry<String, String>> OF_CHECKOUT =
      List.of(
          Map.entry("elki", "Run ELKI's command line."),
          Map.entry("explorer", "Open the Weka Explorer with Cohort: cohort explorer [file]."),
          Map.entry("bench", "Run benchmarks, which 'cohort bench list' names."));

  private final Function<String, HostDistance> functions;
  private final Function<String[], Status> weka;

  /**
   * Takes what only Weka can do.
   *
   * @param functions reads the value of -A
   * @param weka runs the words that follow "cohort weka"
   */
  public Program(Function<String, HostDistance> functions, Function<String[], Status> weka) {
    this.functions = functions;
    this.weka = weka;
  }

  /** Prints the command's report, or one line on standard error that says why it failed. */
  public Status run(String... words) {
    if (words.length == 0) {
      System.err.print(help());
      return Status.BAD_USAGE;
    }
    Optional<String> garbled = Arrays.stream(words).filter(Program::isGarbled).findFirst();
    if (garbled.isPresent()) {
      return Exit.statusOf(() -> refuseLocale(garbled.get()));
    }
    String[] rest = Arrays.copyOfRange(words, 1, words.length);
    return switch (words[0]) {
      case "cluster" -> Exit.printing(() -> ClusterCommand.run(rest, functions));
      case "score" -> Exit.statusOf(() -> ClusterCommand.score(rest, functions).print());
      case "assign" -> Exit.printing(() -> AssignCommand.run(rest));
      case "inspect" -> Exit.printing(() -> InspectCommand.run(rest));
      case "anonymize" -> Exit.printing(() -> AnonymizeCommand.run(rest));
      case "audit" -> Exit.statusOf(() -> AuditCommand.run(rest).print());
      case "weka" -> weka.apply(rest);
      case "completion" -> Exit.printing(() -> Arguments.wantsHelp(rest) ? help() : completion());
      case "--version", "-version", "-V" -> Exit.printing(() -> "cohort " + version() + "\n");
      case "help", "-h", "-help", "--help" -> helpOn(rest);
      default -> Exit.statusOf(() -> refuse(words[0]));
    };
  }

  /** Java reads its words in the locale's encoding, and replaces the bytes that this lacks. */
  private static boolean isGarbled(String word) {
    return word.contains("\uFFFD");
  }

  private static Status refuseLocale(String word) {
    throw new Refusal(
        "'%s' has letters that the locale's encoding, %s, cannot read; set LC_ALL to the locale of"
            + " your terminal, such as one of those in 'locale -a' that end in UTF-8 or utf8.",
        word, System.getProperty("native.encoding"));
  }

  /** The version in the jar's manifest. */
  static String version() {
    return Objects.requireNonNullElse(
        Program.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private Status helpOn(String[] topic) {
    boolean hasOwn =
        topic.length > 0 && onFiles().stream().anyMatch(each -> each.name().equals(topic[0]));
    return hasOwn
        ? run(Stream.concat(Arrays.stream(topic), Stream.of("-h")).toArray(String[]::new))
        : Exit.printing(Program::help);
  }

  private static List<Syntax> onFiles() {
    return List.of(
        InspectCommand.SYNTAX,
        ClusterSyntax.CLUSTER.anyClass(),
        ClusterSyntax.SCORE.anyClass(),
        AssignCommand.SYNTAX,
        AuditCommand.SYNTAX,
        AnonymizeCommand.SYNTAX);
  }

  private static List<Map.Entry<String, String>> others() {
    return Boolean.getBoolean("cohort.checkout")
        ? Stream.concat(FURTHER.stream(), OF_CHECKOUT.stream()).toList()
        : FURTHER;
  }

  private static String completion() {
    return Completion.script(onFiles(), others().stream().map(Map.Entry::getKey).toList());
  }

  private static Status refuse(String word) {
    if (OF_CHECKOUT.stream().anyMatch(command -> command.getKey().equals(word))) {
      throw new Refusal("'%s' needs a checkout of the sources; run ./cohort %s there.", word, word);
    }
    List<String> names = new ArrayList<>(List.of("--help", "--version"));
    onFiles().forEach(command -> names.add(command.name()));
    others().forEach(command -> names.add(command.getKey()));
    throw new Refusal(
        "There is no command '%s'; %s",
        word, Suggestions.question(word, names).orElse("'cohort --help' lists them."));
  }

  private static String help() {
    return new HelpPage()
        .paragraph("Usage: cohort <command> [options]")
        .paragraph(
            "Cohort clusters data under constraints that must hold. 'cohort <command> -h' lists a"
                + " command's options, and 'cohort --version' prints the version.")
        .terms(
            "Commands on a table",
            onFiles().stream().map(each -> Map.entry(each.name(), each.summary())).toList())
        .terms("Other commands", others())
        .paragraph("Classes for 'cluster', 'score' and 'weka': " + Scheme.classNames() + ".")
        .lines("Examples", onFiles().stream().map(each -> each.examples().get(0)).toList())
        .terms(
            "Exit statuses",
            Arrays.stream(Status.values())
                .map(status -> Map.entry(String.valueOf(status.code()), status.meaning()))
                .toList())
        .paragraph("JAVA_OPTS is passed to Java, for example JAVA_OPTS=-Xmx8g for a larger heap.")
        .toString();
  }
}
