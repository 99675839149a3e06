package cohort.explorer;

import cohort.data.Measurement;
import cohort.data.Table;
import cohort.explorer.form.Form;
import cohort.io.LabelColumns;
import cohort.io.NumberStyle;
import cohort.pipeline.ConstraintPrices;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.SideTables;
import cohort.report.Result;
import cohort.report.Sections;
import cohort.report.html.ClusterPage;
import cohort.settings.Arguments;
import cohort.settings.CommandOptions;
import cohort.settings.HostDistance;
import cohort.settings.Settings;
import cohort.settings.ShellLine;
import cohort.weka.InstanceCells;
import cohort.weka.RowOrder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import weka.core.Instances;

/**
 * A finished run, with its own copy of the rows, so that later edits in Weka leave it alone.
 *
 * @param prices what the constraints cost, once the user has asked
 */
record Analysis(
    Instances data, Settings settings, Result result, Optional<ConstraintPrices> prices) {
  /** Takes the same steps as {@code cohort cluster} does once it has read its file. */
  static Analysis of(Instances loaded, Settings settings, Consumer<String> progress) {
    Instances data = new Instances(loaded);
    Pipeline.checkRows(data.size());
    RowOrder.checked(data, settings);
    Table table = new InstanceCells(data).table(true);
    SideTables.Posed posed =
        settings
            .sideTables()
            .pose(
                settings.problem(table.names()),
                table,
                (all, problem) -> HostDistance.USUAL.measure(all, settings, problem));
    Measurement measured = posed.measured();
    Outcome outcome = Pipeline.run(posed.problem(), measured.table(), measured.space(), progress);
    Result result = Result.of(settings.scheme().className(), outcome, measured);
    return new Analysis(data, settings, result, Optional.empty());
  }

  Outcome outcome() {
    return result.labelled().orElseThrow().outcome();
  }

  Measurement measured() {
    return result.labelled().orElseThrow().measured();
  }

  Analysis priced(Consumer<String> progress) {
    ConstraintPrices found = ConstraintPrices.of(outcome(), measured().space(), progress);
    return new Analysis(data, settings, result, Optional.of(found));
  }

  /** The name of the data set, as far as it is safe in the name of a file. */
  String fileStem() {
    String stem = Form.source(data).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    return stem.isEmpty() || stem.length() > 40 ? "table" : stem;
  }

  /** Weka does not say which file the rows came from, and filters may have changed them since. */
  String assumedFile() {
    return fileStem() + ".arff";
  }

  String command() {
    List<String> words = new ArrayList<>(List.of("cohort", "cluster", assumedFile()));
    words.addAll(
        Arguments.words(
            settings.scheme(), option -> settings.texts().getOrDefault(option.name(), "")));
    prices.ifPresent(found -> words.add(CommandOptions.PRICES.toString()));
    return ShellLine.of(words);
  }

  ClusterPage page() {
    Sections origin = new Sections();
    origin.heading("Source");
    origin.fact("Table", "clustered in Weka; the command expects it saved as " + assumedFile());
    ClusterPage page =
        new ClusterPage(result).from(Form.source(data)).repeatedBy(command()).with(origin);
    return prices.map(page::priced).orElse(page);
  }

  void saveRows(Path target) throws IOException {
    LabelledRows.write(
        target,
        data,
        new LabelColumns(
            outcome().memberships(),
            settings.borrowsRows(),
            NumberStyle.POINT,
            outcome().namesIfAny(),
            outcome().moved()));
  }
}
