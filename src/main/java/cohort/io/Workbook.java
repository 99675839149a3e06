package cohort.io;

import cohort.core.model.Numbers;
import cohort.data.Column;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * An .xlsx workbook: a zip archive of XML parts, as ECMA-376 defines it. This class holds what the
 * sheets share, and {@link SheetRows} reads one of them.
 *
 * <p>It uses the JDK's zip and XML readers directly, because the limits must hold while a part is
 * unpacked, and because a formula's error must be told from its text.
 */
final class Workbook {
  /** A million rows of twenty columns unpack to about 700 MB. */
  static final long MOST_BYTES = 1_000_000_000;

  /** Real sheets shrink to between a fifth and a thirtieth. */
  private static final int MOST_GROWTH = 200;

  /** So little is read quickly, however much it has shrunk. */
  private static final long HARMLESS_BYTES = 50_000_000;

  /** More sheets, links or formats than any spreadsheet allows. */
  static final int MOST_ITEMS = 200_000;

  /** So many sheets are searched for a table, and one with so many rows is no cover. */
  private static final int MOST_TRIED = 20;

  private static final int LONGEST_COVER = 20;

  /** What a string takes in the heap besides its characters. */
  private static final int BYTES_PER_STRING = 48;

  private final Input input;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellStyles styles = new CellStyles();

  /** A sheet of cells. Its number counts from 1. */
  record Tab(int number, String name, String part, boolean hidden) {}

  /** A link from one part to another. */
  private record Link(String type, String part) {}

  @FunctionalInterface
  private interface PartReader {
    void read(XmlPart part) throws XMLStreamException;
  }

  private Workbook(Input input) {
    this.input = input;
  }

  /** Whether the file is a zip archive. Opening it shows whether that holds a workbook. */
  static boolean isZip(Input input) throws IOException {
    return input.start(4).equals("PK\3\4");
  }

  static Workbook open(Input input) throws IOException {
    Workbook workbook = new Workbook(input);
    String main = workbook.mainPart();
    Map<String, Link> links = workbook.links(main);
    workbook.read(main, part -> workbook.readTabs(part, links));
    for (String strings : parts(links, "/sharedStrings")) {
      workbook.read(strings, workbook::readStrings);
    }
    for (String styles : parts(links, "/styles")) {
      workbook.read(styles, workbook.styles::read);
    }
    return workbook;
  }

  /** The first part of a type, if there is one. */
  private static List<String> parts(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.endsWith(type))
        .limit(1)
        .map(Link::part)
        .toList();
  }

  private String mainPart() throws IOException {
    try (ZipFile archive = archive()) {
      if (entry(archive, "content.xml") != null) {
        throw notRead("an OpenDocument file", "save it as .xlsx or CSV");
      }
      if (entry(archive, "xl/workbook.bin") != null) {
        throw notRead("a binary .xlsb workbook", "save it as .xlsx or CSV");
      }
      if (entry(archive, "_rels/.rels") == null) {
        throw notRead("a zip archive and no workbook", "unpack it");
      }
    }
    return parts(links(""), "/officeDocument").stream()
        .findFirst()
        .orElseThrow(() -> damaged(input));
  }

  private Fault notRead(String what, String fix) {
    return new Fault("'%s' is %s; %s.", input.shown(), Fault.plain(what), Fault.plain(fix));
  }

  static Fault damaged(Input input) {
    return new Fault(
        "The workbook '%s' is cut short or damaged; fetch it again, or open it in a spreadsheet and"
            + " save it anew.",
        input.shown());
  }

  /** The links of a part by their identifiers. */
  private Map<String, Link> links(String from) throws IOException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    Map<String, Link> links = new LinkedHashMap<>();
    read(
        folder + "_rels/" + from.substring(folder.length()) + ".rels",
        part -> {
          while (part.nextWithin(0) && links.size() < MOST_ITEMS) {
            String target = part.attribute("Target");
            String name = target.startsWith("/") ? target.substring(1) : folder + target;
            links.put(
                part.attribute("Id"),
                new Link(
                    part.attribute("Type"),
                    name.replaceFirst("^[^/]+/\\.\\./", "").replace("./", "")));
          }
        });
    return links;
  }

  private void readTabs(XmlPart part, Map<String, Link> links) throws XMLStreamException {
    if (!part.nextWithin(0) || !part.is("workbook")) {
      throw notRead("an Office document and no workbook", "copy its table to a sheet");
    }
    while (part.nextWithin(0) && tabs.size() < MOST_ITEMS) {
      Link link = part.is("sheet") ? links.get(part.attribute("id")) : null;
      if (link != null && link.type.endsWith("/worksheet")) {
        boolean hidden = part.attribute("state").matches("hidden|veryHidden");
        tabs.add(new Tab(tabs.size() + 1, part.attribute("name"), link.part, hidden));
      } else if (part.is("workbookPr") && part.isSet("date1904")) {
        styles.countFrom1904();
      }
    }
  }

  private void readStrings(XmlPart part) throws XMLStreamException {
    long heap = Runtime.getRuntime().maxMemory();
    long bytes = 0;
    while (part.nextWithin(0)) {
      if (part.is("si")) {
        String text = part.richText();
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
  }

  Input input() {
    return input;
  }

  List<Tab> tabs() {
    return tabs;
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
                "'%s' starts with no visible sheet that has any cells; give a table, or name its"
                    + " -sheet.",
                input.shown()));
  }

  /** Hands over the rows that are not empty, below so many, until the receiver returns false. */
  SheetRows.Extras read(Tab tab, long skipped, Predicate<Line> receiver) throws IOException {
    SheetRows rows = new SheetRows(input, strings, styles, skipped);
    read(tab.part, part -> rows.read(part, receiver));
    return rows.extras();
  }

  private void read(String name, PartReader reader) throws IOException {
    try (ZipFile archive = archive()) {
      ZipEntry entry = entry(archive, name);
      if (entry == null) {
        throw damaged(input);
      }
      checkSize(entry);
      try (XmlPart part = new XmlPart(input, archive, entry)) {
        reader.read(part);
        part.verify(entry.getCrc());
      }
    } catch (XMLStreamException | ZipException | EOFException | CharacterCodingException e) {
      throw damaged(input);
    }
  }

  private ZipFile archive() throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one reads every byte.
      return new ZipFile(input.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw String.valueOf(e.getMessage()).contains("encrypted")
          ? notRead("an encrypted archive", "unpack it with its password")
          : damaged(input);
    }
  }

  private @Nullable ZipEntry entry(ZipFile archive, String name) {
    try {
      return archive.getEntry(name);
    } catch (IllegalArgumentException undecodableComment) {
      throw damaged(input);
    }
  }

  private void checkSize(ZipEntry entry) throws IOException {
    long size = entry.getSize();
    long packed = Math.min(entry.getCompressedSize(), Files.size(input.path()));
    if (size > MOST_BYTES || (size > HARMLESS_BYTES && size > MOST_GROWTH * packed)) {
      throw new Fault(
          "A part of '%s' unpacks to %s MB, past the limit of %s; save the sheet as CSV.",
          input.shown(),
          size / 1_000_000,
          Fault.plain(
              size > MOST_BYTES
                  ? MOST_BYTES / 1_000_000 + " MB"
                  : MOST_GROWTH + " times its packed size"));
    }
  }
}
