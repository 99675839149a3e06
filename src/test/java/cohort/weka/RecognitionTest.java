package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.work.Indices;
import cohort.settings.Scheme;
import cohort.testing.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.ClusterEvaluation;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

/** Training rows keep their labels in every form in which Weka presents them again. */
class RecognitionTest {
  /** The first and the last row are copies, and so are some neighbours. */
  private static final Instances COPIES = Tables.line(5, 5, 5, 0, 1, 9, 5, 10, 2, 8, 5, 5);

  private static int[] labels(CohortClusterer built, List<Instance> rows) throws Exception {
    int[] labels = new int[rows.size()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = built.clusterInstance(rows.get(row));
    }
    return labels;
  }

  private static int likeliest(CohortClusterer built, Instance row) {
    return Utils.maxIndex(built.distributionForInstance(row));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void rowsWithStringsKeepTheirLabelsWhenReadFromAFile(Scheme scheme) throws Exception {
    String command = scheme.className() + " -N 7 -min-size 14";
    String[] words = Utils.splitOptions("-N 7 -min-size 14 -t datasets/depots.arff -p 1");
    Instances depots = Tables.bundled("depots");
    int[] labels = Tables.build(command, depots).getAssignments();
    assertThat(ClusterEvaluation.evaluateClusterer(Tables.clusterer(command), words).lines())
        .containsExactlyElementsOf(
            IntStream.range(0, labels.length)
                .mapToObj(row -> row + " " + labels[row] + " (" + depots.get(row).toString(0) + ")")
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -c 2"})
  void wekasTableShowsEqualSizesForRowsWithStrings(String classes) throws Exception {
    String[] words = Utils.splitOptions("-N 7 -equal-sizes -t datasets/depots.arff" + classes);
    assertThat(
            ClusterEvaluation.evaluateClusterer(Tables.clusterer("BoundedKMeans"), words).lines())
        .filteredOn(line -> line.matches("\\d +14 \\( 14%\\)"))
        .hasSize(7);
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void bothQuestionsAboutARepeatedRowAgree(Scheme scheme) throws Exception {
    CohortClusterer built = Tables.build(scheme.className() + " -N 3 -min-size 4", COPIES);
    int[] labels = built.getAssignments();
    for (int row = 0; row < labels.length; row++) {
      assertThat(built.clusterInstance(COPIES.get(row))).isEqualTo(labels[row]);
      assertThat(likeliest(built, COPIES.get(row))).isEqualTo(labels[row]);
    }
    for (int row = 0; row < labels.length; row++) {
      assertThat(likeliest(built, COPIES.get(row))).isEqualTo(labels[row]);
      assertThat(built.clusterInstance(new SparseInstance(COPIES.get(row)))).isEqualTo(labels[row]);
    }
    assertThat(labels(built, COPIES)).isEqualTo(labels);
    assertThat(COPIES.stream().mapToInt(row -> likeliest(built, row)).toArray()).isEqualTo(labels);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PrivateFairKCenter", "ConstrainedKService -fairness exact"})
  void sharesHoldInAnyOrderWhenTheGroupIsTheClass(String scheme) throws Exception {
    Instances data =
        Tables.arff(
            "@relation r\n@attribute x numeric\n@attribute sex {f,m}\n@data\n"
                + "0,f\n0,f\n0,f\n5,f\n5,m\n5,m\n5,m\n5,f\n5,f\n9,m\n9,m\n9,m\n");
    data.setClassIndex(1);
    CohortClusterer built = Tables.build(scheme + " -N 2 -min-size 6 -group-attribute sex", data);
    List<Instance> rows = new ArrayList<>(data);
    for (int seed = 0; seed < 10; seed++) {
      Collections.shuffle(rows, new Random(seed));
      int[][] counts = new int[2][2];
      for (Instance row : rows) {
        counts[built.clusterInstance(row)][(int) row.classValue()]++;
      }
      assertThat(counts).isDeepEqualTo(new int[][] {{3, 3}, {3, 3}});
    }
    data.forEach(Instance::setClassMissing);
    assertThat(labels(built, data)).isEqualTo(built.getAssignments());
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void aSavedTableKeepsItsLabels(Scheme scheme, @TempDir Path folder) throws Exception {
    Instances data = Tables.blobs(120, 2, 3);
    CohortClusterer built = Tables.build(scheme.className() + " -N 4 -min-size 30", data);
    Path file = Files.writeString(folder.resolve("saved.arff"), data.toString());
    assertThat(labels(built, Tables.read(file))).isEqualTo(built.getAssignments());
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(built);
    evaluation.evaluateClusterer(data, file.toString());
    assertThat(evaluation.getClusterAssignments())
        .isEqualTo(Arrays.stream(built.getAssignments()).asDoubleStream().toArray());
  }

  @Test
  void rowsThatRoundToEachOtherKeepTheirOwnLabels() throws Exception {
    Instances data = Tables.line(5.0000001, 0, 5, 1, 4.9999999, 1e-9, 9, 10);
    CohortClusterer built = Tables.build("BoundedKMeans -N 2 -equal-sizes", data);
    int[] labels = built.getAssignments();
    assertThat(labels[0]).isNotEqualTo(labels[4]);
    assertThat(labels(built, Tables.arff(data.toString()))).isEqualTo(labels);
    assertThat(labels(built, data)).isEqualTo(labels);
    int[] order = {7, 2, 4, 0, 5, 1, 3, 6};
    assertThat(labels(built, Arrays.stream(order).mapToObj(data::get).toList()))
        .isEqualTo(Indices.pick(labels, order));
  }

  @Test
  void roundingGivesWhatWekaReadsBack() throws Exception {
    Attribute number = new Attribute("x");
    Random random = new Random(1);
    for (int trial = 0; trial < 50_000; trial++) {
      double tie = (random.nextInt(2_000) - 999.5) / 1e6 + random.nextInt(3);
      double any = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 10);
      for (double value : new double[] {tie, any}) {
        assertThat(Rounding.of(value, number) + 0.0)
            .as("%s", value)
            .isEqualTo(Double.parseDouble(Utils.doubleToString(value, 6)) + 0.0);
      }
    }
    Attribute day = new Attribute("day", "yyyy-MM-dd");
    double midnight = day.parseDate("2020-05-17");
    assertThat(Rounding.of(midnight + 12_345, day)).isEqualTo(midnight);
  }
}
