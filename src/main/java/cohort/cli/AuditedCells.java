package cohort.cli;

import cohort.io.ColumnProfile;
import cohort.io.Line;
import cohort.io.TableFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Some columns of a file as text, read in one pass. No column is refused for its kind. Equal cells
 * share one string, so a cell costs little more than a reference.
 */
final class AuditedCells {
  private final Map<Integer, List<String>> columns = new HashMap<>();
  private final Map<String, String> shared = new HashMap<>();
  private final List<Long> lines = new ArrayList<>();
  private final boolean[] filled;

  AuditedCells(TableFile file, List<Integer> wanted) throws IOException {
    filled = new boolean[file.names().size()];

    wanted.forEach(column -> columns.put(column, new ArrayList<>()));
    file.surveyOnlyUsed(this::add);
    shared.clear();
  }

  private void add(Line line) {
    lines.add(line.number());

    for (int column = 0; column < filled.length; column++) {
      filled[column] = filled[column] || !ColumnProfile.isBlank(line.cell(column));
    }
    columns.forEach(
        (column, cells) -> cells.add(shared.computeIfAbsent(line.cell(column), cell -> cell)));
  }

  List<String> column(int index) {
    return Objects.requireNonNull(columns.get(index));
  }

  /** Whether any row has something in this column, which need not be among the wanted ones. */
  boolean isFilled(int index) {
    return filled[index];
  }

  /** The line of the file on which a row, counted from 0, begins. */
  long line(int row) {
    return lines.get(row);
  }
}
