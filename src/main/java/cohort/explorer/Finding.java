package cohort.explorer;

import cohort.core.model.Numbers;
import cohort.files.NumberStyle;
import cohort.files.TableWriter;
import cohort.report.Report;
import cohort.weka.CohortClusterer;
import cohort.weka.InstanceCells;
import cohort.weka.LabelColumns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instance;
import weka.core.Instances;

/** A built clusterer with its data, and the cost that was found without constraints. */
record Finding(CohortClusterer clusterer, Instances data, double freeCost) {
  String headline() {
    double cost = clusterer.getCost();
    double bound = clusterer.getLowerBound();
    String gap = Double.isNaN(bound) ? "no gap was certified" : Report.gap(cost, bound);
    String caveat =
        clusterer.settings().centresAreMeans() && bound < cost
            ? ", by a bound that is loose for means"
            : "";
    String price =
        freeCost > 0 && cost > freeCost
            ? ", so they add " + Numbers.format(100 * (cost / freeCost - 1), 2) + "%"
            : "";
    return "Cost "
        + Numbers.format(cost, 6)
        + "; "
        + gap
        + caveat
        + ".\nThe same run without constraints costs "
        + Numbers.format(freeCost, 6)
        + price
        + ".";
  }

  void saveTable(Path target) throws IOException {
    LabelColumns labels = new LabelColumns(clusterer, NumberStyle.POINT);
    TableWriter.write(
        target,
        labels.addTo(TableWriter.Shape.of(data)),
        writer -> {
          for (int index = 0; index < data.size(); index++) {
            Instance row = data.get(index);
            Stream<String> cells =
                IntStream.range(0, data.numAttributes())
                    .mapToObj(
                        column ->
                            row.isMissing(column) && data.attribute(column).isString()
                                ? "?"
                                : InstanceCells.text(row, column));
            writer.row(
                Stream.concat(cells, Arrays.stream(labels.cells(index))).toArray(String[]::new),
                row.weight());
          }
        });
  }
}
