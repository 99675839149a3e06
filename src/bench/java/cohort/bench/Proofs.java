package cohort.bench;

import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.model.Refusal;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.core.solve.ProofTally;
import cohort.core.solve.ProofTally.Count;
import cohort.core.solve.ProofTrial;
import cohort.testing.planted.PlantedRequest;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Every bound and every "Impossible" of seeded requests, against brute force or OR-Tools. */
final class Proofs {
  /** One request in so many is too large to enumerate. */
  private static final int LARGER = 20;

  /** OR-Tools gives up after so many nodes. Any clustering that it found can still refute. */
  private static final int NODES = 50;

  private static final int FAULTS_SHOWN = 20;

  /** What the tolerances of OR-Tools may take off a cost. */
  private static final double ROUNDING = 1e-6;

  private static final List<Objective> SUMS = List.of(Objective.MEDIAN, Objective.SQUARED);

  private Proofs() {}

  /** The words are the number of requests, and perhaps the first seed. */
  static void run(List<String> words) {
    if (words.size() > 2 || !words.stream().allMatch(word -> word.matches("\\d{1,15}"))) {
      throw new Refusal("Write 'cohort bench proofs [COUNT [FIRST-SEED]]', with whole numbers.");
    }
    run(Long.parseLong(words.get(0)), words.size() > 1 ? Long.parseLong(words.get(1)) : 0);
  }

  static void run(long count, long first) {
    ProofTally tiny = new ProofTally();
    ProofTally larger = new ProofTally();
    long start = System.nanoTime();
    seeds(count, first, false).forEach(seed -> ProofTrial.run(seed, tiny));
    Timing.print("4 to 7 rows against brute force, %.0f s%n%s", secondsSince(start), tiny);
    start = System.nanoTime();
    seeds(count, first, true).forEach(seed -> againstOrTools(seed, larger));
    Timing.print("%n14 to 30 rows against OR-Tools, %.0f s%n%s", secondsSince(start), larger);
    List<String> faults = Stream.concat(tiny.faults().stream(), larger.faults().stream()).toList();
    faults.stream().sorted().limit(FAULTS_SHOWN).forEach(fault -> Timing.print("%s", fault));
    if (!faults.isEmpty()) {
      throw new IllegalStateException(faults.size() + " promises were broken.");
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static LongStream seeds(long count, long first, boolean larger) {
    return LongStream.range(first, first + count)
        .parallel()
        .filter(seed -> (seed % LARGER == LARGER - 1) == larger);
  }

  private static void againstOrTools(long seed, ProofTally tally) {
    // The program's time grows fast with the rows, so most requests have few.
    int rows = 14 + (int) (17 * Math.pow(new SplittableRandom(-seed).nextDouble(), 3));
    PlantedRequest request = PlantedRequest.draw(seed, rows, SUMS, false);
    String name = "Seed " + seed + ": " + request;
    IntegerProgram.Best best = IntegerProgram.best(request, NODES);
    boolean possible = Double.isFinite(best.cost());
    boolean impossible = !possible && best.isOptimum();
    tally.add(Count.REQUESTS, true, name);
    tally.add(Count.UNDECIDED_BY_THE_ORACLE, !best.isOptimum(), name);
    tally.add(Count.POSSIBLE, possible, name);
    tally.add(Count.IMPOSSIBLE, impossible, name);
    try {
      // A quick search often ends above the optimum, where its cost cannot hide a false bound.
      PlantedRequest.Result result = request.run(Effort.QUICK, Certify.AUTO, 1);
      double most = best.cost() * (1 + ROUNDING);
      tally.add(Count.WRONG_RESULTS, !result.holds() || impossible, name);
      tally.add(Count.BOUNDS_ABOVE_THE_OPTIMUM, result.lowerBound() > most, name);
      if (best.isOptimum()) {
        tally.add(Count.OPTIMAL, result.cost() <= most, name);
        tally.addGap(result.lowerBound(), best.cost());
      }
    } catch (Infeasible failure) {
      tally.add(Count.REFUTED_IMPOSSIBILITIES, possible && failure.isProved(), name);
      tally.add(Count.UNPROVED, impossible && !failure.isProved(), name);
    }
  }
}
