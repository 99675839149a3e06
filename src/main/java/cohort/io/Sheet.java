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
    return layout.table();
  }

  Workbook workbook() {
    return workbook;
  }

  void refuseHidden() {
    refusesHidden = true;
  }

  @Override
  public Body.LeftOut read(Consumer<Line> rows) throws IOException {
    Pass pass = new Pass(rows);
    extras = workbook.read(tab, pass.last, pass::take);

    if (refusesHidden && !extras.hidden().isEmpty()) {
      throw new Fault(
          "The sheet hides %s, which a release would bring to light; delete what is hidden or"
              + " filtered out, or show it if it belongs to the table.",
          Fault.plain(String.join(" and ", extras.hidden())));
    }
    return pass.body.end();
  }

  /** Refuses a table with too many cells, without making them. */
  void countCells() throws IOException {
    long[] rows = {0};
    workbook.read(
        tab,
        layout.table().above(),
        row -> {
          checkCells(++rows[0]);
          return true;
        });
  }

  private void checkCells(long rows) {
    if (rows * layout.table().names().size() > SheetRows.MOST_CELLS) {
      throw SheetRows.tooLarge(workbook.input(), SheetRows.MOST_CELLS + " cells");
    }
  }

  /** Tells the empty rows from the gaps between the numbers of the others. */
  private final class Pass {
    private final Body body;
    private long last = layout.table().above() + (layout.table().isNamed() ? 1 : 0);

    private long taken;

    Pass(Consumer<Line> rows) {
      body = new Body(layout::mayBeNote, row -> rows.accept(layout.fitted(row)));
    }

    boolean take(Line row) {
      body.skip(row.number() - last - 1);
      last = row.number();
      checkCells(++taken);
      body.take(row);
      return true;
    }
  }

  @Override
  public String describe() {
    return "a workbook; sheet "
        + name(tab)
        + (layout.table().numbers() == NumberStyle.COMMA ? ", decimal commas in its texts" : "")
        + layout.table().describe("row");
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
}
