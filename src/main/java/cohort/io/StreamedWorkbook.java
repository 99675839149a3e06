package cohort.io;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;

/**
 * POI's streaming workbook, set up so that the same cells give the same bytes, and so that no copy
 * of them stays behind.
 */
final class StreamedWorkbook extends SXSSFWorkbook {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The usual level is much slower, for a file that is little smaller. */
  private static final int COMPRESSION = 3;

  StreamedWorkbook() {
    super(1);
    POIXMLProperties.CoreProperties properties =
        getXSSFWorkbook().getProperties().getCoreProperties();
    properties.setCreator("Cohort");
    properties.setCreated(Optional.empty());
    addDefaultStyle();
  }

  /** Some readers warn if there is none. POI writes none, and has no class for one. */
  private void addDefaultStyle() {
    try (XmlCursor styles = getXSSFWorkbook().getStylesSource().getCTStylesheet().newCursor()) {
      styles.toEndToken();
      styles.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
      styles.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
      styles.insertAttributeWithValue("name", "Normal");
      styles.insertAttributeWithValue("xfId", "0");
      styles.insertAttributeWithValue("builtinId", "0");
    }
  }

  CellStyle style(String format) {
    CellStyle style = createCellStyle();
    style.setDataFormat(createDataFormat().getFormat(format));
    return style;
  }

  /** The rows wait in a file that only its owner can read, and that Ctrl-C deletes too. */
  @Override
  public SXSSFSheet createSheet(String name) {
    return TempFile.withStrategy(
        new DefaultTempFileCreationStrategy() {
          @Override
          public File createTempFile(String prefix, String suffix) throws IOException {
            File rows = Files.createTempFile("cohort-", suffix).toFile();
            rows.deleteOnExit();
            return rows;
          }
        },
        () -> super.createSheet(name));
  }

  /** POI writes 49 as 49.0, which Python would read as a float. */
  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    return new SheetDataWriter() {
      @Override
      public void writeCell(int column, @Nullable Cell cell) throws IOException {
        if (cell != null
            && cell.getCellType() == CellType.NUMERIC
            && CellStyles.isWhole(cell.getNumericCellValue())) {
          String place = SheetRows.place(cell.getRowIndex() + 1L, column);
          _out.write("<c r=\"" + place + "\" s=\"" + cell.getCellStyle().getIndex() + "\"><v>");
          _out.write((long) cell.getNumericCellValue() + "</v></c>");
        } else {
          super.writeCell(column, cell);
        }
      }
    };
  }

  /** Unlike POI's own archive, this has Zip64 only if it needs it, which more programs can open. */
  @Override
  protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
    ZipArchiveOutputStream archive =
        new ZipArchiveOutputStream(out) {
          @Override
          public void putArchiveEntry(ZipArchiveEntry part) throws IOException {
            ZipArchiveEntry undated = new ZipArchiveEntry(part.getName());
            undated.setTimeLocal(NO_TIME);
            super.putArchiveEntry(undated);
          }
        };
    archive.setLevel(COMPRESSION);
    return archive;
  }
}
