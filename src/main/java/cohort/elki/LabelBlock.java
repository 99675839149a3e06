package cohort.elki;

import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The labels of one relation, as columns. ELKI drops an empty label, which moves the row's later
 * labels to the left. A row with too few labels is therefore refused, unless the complete rows show
 * that the wanted label has not moved.
 */
final class LabelBlock {
  private final List<List<String>> rows;
  private final int width;

  LabelBlock(List<List<String>> rows) {
    this.rows = rows;
    width = rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** The most labels that a row has. */
  int width() {
    return width;
  }

  /** Each row's label at a position counted from 0; empty where it is missing. */
  List<String> column(int position, String option) {
    List<Known> known = knownColumns();
    List<String> cells = new ArrayList<>();
    for (List<String> labels : rows) {
      if (mayHaveMoved(labels, position, known)) {
        throw new Refusal(
            "Row %s has %s where others have %s. ELKI drops empty labels, so %s cannot tell which"
                + " column is which; write ? in each empty cell.",
            cells.size() + 1, Numbers.count(labels.size(), "label"), width, Message.of(option));
      }
      boolean missing = position >= labels.size() || labels.get(position).equals("?");
      cells.add(missing ? "" : labels.get(position));
    }
    return cells;
  }

  /** What the complete rows hold in one column. */
  private record Known(Set<String> values, boolean allNumbers, Set<Integer> sharesValuesWith) {}

  private List<Known> knownColumns() {
    List<Set<String>> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Set<String> values = new HashSet<>();
      for (List<String> labels : rows) {
        if (labels.size() == width) {
          values.add(labels.get(column));
        }
      }
      columns.add(values);
    }
    List<Known> known = new ArrayList<>();
    for (Set<String> values : columns) {
      Set<Integer> sharing = new HashSet<>();
      for (int other = 0; other < width; other++) {
        if (!Collections.disjoint(values, columns.get(other))) {
          sharing.add(other);
        }
      }
      known.add(new Known(values, values.stream().allMatch(LabelBlock::isNumber), sharing));
    }
    return known;
  }

  /** If a label is in its own column then so are all before it, so one label decides. */
  private boolean mayHaveMoved(List<String> labels, int position, List<Known> known) {
    if (labels.isEmpty()) {
      return false;
    }
    int place = Math.min(position, labels.size() - 1);
    String label = labels.get(place);
    Known own = known.get(place);
    for (int later = place + 1; later <= place + width - labels.size(); later++) {
      boolean belongsHere = own.values().contains(label) && !own.sharesValuesWith().contains(later);
      boolean ruledOut = !isNumber(label) && (belongsHere || known.get(later).allNumbers());
      if (!ruledOut) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNumber(String label) {
    return Numbers.decimal(label).isPresent();
  }
}
