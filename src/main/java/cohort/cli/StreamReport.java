package cohort.cli;

import cohort.constraint.Tally;
import cohort.core.model.Numbers;
import cohort.core.model.Solution;
import cohort.data.Column;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.passes.Recount;
import cohort.pipeline.Problem;
import cohort.report.AskedFacts;
import cohort.report.CentreTable;
import cohort.report.CostPart;
import cohort.report.LimitTable;
import cohort.report.ProofText;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.stream.Streaming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Describes a streamed run, which has totals but no labels in memory. */
final class StreamReport {
  /** The facts on what was asked say these in words. */
  private static final List<String> IN_WORDS =
      List.of(Options.CLUSTERS.name(), Options.OBJECTIVE.name());

  private StreamReport() {}

  static Result result(ClusterRequest request, Streaming streaming) {
    Recount.Result counted = streaming.recounted();
    Sections background = new Sections();
    background.heading("Data");
    background.facts(streaming.facts());
    background.heading("Method");
    background.fact(
        "Passes",
        request.file().passes()
            + "; the centres were chosen on a sample of "
            + streaming.sampled()
            + " rows, so no worst-case factor applies"
            + (request.file().isArff() ? ", and instance weights are not used" : ""));
    return new Result(
        request.settings().scheme().className(),
        asked(request, streaming),
        request.file().rows(),
        request.file().rows() - Arrays.stream(counted.sizes()).sum(),
        clusters(streaming, counted),
        counted.tallies(),
        request.settings().has(Options.OBJECT_COLUMN)
            ? "an object's adjacent rows share a cluster; that its rows are adjacent was checked"
                + " only for the objects in the sample"
            : Result.ALL_HOLD,
        counted.cost(),
        CostPart.of(streaming.blend(), request.settings().objective()),
        Solution.LowerBound.NONE,
        ProofText.NONE,
        background);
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

  private static List<Result.Cluster> clusters(Streaming streaming, Recount.Result counted) {
    // As in memory, a load stands beside each cluster if only loads are limited.
    Tally sizes = counted.tallies().get(0);
    Tally main =
        counted.tallies().stream()
            .filter(
                tally ->
                    tally.measure() == Tally.Measure.LOAD && sizes.values().get(0).least() == 0)
            .findFirst()
            .orElse(sizes);
    List<Column> columns = streaming.columns();
    List<Result.Cluster> clusters = new ArrayList<>();
    for (double[] values : streaming.centres()) {
      Map<String, Object> centre = new LinkedHashMap<>();
      for (int axis = 0; axis < values.length; axis++) {
        Column column = columns.get(axis);
        centre.put(
            column.name(), column.nominal() ? column.text(values[axis]) : (Object) values[axis]);
      }
      int cluster = clusters.size();
      clusters.add(
          new Result.Cluster(
              Optional.empty(),
              (double) counted.sizes()[cluster],
              main.values().get(cluster),
              centre));
    }
    return clusters;
  }

  static String text(Result result, Streaming streaming) {
    Sections sections = new Sections();
    sections.title(result.scheme() + ", streamed");
    sections.heading("Asked");
    sections.facts(result.asked());
    Sections found = new Sections();
    found.heading("Result");
    CostPart.write(found, Numbers.format(result.cost()), result.costParts());
    found.fact("Outliers", String.valueOf(streaming.recounted().outliers()));
    found.fact("Constraints", result.check());
    LimitTable.write(found, result.tallies(), Optional.empty(), result.clusters().size());
    List<Column> columns = streaming.columns();
    CentreTable.write(
        found,
        columns.stream().map(Column::name).toList(),
        streaming.centres().stream().map(centre -> describe(centre, columns)).toList());
    return sections.toString() + result.background() + found;
  }

  private static List<String> describe(double[] centre, List<Column> columns) {
    return IntStream.range(0, centre.length)
        .mapToObj(axis -> Measurement.describe(columns.get(axis), centre[axis]))
        .toList();
  }
}
