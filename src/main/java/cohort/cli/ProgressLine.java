package cohort.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;

/**
 * Shows the current stage and the seconds so far on a terminal, once the work has taken a while.
 */
public final class ProgressLine implements Consumer<String>, AutoCloseable {
  private final Timer timer = new Timer("cohort-progress", true);
  private final long start = System.nanoTime();
  private String stage = "reading";
  private int shown;
  private boolean closed;

  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22.
  public ProgressLine() {
    // Java cannot tell whether standard error is a terminal, so the launcher says so.
    String told = System.getProperty("cohort.terminal");
    if (told == null ? System.console() != null : Boolean.parseBoolean(told)) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show();
            }
          },
          1_000,
          500);
    }
  }

  @Override
  public synchronized void accept(String next) {
    stage = next;
  }

  private synchronized void show() {
    if (!closed) {
      replace(stage + " (" + (System.nanoTime() - start) / 1_000_000_000 + " s)");
    }
  }

  private void replace(String text) {
    System.err.print("\r" + " ".repeat(shown) + "\r" + text);
    shown = text.length();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown > 0) {
      replace("");
    }
  }
}
