package cohort.constraint;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.api.Cohort;
import cohort.api.Constraint;
import cohort.api.Dataset;
import cohort.testing.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each long step in finding neighbours asks whether to go on. */
class StoppedNeighboursTest {
  @ParameterizedTest
  @CsvSource({
    "nearby,Geometries.of",
    "nearby,Delaunay.triangulate",
    "touching,Touching.find",
    "map,Touching.find"
  })
  void aRunStopsWithinTheStep(String kind, String step, @TempDir Path folder) throws Exception {
    Path map = Files.writeString(folder.resolve("u.geojson"), Maps.collection(Maps.horseshoe()));
    Constraint contiguity =
        switch (kind) {
          case "nearby" -> Constraint.nearby();
          case "touching" -> Constraint.touching();
          default -> Constraint.contiguous(map);
        };
    Dataset data = Dataset.read(map);
    Cohort request = Cohort.kMedian(2).require(contiguity).cancelWhen(() -> isIn(step));
    assertThatThrownBy(() -> request.fit(data)).isInstanceOf(CancellationException.class);
  }

  private static boolean isIn(String step) {
    return Arrays.stream(new Throwable().getStackTrace())
        .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).endsWith(step));
  }
}
