package cohort.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's page of options is made from their declarations, and must not fall behind. */
class OptionsPageTest {
  private static final String PAGE =
      """
      # Options

      These are Weka's names, which [`cohort cluster`](command.md) takes too. [ELKI](elki.md#options) puts `-cohort.` in front.
      In Weka every class also takes a distance function as `-A`. A combination that a class does not support is refused by name.
      `ConstrainedClusterer` gives some options [a wider meaning](#options-that-differ-in-constrainedclusterer).
      `Microaggregate` has [its own page](anonymity.md).

      ## Classes

      | Class | What it does | Options besides the common ones |
      |---|---|---|
      %s
      ## Common options

      | Option | Meaning |
      |---|---|
      %s
      ## Further options

      | Option | Meaning |
      |---|---|
      %s
      ## Options that differ in ConstrainedClusterer

      | Option | Meaning |
      |---|---|
      %s\
      """;

  @Test
  void thePageListsEveryOptionAsItIsDeclared() throws IOException {
    String page = PAGE.formatted(classes(), options(true), options(false), widened());
    Files.writeString(Path.of("target", "options.md"), page);
    assertThat(Path.of("docs", "options.md"))
        .as("Copy target/options.md to docs/")
        .content()
        .isEqualToNormalizingNewlines(page);
  }

  private static String classes() {
    return Arrays.stream(Scheme.values())
        .map(
            scheme ->
                row(
                    "`" + scheme.className() + "`",
                    scheme.summary(),
                    scheme.options().stream()
                        .filter(option -> !isCommon(option))
                        .map(option -> "`" + option + "`")
                        .collect(Collectors.joining(", "))))
        .collect(Collectors.joining());
  }

  private static String options(boolean common) {
    Map<String, Option<?>> byName = new LinkedHashMap<>();
    Arrays.stream(Scheme.values())
        .flatMap(scheme -> scheme.options().stream())
        .filter(option -> isCommon(option) == common)
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    return byName.values().stream().map(OptionsPageTest::row).collect(Collectors.joining());
  }

  /** The general class's options whose help is not the one that the other tables show. */
  private static String widened() {
    return Scheme.CONSTRAINED_CLUSTERER.options().stream()
        .filter(option -> !option.help().equals(versions(option).findFirst().orElseThrow().help()))
        .map(OptionsPageTest::row)
        .collect(Collectors.joining());
  }

  private static Stream<Option<?>> versions(Option<?> option) {
    return Arrays.stream(Scheme.values()).flatMap(scheme -> scheme.offered(option.name()).stream());
  }

  private static String row(Option<?> option) {
    return row(
        "`" + (option + " " + option.placeholder()).strip() + "`",
        option.help() + defaults(option));
  }

  private static String defaults(Option<?> option) {
    if (option.isFlag() || option.defaultText().isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(" Default: `" + option.defaultText() + "`");
    for (Scheme scheme : Scheme.values()) {
      scheme
          .offered(option.name())
          .filter(own -> own.help().equals(option.help()))
          .map(Option::defaultText)
          .filter(own -> !own.equals(option.defaultText()))
          .ifPresent(own -> text.append(", but `" + own + "` in `" + scheme.className() + "`"));
    }
    return text + ".";
  }

  private static boolean isCommon(Option<?> option) {
    return Arrays.stream(Scheme.values())
        .allMatch(scheme -> scheme.offered(option.name()).isPresent());
  }

  private static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
