package cohort.core.solve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What became of many requests whose optimum is known. */
public final class ProofTally {
  /** What is counted. Those from {@link #BOUNDS_ABOVE_THE_OPTIMUM} on break a promise. */
  public enum Count {
    REQUESTS,
    CONTRADICTORY,
    UNDECIDED_BY_THE_ORACLE,
    POSSIBLE,
    OPTIMAL,
    IMPOSSIBLE,
    UNPROVED,
    UNPROVED_WITHOUT_ENUMERATION,
    BOUNDS_ABOVE_THE_OPTIMUM,
    REFUTED_IMPOSSIBILITIES,
    WRONG_RESULTS,
    CRASHES
  }

  private final Map<Count, Integer> counts = new EnumMap<>(Count.class);
  private final List<Double> gaps = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Counts it if it happened. */
  public synchronized void add(Count count, boolean happened, Object request) {
    if (happened) {
      counts.merge(count, 1, Integer::sum);
      if (count.compareTo(Count.BOUNDS_ABOVE_THE_OPTIMUM) >= 0) {
        faults.add(count + " " + request);
      }
    }
  }

  /** Notes the share of the optimum that a bound falls short of it. No bound is one of 0. */
  public synchronized void addGap(double bound, double optimum) {
    gaps.add(optimum == 0 ? 0 : Double.isNaN(bound) ? 1 : Math.max(0, 1 - bound / optimum));
  }

  public synchronized int of(Count count) {
    return counts.getOrDefault(count, 0);
  }

  public synchronized List<String> faults() {
    return List.copyOf(faults);
  }

  @Override
  public synchronized String toString() {
    StringBuilder text = new StringBuilder();
    for (Count count : Count.values()) {
      String name = count.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      text.append(String.format(Locale.ROOT, "%-30s %6d%n", name, of(count)));
    }
    return text
        + String.format(
            Locale.ROOT,
            "The relaxations' bounds lie below the optimum by %.2f%% at the median, and %.2f%% at"
                + " the 90th percentile",
            percentile(50),
            percentile(90));
  }

  private double percentile(int rank) {
    return 100 * gaps.stream().sorted().skip(gaps.size() * rank / 100L).findFirst().orElse(0.0);
  }
}
