package cohort.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Knows the formats that are not read by their first bytes, so that a refusal can name them. */
final class Signatures {
  private static final String EXPORT = "export the table as CSV or .xlsx";
  private static final String UNPACK = "unpack it first, or compress it with gzip";

  private record Known(Pattern start, String name, String fix) {
    Known(String start, String name, String fix) {
      this(Pattern.compile(start, Pattern.DOTALL), name, fix);
    }
  }

  /** Each character of a pattern stands for one byte. */
  private static final List<Known> BINARY =
      List.of(
          new Known("PAR1[\\x00-\\x08\\x15]|PAR1.*\\x00", "a Parquet file", EXPORT),
          new Known("(ARROW1|FEA1)\\x00", "an Arrow or Feather file", EXPORT),
          new Known("Obj\\x01", "an Avro file", EXPORT),
          new Known("SQLite format 3\\x00", "an SQLite database", EXPORT),
          new Known("\\x89HDF", "an HDF5 file", EXPORT),
          new Known("\\x93NUMPY", "a NumPy file", EXPORT),
          new Known("\\$FL[23]@", "an SPSS file", EXPORT),
          new Known("<stata_dta>", "a Stata file", EXPORT),
          new Known("\\x00{12}\\xC2\\xEA\\x81\\x60", "a SAS file", EXPORT),
          new Known("(RD[XA][23]\\n)?X\\n\\x00\\x00\\x00", "a file of R objects", EXPORT),
          new Known(
              "PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0",
              "a workbook or a zip archive inside gzip",
              "unpack it first"),
          new Known(
              "[\\x03\\x04\\x05\\x30\\x31\\x83\\x8B\\xF5].[\\x01-\\x0C][\\x01-\\x1F].{3}\\x00.{4}\\x00\\x00",
              "a dBASE table (.dbf), as in a shapefile",
              "open it in a spreadsheet and save it as CSV, or convert the whole map to GeoJSON"),
          new Known("%PDF-", "a PDF document", EXPORT),
          new Known("BZh[1-9]1AY", "compressed with bzip2", UNPACK),
          new Known("\\xFD7zXZ", "compressed with xz", UNPACK),
          new Known("\\x28\\xB5\\x2F\\xFD", "compressed with Zstandard", UNPACK),
          new Known("7z\\xBC\\xAF", "a 7-Zip archive", UNPACK),
          new Known("Rar!\\x1A", "a RAR archive", UNPACK),
          new Known(".{257}ustar[\\x00 ]", "a tar archive", UNPACK));

  private static final List<Known> TEXT =
      List.of(
          new Known(
              "\\s*+\\{\\s*+\"[^\"\\n]*+\"\\s*+:|\\s*+\\[\\s*+[{\\[]\\s*+[-\"\\d]",
              "JSON or JSON Lines",
              EXPORT),
          new Known("(?i)\\s*+<(\\?xml|!doctype|html|table)\\b", "XML or a web page", EXPORT));

  private static final Pattern SHAPEFILE =
      Pattern.compile(
          "(?is)\\x00\\x00\\x27\\x0A\\x00{4}|PK\\x03\\x04.{26,300}\\.(shp|shx|dbf|prj|cpg)");

  /** A line with 0, the number of units, the map and its key, and then a pair with its weight. */
  private static final Pattern WEIGHTS =
      Pattern.compile("0 \\d+ \\S+ \\p{Alpha}\\S*\\s*\\n\\S+ +\\S+ +[-+.\\deE]+\\s*\\n");

  private Signatures() {}

  /** Refuses the usual formats of maps besides GeoJSON, also a shapefile in a zip archive. */
  static void refuseOtherMaps(Input input) throws IOException {
    String start = input.start(512);
    if (SHAPEFILE.matcher(start).lookingAt() || input.name().matches("(?i).*\\.shp")) {
      throw otherMap(input, "a shapefile", input.name().matches("(?i).*\\.zip") ? "/vsizip/" : "");
    }
    if (input.name().matches("(?i).*\\.[gk]wt(\\.gz)?") || WEIGHTS.matcher(start).lookingAt()) {
      throw new Fault(
          "'%s' is a GWT file of spatial weights, which is not read; for -contiguous, save it as"
              + " GAL, or keep its first two columns below the header a,b in a .csv file.",
          input.shown());
    }
    if (start.startsWith("SQLite format 3") && start.startsWith("GP", 68)) {
      throw otherMap(input, "a GeoPackage", "");
    }
  }

  private static Fault otherMap(Input input, String format, String prefix) {
    return new Fault(
        "'%s' is %s, which is not read; %s%s",
        input.shown(), Fault.plain(format), Fault.plain(MapFile.CONVERT + prefix), input.shown());
  }

  /** {@code head} holds the first bytes, after gzip if the file has it. */
  static void refuseBinary(Input input, byte[] head) throws IOException {
    String start = new String(head, 0, Math.min(head.length, 512), StandardCharsets.ISO_8859_1);
    refuse(input, start, BINARY);
  }

  static void refuseStructuredText(Input input, String head) {
    refuse(input, head, TEXT);
  }

  private static void refuse(Input input, String start, List<Known> formats) {
    for (Known format : formats) {
      if (format.start.matcher(start).lookingAt()) {
        throw new Fault(
            "'%s' is %s, which is not read; %s.",
            input.shown(), Fault.plain(format.name), Fault.plain(format.fix));
      }
    }
  }
}
