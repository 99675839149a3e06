package cohort.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program or script written against a release keeps working. If one of these tests fails, mend
 * the code and leave the record alone.
 */
@ParameterizedClass
@MethodSource("cohort.compatibility.Inputs#releases")
class ReleasedSurfaceTest {
  private final Path release;

  ReleasedSurfaceTest(Path release) {
    this.release = release;
  }

  private Facts recorded(String name) throws Exception {
    return Facts.read(release.resolve(name + ".json"));
  }

  @Test
  void classesKeepTheirMembers() throws Exception {
    assertThat(recorded("signatures").brokenBy(Signatures.offered())).isEmpty();
  }

  @Test
  void optionsKeepTheirNamesAndDefaults() throws Exception {
    assertThat(recorded("options").brokenBy(HostOptions.observe())).isEmpty();
  }

  @Test
  void elkiUsesTheSameDefaultsAndGivesTheSameModels() throws Exception {
    assertThat(recorded("elki-runs").brokenBy(HostOptions.observeElkiRuns())).isEmpty();
  }

  @Test
  void commandsKeepTheirFlags() throws Exception {
    assertThat(recorded("flags").brokenBy(CommandOutputs.flags())).isEmpty();
  }

  @Test
  void commandsKeepTheirFieldsColumnsAndSizeBounds(@TempDir Path scratch) throws Exception {
    Facts recorded = recorded("outputs");
    assertThat(recorded.brokenBy(CommandOutputs.outputs(recorded.subjects(), scratch))).isEmpty();
  }

  @Test
  void commandsKeepTheirImplicitDefaults(@TempDir Path scratch) throws Exception {
    Facts recorded = recorded("defaults");
    assertThat(recorded.brokenBy(CommandOutputs.defaults(recorded.subjects(), scratch))).isEmpty();
  }
}
