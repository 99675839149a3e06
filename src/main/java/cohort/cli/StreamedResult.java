package cohort.cli;

import cohort.constraint.Tally;
import cohort.core.model.Solution;
import cohort.data.Fact;
import cohort.passes.Recount;
import cohort.pipeline.Problem;
import cohort.report.AskedFacts;
import cohort.report.CostPart;
import cohort.report.Result;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.stream.Streaming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The {@link Result} of a streamed run, which has totals but no labels in memory. */
final class StreamedResult {
  /** The facts on what was asked say these in words. */
  private static final List<String> IN_WORDS =
      List.of(Options.CLUSTERS.name(), Options.OBJECTIVE.name());

  private StreamedResult() {}

  static Result of(ClusterRequest request, Streaming streaming) {
    Recount.Result counted = streaming.recounted();
    Tally mainTotal = mainTotal(counted.tallies());
    List<Result.Cluster> clusters = new ArrayList<>();
    for (double[] centre : streaming.centres()) {
      int label = clusters.size();
      double size = (double) counted.sizes()[label];
      Tally.Value load = mainTotal.values().get(label);
      clusters.add(Result.Cluster.of(label, null, size, load, streaming.columns(), centre));
    }
    List<Fact> counts =
        List.of(
            new Fact("Clusters", String.valueOf(clusters.size())),
            new Fact("Outliers", String.valueOf(counted.outliers())));
    Fact passes =
        new Fact(
            "Passes",
            request.file().passes()
                + "; the centres were chosen on a sample of "
                + streaming.sampled()
                + " rows, so no worst-case factor applies"
                + (request.file().isArff() ? ", and instance weights are not used" : ""));
    List<CostPart> parts = CostPart.of(streaming.blend(), request.settings().objective());
    return new Result(
        request.settings().scheme().className(),
        new Result.Facts(asked(request, streaming), streaming.facts(), counts, List.of(passes)),
        request.file().rows(),
        request.file().rows() - Arrays.stream(counted.sizes()).sum(),
        streaming.columns(),
        clusters,
        counted.tallies(),
        Optional.of(mainTotal),
        request.settings().has(Options.OBJECT_COLUMN)
            ? "an object's adjacent rows share a cluster; that its rows are adjacent was checked"
                + " only for the objects in the sample"
            : Result.ALL_HOLD,
        List.of(),
        new Result.Cost(counted.cost(), 0, parts, Solution.LowerBound.NONE),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  private static List<Fact> asked(ClusterRequest request, Streaming streaming) {
    Settings settings = request.settings();
    Problem problem = settings.problem(request.keptNames());
    List<Fact> asked = new ArrayList<>();
    asked.add(new Fact("Rows", String.valueOf(request.file().rows())));
    asked.add(AskedFacts.clusters(problem));
    for (Option<?> option : settings.scheme().options()) {
      if (request.given().has(option) && !IN_WORDS.contains(option.name())) {
        request
            .given()
            .text(option)
            .lines()
            .forEach(text -> asked.add(new Fact(option.toString(), text)));
      }
    }
    asked.addAll(streaming.uncounted());
    asked.add(
        new Fact("Cost", AskedFacts.cost(problem.cost(), problem.objective(), streaming.blend())));
    return asked;
  }

  /** As in memory, a load stands beside each cluster if only loads are limited. */
  private static Tally mainTotal(List<Tally> tallies) {
    Tally sizes = tallies.get(0);
    return tallies.stream()
        .filter(
            tally -> tally.measure() == Tally.Measure.LOAD && sizes.values().get(0).least() == 0)
        .findFirst()
        .orElse(sizes);
  }
}
