package cohort.io;

import cohort.core.model.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A table on a sheet of a workbook. Its lines have the numbers of the sheet's rows. */
final class Sheet implements Storage {
  private final Workbook workbook;
  private final Workbook.Tab tab;
  private final SheetLayout layout;
  private final boolean unasked;
  private final boolean personal;
  private SheetRows.Extras extras = SheetRows.Extras.NONE;
  private boolean refusesHidden;

  /**
   * @param unasked whether the user named no sheet
   * @param personal whether the names of sheets must stay out of the report
   */
  Sheet(
      Workbook workbook, Workbook.Tab tab, SheetLayout layout, boolean unasked, boolean personal) {
    this.workbook = workbook;
    this.tab = tab;
    this.layout = layout;
    this.unasked = unasked;
    this.personal = personal;
  }

  @Override
  public Format format() {
    return layout;
  }

  Workbook workbook() {
    return workbook;
  }

  void refuseHidden() {
    refusesHidden = true;
  }

  @Override
  public long read(Consumer<Line> rows) throws IOException {
    Pass pass = new Pass(rows);
    extras = workbook.read(tab, pass.last, pass::take);
    if (refusesHidden && !extras.hidden().isEmpty()) {
      throw new Fault(
          "The sheet hides %s, which a release would bring to light; delete what is hidden or"
              + " filtered out, or show it if it belongs to the table.",
          Fault.plain(String.join(" and ", extras.hidden())));
    }
    if (pass.firstNote > 0) {
      throw new Fault(
          "Row %s seems to be a note below the table; remove it, or the empty rows above it if it"
              + " is a row like the others.",
          pass.firstNote);
    }
    return pass.empty;
  }

  /** Refuses a table with too many cells, without making them. */
  void countCells() throws IOException {
    long[] rows = {0};
    workbook.read(
        tab,
        layout.above(),
        row -> {
          checkCells(++rows[0]);
          return true;
        });
  }

  private void checkCells(long rows) {
    if (rows * layout.names().size() > SheetRows.MOST_CELLS) {
      throw SheetRows.tooLarge(workbook.input(), SheetRows.MOST_CELLS + " cells");
    }
  }

  /** Counts the empty rows, and watches for lone texts that follow one and end the sheet. */
  private final class Pass {
    private final Consumer<Line> rows;
    private long last = layout.above() + (layout.isNamed() ? 1 : 0);
    private long empty;
    private long taken;
    private long firstNote;

    Pass(Consumer<Line> rows) {
      this.rows = rows;
    }

    boolean take(Line row) {
      long gap = row.number() - last - 1;
      empty += gap;
      last = row.number();
      boolean lone = layout.names().size() > 1 && SheetLayout.isLoneText(row);
      if (!lone || (firstNote == 0 && gap > 0)) {
        firstNote = lone ? last : 0;
      }
      checkCells(++taken);
      rows.accept(layout.fitted(row));
      return true;
    }
  }

  @Override
  public String describe() {
    return "a workbook; sheet "
        + name(tab)
        + (layout.numbers() == NumberStyle.COMMA ? ", decimal commas in its texts" : "")
        + (layout.above() > 0
            ? ", " + Numbers.count(layout.above(), "row") + " above the table passed over"
            : "")
        + (layout.isNamed() ? ", a header" : ", no header");
  }

  private String name(Workbook.Tab sheet) {
    return personal ? String.valueOf(sheet.number()) : "'" + sheet.name() + "'";
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> others =
        workbook.tabs().stream()
            .filter(other -> !other.equals(tab) && !other.hidden())
            .map(this::name)
            .toList();
    if (unasked && !others.isEmpty()) {
      warnings.add(
          "only sheet %s is read. With -sheet you can choose %s"
              .formatted(name(tab), Numbers.list(others)));
    }
    if (extras.errors() > 0) {
      warnings.add(
          "an error such as #DIV/0! is read as missing in %s, first in %s"
              .formatted(Numbers.count(extras.errors(), "cell"), extras.firstError()));
    }
    if (extras.merged() > 0) {
      warnings.add(
          "in %s of merged cells only the first has the value, and the others are missing"
              .formatted(Numbers.count(extras.merged(), "range")));
    }
    if (!extras.hidden().isEmpty()) {
      warnings.add(
          "the sheet has hidden rows or columns, which are read and written like the others");
    }
    if (extras.totals() > 0) {
      warnings.add(
          "row %s is left out, as the workbook declares it a table's totals"
              .formatted(extras.totals()));
    }
    return warnings;
  }

  @Override
  public boolean needsByteOrderMark() {
    return true;
  }

  @Override
  public Storage keepingBlanks() {
    return this;
  }

  @Override
  public Storage inAnotherEncoding() {
    throw Workbook.damaged(workbook.input());
  }
}
