package cohort.cli.weka;

import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a model refused a row. Weka catches the exception and counts the row as unclustered,
 * so the model's warning in the log is the only trace of it.
 */
final class RefusedRows extends Handler implements AutoCloseable {
  private final Logger log = Logger.getLogger("cohort.weka");
  private volatile @Nullable LogRecord first;

  private RefusedRows() {}

  /** Listens until it is closed. */
  static RefusedRows watch() {
    RefusedRows watcher = new RefusedRows();
    watcher.log.addHandler(watcher);
    return watcher;
  }

  /** Throws the first refusal so far, if there was one. */
  void check() {
    LogRecord warning = first;
    if (warning != null) {
      throw warning.getThrown() instanceof InternalFault bug
          ? bug
          : new Refusal(warning.getMessage());
    }
  }

  /** Returns the report, unless a row was refused. */
  String unlessAny(String report) {
    check();
    return report;
  }

  @Override
  public void publish(LogRecord warning) {
    if (first == null) {
      first = warning;
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    log.removeHandler(this);
  }
}
