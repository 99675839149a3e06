package cohort.weka;

import static org.assertj.core.api.Assertions.assertThat;

import cohort.testing.tiny.TinyRequest;
import cohort.testing.tiny.TinyTrial;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A slice of the benchmark of tiny requests, and properties that need no oracle. */
class TinyRequestsTest {
  /** Brute force solves 701 of these. Of those 505 have a search. */
  @Test
  void noRequestBreaksAPromiseAndNearlyAllAreSolvedOptimally() throws InterruptedException {
    int solved = 0;
    int optimal = 0;
    for (long seed = 0; seed < 1_000; seed++) {
      TinyRequest request = TinyRequest.draw(seed);
      TinyTrial trial = TinyTrial.run(request);
      assertThat(trial.verdict().isFault()).as("%s%n%s", trial, request).isFalse();
      solved += trial.verdict() == TinyTrial.Verdict.SOLVED ? 1 : 0;
      optimal += TinyTrial.aimsAtOptimum(request) && trial.isOptimal() ? 1 : 0;
    }
    assertThat(solved).as("requests solved").isGreaterThanOrEqualTo(701);
    assertThat(optimal).as("searches that reach the optimum").isGreaterThanOrEqualTo(505);
  }

  @Test
  void noRequestInPassesBreaksAPromise(@TempDir Path folder) throws Exception {
    for (long seed = 0; seed < 120; seed++) {
      TinyRequest request = TinyRequest.drawForPasses(seed);
      TinyTrial trial = TinyTrial.streamed(request, folder);
      assertThat(trial.verdict().isFault()).as("%s%n%s", trial, request).isFalse();
    }
  }

  @Property(tries = 300, seed = "2")
  void theUnitOfDistanceChangesNothing(@ForAll long seed) throws InterruptedException {
    TinyRequest request = TinyRequest.draw(seed);
    if (request.costGrowsEvenly()) {
      // A power of two changes no digit of any distance.
      double factor = Math.pow(2, new Random(seed).nextInt(-30, 30));
      assertAlike(
          request, request.withDistancesTimes(new BigDecimal(factor)), request.costTimes(factor));
    }
  }

  @Property(tries = 600, seed = "3")
  void theUnitOfLoadChangesNothing(@ForAll long seed) throws InterruptedException {
    TinyRequest request = TinyRequest.draw(seed);
    // A default limit is rounded to the loads' last digit.
    if (request.options().containsKey("-load-attribute") && !request.usesDefaultSizes()) {
      BigDecimal factor = BigDecimal.valueOf(2, new Random(seed).nextInt(-9, 10));
      assertAlike(request, request.withLoadsTimes(factor), 1);
    }
  }

  @Property(tries = 300, seed = "4")
  void theOrderOfRowsAndColumnsChangesNothing(@ForAll long seed) throws InterruptedException {
    TinyRequest request = TinyRequest.draw(seed);
    assertAlike(request, request.reordered(seed), 1);
  }

  /** Brute force tries only connected clusters, and the trial recounts that they are. */
  @Property(tries = 250, seed = "6")
  void noRequestForConnectedClustersBreaksAPromiseOrIsMissed(@ForAll long seed) throws Exception {
    Path file = Files.createTempFile("neighbours", ".csv");
    try {
      TinyRequest request = TinyRequest.drawConnected(seed, 7, file);
      TinyTrial trial = TinyTrial.run(request);
      assertThat(trial.verdict())
          .as("%s%n%s%s", trial, request, Files.readString(file))
          .isIn(TinyTrial.Verdict.SOLVED, TinyTrial.Verdict.RIGHTLY_REFUSED);
    } finally {
      Files.delete(file);
    }
  }

  /** Too large for brute force, so each run's own recount and its end are the test. */
  @Property(tries = 120, seed = "5")
  void largerTablesAtTheEdgesEndWithoutAFault(@ForAll long seed) throws InterruptedException {
    TinyRequest request = TinyRequest.draw(seed, 12 + new Random(seed).nextInt(30));
    TinyTrial trial = TinyTrial.withoutOracle(request);
    assertThat(trial.verdict().isFault()).as("%s%n%s", trial, request).isFalse();
  }

  /** What one run has found, the other may neither call impossible nor rule out by its bound. */
  private static void assertAlike(TinyRequest first, TinyRequest second, double times)
      throws InterruptedException {
    if (first.derivesCount()) {
      // The two may end with different numbers of clusters, and a bound is for one number.
      return;
    }
    TinyTrial one = TinyTrial.withoutOracle(first);
    TinyTrial other = TinyTrial.withoutOracle(second);
    String both = one + "\n" + other + "\n" + first + second;
    assertThat(one.refutes(other, times) || other.refutes(one, 1 / times)).as(both).isFalse();
  }
}
