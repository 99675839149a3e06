package cohort.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;

/**
 * An .xlsx workbook, read as events. POI's ready-made handlers would drop what is hidden, take a
 * text for an error, and build a tree for every string, so the handlers are ours.
 */
final class XlsxWorkbook extends Workbook {
  /** What a string takes in the heap besides its characters. */
  private static final int BYTES_PER_STRING = 48;

  private final List<String> strings = new ArrayList<>();
  private boolean toCompute;

  private XlsxWorkbook(Input input) {
    super(input);
  }

  static Workbook of(Input input) throws IOException {
    XlsxWorkbook workbook = new XlsxWorkbook(input);
    XlsxArchive.read(input, workbook::readShared);
    return workbook;
  }

  private void readShared(XlsxArchive archive, PackagePart main) {
    archive.parse(main, tabs(archive.links(main, "worksheet")));
    archive.links(main, "sharedStrings").stream()
        .findFirst()
        .ifPresent(link -> archive.parse(archive.target(link), strings()));
    archive.links(main, "styles").stream()
        .findFirst()
        .ifPresent(link -> archive.parse(archive.target(link), styles()));
  }

  @Override
  void fill(Tab tab, SheetRows rows) throws IOException {
    XlsxArchive.read(
        input,
        (archive, main) -> {
          PackagePart sheet =
              archive.links(main, "worksheet").stream()
                  .filter(link -> link.getTargetURI().toString().equals(tab.part()))
                  .findFirst()
                  .map(archive::target)
                  .orElseThrow(() -> damaged(input));
          if (!archive.links(sheet, "comments").isEmpty()
              || !archive.links(sheet, "threadedComment").isEmpty()) {
            rows.comment();
          }
          archive.links(sheet, "table").stream()
              .map(archive::target)
              .distinct()
              .forEach(table -> archive.parse(table, totals(rows)));
          archive.parse(sheet, new XlsxSheet(input, strings, toCompute, rows));
        });
  }

  /** The list of sheets, and the settings of the whole workbook. */
  private XlsxHandler tabs(List<PackageRelationship> sheets) {
    Map<String, String> parts = new HashMap<>();
    sheets.forEach(link -> parts.put(link.getId(), link.getTargetURI().toString()));
    return new XlsxHandler(input) {
      @Override
      void start(String element, int depth) {
        if (depth == 1 && !element.equals("workbook")) {
          throw input.notRead("an Office document without sheets", "copy its table to a sheet");
        } else if (element.equals("sheet") && parts.containsKey(linkId())) {
          String part = Objects.requireNonNull(parts.remove(linkId()));
          boolean hidden = attribute("state").matches("hidden|veryHidden");
          tabs.add(new Tab(tabs.size() + 1, attribute("name"), part, hidden));
        } else if (element.equals("workbookPr") && depth == 2) {
          styles.countFrom1904(isSet("date1904"));
        } else if (element.equals("calcPr")) {
          toCompute = isSet("fullCalcOnLoad") || attribute("calcOnSave").matches("0|false");
        }
      }
    };
  }

  /** The texts that cells share. */
  private XlsxHandler strings() {
    long heap = Runtime.getRuntime().maxMemory();
    return new XlsxHandler(input) {
      private long bytes;

      @Override
      void end(String element) {
        if (element.equals("si")) {
          String text = takeText();
          strings.add(text);
          bytes += BYTES_PER_STRING + 2L * text.length();
        }
        if (bytes > heap / 2) {
          throw new Fault(
              "The texts of '%s' are too large for Java's heap of %s MB; save the sheet as CSV, or"
                  + " give Java more, for example with JAVA_OPTS=-Xmx8g.",
              input.shown(), heap >> 20);
        }
      }
    };
  }

  /** The number formats, and which of them each style has. */
  private XlsxHandler styles() {
    return new XlsxHandler(input) {
      private String list = "";

      @Override
      void start(String element, int depth) {
        if (depth == 2) {
          list = element;
        } else if (list.equals("numFmts")) {
          styles.addFormat(whole(attribute("numFmtId"), 0), attribute("formatCode"));
        } else if (list.equals("cellXfs") && element.equals("xf")) {
          styles.addStyle(whole(attribute("numFmtId"), 0));
        }
      }
    };
  }

  /** A range that the sheet declares as a table. */
  private XlsxHandler totals(SheetRows rows) {
    return new XlsxHandler(input) {
      @Override
      void start(String element, int depth) {
        if (depth == 1 && whole(attribute("totalsRowCount"), 0) > 0) {
          rows.endsInTotals(range());
        }
      }
    };
  }
}
