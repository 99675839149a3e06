package cohort.weka;

import cohort.core.work.Stopped;
import cohort.data.Table;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.report.Report;
import cohort.settings.Settings;
import java.util.function.Consumer;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.SerializedObject;

/** Takes Weka's instances through the pipeline, to the model that a clusterer keeps. */
final class Training {
  private Training() {}

  /** Works on a copy of the distance function, which the model keeps. */
  static SavedModel run(
      Instances data, Settings settings, DistanceFunction given, Consumer<String> progress)
      throws Exception {
    DistanceFunction distance = (DistanceFunction) new SerializedObject(given).getObject();
    try {
      Table table = new InstanceCells(data).table(settings.scheme().takesLoads());
      Problem problem = settings.problem(table.names());
      WekaTable rows = new WekaTable(data, table, settings, problem, distance);
      Outcome outcome = Pipeline.run(problem, table, rows.measurement().space(), progress);
      String report = Report.of(settings.scheme().className(), outcome, rows.measurement());
      return new SavedModel(data, rows, distance, outcome, report);
    } catch (Stopped e) {
      throw e.asInterruption();
    }
  }
}
