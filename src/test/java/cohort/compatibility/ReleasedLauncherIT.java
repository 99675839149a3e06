package cohort.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The script needs the built package, so its guard runs after the others. */
class ReleasedLauncherIT {
  @ParameterizedTest
  @MethodSource("cohort.compatibility.Inputs#releases")
  void theLauncherKeepsItsCommandsAndExitStatuses(Path release, @TempDir Path scratch)
      throws Exception {
    Facts recorded = Facts.read(release.resolve("launcher.json"));
    assertThat(recorded.brokenBy(Launcher.observe(Path.of("cohort"), recorded.subjects(), scratch)))
        .isEmpty();
  }
}
