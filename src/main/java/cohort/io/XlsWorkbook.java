package cohort.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.CellType;

/**
 * An .xls workbook, read as POI's stream of records. It has one section for what the sheets share,
 * and then one for each sheet.
 */
final class XlsWorkbook extends Workbook {
  /** The file measures heights in twentieths of a point, and widths in 256ths of a character. */
  private static final double POINT = 20;

  private static final double CHARACTER = 256;

  private SSTRecord strings = new SSTRecord();

  private XlsWorkbook(Input input) {
    super(input);
  }

  static Workbook of(Input input) throws IOException {
    XlsWorkbook workbook = new XlsWorkbook(input);
    List<BoundSheetRecord> sheets = new ArrayList<>();
    workbook.readSection(0, record -> workbook.share(record, sheets));
    List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(sheets));
    for (BoundSheetRecord sheet : sheets) {
      workbook.tabs.add(
          new Tab(
              workbook.tabs.size() + 1,
              sheet.getSheetname(),
              String.valueOf(stored.indexOf(sheet) + 1),
              sheet.isHidden() || sheet.isVeryHidden()));
    }
    return workbook;
  }

  private boolean share(Record record, List<BoundSheetRecord> sheets) {
    if (record instanceof BoundSheetRecord sheet) {
      sheets.add(sheet);
    } else if (record instanceof SSTRecord shared) {
      strings = shared;
    } else if (record instanceof FormatRecord format) {
      styles.addFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      styles.addStyle(style.getFormatIndex());
    } else if (record instanceof DateWindow1904Record window) {
      styles.countFrom1904(window.getWindowing() == 1);
    }
    return true;
  }

  @Override
  void fill(Tab tab, SheetRows rows) throws IOException {
    readSection(
        Integer.parseInt(tab.part()),
        record -> {
          if (record instanceof CellValueRecordInterface cell) {
            rows.moveTo(cell.getRow() + 1, cell.getColumn());
            store(cell, rows);
          } else if (record instanceof StringRecord result) {
            // The text that a formula gave follows it.
            rows.put(result.getString(), Line.Mark.TEXT);
          } else {
            describe(record, rows);
          }
          return !(record instanceof BOFRecord start) || start.getType() != BOFRecord.TYPE_CHART;
        });
  }

  private void store(CellValueRecordInterface cell, SheetRows rows) {
    if (cell instanceof NumberRecord number) {
      rows.number(cell.getXFIndex(), number.getValue());
    } else if (cell instanceof LabelSSTRecord label) {
      rows.put(
          PoiCalls.checked(input, () -> strings.getString(label.getSSTIndex()).getString()),
          Line.Mark.TEXT);
    } else if (cell instanceof LabelRecord label) {
      rows.put(label.getValue(), Line.Mark.TEXT);
    } else if (cell instanceof BoolErrRecord flag && flag.isError()) {
      rows.error(ErrorEval.getText(flag.getErrorValue()));
    } else if (cell instanceof BoolErrRecord flag) {
      rows.truth(flag.getBooleanValue());
    } else if (cell instanceof FormulaRecord formula) {
      storeResult(formula, rows);
    }
  }

  private void storeResult(FormulaRecord formula, SheetRows rows) {
    CellType type = PoiCalls.checked(input, formula::getCachedResultTypeEnum);
    switch (type) {
      case NUMERIC -> rows.number(formula.getXFIndex(), formula.getValue());
      case BOOLEAN -> rows.truth(formula.getCachedBooleanValue());
      case ERROR -> rows.error(ErrorEval.getText(formula.getCachedErrorValue()));
      default -> {}
    }
    if (formula.isCalcOnLoad()) {
      rows.formulaToCompute(type == CellType.NUMERIC && formula.getValue() == 0);
    }
  }

  private static void describe(Record record, SheetRows rows) {
    if (record instanceof RowRecord row) {
      // The highest bit says that the row has the sheet's usual height.
      boolean flat = row.getHeight() >= 0 && row.getHeight() / POINT < SheetRows.LEAST_HEIGHT;
      if (row.getZeroHeight() || (flat && row.getBadFontHeight())) {
        rows.hideRow(row.getRowNumber() + 1);
      }
    } else if (record instanceof ColumnInfoRecord columns) {
      boolean narrow = columns.getColumnWidth() / CHARACTER < SheetRows.LEAST_WIDTH;
      rows.hideColumns(
          columns.getFirstColumn(), columns.getLastColumn(), columns.getHidden() || narrow);
    } else if (record instanceof MergeCellsRecord merged) {
      for (int range = 0; range < merged.getNumAreas(); range++) {
        rows.merge(merged.getAreaAt(range));
      }
    } else if (record instanceof NoteRecord) {
      rows.comment();
    }
  }

  /** Hands over a section's records, without those of its charts, while the receiver wants them. */
  private void readSection(int wanted, Predicate<Record> receiver) throws IOException {
    try (POIFSFileSystem file =
        PoiCalls.checked(input, () -> new POIFSFileSystem(input.path().toFile(), true))) {
      RecordFactoryInputStream records = PoiCalls.checked(input, () -> records(file));
      int section = 0;
      int depth = 0;
      while (section <= wanted) {
        Record record = PoiCalls.checked(input, () -> Objects.requireNonNull(records.nextRecord()));
        depth += record instanceof BOFRecord ? 1 : 0;
        if (section == wanted && depth == 1 && !receiver.test(record)) {
          return;
        }
        if (record instanceof EOFRecord && --depth == 0) {
          section++;
        }
      }
    }
  }

  private RecordFactoryInputStream records(POIFSFileSystem file) throws IOException {
    String name;
    try {
      name = HSSFWorkbook.getWorkbookDirEntryName(file.getRoot());
    } catch (OldExcelFormatException e) {
      throw input.notRead("a workbook of Excel 95 or older", "save it as .xlsx or CSV");
    } catch (IllegalArgumentException e) {
      throw input.notRead("an Office document without sheets", "copy its table to a sheet");
    }
    return new RecordFactoryInputStream(file.createDocumentInputStream(name), false);
  }
}
