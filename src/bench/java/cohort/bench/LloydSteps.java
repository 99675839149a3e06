package cohort.bench;

import cohort.core.assign.Assigner;
import cohort.core.centres.MeansProblem;
import cohort.core.improve.means.Lloyd;
import cohort.core.improve.means.Means;
import cohort.core.model.Bounds;
import cohort.core.model.ClusterCount;
import cohort.core.space.DenseVectors;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import cohort.testing.RandomMetrics;
import cohort.testing.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.core.Utils;

/** Thirty Lloyd steps on 100,000 x 8 rows from 50 uneven blobs, with sizes within 10% of even. */
final class LloydSteps {
  private static final int STEPS = 30;
  private static final int CLUSTERS = 50;
  private static final int MIN = 1_800;
  private static final int MAX = 2_200;

  private LloydSteps() {}

  static void run() throws Exception {
    double[][] rows = RandomMetrics.blobs(100_000, 8, 50, new Random(100_000));
    MeansProblem problem =
        new MeansProblem(
            DenseVectors.euclidean(rows),
            Bounds.uniform(CLUSTERS, MIN, MAX),
            ClusterCount.exactly(CLUSTERS),
            Assigner.SIZES,
            Optional.empty());
    Timing.Timed<List<Means>> ours = Timing.of(() -> steps(problem, Arrays.copyOf(rows, CLUSTERS)));
    double theirs = 0;
    double gap = 0;
    for (Means step : ours.value()) {
      Timing.Timed<int[]> labels =
          Timing.of(() -> FlowBaseline.assign(problem.space(), step.centres(), MIN, MAX));
      double cost =
          IntStream.range(0, rows.length)
              .mapToDouble(
                  row -> problem.space().between(rows[row], step.centres()[labels.value()[row]]))
              .sum();
      theirs += labels.seconds();
      gap = Math.max(gap, Math.abs(step.cost() / cost - 1));
    }
    Timing.print(
        "A step: Cohort %.3f s, OR-Tools %.2f s: %.0f times faster; costs differ by at most %.0e",
        ours.seconds() / STEPS, theirs / STEPS, theirs / ours.seconds(), gap);
    Instances table = Tables.numeric(rows);
    SimpleKMeans unbounded = new SimpleKMeans();
    unbounded.setOptions(
        Utils.splitOptions(
            "-N 50 -I "
                + STEPS
                + " -fast -num-slots "
                + Runtime.getRuntime().availableProcessors()));
    double simple =
        Timing.of(
                () -> {
                  unbounded.buildClusterer(table);
                  return unbounded;
                })
            .seconds();
    String iterations =
        Pattern.compile("iterations: (\\d+)")
            .matcher(unbounded.toString())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    Timing.print(
        "%d steps with bounds: %.1f s; SimpleKMeans' %s without: %.1f s: %.1f times faster",
        STEPS, ours.seconds(), iterations, simple, simple / ours.seconds());
    double whole =
        Timing.build(
                "BoundedKMeans -N 50 -min-size " + MIN + " -max-size " + MAX + Tables.UNSCALED,
                table)
            .seconds();
    Timing.print(
        "A whole default run: %.1f s, %.2f times one OR-Tools assignment",
        whole, whole / (theirs / STEPS));
  }

  /** The first step is cold, and the time includes Java's own warming up. */
  private static List<Means> steps(MeansProblem problem, double[][] start) {
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), stage -> {})) {
      Run run = new Run(workers, 1);
      return Stream.iterate(
              Means.at(problem, start, new double[CLUSTERS], run),
              last -> Lloyd.step(problem, last, run))
          .limit(STEPS)
          .toList();
    }
  }
}
