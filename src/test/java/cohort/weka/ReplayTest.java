package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.testing.RandomMetrics;
import cohort.testing.Tables;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.FilteredClusterer;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.filters.AllFilter;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;

/** Twelve rows, six of them identical, in three clusters of four: every caller must see 4, 4, 4. */
class ReplayTest {
  private static final Instances ROWS = Tables.line(5, 0, 5, 1, 5, 9, 5, 10, 5, 2, 5, 8);

  static Stream<String> commands() {
    return Stream.of(
        "LowerBoundedKMedian -N 3 -min-size 4",
        "LUKMedian -N 3 -equal-sizes",
        "BoundedKMeans -N 3 -equal-sizes");
  }

  private static int[] oneByOne(Clusterer clusterer, Instances rows) throws Exception {
    int[] labels = new int[rows.size()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = clusterer.clusterInstance(rows.get(row));
    }
    return labels;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCallerSeesTheConstrainedLabels(String command) throws Exception {
    CohortClusterer built = Tables.build(command, ROWS);
    int[] labels = built.getAssignments();
    double[] asDoubles = Arrays.stream(labels).asDoubleStream().toArray();
    assertThat(Indices.counts(labels, 3)).containsExactly(4, 4, 4);
    assertThat(oneByOne(built, ROWS)).isEqualTo(labels);
    for (int row = 0; row < labels.length; row++) {
      assertThat(built.distributionForInstance(ROWS.get(row))).isEqualTo(built.getMembership(row));
    }

    built.clusterInstance(ROWS.get(0));
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(built);
    evaluation.evaluateClusterer(ROWS);
    assertThat(evaluation.getClusterAssignments()).isEqualTo(asDoubles);
    assertThat(
            oneByOne(
                (CohortClusterer) new SerializedObject(built).getObject(), new Instances(ROWS)))
        .isEqualTo(labels);
    built.buildClusterer(ROWS);
    assertThat(oneByOne(built, ROWS)).isEqualTo(labels);

    AddCluster filter = new AddCluster();
    filter.setClusterer(Tables.clusterer(command));
    filter.setInputFormat(ROWS);
    assertThat(Filter.useFilter(ROWS, filter).attributeToDoubleArray(1)).isEqualTo(asDoubles);

    FilteredClusterer filtered = new FilteredClusterer();
    filtered.setFilter(new AllFilter());
    filtered.setClusterer(Tables.clusterer(command));
    filtered.buildClusterer(ROWS);
    assertThat(oneByOne(filtered, ROWS)).isEqualTo(labels);
  }

  @Test
  void aRowIsRecognisedInAnyForm() throws Exception {
    String header =
        "@relation r\n@attribute name string\n@attribute x numeric\n@attribute y numeric\n@data\n";
    Instances trained = Tables.arff(header + "a,0,?\nb,0,?\nc,0,?\nd,9,1\n");
    CohortClusterer built = Tables.build("BoundedKMeans -N 2 -equal-sizes", trained);
    Instances again = Tables.arff(header + "{0 d,1 9,2 1}\n{0 c,2 ?}\nb,-0.0,?\n{0 a,2 ?}\n");
    assertThat(oneByOne(built, again))
        .isEqualTo(Indices.pick(built.getAssignments(), new int[] {3, 2, 1, 0}));
  }

  @Test
  void newRowsGoToTheirNearestCentres() throws Exception {
    Random random = new Random(1);
    CohortClusterer built =
        Tables.build("LowerBoundedKMedian -N 5 -min-size 10", Tables.blobs(100, 2, 3));
    Instances fresh =
        Tables.numeric(RandomMetrics.points(5_000, 2, () -> random.nextDouble() * 40 - 10));
    DistanceFunction distance = new EuclideanDistance(Tables.blobs(100, 2, 3));
    Instances centres = built.getClusterCentroids();
    int[] nearest =
        fresh.stream()
            .mapToInt(
                row ->
                    Selection.least(
                        centres.stream()
                            .mapToDouble(centre -> distance.distance(row, centre))
                            .toArray()))
            .toArray();
    assertThat(oneByOne(built, fresh)).isEqualTo(nearest);
    assertThat(built.clusterInstance(new DenseInstance(2))).isBetween(0, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weka.core.EuclideanDistance", "weka.core.ChebyshevDistance"})
  void aSavedModelDoesNotHoldTheTable(String distance) throws Exception {
    StringBuilder text =
        new StringBuilder("@relation r\n@attribute name string\n@attribute x numeric\n@data\n");
    IntStream.range(0, 21)
        .forEach(row -> text.append("secret").append(row).append(',').append(row).append('\n'));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(
        bytes,
        Tables.build("LowerBoundedKMedian -N 1 -A " + distance, Tables.arff(text.toString())));
    String saved = bytes.toString(StandardCharsets.ISO_8859_1);
    assertThat(saved).doesNotContain("secret");
    assertThat(
            Pattern.compile("cohort[./][\\w./]+")
                .matcher(saved)
                .results()
                .map(
                    match ->
                        match.group().replace('/', '.').replaceAll("(Clusterer|Model).*", "$1")))
        .containsOnly("cohort.weka.CohortClusterer", "cohort.weka.SavedModel");
  }
}
