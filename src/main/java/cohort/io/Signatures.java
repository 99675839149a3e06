package cohort.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Knows the formats that are not read by their first bytes, so that a refusal can name them. */
final class Signatures {
  private static final String EXPORT = "export the table as CSV or .xlsx";

  private static final Pattern DBASE =
      Pattern.compile(
          "(?s)[\\x03\\x04\\x05\\x30\\x31\\x83\\x8B\\xF5].[\\x01-\\x0C][\\x01-\\x1F].{3}\\x00.{4}\\x00\\x00");
  private static final Pattern JSON =
      Pattern.compile("\\s*+\\{\\s*+\"[^\"\\n]*+\"\\s*+:|\\s*+\\[\\s*+[{\\[]\\s*+[-\"\\d]");
  private static final Pattern XML = Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|html|table)\\b");
  private static final Pattern SHAPEFILE =
      Pattern.compile(
          "(?is)\\x00\\x00\\x27\\x0A\\x00{4}|PK\\x03\\x04.{26,300}\\.(shp|shx|dbf|prj|cpg)");

  /** A line with 0, the number of units, the map and its key, and then a pair with its weight. */
  private static final Pattern WEIGHTS =
      Pattern.compile("0 \\d+ \\S+ \\p{Alpha}\\S*\\s*\\n\\S+ +\\S+ +[-+.\\deE]+\\s*\\n");

  private Signatures() {}

  /** Refuses the usual formats of maps besides GeoJSON, also a shapefile in a zip archive. */
  static Input unlessOtherMap(Input input) throws IOException {
    String start = input.start(512);
    if (SHAPEFILE.matcher(start).lookingAt() || input.name().matches("(?i).*\\.shp")) {
      throw otherMap(input, "a shapefile", input.name().matches("(?i).*\\.zip") ? "/vsizip/" : "");
    }
    if (input.name().matches("(?i).*\\.[gk]wt(\\.gz)?") || WEIGHTS.matcher(start).lookingAt()) {
      throw input.notRead(
          "a GWT file of spatial weights",
          "for -contiguous, save it as GAL, or keep its first two columns below the header a,b in a"
              + " .csv file");
    }
    if (start.startsWith("SQLite format 3") && start.startsWith("GP", 68)) {
      throw otherMap(input, "a GeoPackage", "");
    }
    return input;
  }

  /** {@code head} holds the first bytes, after gzip if the file has it. */
  static void refuseBinary(Input input, byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.matches("(?s)PAR1[\\x00-\\x08\\x15].*")) {
      throw input.notRead("a Parquet file", EXPORT);
    }
    if (DBASE.matcher(start).lookingAt()) {
      throw input.notRead(
          "a dBASE table (.dbf), as in a shapefile",
          "open it in a spreadsheet and save it as CSV, or convert the whole map to GeoJSON");
    }
    if (start.indexOf(0) >= 0) {
      throw input.notRead(
          "a binary file",
          EXPORT + ", unpack it if it is an archive, or save it as UTF-8 if it is text");
    }
  }

  static void refuseStructuredText(Input input, String head) {
    if (JSON.matcher(head).lookingAt()) {
      throw input.notRead("JSON or JSON Lines", EXPORT);
    }
    if (XML.matcher(head).lookingAt()) {
      throw input.notRead("XML or a web page", EXPORT);
    }
  }

  private static Fault otherMap(Input input, String format, String prefix) {
    return new Fault(
        "'%s' is %s, which is not read; %s%s",
        input.shown(), Fault.plain(format), Fault.plain(MapFile.CONVERT + prefix), input.shown());
  }
}
