package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A table on a sheet of a workbook. Its lines have the numbers of the sheet's rows. */
final class Sheet implements Storage {

  private final Workbook workbook;
  private final Workbook.Tab tab;
  private final SheetLayout place;
  private final boolean unasked;
  private final boolean personal;
  private List<String> ofCells = List.of();
  private boolean refusesHidden;

  /** {@code typed} is present for personal data, with the column names that the user gave. */
  Sheet(Workbook workbook, ReadOptions options, Optional<List<String>> typed) throws IOException {
    options.checkForWorkbook();
    this.workbook = workbook;
    tab = workbook.choose(options.sheet());
    unasked = options.sheet().isEmpty();
    personal = typed.isPresent();
    List<Line> head = head(options);
    place = SheetLayout.of(head, options, typed);
    long filled = head.stream().mapToLong(row -> TableLayout.filled(row).size()).sum();
    if (4 * filled < (long) head.size() * layout().names().size()) {
      // Filling in the empty cells takes far longer than counting the rows first.
      readBelow(layout().above(), row -> {});
    }
  }

  private List<Line> head(ReadOptions options) throws IOException {
    List<Line> head = new ArrayList<>();
    UnaryOperator<Line> marker = options.missing().marker(NumberStyle.POINT);
    long[] size = {0};
    workbook.read(
        tab,
        options.skip().orElse(0),
        row -> {
          head.add(marker.apply(row));
          size[0] += Arrays.stream(row.cells()).mapToInt(cell -> cell.length() + 1).sum();
          return head.size() < Sniffer.LINES && size[0] < CleanLines.LONGEST_LINE;
        });
    if (head.isEmpty()) {
      throw new Fault(
          "The sheet has no rows; give a table with at least one%s.",
          new Advice(", or another -sheet"));
    }
    return head;
  }

  @Override
  public TableLayout layout() {
    return place.table();
  }

  Workbook workbook() {
    return workbook;
  }

  void refuseHidden() {
    refusesHidden = true;
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) throws IOException {
    Body body = new Body(place::mayBeNote, row -> rows.accept(place.fitted(row)));
    long[] last = {layout().above() + (layout().isNamed() ? 1 : 0)};
    SheetRows seen =
        readBelow(
            last[0],
            row -> {
              body.skip(row.number() - last[0] - 1);
              last[0] = row.number();
              body.take(row);
            });
    if (refusesHidden && !seen.hidden().isEmpty()) {
      throw new Fault(
          "The sheet hides %s, which a release would bring to light; delete what is hidden or"
              + " filtered out, or show it if it belongs to the table.",
          Fault.plain(String.join(" and ", seen.hidden())));
    }
    ofCells = seen.warnings();
    return body.end();
  }

  /** A short row counts with the table's whole width against the limit on cells. */
  private SheetRows readBelow(long skipped, Consumer<Line> receiver) throws IOException {
    long[] cells = {0};
    return workbook.read(
        tab,
        skipped,
        row -> {
          cells[0] += layout().names().size();
          if (cells[0] > SheetRows.MOST_CELLS) {
            throw SheetRows.tooLarge(workbook.input, SheetRows.MOST_CELLS + " cells");
          }
          receiver.accept(row);
          return true;
        });
  }

  @Override
  public String describe() {
    return "a workbook; sheet "
        + name(tab)
        + (layout().numbers() == NumberStyle.COMMA ? ", decimal commas in its texts" : "")
        + layout().describe("row");
  }

  private String name(Workbook.Tab sheet) {
    return personal ? String.valueOf(sheet.number()) : "'" + sheet.name() + "'";
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(ofCells);
    List<String> others =
        workbook.tabs.stream()
            .filter(other -> !other.equals(tab) && !other.hidden())
            .map(this::name)
            .toList();
    if (unasked && !others.isEmpty()) {
      warnings.add(
          0,
          "only sheet %s is read. With -sheet you can choose %s"
              .formatted(name(tab), Numbers.list(others)));
    }
    return warnings;
  }

  @Override
  public boolean needsByteOrderMark() {
    return true;
  }
}
