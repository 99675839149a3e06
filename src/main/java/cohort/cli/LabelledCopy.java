package cohort.cli;

import cohort.io.LabelColumns;
import cohort.io.Line;
import cohort.io.Shape;
import cohort.io.TableFile;
import cohort.io.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Labels a file's rows in one pass, and writes them as they pass if -o asks for a copy. */
final class LabelledCopy {
  private LabelledCopy() {}

  /** Reads the file, and hands over each line with its cluster. */
  @FunctionalInterface
  interface Pass {
    void run(ObjIntConsumer<Line> labelled) throws IOException;
  }

  /**
   * The copy takes its name only at the end, so a pass that fails leaves no file.
   *
   * @param sheet gives a workbook's sheet on the clusters, once the pass has ended
   */
  static void write(FileRequest files, int clusters, Pass pass, Supplier<List<List<Object>>> sheet)
      throws IOException {
    if (files.out().isEmpty()) {
      pass.run((line, cluster) -> {});
      return;
    }
    Path target = files.out().get();
    TableFile file = files.file();
    TableWriter.checkRoom(target, file);
    TableWriter.write(
        target,
        file,
        Shape.of(file).with(LabelColumns.label(clusters)),
        writer -> {
          pass.run((line, cluster) -> writer.row(line, LabelColumns.cell(cluster)));
          writer.clusters(sheet.get());
        });
  }
}
