package cohort.io;

import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.EncryptedDocumentException;

/** Keeps POI's log and its exceptions from the user, since both may quote the file. */
final class PoiCalls {
  /** Java forgets the level of a logger that nobody holds. */
  private static final Logger LOG = Logger.getLogger("org.apache.poi");

  private PoiCalls() {}

  static void silenceLog() {
    LOG.setLevel(Level.OFF);
  }

  /** POI meets a damaged file with exceptions of many kinds. */
  static <T> T checked(Input input, Callable<T> call) {
    try {
      return call.call();
    } catch (EncryptedDocumentException e) {
      throw input.notRead(
          "an encrypted workbook", "open it with its password, and save a copy without one");
    } catch (Exception e) {
      // POI may have wrapped a refusal of ours.
      Throwable cause = e instanceof Fault ? e : e.getCause();
      throw cause instanceof Fault fault ? fault : Workbook.damaged(input);
    }
  }
}
