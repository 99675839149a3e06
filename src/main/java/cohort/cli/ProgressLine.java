package cohort.cli;

import cohort.core.model.Numbers;
import cohort.core.work.CostListener;
import java.io.Console;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Shows the stage, the best cost so far and the seconds on a terminal, once the work has taken a
 * while. The line is wiped when the work ends or is interrupted.
 */
final class ProgressLine implements CostListener, AutoCloseable {
  /** With the start of Java, this is about two seconds after the command was given. */
  private static final long FIRST_MILLIS = 1_500;

  private static final long REFRESH_MILLIS = 250;

  /** A line that wraps cannot be overwritten, and terminals are seldom narrower than this. */
  private static final int WIDEST = 79;

  /** The other stages, such as a construction or a proof, solve problems with other costs. */
  private static final Pattern SEARCHING = Pattern.compile("(searching|refining|placing)\\b.*");

  private final Consumer<String> screen;
  private final Timer timer = new Timer("cohort-progress", true);
  private final Thread onInterrupt = new Thread(this::wipe);
  private final long start = System.nanoTime();
  private String logName = "";
  private String stage = "reading";
  private boolean searching;

  /** How many rows the best cost is of; 0 until this stage has reached a cost. */
  private int rows;

  private double best = Double.NaN;
  private int shown;
  private boolean wiped;

  ProgressLine() {
    this(text -> System.err.print(text), isWatched());
  }

  /** For a terminal that lies elsewhere. */
  ProgressLine(Consumer<String> screen) {
    this(screen, true);
  }

  private ProgressLine(Consumer<String> screen, boolean watched) {
    this.screen = screen;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    if (watched) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show();
            }
          },
          FIRST_MILLIS,
          REFRESH_MILLIS);
    }
  }

  /** The reader of a pipe may draw on the same terminal, so progress is silent there too. */
  private static boolean isWatched() {
    // Java cannot tell whether standard error is a terminal, so the launcher says so if it can.
    String told = System.getProperty("cohort.terminal");
    return told == null ? hasConsole() : Boolean.parseBoolean(told) && !StandardOutput.isPipe();
  }

  @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22, and is tried below.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** From now on each stage is also printed on a line of its own, terminal or not. */
  synchronized void logAs(String name) {
    logName = name;
  }

  @Override
  public synchronized void accept(String next) {
    if (!logName.isEmpty()) {
      replace("");
      System.err.println(logName + ": " + next);
    }
    stage = next;
    searching = SEARCHING.matcher(next).matches();
    if (searching) {
      rows = 0;
      best = Double.NaN;
    }
  }

  @Override
  public synchronized void found(int ofRows, double cost) {
    if (searching && (ofRows > rows || (ofRows == rows && cost < best))) {
      rows = ofRows;
      best = cost;
    }
  }

  /** The line without its seconds. */
  synchronized String text() {
    return Double.isNaN(best) ? stage : stage + ", best cost " + Numbers.format(best, 6);
  }

  private synchronized void show() {
    if (!wiped) {
      String line = text() + " (" + (System.nanoTime() - start) / 1_000_000_000 + " s)";
      replace(line.substring(0, Math.min(WIDEST, line.length())));
    }
  }

  private void replace(String line) {
    if (shown > 0 || !line.isEmpty()) {
      screen.accept("\r" + " ".repeat(shown) + "\r" + line);
    }
    shown = line.length();
  }

  private synchronized void wipe() {
    wiped = true;
    timer.cancel();
    replace("");
  }

  @Override
  public void close() {
    wipe();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException alreadyEnding) {
      // After Ctrl-C the hooks are running, and none is left to remove.
    }
  }
}
