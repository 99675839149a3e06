package cohort.api;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Connected regions on grids, where a good plan is known. */
class RegionsTest {
  private static Dataset grid(int side) {
    return Dataset.of(
        IntStream.range(0, side * side)
            .mapToObj(cell -> new double[] {cell % side, Math.floorDiv(cell, side)})
            .toArray(double[][]::new),
        "x",
        "y");
  }

  private static Constraint rook(int side) {
    return Constraint.contiguous(
        IntStream.range(0, side * side)
            .boxed()
            .flatMap(
                cell ->
                    Stream.of(
                        new int[] {cell, cell % side > 0 ? cell - 1 : cell},
                        new int[] {cell, cell >= side ? cell - side : cell}))
            .toArray(int[][]::new));
  }

  /** Each block of three by three has uneven loads that add up to exactly 1,000. */
  private static Dataset blocks(int side) {
    Random random = new Random(1);
    double[] loads = new double[side * side];
    for (int corner = 0; corner < loads.length; corner++) {
      if (corner % 3 == 0 && corner / side % 3 == 0) {
        loads[corner] = 1_000;
        for (int i = 1; i < 9; i++) {
          loads[corner + i % 3 + i / 3 * side] = random.nextInt(20, 125);
          loads[corner] -= loads[corner + i % 3 + i / 3 * side];
        }
      }
    }
    return grid(side).withNumbers("people", loads);
  }

  @Test
  void loadsWithinHalfAPercentAreReachedOnCoarseUnits() {
    Cohort request =
        Cohort.kMeans(4).certify(false).require(Constraint.load("people").within(0.005), rook(6));
    // A block of three by three costs 12.
    assertThat(request.fit(blocks(6)).cost()).isLessThanOrEqualTo(4 * 12 + 1e-9);
  }

  @Test
  void withoutANumberThereAreAsManyRegionsAsTheMinimumAllows() {
    Clustering result =
        Cohort.kMeans()
            .certify(false)
            .effort(Effort.QUICK)
            .require(Constraint.load("people").atLeast(950), rook(9))
            .fit(blocks(9));
    assertThat(result.centres()).hasNumberOfRows(9);
  }

  /** The middle of a star is in one region, and leaves every other region a single row. */
  @Test
  void theGraphCanAllowFewerRegionsThanTheTotalDoes() {
    Constraint star =
        Constraint.contiguous(
            IntStream.range(1, 9).mapToObj(row -> new int[] {0, row}).toArray(int[][]::new));
    assertThat(Cohort.kMeans().require(Constraint.size().atLeast(2), star).fit(grid(3)).labels())
        .containsOnly(0);
  }

  @Test
  void distantRowsAreJoinedByACorridorOnAnyNumberOfThreads() {
    Cohort request =
        Cohort.kMedian(3)
            .equalSizes()
            .certify(false)
            .effort(Effort.QUICK)
            .require(rook(12), Constraint.together(0, 143), Constraint.apart(11, 22));
    int[] labels = request.threads(1).fit(grid(12)).labels();
    assertThat(labels[0]).isEqualTo(labels[143]);
    assertThat(request.threads(3).fit(grid(12)).labels()).isEqualTo(labels);
  }

  @Test
  void aMapIsMeasuredOnTheGlobe(@TempDir Path folder) throws IOException {
    Dataset map =
        Dataset.read(
            Files.writeString(folder.resolve("u.geojson"), Maps.collection(Maps.horseshoe())));
    Clustering result = Cohort.kMeans(2).equalSizes().require(Constraint.touching()).fit(map);
    assertThat(result.labels()).containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1);
    assertThat(result.report()).contains("great circle");
  }

  @Test
  void messagesCountRowsFromZero() {
    Cohort two = Cohort.kMeans(2).require(Constraint.size().atLeast(2));
    assertThatThrownBy(
            () ->
                two.require(Constraint.contiguous(new int[] {0, 1}, new int[] {1, 2})).fit(grid(2)))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContainingAll("island of row 3 ", "Constraint.contiguous");
    assertThatThrownBy(() -> two.require(Constraint.contiguous(new int[] {0, 4})).fit(grid(2)))
        .hasMessageContaining("row '4'");
  }
}
