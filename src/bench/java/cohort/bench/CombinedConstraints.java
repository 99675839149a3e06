package cohort.bench;

import cohort.core.model.Infeasible;
import cohort.core.model.Objective;
import cohort.core.solve.Certify;
import cohort.core.solve.Effort;
import cohort.testing.planted.PlantedRequest;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Requests with several kinds of constraint together. The property cohort.requests sets how many.
 */
final class CombinedConstraints {
  private static final List<Objective> AT_ROWS =
      List.of(Objective.MEDIAN, Objective.SQUARED, Objective.RADIUS);

  private CombinedConstraints() {}

  /** How a request ended, and by how many percent its cost lies above the optimum. */
  private record Verdict(String kind, double excess) {}

  static void againstOrTools() {
    List<Verdict> verdicts =
        LongStream.range(0, Long.getLong("cohort.requests", 300))
            .parallel()
            .mapToObj(CombinedConstraints::compare)
            .toList();
    count(verdicts);
    DoubleSummaryStatistics excess =
        verdicts.stream()
            .filter(verdict -> verdict.kind.equals("solved"))
            .mapToDouble(Verdict::excess)
            .summaryStatistics();
    Timing.print(
        "Mean excess %.3f%%, worst %.2f%%; %d optimal",
        excess.getAverage(),
        excess.getMax(),
        verdicts.stream().filter(verdict -> verdict.excess < 1e-4).count());
  }

  private static Verdict compare(long seed) {
    PlantedRequest request = PlantedRequest.draw(seed, 9 + (int) (seed % 7), AT_ROWS, false);
    double optimum = IntegerProgram.optimum(request);
    Verdict verdict;
    try {
      PlantedRequest.Result result = request.run(Effort.NORMAL, Certify.AUTO, 1);
      String kind =
          !result.holds() || Double.isInfinite(optimum)
              ? "BROKEN"
              : result.lowerBound() > optimum * (1 + 1e-6) ? "FALSE BOUND" : "solved";
      verdict = new Verdict(kind, 100 * (result.cost() / optimum - 1));
    } catch (Infeasible refusal) {
      String right = refusal.isProved() ? "proved impossible" : "rightly not found";
      verdict =
          new Verdict(
              Double.isInfinite(optimum)
                  ? right
                  : refusal.isProved() ? "FALSE IMPOSSIBLE" : "MISSED",
              Double.NaN);
    }
    if (verdict.kind.matches("[A-Z ]+") || verdict.excess > 1) {
      Timing.print("Seed %d: %s, %+.2f%%; %s", seed, verdict.kind, verdict.excess, request);
    }
    return verdict;
  }

  /** The search for a cheaper clustering begins only once one is found, so it is left out here. */
  static void planted() {
    count(
        LongStream.range(0, Long.getLong("cohort.requests", 2_000))
            .parallel()
            .mapToObj(CombinedConstraints::find)
            .toList());
  }

  private static Verdict find(long seed) {
    int rows = (int) (20 * Math.pow(100, new SplittableRandom(-seed).nextDouble()));
    PlantedRequest request =
        PlantedRequest.draw(
            seed, rows, Stream.of(Objective.values()).filter(Objective::hasCentres).toList(), true);
    try {
      return new Verdict(request.run(Effort.NONE, Certify.OFF, 1).holds() ? "solved" : "BROKEN", 0);
    } catch (Infeasible refusal) {
      Timing.print("Seed %d: %s%n  %s", seed, request, refusal.getMessage());
      return new Verdict(refusal.isProved() ? "FALSE IMPOSSIBLE" : "refused", 0);
    }
  }

  private static void count(List<Verdict> verdicts) {
    verdicts.stream()
        .collect(Collectors.groupingBy(Verdict::kind, TreeMap::new, Collectors.counting()))
        .forEach((kind, count) -> Timing.print("%-18s %5d", kind, count));
  }
}
