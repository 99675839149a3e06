package cohort.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each factory, on rows whose free clusters, 0 to 3 and 4 to 5, would break it. */
class ConstraintTest {
  private static final Dataset DATA =
      Dataset.of(new double[][] {{0}, {1}, {2}, {3}, {20}, {21}}, "x")
          .withNumbers("kg", 4, 3, 2, 1, 1, 1)
          .withNumbers("room", 1, 1, 5, 1, 1, 1)
          .withNumbers("centres", 2, 1, 1, 1, 1, 1)
          .withNumbers("chance", 1, 1, 1, 0.25, 0.75, 1)
          .withCategories("sex", "f", "f", "f", "m", "m", "m")
          .withCategories("pair", "a", null, null, null, null, "a")
          .withCategories("rivals", "a", "a", null, null, null, null)
          .withCategories("team", "A", "B", null, null, null, null)
          .withCategories("object", "a", "b", "c", "d", "d", "e");

  private static Clustering fit(Constraint... constraints) {
    return Cohort.kMedian(2).distance(Distance.euclidean().on("x")).require(constraints).fit(DATA);
  }

  /** The rows that share a cluster with row 0. */
  private static int[] withFirst(Constraint... constraints) {
    int[] labels = fit(constraints).labels();
    return IntStream.range(0, 6).filter(row -> labels[row] == labels[0]).toArray();
  }

  @Test
  void sizesTakeNumbersListsPercentagesAndColumns() {
    assertThat(withFirst()).containsExactly(0, 1, 2, 3);
    assertThat(withFirst(Constraint.size().atLeast(3))).containsExactly(0, 1, 2);
    assertThat(withFirst(Constraint.size().atMost(Limit.percent(50)))).containsExactly(0, 1, 2);
    assertThat(withFirst(Constraint.size().within(0))).containsExactly(0, 1, 2);
    assertThat(fit(Constraint.size().atMost(Limit.of(1, 5))).sizes()).containsExactly(1, 5);
    assertThat(fit(Constraint.size().atMost(Limit.perSite("room"))).centreRows()).contains(2);
    assertThat(Cohort.kMeans(2).equalSizes().fit(DATA).sizes()).containsExactly(3, 3);
  }

  @Test
  void aLoadIsRecountedWithItsLimits() {
    Clustering result = fit(Constraint.load("kg").within(0.25));
    Recount load = result.recounts().get(0);
    assertThat(load.name()).isEqualTo("the load 'kg'");
    assertThat(load.values()).containsExactly(4 + 1 + 1, 3 + 2 + 1);
    assertThat(load.minimums()).containsExactly(4.5, 4.5);
    assertThat(load.maximums()).containsExactly(7.5, 7.5);
    assertThat(load.isPerCluster()).isTrue();
    assertThat(load.binds()).isTrue();
    assertThat(fit(Constraint.load("kg").between(0.5, 11.5)).recounts().get(0).binds()).isFalse();
  }

  @Test
  void everyRuleOnGroupsMixesThem() {
    for (Constraint mixed :
        new Constraint[] {
          Constraint.exactFairness("sex"),
          Constraint.diversity("sex", 2),
          Constraint.share("sex", "f", 0.4, 0.6)
        }) {
      int[] rows = withFirst(mixed);
      assertThat(2 * Arrays.stream(rows).filter(row -> row < 3).count()).isEqualTo(rows.length);
    }
    assertThat(withFirst(Constraint.fairness("sex"))).isNotEqualTo(withFirst());
    assertThat(withFirst(Constraint.fairness("sex", 1))).isEqualTo(withFirst());
    assertThat(withFirst(Constraint.groupMinimum("sex", 1))).containsExactly(0, 1, 3);
    assertThat(withFirst(Constraint.groupMinimum("sex", Map.of("m", 1)))).isEqualTo(withFirst());
  }

  @Test
  void aShareIsRecountedAsAFraction() {
    Recount share = fit(Constraint.share("sex", "f", 0.4, 0.6)).recounts().get(0);
    assertThat(share.values()).containsExactly(0.5, 0.5);
    assertThat(share.minimums()).containsExactly(0.4, 0.4);
  }

  @Test
  void rowsAreLinkedByAColumnOrByTheirIndices() {
    for (Constraint together :
        new Constraint[] {Constraint.together("pair"), Constraint.together(0, 5)}) {
      assertThat(withFirst(together)).contains(5);
    }
    for (Constraint apart : new Constraint[] {Constraint.apart("rivals"), Constraint.apart(0, 1)}) {
      assertThat(withFirst(apart)).doesNotContain(1);
    }
    for (Clustering pinned :
        new Clustering[] {
          fit(Constraint.pins("team")), fit(Constraint.pin("A", 0), Constraint.pin("B", 1))
        }) {
      assertThat(pinned.names())
          .isEqualTo(Map.of(pinned.labels()[0], "A", pinned.labels()[1], "B"));
    }
  }

  @Test
  void outliersAreCountedFromZeroAlsoInTheReport() {
    double[][] points = {{0}, {900}, {1}, {-700}, {2}};
    for (Constraint two :
        new Constraint[] {Constraint.outliers(2), Constraint.outlierPercent(40)}) {
      Clustering result = Cohort.kMedian(1).require(two).fit(points);
      assertThat(result.labels()).containsExactly(0, -1, 0, -1, 0);
      assertThat(result.membership(1)).containsExactly(0);
      assertThat(result.report()).contains("in rows 1, 3");
    }
  }

  @Test
  void aSmallClusterBorrowsAsTheOverlapAllows() {
    for (Overlap whole : new Overlap[] {Overlap.any(), Overlap.two()}) {
      assertThat(totals(fit(Constraint.weakMinimum(Limit.of(4), whole)))).containsExactly(4, 4);
    }
    assertThat(fit(Constraint.weakMinimum(Limit.of(4), Overlap.none(0.75))).sizes())
        .containsExactly(3, 3);
    Clustering halves = fit(Constraint.weakMinimum(Limit.of(4), Overlap.fractional(0.5)));
    assertThat(totals(halves)).containsExactly(new double[] {4, 4}, within(1e-9));
    assertThat(IntStream.range(0, 6))
        .allMatch(row -> Arrays.stream(halves.membership(row)).sum() <= 1.5);
  }

  private static double[] totals(Clustering result) {
    double[] totals = new double[2];
    for (int row = 0; row < 6; row++) {
      totals[0] += result.membership(row)[0];
      totals[1] += result.membership(row)[1];
    }
    return totals;
  }

  @Test
  void someConstraintsChangeWhatARowPays() {
    assertThat(fit(Constraint.faultTolerance(2)).cost()).isEqualTo(41 + 41);
    assertThat(totals(fit(Constraint.faultTolerance("centres")))).containsExactlyInAnyOrder(4, 3);
    assertThat(fit(Constraint.orderedWeights(3, 1)).membership(0)).containsExactlyInAnyOrder(3, 1);
    assertThat(withFirst(Constraint.targets("sex", 0.001))).containsExactly(0, 1, 2);
    assertThat(totals(fit(Constraint.uncertainObjects("object")))).containsExactlyInAnyOrder(3, 2);
    assertThat(fit(Constraint.uncertainObjects("object", "chance")).membership(3))
        .containsExactlyInAnyOrder(0.25, 0);
  }
}
