package cohort.elki;

import static cohort.testing.Refused.assertThatThrownBy;
import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.space.DenseVectors;
import cohort.core.space.Space;
import cohort.settings.Scheme;
import cohort.testing.ElkiRuns;
import cohort.testing.RandomMetrics;
import cohort.testing.Tables;
import cohort.weka.CohortClusterer;
import elki.clustering.constrained.BoundedKMeans;
import elki.clustering.constrained.LUKMedian;
import elki.data.Clustering;
import elki.data.NumberVector;
import elki.data.model.KMeansModel;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.relation.Relation;
import elki.distance.minkowski.LPNormDistance;
import elki.utilities.ELKIBuilder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ElkiAdapterTest {
  private static final double[][] ROWS = RandomMetrics.blobs(200, 3, 5, new Random(1));

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void bothHostsGiveTheSameLabels(Scheme scheme) throws Exception {
    String command = scheme.className() + " -N 12 -min-size 7% -S 4";
    Database database = ElkiRuns.database(ROWS);
    CohortClusterer weka = Tables.build(command + Tables.UNSCALED, Tables.numeric(ROWS));
    assertThat(ElkiRuns.labels(ElkiRuns.run(ElkiRuns.spelt(command), database), database))
        .isEqualTo(weka.getAssignments());
  }

  @Test
  void aMatrixFileGivesTheLabelsOfItsPoints(@TempDir Path folder) throws Exception {
    Space space = DenseVectors.euclidean(ROWS);
    double[][] distances =
        IntStream.range(0, 200)
            .mapToObj(
                from ->
                    IntStream.range(0, 200).mapToDouble(to -> space.distance(from, to)).toArray())
            .toArray(double[][]::new);
    String command = "LUKMedian -cohort.k 3 -cohort.equal-sizes";
    String matrix = ElkiRuns.matrix(distances, folder.resolve("m.txt"));
    Database numbered = ElkiRuns.numbered(200);
    Database points = ElkiRuns.database(ROWS);
    assertThat(ElkiRuns.labels(ElkiRuns.run(command + matrix, numbered), numbered))
        .isEqualTo(ElkiRuns.labels(ElkiRuns.run(command, points), points));
    assertThatThrownBy(() -> ElkiRuns.run(command + matrix, ElkiRuns.numbered(201)))
        .hasMessageContainingAll("row 201", "lists every pair");
  }

  @Test
  void aBuilderTakesNumbersAndGivesMeans() throws Exception {
    BoundedKMeans<NumberVector> algorithm =
        new ELKIBuilder<BoundedKMeans<NumberVector>>(BoundedKMeans.class)
            .with("cohort.k", 2)
            .with("cohort.min-size", 2)
            .build();
    Relation<NumberVector> rows =
        ElkiRuns.database(new double[][] {{0}, {1}, {2}, {10}})
            .getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    Clustering<KMeansModel> clustering = algorithm.run(rows);
    assertThat(clustering.getAllClusters())
        .extracting(cluster -> cluster.getModel().getMean()[0])
        .containsExactly(0.5, 6.0);
    assertThat(clustering.getAllClusters())
        .extracting(cluster -> cluster.getModel().getVarianceContribution())
        .containsExactly(0.5, 32.0);
  }

  @Test
  void aBugIsCalledOne() {
    // Thrown from Cohort's own package, this stands for a slip in a solver.
    LPNormDistance slipping =
        new LPNormDistance(3) {
          @Override
          public double distance(NumberVector first, NumberVector second) {
            throw new IllegalArgumentException("a slip");
          }
        };
    LUKMedian<NumberVector> algorithm =
        new ELKIBuilder<LUKMedian<NumberVector>>(LUKMedian.class)
            .with("algorithm.distancefunction", slipping)
            .build();
    assertThatThrownBy(() -> algorithm.autorun(ElkiRuns.database(ROWS)))
        .hasMessageStartingWith("Internal error");
  }

  @Test
  void refusalsUseElkisOptionNames() {
    Database database = ElkiRuns.database(ROWS);
    assertThatThrownBy(() -> ElkiRuns.run("LUKMedian -cohort.k 3 -cohort.max-size 50", database))
        .hasMessageContaining("raise -cohort.max-size to 67 or -cohort.k to 4");
    assertThatThrownBy(() -> ElkiRuns.run("LUKMedian -cohort.k many", database))
        .hasMessageContaining("-cohort.k cannot be 'many'");
    assertThatThrownBy(
            () ->
                ElkiRuns.run("BoundedKMeans -algorithm.distancefunction CosineDistance", database))
        .hasMessageContaining("LUKMedian");
    assertThatThrownBy(
            () -> ElkiRuns.run("BoundedKMeans", ElkiRuns.database(new double[][] {{1}, {1 / 0.0}})))
        .hasMessageContainingAll("Row 2", "infinite");
  }
}
