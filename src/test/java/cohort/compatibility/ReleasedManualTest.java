package cohort.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program that follows a released manual keeps working. If this fails, mend the code or declare
 * the break, and leave the record alone.
 */
@ParameterizedClass
@MethodSource("releases")
class ReleasedManualTest {
  private final Path release;

  ReleasedManualTest(Path release) {
    this.release = release;
  }

  static List<Path> releases() throws IOException {
    return Inputs.releasesWith("breaks.txt");
  }

  @ParameterizedTest
  @EnumSource
  void aPromiseIsKeptOrItsBreakIsDeclared(Promise promise, @TempDir Path scratch) throws Exception {
    Path declared = release.resolve("breaks.txt");
    Breaks breaks = new Breaks(Inputs.lines(declared), Files.readString(Path.of("CHANGELOG.md")));
    Facts recorded = Facts.read(promise.file(release));
    List<String> faults =
        breaks.faults(promise, recorded.brokenBy(promise.observe(recorded.subjects(), scratch)));
    assertThat(faults)
        .withFailMessage(
            "Mend these, or declare them in %s:%n%s", declared, String.join("\n", faults))
        .isEmpty();
  }
}
