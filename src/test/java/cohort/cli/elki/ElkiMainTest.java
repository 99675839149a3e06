package cohort.cli.elki;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cohort.core.model.Refusal;
import elki.Algorithm;
import elki.utilities.optionhandling.Parameterizer;
import org.junit.jupiter.api.Test;

class ElkiMainTest {
  /** An algorithm with a bug in the code that builds it. */
  public abstract static class Faulty implements Algorithm {
    /** ELKI finds it by its place. */
    public static class Par implements Parameterizer {
      @Override
      public Faulty make() {
        throw new IllegalStateException("a bug");
      }
    }
  }

  private static void run(String algorithm) throws Exception {
    ElkiMain.run(
        ("-dbc DBIDRangeDatabaseConnection -idgen.count 4 -algorithm " + algorithm).split(" "));
  }

  @Test
  void aBugIsNotBlamedOnTheOptions() {
    assertThatIllegalStateException()
        .isThrownBy(() -> run(Faulty.class.getName()))
        .withMessage("a bug");
    assertThatThrownBy(() -> run("LUKMedian -cohort.k many")).isInstanceOf(Refusal.class);
  }
}
