package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.improve.IteratedSearch;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class StagnationTest {
  private static final int PATIENCE = 400;
  private static final long MUCH_WORK = 1_000_000;

  private record State(double cost) implements IteratedSearch.Costed {}

  @Test
  void kicksThatLeadBackEndTheSearchEarly() {
    assertThat(kicks(MUCH_WORK, kick -> 100)).isEqualTo(40);
    assertThat(kicks(MUCH_WORK, kick -> kick % 2 == 0 ? 100 : 101)).isEqualTo(80);
  }

  @Test
  void kicksThatLeadElsewhereGetAllPatienceOrAllIdleWork() {
    assertThat(kicks(MUCH_WORK, kick -> 101)).isEqualTo(PATIENCE);
    assertThat(kicks(60, kick -> 101)).isEqualTo(60);
  }

  @Test
  void aLateGainEarnsAsMuchWorkAgain() {
    assertThat(kicks(MUCH_WORK, kick -> kick < 99 ? 101 : 99)).isEqualTo(200);
  }

  @Test
  void aScheduleMayForbidAnEarlyEnd() {
    assertThat(kicks(Long.MAX_VALUE, kick -> 100)).isEqualTo(PATIENCE);
  }

  /** How many kicks follow a state that costs 100, if each takes one unit of work. */
  private static int kicks(long idleWork, IntToDoubleFunction costOfKick) {
    try (Workers workers = new Workers(1, stage -> {})) {
      Run run = new Run(workers, 1).branch(MUCH_WORK);
      Stagnation stagnation =
          new Stagnation(
              new Engine.Schedule(1, MUCH_WORK, 0, PATIENCE, idleWork, Optional.empty()), run);
      int[] count = {0};
      IteratedSearch.improve(
          new State(100),
          PATIENCE,
          best -> stagnation.hasSetIn(best.cost()),
          run,
          (from, branch) -> {
            branch.spend(1);
            return stagnation.note(from, new State(costOfKick.applyAsDouble(count[0]++)));
          });
      return count[0];
    }
  }
}
