package cohort.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Takes the events of one part of an .xlsx file, and collects the text of a cell or a string. */
class XlsxHandler extends DefaultHandler {
  /** No spreadsheet nests its elements nearly as deep. */
  private static final int DEEPEST = 100;

  final Input input;
  private final StringBuilder text = new StringBuilder();
  private Attributes attributes = new AttributesImpl();
  private boolean inText;
  private boolean inReading;
  private long sinceElement;
  private int depth;

  XlsxHandler(Input input) {
    this.input = input;
  }

  /** An element begins. The root has the depth 1. */
  void start(String element, int depth) {}

  void end(String element) {}

  void parse(InputStream xml) throws IOException, SAXException, ParserConfigurationException {
    XMLReader reader = XMLHelper.newXMLReader();
    if (reader.getClass().getModule().isNamed()) {
      // Newer Javas' own parser stops at 100,000 escapes such as &amp;. POI allows no other entity.
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    }
    reader.setContentHandler(this);
    reader.setErrorHandler(this);
    reader.parse(
        new InputSource(
            new ProxyInputStream(xml) {
              /** Stops the parser before it has collected a huge comment or attribute. */
              @Override
              protected void afterRead(int bytes) {
                sinceElement += bytes;
                checkLength(sinceElement / 4);
              }
            }));
  }

  @Override
  public final void startElement(String uri, String element, String qualified, Attributes given) {
    if (++depth > DEEPEST) {
      throw Workbook.damaged(input);
    }
    sinceElement = 0;
    attributes = given;
    // Japanese text comes with its reading, which is no part of the value.
    inReading |= element.equals("rPh");
    inText = !inReading && (element.equals("v") || element.equals("t"));
    start(element, depth);
  }

  @Override
  public final void endElement(String uri, String element, String qualified) {
    depth--;
    inText = false;
    inReading &= !element.equals("rPh");
    end(element);
  }

  @Override
  public final void characters(char[] characters, int start, int length) {
    if (inText) {
      checkLength(text.append(characters, start, length).length());
    }
  }

  private void checkLength(long length) {
    if (length > CleanLines.LONGEST_LINE) {
      throw new Fault(
          "'%s' has a text longer than the limit of %s characters; shorten it.",
          input.shown(), CleanLines.LONGEST_LINE);
    }
  }

  /** The text since the last call, with escapes such as _x000D_ resolved. */
  String takeText() {
    String taken = text.toString();
    text.setLength(0);
    return taken.contains("_x") ? new XSSFRichTextString(taken).getString() : taken;
  }

  /** An attribute of the element that begins; empty if it is absent. */
  String attribute(String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "");
  }

  /** The link that the element names, whatever prefix and namespace the file has for links. */
  String linkId() {
    for (int place = 0; place < attributes.getLength(); place++) {
      if (attributes.getLocalName(place).equals("id")) {
        return attributes.getValue(place);
      }
    }
    return "";
  }

  boolean isSet(String flag) {
    String value = attribute(flag);
    return value.equals("1") || value.equals("true");
  }

  double number(String name, double absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : PoiCalls.checked(input, () -> Double.valueOf(value));
  }

  int whole(String digits, int absent) {
    return digits.isEmpty() ? absent : PoiCalls.checked(input, () -> Integer.valueOf(digits));
  }

  /** The cells that the element refers to. */
  CellRangeAddress range() {
    return PoiCalls.checked(
        input,
        () -> {
          CellRangeAddress range = CellRangeAddress.valueOf(attribute("ref"));
          range.validate(SpreadsheetVersion.EXCEL2007);
          return range;
        });
  }
}
