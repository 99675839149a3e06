package cohort.explorer;

import cohort.settings.HostDistance;
import java.io.IOException;
import java.util.function.Consumer;
import cohort.data.Table;
import cohort.weka.InstanceCells;
import cohort.settings.Settings;
import cohort.data.Measurement;
import java.nio.file.Path;
import cohort.io.NumberStyle;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.io.LabelColumns;
import weka.core.Instances;

/** A finished run, with its own copy of the rows, so that later edits in Weka leave it alone. */
record Result(Instances data, Settings settings, Measurement measured, Outcome outcome) {
  /** Takes the same steps as {@code cohort cluster} does once it has read its file. */
  static Result of(Instances loaded, Settings settings, Consumer<String> progress) {
    Instances data = new Instances(loaded);
    Pipeline.checkRows(data.size());
    Table table = new InstanceCells(data).table(true);
    Problem problem = settings.problem(table.names());
    Measurement measured = HostDistance.USUAL.measure(table, settings, problem);
    return new Result(
        data, settings, measured, Pipeline.run(problem, table, measured.space(), progress));
  }

  void saveRows(Path target) throws IOException {
    LabelledRows.write(
        target,
        data,
        new LabelColumns(outcome.memberships(), settings.borrowsRows(), NumberStyle.POINT));
  }
}
