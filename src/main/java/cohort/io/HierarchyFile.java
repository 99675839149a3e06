package cohort.io;

import cohort.data.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Reads the lines of a hierarchy in ARX's format: no header, and for each value its path to the
 * root. Unlike a table's, its lines may differ in length.
 */
public final class HierarchyFile {
  /** Labels such as "[0, 5[" hold commas, so a comma is the delimiter only if nothing else is. */
  private static final String DELIMITERS = ";\t|,";

  private HierarchyFile() {}

  /** The lines that are not empty, without the empty cells that a spreadsheet pads them with. */
  public static List<Line> read(Path path) throws IOException {
    if (Frames.named(path).isPresent()) {
      return Frames.named(path).get().lines().stream().map(HierarchyFile::trimmed).toList();
    }
    try {
      if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
        throw new Fault("It cannot be read; check its name and permissions.");
      }
      Input input = new Input(path.toString(), path);
      List<Line> lines = Workbook.mayBe(input) ? Workbook.open(input).firstSheet() : inText(input);
      return lines.stream().map(HierarchyFile::trimmed).toList();
    } catch (Fault fault) {
      throw fault.refusal(true);
    }
  }

  private static List<Line> inText(Input input) throws IOException {
    TextFile text = TextFile.of(input, Optional.empty());
    return new Splitter(delimiter(text.head()), '"').lines(text);
  }

  /** The first of the delimiters that most lines have. */
  private static char delimiter(String head) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
    for (int place = 0; place < DELIMITERS.length(); place++) {
      char delimiter = DELIMITERS.charAt(place);
      if (2 * lines.stream().filter(line -> line.indexOf(delimiter) >= 0).count() > lines.size()) {
        return delimiter;
      }
    }
    return DELIMITERS.charAt(0);
  }

  private static Line trimmed(Line line) {
    int length = line.cells().length;
    while (length > 1 && line.cell(length - 1).isEmpty()) {
      length--;
    }
    String[] cells = new String[length];
    Arrays.setAll(cells, column -> Column.composed(line.cell(column)));
    return new Line(line.number(), cells, 1);
  }
}
