package cohort.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipArchiveThresholdInputStream;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.xml.sax.SAXException;

/** The parts of an .xlsx file, as POI finds them, within limits on what they unpack to. */
final class XlsxArchive extends ZipFileZipEntrySource {
  /** A million rows of twenty columns unpack to about 700 MB. */
  private static final long MOST_BYTES = 1_000_000_000;

  /** So little is read quickly, however much it has shrunk. */
  private static final long HARMLESS_BYTES = 50_000_000;

  /** POI holds the lists of parts and links as trees, which take many times their size. */
  private static final int HEAP_PER_BYTE = 50;

  private final Input input;
  private final ZipSecureFile zip;
  private long held;
  private boolean streaming;

  private XlsxArchive(Input input, ZipSecureFile zip) {
    super(zip);
    this.input = input;
    this.zip = zip;
  }

  static void read(Input input, BiConsumer<XlsxArchive, PackagePart> reading) throws IOException {
    try (ZipSecureFile zip =
        PoiCalls.checked(input, () -> new ZipSecureFile(input.path().toFile()))) {
      XlsxArchive archive = new XlsxArchive(input, zip);
      archive.refuseOthers();
      reading.accept(archive, PoiCalls.checked(input, archive::mainPart));
    }
  }

  private void refuseOthers() {
    if (zip.getEntry("content.xml") != null) {
      throw input.notRead("an OpenDocument file", "save it as .xlsx or CSV");
    }
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw input.notRead("a binary .xlsb workbook", "save it as .xlsx or CSV");
    }
    if (getEntry("_rels/.rels") == null) {
      throw input.notRead("a zip archive without a workbook", "unpack it");
    }
    if (!zip.canReadEntryData(getEntry("_rels/.rels"))) {
      throw input.notRead("an encrypted archive", "unpack it with its password");
    }
    if (Collections.list(getEntries()).size() > ZipSecureFile.getMaxFileCount()) {
      throw tooLarge(ZipSecureFile.getMaxFileCount() + " parts");
    }
  }

  private PackagePart mainPart() throws OpenXML4JException {
    OPCPackage parts = OPCPackage.open(this);
    for (PackageRelationship link : parts.getRelationships()) {
      if (link.getRelationshipType().endsWith("/officeDocument")) {
        return Objects.requireNonNull(parts.getPart(link));
      }
    }
    throw Workbook.damaged(input);
  }

  /** The links of a type, which goes by its last word, since strict workbooks have other URIs. */
  List<PackageRelationship> links(PackagePart from, String type) {
    List<PackageRelationship> links = new ArrayList<>();
    PoiCalls.checked(input, from::getRelationships).forEach(links::add);
    links.removeIf(link -> !link.getRelationshipType().endsWith("/" + type));
    return links;
  }

  PackagePart target(PackageRelationship link) {
    return PoiCalls.checked(input, () -> link.getSource().getRelatedPart(link));
  }

  void parse(PackagePart part, XlsxHandler handler) {
    streaming = true;
    try (InputStream xml = part.getInputStream()) {
      streaming = false;
      handler.parse(xml);
    } catch (IOException | SAXException e) {
      throw String.valueOf(e.getMessage()).startsWith("Zip bomb")
          ? tooLarge(Math.round(1 / ZipSecureFile.getMinInflateRatio()) + " times its packed size")
          : Workbook.damaged(input);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The checksum fails as soon as a part outgrows its stated size, so that size can be trusted. */
  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    held += streaming ? 0 : entry.getSize();
    long most = streaming ? MOST_BYTES : Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    if ((streaming ? entry.getSize() : held) > most) {
      throw tooLarge(most / 1_000_000 + (streaming ? " MB" : " MB of links that this heap allows"));
    }
    ZipArchiveThresholdInputStream guarded = zip.getInputStream(entry);
    // Small parts of real workbooks, such as their styles, shrink more than POI allows.
    guarded.setGuardState(entry.getSize() > HARMLESS_BYTES);
    return ChecksumInputStream.builder()
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .setCountThreshold(Math.max(1, entry.getSize()))
        .setInputStream(guarded)
        .get();
  }

  private Fault tooLarge(String limit) {
    return new Fault(
        "'%s' unpacks to more than the limit of %s; save the sheet as CSV.",
        input.shown(), Fault.plain(limit));
  }
}
