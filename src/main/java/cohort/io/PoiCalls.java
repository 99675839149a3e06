package cohort.io;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;

/** Keeps POI's log and its exceptions from the user, since both may quote the file. */
final class PoiCalls {
  /** Java forgets the level of a logger that nobody holds. */
  private static final Logger LOG = Logger.getLogger("org.apache.poi");

  /** A call that reads from the file. */
  @FunctionalInterface
  interface Call<T> {
    T make() throws IOException, OpenXML4JException;
  }

  private PoiCalls() {}

  static void silenceLog() {
    LOG.setLevel(Level.OFF);
  }

  /** POI meets a damaged file with exceptions of many kinds. */
  static <T> T checked(Input input, Call<T> call) {
    try {
      return call.make();
    } catch (EncryptedDocumentException e) {
      throw Workbook.notRead(
          input, "an encrypted workbook", "open it with its password, and save a copy without one");
    } catch (IOException | OpenXML4JException | RuntimeException e) {
      // POI may have wrapped a refusal of ours.
      Throwable cause = e instanceof Fault ? e : e.getCause();
      throw cause instanceof Fault fault ? fault : Workbook.damaged(input);
    }
  }
}
