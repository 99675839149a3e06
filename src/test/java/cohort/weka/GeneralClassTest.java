package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import cohort.data.Metric;
import cohort.settings.Parsers;
import cohort.testing.PlainDistances;
import cohort.testing.Tables;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.ConstrainedClusterer;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SelectedTag;
import weka.core.SerializedObject;

/** The general class's distances and properties in Weka. */
class GeneralClassTest {
  private static double[][] places(int rows, int seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> new double[] {40 + 40 * random.nextDouble(), -170 + 340 * random.nextDouble(), 7})
        .limit(rows)
        .toArray(double[][]::new);
  }

  private static double[][] firstTwo(Stream<double[]> rows) {
    return rows.map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "means,EUCLIDEAN,RANGE",
    "means,EUCLIDEAN,STANDARD",
    "median,EUCLIDEAN,NONE",
    "median,MANHATTAN,RANGE",
    "median,MANHATTAN,STANDARD",
    "median,MANHATTAN,NONE",
    "median,COSINE,RANGE",
    "median,COSINE,STANDARD",
    "median,COSINE,NONE",
    "median,GREAT_CIRCLE,NONE"
  })
  void costsAndNewRowsFollowTheDistanceAlsoAfterSaving(
      String objective, Metric.Kind kind, Metric.Scale scale) throws Exception {
    double[][] rows = places(40, 1);
    String options =
        " -N 5 -columns x0,x1 -objective %s -distance %s -scale %s"
            .formatted(objective, Parsers.word(kind), Parsers.word(scale));
    CohortClusterer built =
        (CohortClusterer)
            new SerializedObject(
                    Tables.build("ConstrainedClusterer" + options, Tables.numeric(rows)))
                .getObject();
    double[][] points = firstTwo(Arrays.stream(rows));
    double[][] centres =
        firstTwo(built.getClusterCentroids().stream().map(Instance::toDoubleArray));
    PlainDistances plain = new PlainDistances(points, kind, scale);
    double cost =
        IntStream.range(0, 40)
            .mapToDouble(row -> plain.between(points[row], centres[built.getAssignments()[row]]))
            .map(distance -> objective.equals("means") ? distance * distance : distance)
            .sum();
    assertThat(built.getCost()).isCloseTo(cost, withinPercentage(1e-6));
    for (double[] row : places(200, 2)) {
      assertThat(built.clusterInstance(new DenseInstance(1, row)))
          .isEqualTo(plain.nearest(Arrays.copyOf(row, 2), centres));
    }
  }

  @Test
  void theCosineIgnoresTheLengthOfANewRowAndRefusesOneWithoutAny() throws Exception {
    Instances data = Tables.numeric(new double[][] {{1, 0}, {90, 1}, {0, 2}, {1, 80}});
    CohortClusterer built = Tables.build("ConstrainedClusterer -N 2 -distance cosine", data);
    int[] labels = built.getAssignments();
    assertThat(labels).containsExactly(labels[0], labels[0], 1 - labels[0], 1 - labels[0]);
    assertThat(built.clusterInstance(new DenseInstance(1, new double[] {1e-9, 2e-9})))
        .isEqualTo(labels[2]);
    assertThatThrownBy(() -> built.clusterInstance(new DenseInstance(1, new double[2])))
        .hasMessageContaining("no angle");
  }

  @ParameterizedTest
  @CsvSource({
    "-distance euclidean -A weka.core.ManhattanDistance, -distance and -A",
    "-scale range -A \"weka.core.EuclideanDistance -D\", -scale and -A",
    "-columns x0 -A \"weka.core.EuclideanDistance -R 2\", -columns and -A",
    "-columns x0 -A weka.core.ChebyshevDistance, -columns and -A",
    "-distance great-circle -A \"weka.core.EuclideanDistance -R 1-2\", does not use the range",
    "-distance great-circle -scale range, cannot be scaled"
  })
  void twoWaysOfSayingOneThingAreRefused(String options, String cause) {
    Instances data = Tables.numeric(places(9, 1));
    assertThatThrownBy(() -> Tables.build("ConstrainedClusterer -N 2 " + options, data))
        .hasMessageContaining(cause);
  }

  @Test
  void theOptionsAndTheFunctionCombineWhereTheySayDifferentThings() throws Exception {
    Instances data = Tables.numeric(new double[][] {{0, 0, 50}, {3, 4, 0}});
    String command = "ConstrainedClusterer -N 1 -objective median -columns x0,x1 -scale none";
    assertThat(Tables.build(command + " -A weka.core.ManhattanDistance", data).getCost())
        .isEqualTo(7);
  }

  /** Weka's XML files copy an object through its properties, and its editor through its options. */
  @Test
  void theOptionsSurviveBothWaysOfCopying() throws Exception {
    ConstrainedClusterer first = new ConstrainedClusterer();
    first.setLoad("kg:1:9; net;worth::30%;");
    first.setShare("sex=f:40%:60%");
    first.setColumns("a,b");
    first.setScale(new SelectedTag("none", ConstrainedClusterer.TAGS_SCALE));
    first.setDistance(new SelectedTag("great-circle", ConstrainedClusterer.TAGS_DISTANCE));
    assertThat(first.getOptions())
        .containsSequence("-load", "kg:1:9", "-load", "net;worth::30%")
        .containsSequence("-columns", "a,b", "-scale", "none", "-distance", "great-circle");

    ConstrainedClusterer byOptions = new ConstrainedClusterer();
    byOptions.setOptions(first.getOptions());
    assertThat(byOptions.getOptions()).isEqualTo(first.getOptions());

    ConstrainedClusterer byProperties = new ConstrainedClusterer();
    List<PropertyDescriptor> properties =
        Stream.of(Introspector.getBeanInfo(ConstrainedClusterer.class).getPropertyDescriptors())
            .filter(field -> field.getWriteMethod() != null && !field.getName().equals("options"))
            .toList();
    for (PropertyDescriptor field : properties) {
      field.getWriteMethod().invoke(byProperties, field.getReadMethod().invoke(first));
    }
    assertThat(byProperties.getOptions()).isEqualTo(first.getOptions());
  }
}
