package cohort.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cohort.testing.Tables;
import cohort.weka.Clusterers;
import cohort.weka.CohortClusterer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils;

class UnconstrainedTest {
  @ParameterizedTest
  @CsvSource({
    "LUKMedian,-equal-sizes",
    "LUKCenter,-min-size 49",
    "WeakLowerBoundKMeans,-min-size 60 -overlap fractional",
    "BoundedKMeans,'-min-size 90,30,30'",
    "LowerBoundedKMedian,-min-size 50",
    "PrivateFairKCenter,-group-attribute class",
    "ConstrainedKService,-group-attribute class -diversity 2"
  })
  void costsWhatTheClassDoesWithoutLimitsOrTheGroupColumn(String name, String limits)
      throws Exception {
    Instances data = ConverterUtils.DataSource.read("datasets/iris.arff");
    CohortClusterer constrained = Clusterers.named(name);
    constrained.setOptions(Utils.splitOptions("-N 3 " + limits));
    Instances plain = new Instances(data);
    plain.setClassIndex(limits.contains("class") ? 4 : -1);
    CohortClusterer free = Clusterers.named(name);
    free.setOptions(
        Utils.splitOptions("-N 3 -min-size 1" + (name.startsWith("LU") ? " -max-size 150" : "")));
    free.buildClusterer(plain);
    assertThat(Unconstrained.cost(constrained, data)).isCloseTo(free.getCost(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-N 2 -load kg::9 | -N 2 -columns x,sex,band",
        "-N 2 -load kg::9 -columns x,kg -scale none | -N 2 -columns x,kg -scale none",
        "-N 2 -group-attribute sex,band -fairness proportional | -N 2 -columns x,kg",
        "-N 2 -share sex=f:50%: -together band | -N 2 -columns x,kg",
        "-max-size 3,3,3 -weight-attribute kg | -N 3 -weight-attribute kg"
      })
  void theGeneralClassDropsEveryConstraintAndKeepsItsDistance(String limits, String without)
      throws Exception {
    Instances data =
        Tables.withX(
            "kg real;sex {f,m};band {a,b}", "0,4,f,a 1,1,m,a 2,3,f,b 7,1,m,b 8,2,f,a 9,5,m,b");
    double cost = Tables.build("ConstrainedClusterer " + without, data).getCost();
    assertThat(Unconstrained.cost(Tables.clusterer("ConstrainedClusterer " + limits), data))
        .isCloseTo(cost, within(1e-9));
  }
}
