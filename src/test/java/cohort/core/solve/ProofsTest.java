package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.model.ClusterCount;
import cohort.core.model.Infeasible;
import cohort.core.model.Model;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.solve.ProofTally.Count;
import cohort.testing.Runs;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sample of the benchmark of proofs. */
class ProofsTest {
  private static final int REQUESTS = 400;

  @Test
  void everyRequestIsSolvedOrProvedImpossibleAndNoProofIsFalse() {
    ProofTally tally = new ProofTally();
    LongStream.range(0, REQUESTS).forEach(seed -> ProofTrial.run(seed, tally));
    assertThat(tally.faults()).isEmpty();
    assertThat(tally.of(Count.UNPROVED)).isZero();
    assertThat(tally.of(Count.OPTIMAL)).isGreaterThan(REQUESTS / 2);
    assertThat(tally.of(Count.UNPROVED_WITHOUT_ENUMERATION)).isLessThan(tally.of(Count.IMPOSSIBLE));
  }

  @Test
  void aDerivedNumberOfClustersIsFoundOrProvedImpossible() {
    int refuted = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomRequest request =
          new RandomRequest(seed, new RandomRequest.Recipe(List.of(Objective.MEANS), 0, 0, 7, 0));
      if (request.kinds.contains("list") || request.kinds.contains("together")) {
        continue;
      }
      Model derived = request.model.with(new ClusterCount(1, request.rows, true));
      try {
        Solver.solve(derived, Search.of(Effort.QUICK).withoutProof(), Runs.seeded(seed));
      } catch (Infeasible failure) {
        assertThat(failure.isProved()).as("%s", request).isTrue();
        assertThat(new AllClusterings(request).best).as("%s", request).isEmpty();
        refuted += failure.getMessage().contains("any number of clusters") ? 1 : 0;
      } catch (Refusal contradiction) {
        assertThat(contradiction).hasMessageContaining("contradict");
      }
    }
    assertThat(refuted).isPositive();
  }

  @Test
  void theSampleHasEveryKindOfRule() {
    assertThat(
            LongStream.range(0, REQUESTS)
                .mapToObj(seed -> new RandomRequest(seed, ProofTrial.ANY).kinds)
                .flatMap(kinds -> kinds.stream()))
        .containsAll(
            Stream.concat(
                    RandomRequest.HARD.stream(),
                    RandomRequest.SOFT.stream().map(kind -> "soft " + kind))
                .toList());
  }
}
