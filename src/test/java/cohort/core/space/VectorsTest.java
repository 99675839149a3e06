package cohort.core.space;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.Indices;
import cohort.testing.RandomMetrics;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VectorsTest {
  @Property(tries = 100, seed = "1")
  void everyLayoutGivesTheTextbookDistance(@ForAll long seed, @ForAll Norm norm) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(9);
    int numeric = random.nextInt(columns + 1);
    double[][] rows = RandomMetrics.points(6, columns, () -> Math.max(0, random.nextInt(7) - 3));
    SparseVectors.Row[] cells =
        Arrays.stream(rows)
            .map(
                row -> {
                  int[] stored =
                      IntStream.range(0, columns).filter(column -> row[column] != 0).toArray();
                  return new SparseVectors.Row(stored, Indices.pick(row, stored));
                })
            .toArray(SparseVectors.Row[]::new);
    for (Vectors space :
        List.of(
            new DenseVectors(rows, numeric, norm),
            new SparseVectors(cells, columns, numeric, new double[0], norm))) {
      double[] expected =
          Arrays.stream(rows).mapToDouble(row -> textbook(row, rows[0], numeric, norm)).toArray();
      double[][] found = new double[4][6];
      Arrays.setAll(found[0], row -> space.distance(row, 0));
      space.gather(Indices.upTo(6)).distancesTo(0, found[1]);
      space.gather(Indices.upTo(6)).distancesTo(rows[0], found[2]);
      space.gatherPositions(rows).distancesFrom(0, found[3]);
      assertThat(Arrays.asList(found))
          .allSatisfy(distances -> assertThat(distances).containsExactly(expected));
    }
  }

  private static double textbook(double[] first, double[] second, int numeric, Norm norm) {
    double sum =
        IntStream.range(0, first.length)
            .mapToDouble(
                i -> i < numeric ? Math.abs(first[i] - second[i]) : first[i] == second[i] ? 0 : 1)
            .map(gap -> norm == Norm.MANHATTAN ? gap : gap * gap)
            .sum();
    return norm == Norm.EUCLIDEAN ? Math.sqrt(sum) : sum;
  }

  @Test
  void aCentreIsTheWeightedMeanAndMode() {
    Centroid centroid =
        new Centroid(
            new DenseVectors(new double[][] {{1, 2, 0}, {4, 0, 5}, {7, 2, 5}}, 1, Norm.EUCLIDEAN));
    centroid.add(0, 3);
    centroid.add(1, 0.5);
    centroid.add(2, 0.5);
    assertThat(centroid.position()).containsExactly(8.5 / 4, 2, 0);
  }
}
