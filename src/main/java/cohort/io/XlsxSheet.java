package cohort.io;

import java.util.List;

/** The events of a sheet in an .xlsx file. */
final class XlsxSheet extends XlsxHandler {
  private static final int LETTERS = 26;

  private final List<String> strings;
  private final boolean toCompute;
  private final SheetRows rows;
  private boolean inRows;
  private int row;
  private int column;
  private String type = "";
  private int style;
  private boolean formula;
  private boolean valued;

  /** {@code toCompute} says that the workbook asks to have its formulas computed on opening. */
  XlsxSheet(Input input, List<String> strings, boolean toCompute, SheetRows rows) {
    super(input);
    this.strings = strings;
    this.toCompute = toCompute;
    this.rows = rows;
  }

  @Override
  void start(String element, int depth) {
    if (depth == 2) {
      // Drawings have elements called "row" and "col" too.
      inRows = element.equals("sheetData");
    }
    if (inRows) {
      startInRows(element);
    } else if (element.equals("sheetFormatPr")) {
      boolean hidden = number("defaultColWidth", 1) < SheetRows.LEAST_WIDTH;
      rows.hideColumns(0, SheetRows.MOST_COLUMNS, hidden);
    } else if (element.equals("col") && depth == 3) {
      boolean hidden = isSet("hidden") || number("width", 1) < SheetRows.LEAST_WIDTH;
      rows.hideColumns(whole(attribute("min"), 0) - 1, whole(attribute("max"), 0) - 1, hidden);
    } else if (element.equals("mergeCell")) {
      rows.merge(range());
    }
  }

  private void startInRows(String element) {
    switch (element) {
      case "row" -> {
        row = whole(attribute("r"), row + 1);
        column = -1;
        rows.moveTo(row, column);
        if (isSet("hidden") || number("ht", SheetRows.LEAST_HEIGHT) < SheetRows.LEAST_HEIGHT) {
          rows.hideRow(row);
        }
      }
      case "c" -> {
        column = column(attribute("r"));
        rows.moveTo(row, column);
        type = attribute("t");
        style = whole(attribute("s"), 0);
        formula = false;
        valued = false;
      }
      case "f" -> formula = true;
      case "v" -> valued = true;
      case "is" -> {
        // Some programs write the text as a value too.
        takeText();
        type = "inlineStr";
        valued = true;
      }
      default -> {}
    }
  }

  private int column(String reference) {
    int number = 0;
    for (int i = 0;
        i < reference.length() && reference.charAt(i) >= 'A' && number <= SheetRows.MOST_COLUMNS;
        i++) {
      number = LETTERS * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return reference.isEmpty() ? column + 1 : number - 1;
  }

  @Override
  void end(String element) {
    if (!inRows || !element.equals("c")) {
      return;
    }
    String value = takeText();
    if (!value.isBlank()) {
      store(value);
    } else if (formula && !(valued && type.endsWith("tr"))) {
      // Only a formula of type "str" or "inlineStr" can have the empty text as its result.
      rows.formulaWithoutValue();
    }
    if (formula && toCompute) {
      rows.formulaToCompute(value.matches("0(\\.0)?"));
    }
  }

  private void store(String value) {
    switch (type) {
      case "s" ->
          rows.put(
              PoiCalls.checked(input, () -> strings.get(whole(value.strip(), -1))), Line.Mark.TEXT);
      case "inlineStr", "str" -> rows.put(value, Line.Mark.TEXT);
      case "b" -> rows.truth(!value.matches("0|false"));
      case "d" ->
          rows.put(
              value.replaceFirst("(T00:00:00(\\.0+)?)?Z?$", "").replace('T', ' '), Line.Mark.VALUE);
      case "e" -> rows.error(value);
      case "", "n" -> storeNumber(value.strip());
      default -> throw Workbook.damaged(input);
    }
  }

  private void storeNumber(String stored) {
    if (stored.charAt(0) != '0' && NumberStyle.isCode(stored)) {
      // Some programs store an identifier with more digits than a double holds.
      rows.put(stored, Line.Mark.VALUE);
      return;
    }
    try {
      rows.number(style, Double.parseDouble(stored));
    } catch (NumberFormatException e) {
      // Some programs write inf or nan here, which are read as in delimited text.
      rows.put(stored, Line.Mark.TEXT);
    }
  }
}
