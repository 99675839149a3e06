package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.Tables;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

/** Requests at the edge of what is possible must be met, and their bounds must stay true. */
class TightRequestsTest {

  /** Three places, each of which is a fair cluster with one row of the rare group. */
  private static Instances threePlaces() throws IOException {
    return Tables.withX(
        "g {a,b}",
        "0,a ".repeat(8) + "0,b " + "100,a ".repeat(7) + "100,b " + "200,a ".repeat(7) + "200,b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PrivateFairKCenter", "ConstrainedKService -fairness proportional"})
  void fairnessWithGroupMinimumsIsNotTightened(String scheme) throws Exception {
    CohortClusterer built =
        Tables.build(
            scheme + " -N 3 -group-attribute g -group-min-size 1 -max-size 9", threePlaces());
    assertThat(built.getClusterSizes()).containsExactly(9, 8, 8);
    assertThat(built.getCost()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -list-size 1"})
  void faultToleranceMayOpenMoreSitesThanThereAreClients(String options) throws Exception {
    Instances table =
        Tables.withX("role {client,site}", "0,client 100,client 1,site 2,site 98,site 99,site");
    assertThat(
            Tables.build(
                    "ConstrainedKService -N 4 -site-attribute role -fault-tolerance 2"
                        + options
                        + Tables.UNSCALED,
                    table)
                .getCost())
        .isEqualTo(6);
  }

  @Test
  void aSiteTooSmallForAFairClusterStaysClosed() throws Exception {
    Instances table = Tables.withX("g {m,f};cap real", "0,m,1 1,f,4 8,m,4 9,f,4");
    assertThat(
            Tables.build(
                    "PrivateFairKCenter -N 2 -group-attribute g -fairness exact -max-size-attribute"
                        + " cap",
                    table)
                .getAssignments())
        .containsExactly(0, 0, 1, 1);
  }

  @Test
  void sizesAvoidAGapThatDiversityLeaves() throws Exception {
    Instances table = Tables.withX("g {a,b,c,d}", "0,a 0,b 0,c 0,d ".repeat(25));
    assertThat(
            Tables.build(
                    "ConstrainedKService -N 20 -group-attribute g -diversity 3 -min-size 4"
                        + " -max-size 6",
                    table)
                .getClusterSizes())
        .containsOnly(4, 6);
  }
}
