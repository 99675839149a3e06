package cohort.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds this build to each release's record. If it fails, mend the code and never the record. */
class ReleasesTest {
  private static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/spark-test/releases").toAbsolutePath())) {
      return folders.toList();
    }
  }

  @Test
  void theNamesThatTheManualShowedRemain() throws IOException {
    for (Path release : releases()) {
      assertThat(Observer.signatures(name -> true))
          .containsAll(Files.readAllLines(release.resolve("names.txt")));
    }
  }

  @Test
  void savedStagesOpenWholeAndTheirPipelinesLeaveNothingCached() throws IOException {
    for (Path release : releases()) {
      assertThat(Observer.stages(release))
          .containsAll(Files.readAllLines(release.resolve("stages.txt")));
    }
    assertThat(Cluster.cached()).isEmpty();
  }
}
