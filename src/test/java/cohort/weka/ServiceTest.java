package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cohort.core.model.Refusal;
import cohort.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceTest {
  private static final String TABLE =
      """
      @relation r
      @attribute x numeric
      @attribute g {a,b,c}
      @attribute n numeric
      @attribute p numeric
      @data
      0,a,1,0.5
      1,a,2,0.5
      10,b,1,0.2
      11,b,2,0
      12,c,1,1
      13,a,2,0.25
      """;

  private static CohortClusterer build(String options) throws Exception {
    return Tables.build(
        "ConstrainedKService " + options + " -A \"weka.core.EuclideanDistance -D -R 1\"",
        Tables.arff(TABLE));
  }

  /** The costs are worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-N 2 | 5",
        "-N 2 -objective means | 7",
        "-min-size 3,3 | 12",
        "-N 1 -outliers 2 | 4",
        "-N 2 -group-attribute g -diversity 2 | 21",
        "-N 3 -group-attribute g -chromatic | 11",
        "-N 2 -fault-tolerance 2 | 50",
        "-N 2 -owa-weights 2,0 | 10",
        "-N 2 -target-attribute g -alpha 0.5 | 3.5",
        "-N 3 -object-attribute g | 4.833333333333",
        "-N 6 -fault-tolerance n | 3"
      })
  void aSmallTableIsSolvedOptimally(String options, double cost) throws Exception {
    CohortClusterer built = build(options);
    assertThat(built.getCost()).isCloseTo(cost, within(1e-9));
    assertThat(Tables.report(built)).contains("the result is optimal");
  }

  @Test
  void aListNumbersTheClusters() throws Exception {
    assertThat(build("-max-size 4,2").getAssignments()).containsExactly(1, 1, 0, 0, 0, 0);
  }

  @Test
  void anAssignmentThatIsNotExactSaysSo() throws Exception {
    assertThat(
            Tables.report(
                Tables.build(
                    "ConstrainedKService -N 4 -min-size 20 -group-attribute class -diversity 2"
                        + " -search none -certify off",
                    Tables.bundled("iris"))))
        .contains("is not exact", "no factor applies");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -group-attribute g -diversity 3 | 'a' has 3 of the 6 training rows, more than 1/3
          -group-attribute g -chromatic | 'a' has 3 rows that must lie apart, but -N is 2
          -fault-tolerance 3 | fault tolerance of 3 needs as many centres, but -N is 2
          -fault-tolerance p | Row 1 has '0.5' in column 'p'
          -owa-weights 1,2 | weight 2 is 2 after 1
          -owa-weights 3,2,1 | lists 3 weights
          -object-attribute g -probability-attribute p | 'a' add up to 1.25
          -alpha 0.5 | -alpha is not used without -target-attribute
          -diversity 2 | name their column
          -fault-tolerance 2 -min-size 2 | several centres together with the size is not supported
          -N 3 -max-size 3 -min-size 3 -group-attribute g -diversity 2 | together: the size; diversity
          """)
  void aBadRequestGetsTheNumbers(String options, String cause) {
    assertThatThrownBy(() -> build(options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }
}
