package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.DenseInstance;
import weka.core.GreatCircleDistance;
import weka.core.Instance;
import weka.core.Instances;

/** A new row is held to the rules that the training rows were held to. */
class NewRowsTest {
  private static final String PLACES =
      "@relation r\n@attribute lat numeric\n@attribute lon numeric\n@data\n"
          + "50,8\n51,9\n-30,150\n-31,151\n";

  private static Instance row(double... values) {
    return new DenseInstance(1, values);
  }

  @ParameterizedTest
  @CsvSource({
    "-120, 8, latitude -120",
    "90.5, 8, latitude 90.5",
    "Infinity, 8, latitude Infinity",
    "50, 400, longitude 400",
    "50, -Infinity, longitude -Infinity",
    "NaN, 8, missing latitude or longitude",
    "50, NaN, missing latitude or longitude"
  })
  void aPlaceThatDoesNotExistIsRefused(double latitude, double longitude, String cause)
      throws Exception {
    Instances places = Tables.arff(PLACES);
    CohortClusterer built = Tables.build("LUKMedian -A weka.core.GreatCircleDistance", places);
    Instance nowhere = row(latitude, longitude);
    assertThatThrownBy(() -> built.clusterInstance(nowhere)).hasMessageContaining(cause);
    assertThatThrownBy(() -> built.distributionForInstance(nowhere)).hasMessageContaining(cause);
    assertThat(built.clusterInstance(row(90, -180))).isEqualTo(built.getAssignments()[0]);

    GreatCircleDistance distance = new GreatCircleDistance();
    distance.setInstances(places);
    assertThatThrownBy(() -> distance.distance(places.get(0), nowhere)).hasMessageContaining(cause);
  }

  @Test
  void anInfiniteValueIsRefusedUnderAnyDistance() throws Exception {
    CohortClusterer built = Tables.build("BoundedKMeans", Tables.arff(PLACES));
    assertThatThrownBy(() -> built.clusterInstance(row(50, Double.POSITIVE_INFINITY)))
        .hasMessageContaining("infinite value in column 'lon'");
  }
}
