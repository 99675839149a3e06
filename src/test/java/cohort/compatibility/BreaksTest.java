package cohort.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A declared break excuses what it names, and only with an upgrade step. */
class BreaksTest {
  private static final String CHANGELOG =
      "## 2\n### Upgrading\n- Write -k\n  for -N.\n## 1\n### Added\n- A page.\n";

  private static List<String> faults(Promise promise, String declared) {
    Facts recorded = new Facts();
    recorded.addAll("cluster {x} -N 2", List.of("exit status 0", "column cluster"));
    recorded.addAll("audit {x}", List.of("exit status 0", ".rows"));
    Facts current = new Facts();
    current.addAll("audit {x}", List.of("exit status 0", ".added"));
    return new Breaks(declared.lines().toList(), CHANGELOG)
        .faults(promise, recorded.brokenBy(current));
  }

  @Test
  void onlyTheDeclaredStatementsAreExcused() {
    String declared = "> Write -k for -N\ncommands: cluster {x} -N * => *";
    assertThat(faults(Promise.COMMANDS, declared)).containsExactly("commands: audit {x} => .rows");
    assertThat(faults(Promise.DEFAULTS, declared)).hasSize(3);
  }

  @Test
  void aDeclarationThatExcusesNothingIsAFault() {
    assertThat(faults(Promise.COMMANDS, "> Write -k\ncommands: audit {x} => exit status 0"))
        .contains("Declared, but not broken: commands: audit {x} => exit status 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ">\n", "> Write -j\n", "> A page\n"})
  void aBreakNeedsItsUpgradeStep(String quote) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> faults(Promise.COMMANDS, quote + "commands: *"))
        .withMessageContaining("CHANGELOG.md");
  }

  @Test
  void aSavedModelCannotBeExcused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> faults(Promise.COMMANDS, "> Write -k\nmodels: *"))
        .withMessageContaining("saved model");
  }
}
