package cohort.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks put together from their XML, so that a test can hold what no library would write. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/one.xml";
  static final String STRINGS = "xl/strings.xml";

  /**
   * Style 1 is a date, 2 a postcode, 3 a duration, 4 an amount in "days", and 5 a Japanese date.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>
      <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/>
      <xf numFmtId="165"/><xf numFmtId="31"/></cellXfs></styleSheet>\
      """;

  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006";
  private static final String TYPES =
      """
      <Types xmlns='%s/content-types'><Default Extension='xml' ContentType='application/xml'/>
      <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
      </Types>
      """
          .formatted(PACKAGE);

  private Workbooks() {}

  /** The parts of a workbook with one sheet, which has these rows. */
  static Map<String, String> parts(String rows) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("[Content_Types].xml", TYPES);
    parts.put("_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><workbookPr/><sheets><sheet name='One'"
            + " r:id='worksheet'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("worksheet", "/" + SHEET)
                + link("sharedStrings", "strings.xml")
                + link("styles", "styles.xml")));
    parts.put(STRINGS, "<sst><si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>");
    parts.put("xl/styles.xml", STYLES);
    parts.put(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return parts;
  }

  static String links(String links) {
    return "<Relationships xmlns='%s/relationships'>%s</Relationships>".formatted(PACKAGE, links);
  }

  static String link(String type, String target) {
    return "<Relationship Id='%s' Type='x/%s' Target='%s'/>".formatted(type, type, target);
  }

  /** Rows with slashes between them and commas between their cells, as XML. */
  static String rows(String table) {
    StringBuilder xml = new StringBuilder();
    for (String row : table.split("/", -1)) {
      xml.append("<row>");
      for (String cell : row.split(",", -1)) {
        xml.append(
            cell.matches("[-\\d.]*")
                ? "<c><v>" + cell + "</v></c>"
                : "<c t='inlineStr'><is><t>" + cell.replace(';', ',') + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** The archive, with another unpacked size stated for its last part. */
  static byte[] stating(int size, byte[] zip) {
    int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    return ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, size).array();
  }
}
