package cohort.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.core.solve.ProofTally.Count;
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
