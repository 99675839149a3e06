package cohort.io;

import cohort.core.model.Advice;
import cohort.core.model.Numbers;
import cohort.data.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The sheets of a workbook, whatever its format. This class names nothing of Apache POI, so that
 * asking whether a file is a workbook does not load it.
 */
abstract class Workbook {
  private static final String ZIP = "PK\3\4";

  /** How the container of old Office files starts. An encrypted .xlsx lies in one too. */
  private static final String COMPOUND_FILE = "\320\317\021\340";

  /** So many sheets are searched for a table, and one with so many rows is no cover. */
  private static final int MOST_TRIED = 20;

  private static final int LONGEST_COVER = 20;

  final Input input;
  final List<Tab> tabs = new ArrayList<>();
  final CellStyles styles = new CellStyles();

  /** A sheet of cells. Its number counts from 1, and {@code part} says where the file keeps it. */
  record Tab(int number, String name, String part, boolean hidden) {}

  Workbook(Input input) {
    this.input = input;
  }

  /** Whether the file starts like a workbook. Opening it shows whether it is one. */
  static boolean mayBe(Input input) throws IOException {
    return List.of(ZIP, COMPOUND_FILE).contains(input.start(4));
  }

  static Workbook open(Input input) throws IOException {
    PoiCalls.silenceLog();
    return input.start(4).equals(ZIP) ? XlsxWorkbook.of(input) : XlsWorkbook.of(input);
  }

  /** Tells the rows everything that the sheet holds, from top to bottom. */
  abstract void fill(Tab tab, SheetRows rows) throws IOException;

  static Fault damaged(Input input) {
    return new Fault(
        "The workbook '%s' is cut short or damaged; fetch it again, or open it in a spreadsheet and"
            + " save it anew.",
        input.shown());
  }

  /** The sheet of this name or number. Without one, the first visible one that has a table. */
  Tab choose(String wanted) throws IOException {
    if (wanted.isEmpty()) {
      return firstTable();
    }
    return Stream.<Predicate<Tab>>of(
            tab -> tab.name.equals(wanted),
            tab ->
                Column.composed(tab.name.strip()).equalsIgnoreCase(Column.composed(wanted.strip())),
            tab -> String.valueOf(tab.number).equals(wanted))
        .flatMap(matches -> tabs.stream().filter(matches))
        .findFirst()
        .orElseThrow(
            () ->
                new Fault(
                    "'%s' has no sheet '%s'; give -sheet with a number up to %s%s.",
                    input.shown(),
                    Fault.plain(wanted),
                    tabs.size(),
                    Fault.unlessPersonal(
                        ", or one of " + Numbers.list(tabs.stream().map(Tab::name).toList()))));
  }

  /** A cover with a few lines of text is taken only if no sheet has more. */
  private Tab firstTable() throws IOException {

    Set<String> tried = new HashSet<>();
    Optional<Tab> cover = Optional.empty();
    for (Tab tab :
        tabs.stream()
            .filter(each -> !each.hidden && tried.add(each.part))
            .limit(MOST_TRIED)
            .toList()) {
      List<Boolean> loneTexts = new ArrayList<>();
      read(
          tab,
          0,
          row -> loneTexts.add(SheetLayout.isLoneText(row)) && loneTexts.size() < LONGEST_COVER);
      if (loneTexts.size() == LONGEST_COVER || Collections.frequency(loneTexts, false) > 1) {
        return tab;
      }
      cover = cover.isEmpty() && !loneTexts.isEmpty() ? Optional.of(tab) : cover;
    }
    return cover.orElseThrow(
        () ->
            new Fault(
                "'%s' starts with no visible sheet that has any cells; give a table%s.",
                input.shown(), new Advice(", or name its -sheet")));
  }

  /** Hands over the rows that are not empty, below so many, until the receiver returns false. */
  SheetRows read(Tab tab, long skipped, Predicate<Line> receiver) throws IOException {
    SheetRows rows = new SheetRows(input, styles, skipped, receiver);
    rows.readFrom(this, tab);
    rows.checkComputed();
    return rows;
  }

  /** The rows of the first sheet with a table, without the empty columns to their left. */
  List<Line> firstSheet() throws IOException {
    List<Line> rows = new ArrayList<>();
    read(firstTable(), 0, rows::add);
    int left = rows.stream().mapToInt(SheetLayout::firstFilled).min().orElse(0);
    return rows.stream().map(row -> SheetLayout.cut(row, left, row.cells().length - left)).toList();
  }

  /** What the file holds out of sight. Sheets go by their numbers, as a name may be personal. */
  List<String> hiddenContent() throws IOException {
    List<String> found = new ArrayList<>();
    for (Tab tab : tabs) {
      if (tab.hidden) {
        found.add("sheet " + tab.number + " is hidden");
        continue;
      }
      SheetRows rows = new SheetRows(input, styles, 0, row -> true);
      rows.readFrom(this, tab);
      rows.hidden().forEach(each -> found.add("sheet " + tab.number + " hides " + each));
      if (rows.isCommented()) {
        found.add("sheet " + tab.number + " has comments");
      }
    }
    return found;
  }
}
