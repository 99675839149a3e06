package cohort.explorer;

import cohort.io.LabelColumns;
import cohort.io.Line;
import cohort.io.Shape;
import cohort.io.TableWriter;
import cohort.weka.InstanceCells;
import cohort.weka.TableInstances;
import java.io.IOException;
import java.nio.file.Path;
import weka.core.Instance;
import weka.core.Instances;

/** Writes Weka's rows with their clusters, in the format that the file's name asks for. */
final class LabelledRows {
  private LabelledRows() {}

  static void write(Path target, Instances data, LabelColumns labels) throws IOException {
    TableWriter.write(
        target,
        labels.addTo(Shape.of(TableInstances.header(data))),
        writer -> {
          for (int row = 0; row < data.size(); row++) {
            writer.row(labels.addTo(line(row, data.get(row)), row));
          }
        });
  }

  private static Line line(int number, Instance row) {
    String[] cells = new String[row.numAttributes()];
    Line.Mark[] marks = new Line.Mark[cells.length];
    for (int column = 0; column < cells.length; column++) {
      Line.Mark present = row.attribute(column).isNumeric() ? Line.Mark.PLAIN : Line.Mark.VERBATIM;
      boolean missing = row.isMissing(column);
      cells[column] =
          missing && row.attribute(column).isString() ? "?" : InstanceCells.text(row, column);
      marks[column] = missing ? Line.Mark.MISSING : present;
    }
    return new Line(number, cells, row.weight(), marks);
  }
}
