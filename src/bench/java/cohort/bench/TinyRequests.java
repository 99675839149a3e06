package cohort.bench;

import cohort.testing.tiny.TinyRequest;
import cohort.testing.tiny.TinyTrial;
import cohort.testing.tiny.TinyTrial.Verdict;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Seeded tiny requests of every class against brute force. */
final class TinyRequests {
  private static final int FAULTS_SHOWN = 20;

  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private int faults;
  private int searched;
  private int optimal;

  private TinyRequests() {}

  /** The system property cohort.requests sets how many, for a quick look. */
  static void run() {
    TinyRequests tally = new TinyRequests();
    LongStream.range(0, Long.getLong("cohort.requests", 100_000)).parallel().forEach(tally::tryOut);
    for (Verdict verdict : Verdict.values()) {
      Timing.print("%-18s %6d", verdict, tally.counts.getOrDefault(verdict, 0));
    }
    Timing.print("%d of %d searches reached the optimum", tally.optimal, tally.searched);
    if (tally.faults > 0) {
      throw new IllegalStateException(tally.faults + " requests broke a promise.");
    }
  }

  private void tryOut(long seed) {
    TinyRequest request = TinyRequest.draw(seed);
    try {
      add(seed, request, TinyTrial.run(request));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private synchronized void add(long seed, TinyRequest request, TinyTrial trial) {
    counts.merge(trial.verdict(), 1, Integer::sum);
    if (trial.verdict() == Verdict.SOLVED && TinyTrial.aimsAtOptimum(request)) {
      searched++;
      optimal += trial.isOptimal() ? 1 : 0;
    }
    if (trial.verdict().isFault() && faults++ < FAULTS_SHOWN) {
      Timing.print("Seed %d: %s%n%s", seed, trial, request);
    }
  }
}
