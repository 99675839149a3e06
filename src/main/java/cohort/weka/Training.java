package cohort.weka;

import cohort.core.work.Stopped;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.report.Result;
import cohort.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.SerializedObject;

/** Takes Weka's instances through the pipeline, to the model that a clusterer keeps. */
final class Training {
  private Training() {}

  /** Works on a copy of the distance function, which the model keeps. */
  static SavedModel run(
      Instances data,
      RowOrder order,
      Settings settings,
      DistanceFunction given,
      Consumer<String> progress)
      throws Exception {
    DistanceFunction distance = (DistanceFunction) new SerializedObject(given).getObject();
    try {
      Table table = new InstanceCells(data).table(settings.scheme().takesLoads());
      Problem asked = settings.problem(table.names());
      Problem problem =
          order == RowOrder.PART
              ? asked.with(asked.constraints().stream().map(each -> each.among(table)).toList())
              : asked;
      WekaTable rows = new WekaTable(data, table, settings, problem, distance);
      Measurement measured = rows.measurement();
      Outcome outcome = Pipeline.run(rows.problem(), measured.table(), measured.space(), progress);
      List<Fact> facts = new ArrayList<>(measured.facts());
      if (!problem.equals(asked)) {
        facts.add(new Fact("Left out", "the pairs that name a row outside this training part"));
      }
      Result result = Result.of(settings.scheme().className(), outcome, measured.withFacts(facts));
      return new SavedModel(data, rows, distance, outcome, result);
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }
}
